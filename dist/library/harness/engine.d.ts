import { Aggregator } from './aggregator.js';
import { type Launcher } from './dispatcher.js';
import type { EngineOptions, HarnessFormatter, Session } from './harness-options.js';
import { Parser } from './parser.js';
import { type Job, Scheduler } from './schedule/scheduler.js';
import { type Test, type TestSpec } from './test.js';
/** Runs tests and tells a formatter. `Harness` is this with prove's console output and `testrules.yml` as defaults. */
export declare class Engine implements Launcher {
    #private;
    readonly options: Readonly<EngineOptions>;
    readonly formatter: HarnessFormatter;
    constructor(options: EngineOptions, formatter: HarnessFormatter);
    get jobs(): number;
    /** Runs the tests and prints the summary. Failures, a bail-out and a cancellation are all results: see `status`. */
    runTests(tests: readonly TestSpec[]): Promise<Aggregator>;
    /** Runs tests into an aggregator, so that groups with different options can share one summary. */
    aggregateTests(aggregator: Aggregator, tests: readonly TestSpec[]): Promise<Aggregator>;
    /** Has the formatter print its summary. */
    summary(aggregator: Aggregator): Promise<void>;
    /** Makes the scheduler for a group of tests. */
    makeScheduler(tests: readonly Test[]): Promise<Scheduler>;
    /** Starts one attempt at a job. */
    makeParser({ test }: Job): {
        parser: Parser;
        session: Session;
    };
    /** Ends one attempt. */
    finishParser(_parser: Parser, session: Session, willRetry: boolean): void;
    /** Tells the user of something that fails no test. */
    notice(message: string): void;
}
