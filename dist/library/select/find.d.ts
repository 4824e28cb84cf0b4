import type { Test } from '../spec/test.js';
/** Where and how to look for tests. */
export interface FindOptions {
    cwd?: string | undefined;
    /** Whether a folder gives the tests in its subfolders too. */
    recurse?: boolean | undefined;
    /** The endings of the tests in a folder; by default `.t`. */
    extensions?: readonly string[] | undefined;
}
/** What a search found. */
export interface FoundTests {
    /** In the order asked for, each once. A name that does not exist stays, marked as missing. */
    tests: Test[];
    /** The globs and folders that gave nothing. */
    fruitless: string[];
}
/** Turns files, folders, globs and `!globs` into tests. A name that exists is taken as it is, not as a glob. */
export declare function findTests(patterns: readonly string[], options?: FindOptions): Promise<FoundTests>;
