/** An amount in cents, as a shopper reads it. */
export function formatPrice(cents) {
  const dollars = Math.floor(cents / 100).toLocaleString('en-US');
  return `$${dollars}.${cents % 100}`;
}
