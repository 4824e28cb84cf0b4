import type { Scheduler, SchedulerOptions } from '../../execute/scheduler.js';
import type { RunningOptions } from '../../execute/suite-options.js';
import type { Test } from '../../spec/test.js';
import type { Result } from '../../tap/results.js';
import type { Aggregator } from '../parser/aggregator.js';
import type { Multiplexer } from '../parser/multiplexer.js';
import type { Parser, ParserOptions } from '../parser/parser.js';
/** Shows one attempt at one test. */
export interface Session {
    /** Each result as it comes. */
    result?(result: Result): void;
    /** After the last. `willRetry` is true if the test failed and is run again. */
    closeTest?(next: {
        willRetry: boolean;
    }): void;
}
/** What a harness needs of a formatter. */
export interface HarnessFormatter {
    /** Above 0, tests get `HARNESS_IS_VERBOSE`. */
    readonly verbosity?: number;
    /** Before a group of tests runs, with their descriptions. */
    prepare(descriptions: readonly string[]): void;
    openTest(description: string, parser: Parser): Session | undefined;
    summary(aggregator: Aggregator): void | Promise<void>;
}
/** Moments in a run. */
export interface HarnessCallbacks {
    /** May change the options before the parser is made. */
    parserArgs?: (options: ParserOptions, test: Test) => void;
    madeParser?: (parser: Parser, test: Test) => void;
    beforeRunTests?: (aggregator: Aggregator) => unknown;
    afterRunTests?: (aggregator: Aggregator) => unknown;
    /** After a test's last attempt. */
    afterTest?: (test: Test, parser: Parser) => void;
    /** Something fails no test but should be known, such as a long silence. By default that goes to standard error. */
    notice?: (message: string) => void;
}
/** How tests are run, and by which classes. */
export interface EngineOptions extends RunningOptions {
    callbacks?: HarnessCallbacks | undefined;
    aggregatorClass?: (new () => Aggregator) | undefined;
    multiplexerClass?: (new <Stash>() => Multiplexer<Stash>) | undefined;
    parserClass?: (new (options: ParserOptions) => Parser) | undefined;
    schedulerClass?: (new (options: SchedulerOptions) => Scheduler) | undefined;
}
