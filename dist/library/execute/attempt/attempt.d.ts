import type { Times } from '../../base/clock.js';
import type { Counts } from '../../tap/counts.js';
import type { Replayable } from '../../tap/lines.js';
import type { Ending } from '../process/supervise.js';
import type { NumberLists } from './number-lists.js';
import type { Problem } from './problems.js';
/** What a test printed, exactly. `stdout` knows the TAP version that it was read under. */
export interface Recording {
    stdout: Replayable;
    stderr: Replayable;
}
/** Why and where a test is started. */
export interface Turn {
    readonly reason: 'first' | 'retry' | 'experiment';
    /** Which of the jobs runs it, from 0. */
    readonly slot: number;
    readonly cwd: string;
}
/** What is known of an attempt while it runs. */
export interface Progress {
    readonly testsRun: number;
    readonly testsPlanned: number | undefined;
    /** Whether the TAP comes from a process, not from a file, text or stream. */
    readonly isProcess: boolean;
    /** Whether standard error is read as TAP too. */
    readonly merge: boolean;
    /** For how long it has printed nothing that we saw. */
    readonly silenceMs: number;
}
/** One start of one test, after its end. */
export interface Attempt extends Turn {
    readonly started: Times;
    readonly ended: Times;
    readonly ending: Ending;
    readonly ignoreExit: boolean;
    /** Leaves, at any depth. */
    readonly counts: Readonly<Counts>;
    /** Top-level points, which is what prove counts. */
    readonly points: Pick<NumberLists, 'size' | 'count' | 'list'>;
    readonly planned: number | undefined;
    readonly isGoodPlan: boolean;
    readonly version: number;
    /** The reason, perhaps empty, if the plan skips the file. */
    readonly skipReason: string | undefined;
    /** The reason, perhaps empty, if it bailed out. */
    readonly bailOutReason: string | undefined;
    /** What is wrong with the TAP, its plan included, in prove's words. */
    readonly parseErrors: readonly string[];
    /** What fails it besides its points. */
    readonly problems: readonly Problem[];
    readonly hasFailed: boolean;
    /** Absent unless the run was given a spool. */
    readonly recording: Recording | undefined;
}
/** What an attempt printed, or nothing if that was not kept. */
export declare function recordingOf(attempt: Attempt | undefined): Recording;
/** Whether we cut it short for the sake of something else. */
export declare function wasCancelled({ problems }: Attempt): boolean;
/** Whether it was cut short before any test failed, and so has neither passed nor failed. */
export declare function isUndecided(attempt: Attempt): boolean;
/** How long it took. */
export declare function durationMsOf({ started, ended, ending }: Attempt): number;
/** Its status as Perl has it: `exit` is 0 after a signal, and `wait` is 256 times that plus the signal's number. */
export declare function statusesOf(ending: Ending | undefined): {
    exit: number;
    wait: number;
};
