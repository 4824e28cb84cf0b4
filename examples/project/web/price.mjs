/** An amount in cents, as a shopper reads it. */
export function formatPrice(cents) {
  const dollars = Math.floor(cents / 100).toLocaleString('en-US');
  // Planted bug: fewer than ten cents need a leading zero.
  return `$${dollars}.${cents % 100}`;
}
