import type { Test } from '../spec/test.js';
import { type Attempt } from './attempt/attempt.js';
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
/**
 * Whether a retry's result takes the place of the failed attempt before it. It must really have run what that one ran:
 * a test that has taken its server down often skips itself the next time.
 */
export declare function supersedes(retry: Attempt, failed: Attempt): boolean;
