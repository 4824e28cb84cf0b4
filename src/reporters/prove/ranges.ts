/** Test numbers in rising order, with neighbours joined: `['1', '3', '5-7']`. */
export function rangesOf(numbers: readonly number[]): string[] {
  const sorted = Float64Array.from(numbers).sort();
  const ranges: string[] = [];
  let first: number | undefined;
  sorted.forEach((number, index) => {
    first ??= number;
    if (sorted[index + 1] === number + 1) return;
    ranges.push(first === number ? String(number) : `${first}-${number}`);
    first = undefined;
  });
  return ranges;
}
