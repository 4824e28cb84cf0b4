import { type Times } from '../../base/clock.js';
import { type Recording } from '../../execute/attempt/attempt.js';
import type { ListName } from '../../execute/attempt/number-lists.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { type AttemptOptions } from '../../execute/attempt/running-attempt.js';
import type { Ending } from '../../execute/process/supervise.js';
import type { Counts } from '../../tap/counts.js';
import type { Result, ResultType } from '../../tap/results.js';
/** Called for each result by its type. `ELSE` gets those with no callback of their own, and `ALL` every one. */
export type ResultCallbacks = {
    [Type in ResultType]?: (result: Extract<Result, {
        type: Type;
    }>) => void;
} & {
    ELSE?: (result: Result) => void;
    ALL?: (result: Result) => void;
};
/** A `Parser`'s callbacks: one for each type of result, `ELSE`, `ALL`, and `EOF` after the last. */
export type ParserCallbacks = ResultCallbacks & {
    EOF?: (parser: Parser) => void;
};
/** What a `Parser` reads, and whom it tells. */
export interface ParserOptions extends AttemptOptions {
    callbacks?: ParserCallbacks | undefined;
    /** Gets a copy of each line that is read. */
    spool?: {
        write(text: string): unknown;
    } | undefined;
}
/**
 * Runs or reads one test, and gives its results as they come. As in prove, only the top level is typed and counted:
 * a subtest's lines are `unknown`, with their meaning in `nested`. The totals grow with the results handed out.
 */
export declare class Parser implements AsyncIterable<Result> {
    #private;
    readonly ignoreExit: boolean;
    /** Whether standard error is read as TAP too. */
    readonly merge: boolean;
    /** Whether the TAP comes from a process, not from a file, text or stream. */
    readonly isProcess: boolean;
    /** What the test printed, if `recordTo` was given. */
    readonly recording: Recording | undefined;
    readonly startTimes: Times;
    /** Starts the test at once. One that cannot be started gives no results, and has a `spawn` problem. */
    constructor(options: ParserOptions);
    /** The next result, or `undefined` after the last. */
    next(): Promise<Result | undefined>;
    /** All results that have arrived, which is much faster than one by one; `undefined` after the last. */
    nextBatch(): Promise<Result[] | undefined>;
    /** Reads to the end. */
    run(): Promise<this>;
    /** Leaving the loop early stops a test that still runs. To pause instead, read with `next`. */
    [Symbol.asyncIterator](): AsyncGenerator<Result>;
    /** Adds a callback, to be called after those of that name before it. */
    callback<Name extends keyof ParserCallbacks>(name: Name, callback: ParserCallbacks[Name]): void;
    /** Stops copying lines to the `spool`, and gives it back. */
    deleteSpool(): ParserOptions['spool'];
    /** Ends the test and all that it started, and so fails it. What it has printed can still be read. */
    stop(reason?: Problem): void;
    /** The numbers of the points that count as passing, SKIP and TODO among them. */
    get passed(): number[];
    get failed(): number[];
    /** The points that say `ok`, whatever their directive. */
    get actualPassed(): number[];
    get actualFailed(): number[];
    get todo(): number[];
    get todoPassed(): number[];
    get skipped(): number[];
    /** The length of one of those lists, without making it. */
    count(list: ListName): number;
    /** The counts of the reports: leaves at any depth. */
    get leafCounts(): Counts;
    /** Whether the last point was a TODO. */
    get inTodo(): boolean;
    /** As `1..5`, or empty. */
    get plan(): string;
    get testsPlanned(): number | undefined;
    get testsRun(): number;
    get isGoodPlan(): boolean;
    /** The reason, if the plan skips the whole test. */
    get skipAll(): string | undefined;
    /** The same, but empty where none is given. */
    get skipReason(): string | undefined;
    /** The reason, perhaps empty, if the test bailed out. */
    get bailOutReason(): string | undefined;
    get version(): number;
    /** The names of the pragmas that are on. */
    get pragmas(): readonly string[];
    /** Whether a pragma is on. With `isOn`, sets it first, for the output that has not arrived yet. */
    pragma(name: string, isOn?: boolean): boolean;
    /** What is wrong with the TAP, its plan included, in prove's words. */
    get parseErrors(): string[];
    /** Whatever fails the test besides its points; known at the end. */
    get problems(): Problem[];
    /** Whether the test fails, for any reason. */
    get hasProblems(): boolean;
    /** How the process ended; known at the end. */
    get ending(): Ending | undefined;
    /** The exit status; 0 after a signal, as in Perl. */
    get exit(): number;
    /** The status as Perl's `$?` has it: 256 times the exit status, plus the number of a signal. */
    get wait(): number;
    /** In seconds since 1970. */
    get startTime(): number;
    get endTime(): number | undefined;
    get endTimes(): Times | undefined;
    /** For how long the test has printed nothing that we saw. */
    get silenceMs(): number;
}
