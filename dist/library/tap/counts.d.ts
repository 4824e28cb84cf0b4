/** How a leaf counts. */
export type LeafOutcome = 'passed' | 'failed' | 'skipped' | 'todo';
/** Leaves by outcome. */
export type Counts = Record<LeafOutcome, number>;
/** Counts of nothing yet. */
export declare function noCounts(): Counts;
/** Adds `more` to `sum`. */
export declare function addCounts(sum: Counts, more: Counts): void;
/** The number of leaves. */
export declare function totalOf(counts: Counts): number;
