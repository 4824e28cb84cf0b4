import type { Test } from '../spec/test.js';
import type { Attempt } from './attempt/attempt.js';
import type { SuiteOptions } from './suite-options.js';
/** One test, with all attempts at it. */
export interface FileRun {
    readonly test: Test;
    /** What it was run with, and can be run with again. */
    readonly options: SuiteOptions;
    /** In the order that they ran. */
    readonly attempts: readonly Attempt[];
    /** The one whose result is the file's: the last, unless that left an earlier failure untried. */
    readonly standing: Attempt;
}
