import { type Job, Scheduler } from '../../execute/scheduler.js';
import type { FormatterOptions } from '../../reporters/terminal/style.js';
import { type RulesFileOptions } from '../../spec/rules/rules-file.js';
import type { Test, TestSpec } from '../../spec/test.js';
import { Aggregator } from '../parser/aggregator.js';
import { Parser } from '../parser/parser.js';
import type { EngineOptions, HarnessCallbacks, HarnessFormatter, Session } from './harness-options.js';
/** A formatter's class, which is given the formatter's options. */
export type FormatterClass = new (options: FormatterOptions) => HarnessFormatter;
/** How a `Harness` runs tests and shows them. */
export interface HarnessOptions extends EngineOptions, FormatterOptions, RulesFileOptions {
    /** A formatter or its class. A `Formatter` also takes such of its options as are given here. */
    formatter?: HarnessFormatter | FormatterClass | undefined;
    /** What to make a formatter from, if none is given; by default `ConsoleFormatter`. */
    formatterClass?: FormatterClass | undefined;
    /** Let Ctrl-C cancel `runTests`, so that it still prints a summary, and not end the program. */
    trap?: boolean | undefined;
}
/** Runs tests, prints prove's output and gives an `Aggregator`; after TAP::Harness. */
export declare class Harness {
    #private;
    readonly options: Readonly<EngineOptions>;
    readonly formatter: HarnessFormatter;
    constructor(options?: HarnessOptions);
    get jobs(): number;
    /** Adds a callback, after any that is there. */
    callback<Name extends keyof HarnessCallbacks>(name: Name, callback: NonNullable<HarnessCallbacks[Name]>): void;
    /** Runs the tests and prints the summary. Failures, a bail-out and a cancellation are all results: see `status`. */
    runTests(tests: readonly TestSpec[]): Promise<Aggregator>;
    /** Runs tests into an aggregator, so that groups with different options can share one summary. */
    aggregateTests(aggregator: Aggregator, specs: readonly TestSpec[]): Promise<Aggregator>;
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
