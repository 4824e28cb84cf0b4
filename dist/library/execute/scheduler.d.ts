import { type DurationOf } from '../select/durations.js';
import { type Rules } from '../spec/rules/rules.js';
import { type Test, type TestSpec } from '../spec/test.js';
/** What a `Scheduler` orders, and how. */
export interface SchedulerOptions {
    tests: readonly TestSpec[];
    /** By default all tests may run at once. Those that no rule matches run last, one at a time. */
    rules?: Rules | undefined;
    /** Picks the tests that run with nothing else beside them. */
    isExclusive?: ((test: Test) => boolean) | undefined;
    /** With it, the slowest work starts first, wherever the rules leave the order free. */
    durationOf?: DurationOf | undefined;
    /** Likewise, and before that, the tests with a higher number. */
    priorityOf?: ((test: Test) => number) | undefined;
}
/** A test's turn to run. */
export declare class Job {
    #private;
    readonly test: Test;
    readonly isSpinner = false;
    /** For the caller's own use. */
    context: unknown;
    constructor(test: Test);
    get filename(): string;
    get description(): string;
    onFinish(callback: (job: Job) => void): void;
    /** Lets what waits for this job start. */
    finish(): void;
}
/** Stands for a job that cannot start until a running one has finished. */
export interface Spinner {
    readonly isSpinner: true;
}
/** Hands out tests in the order that nested `par` and `seq` rules allow. */
export declare class Scheduler {
    #private;
    constructor(options: SchedulerOptions);
    /** Every job, in the order of the rules. */
    getAll(): Job[];
    /** The next job, whose `finish` must be called; a spinner if none can start yet; `undefined` when none is left. */
    getJob(): Job | Spinner | undefined;
    /** The schedule as an outline. */
    asString(): string;
}
