import type { Output } from '../../reporters/terminal/output.js';
import { type TestSpec } from '../../spec/test.js';
import type { HarnessOptions } from '../harness/harness.js';
import { Aggregator } from '../parser/aggregator.js';
import { type Execution } from './totals.js';
/** What `runTests` rejects with when tests fail. Its message is the failure line. */
export declare class TestsFailedError extends Error {
    readonly aggregator: Aggregator;
    readonly name = "TestsFailedError";
    constructor(message: string, aggregator: Aggregator);
}
/** What `executeTests` runs, and how. */
export interface ExecuteOptions extends HarnessOptions {
    tests: readonly TestSpec[];
    /** Where each test's line goes; by default standard output. */
    out?: Output | undefined;
}
/**
 * Test::Harness's `runtests`: runs the files, prints prove's output, and resolves `true`. If a test fails, or there is
 * none, it rejects with a `TestsFailedError`. The `HARNESS_*` variables apply, and `options` override them.
 */
export declare function runTests(tests: readonly TestSpec[], options?: HarnessOptions): Promise<true>;
/** Test::Harness's `execute_tests`: as `runTests`, but it prints no summary, and gives failures as data. */
export declare function executeTests({ tests, out, ...options }: ExecuteOptions): Promise<Execution>;
