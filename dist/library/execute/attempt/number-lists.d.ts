import type { TestResult } from '../../tap/results.js';
declare const BELONGS: {
    passed: (kind: number) => boolean;
    failed: (kind: number) => boolean;
    actualPassed: (kind: number) => boolean;
    actualFailed: (kind: number) => boolean;
    todo: (kind: number) => boolean;
    todoPassed: (kind: number) => boolean;
    skipped: (kind: number) => boolean;
};
/** The lists of test numbers that a `Parser` offers. */
export type ListName = keyof typeof BELONGS;
/** The numbers of top-level points by outcome, packed as runs: a million passing points take 8 KB. */
export declare class NumberLists {
    #private;
    get size(): number;
    add({ ok, directive, isUnplanned, number }: TestResult): void;
    count(name: ListName): number;
    list(name: ListName): number[];
}
export {};
