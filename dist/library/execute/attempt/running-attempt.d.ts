import { type Times } from '../../base/clock.js';
import type { TapSummary } from '../../tap/reader.js';
import { type Result } from '../../tap/results.js';
import type { Ending } from '../process/supervise.js';
import type { Attempt, Progress, Recording, Turn } from './attempt.js';
import { type InputOptions } from './input.js';
import { NumberLists } from './number-lists.js';
import { type Problem } from './problems.js';
/** What an attempt reads, and how it is judged. */
export interface AttemptOptions extends InputOptions {
    /** Let neither an exit status nor a signal fail the test. */
    ignoreExit?: boolean | undefined;
    /** Stop the test, with all that it started, after this long. */
    timeoutMs?: number | undefined;
    /** The TAP version of a stream that declares none; 12 by default. */
    version?: number | undefined;
}
/** A test from its start to its end. Call `read`, then `take` for each of its results, until there is an `ending`. */
export declare class RunningAttempt implements Progress {
    #private;
    readonly ignoreExit: boolean;
    readonly merge: boolean;
    readonly isProcess: boolean;
    readonly recording: Recording | undefined;
    readonly started: Times;
    /** Those that have been taken. */
    readonly points: NumberLists;
    testsPlanned: number | undefined;
    /** Starts the test at once. One that cannot be started gives no results, and has a `spawn` problem. */
    constructor(options: AttemptOptions);
    get testsRun(): number;
    get silenceMs(): number;
    /** All that has been read, taken or not. */
    get tap(): TapSummary;
    get ending(): Ending | undefined;
    /** Whatever fails the test besides its points; known at the end. */
    get problems(): Problem[];
    get hasFailed(): boolean;
    /** The results of the next chunk, which may be none. */
    read(): Promise<Result[]>;
    /** Counts a result, and gives it as prove sees it: a subtest's lines are `unknown`, with their meaning in `nested`. */
    take(read: Result): Result;
    /** Reads to the end, in batches. */
    finish(turn: Turn, onResults: (results: Result[]) => void): Promise<Attempt>;
    /** Ends the test and all that it started, and so fails it. What it has printed can still be read. */
    stop(reason: Problem): void;
    /** For the output that has not arrived yet. */
    setPragma(name: string, isOn: boolean): void;
}
