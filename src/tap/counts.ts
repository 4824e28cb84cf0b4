/** How a leaf counts. */
export type LeafOutcome = 'passed' | 'failed' | 'skipped' | 'todo';

/** Leaves by outcome. */
export type Counts = Record<LeafOutcome, number>;

/** Counts of nothing yet. */
export function noCounts(): Counts {
  return { passed: 0, failed: 0, skipped: 0, todo: 0 };
}

/** Adds `more` to `sum`. */
export function addCounts(sum: Counts, more: Counts): void {
  sum.passed += more.passed;
  sum.failed += more.failed;
  sum.skipped += more.skipped;
  sum.todo += more.todo;
}

/** The number of leaves. */
export function totalOf(counts: Counts): number {
  return counts.passed + counts.failed + counts.skipped + counts.todo;
}
