import { type Times } from '../../base/clock.js';
import type { Halt, SuiteRun } from '../../execute/events.js';
import type { SuiteOptions } from '../../execute/suite-options.js';
import type { Test } from '../../spec/test.js';
import type { Parser } from './parser.js';
/** What one test adds to each sum. */
declare const SHARES: {
    total: (parser: Parser) => number;
    planned: (parser: Parser) => number;
    passed: (parser: Parser) => number;
    failed: (parser: Parser) => number;
    skipped: (parser: Parser) => number;
    todo: (parser: Parser) => number;
    todoPassed: (parser: Parser) => number;
    parseErrors: (parser: Parser) => number;
    exit: (parser: Parser) => number;
    wait: (parser: Parser) => number;
    problems: (parser: Parser) => number;
};
/** The sums that an `Aggregator` keeps. `problems` counts the tests that fail, for any reason. */
export type SumName = keyof typeof SHARES;
/** The results of many tests. As in prove, it counts top-level points. */
export declare class Aggregator {
    #private;
    /** Why the run ended early, if it did. */
    halt: Halt | undefined;
    /** Adds a test, with the attempts that failed before it. Until it has been read to its end, it counts as failing. */
    add(description: string, parser: Parser, earlierAttempts?: readonly Parser[]): this;
    has(description: string): boolean;
    /** The parsers of these tests, or else all in the order added. */
    parsers(...descriptions: string[]): Parser[];
    /** A test's attempts besides the one that counts. */
    earlierAttempts(description: string): readonly Parser[];
    /** The tests in the order added: all, or those that add to one sum. */
    descriptions(sum?: SumName): string[];
    start(): void;
    stop(): void;
    /** When `start` was called, in seconds since 1970. */
    get startTime(): number | undefined;
    /** What was spent from `start` to `stop`, or until now. */
    get times(): Times;
    /** The wall-clock seconds of that. */
    get elapsed(): number;
    /** The times as prove's summary has them. */
    get elapsedTimestr(): string;
    get total(): number;
    get planned(): number;
    /** SKIP and TODO points count here too. */
    get passed(): number;
    get failed(): number;
    get skipped(): number;
    get todo(): number;
    get todoPassed(): number;
    get parseErrors(): number;
    /** The sum of the exit statuses. */
    get exit(): number;
    /** The sum of the wait statuses. */
    get wait(): number;
    /** Whether any test fails, or the run ended early. */
    get hasErrors(): boolean;
    /** Whether there are errors, or TODO tests that pass. */
    get hasProblems(): boolean;
    /** Whether there were points, and nothing failed. */
    get allPassed(): boolean;
    get status(): 'PASS' | 'FAIL' | 'NOTESTS';
}
/** Counts a test that needed a retry as an error, so that the summary says `FAIL` too. */
export declare class FlakeRefusingAggregator extends Aggregator {
    get hasErrors(): boolean;
}
/** An aggregator as the engine sees it. Tests that are not among `tests` have their description as their name. */
export declare function suiteOf(aggregator: Aggregator, tests?: readonly Test[], options?: SuiteOptions): SuiteRun;
export {};
