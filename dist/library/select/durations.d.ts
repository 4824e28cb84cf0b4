import type { Test } from '../spec/test.js';
/** How long a test took before, in milliseconds, where that is known. */
export type DurationOf = (test: Test) => number | undefined;
/** A duration for each test: one that is not known counts as the mean of those that are. */
export declare function estimateDurations(tests: readonly Test[], durationOf: DurationOf | undefined): (test: Test) => number;
