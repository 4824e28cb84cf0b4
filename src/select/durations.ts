import type { Test } from '../spec/test.js';

/** How long a test took before, in milliseconds, where that is known. */
export type DurationOf = (test: Test) => number | undefined;

/** A duration for each test: one that is not known counts as the mean of those that are. */
export function estimateDurations(tests: readonly Test[], durationOf: DurationOf | undefined): (test: Test) => number {
  const known = new Map<Test, number>();
  let sum = 0;
  for (const test of tests) {
    const duration = durationOf?.(test);
    if (duration === undefined) continue;
    // Whole numbers add up the same in any order, and no test is free.
    known.set(test, Math.max(1, Math.round(duration)));
    sum += known.get(test) ?? 0;
  }
  const mean = known.size === 0 ? 1 : Math.round(sum / known.size);
  return (test) => known.get(test) ?? mean;
}
