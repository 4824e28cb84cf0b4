import type { Times } from '../base/clock.js';
import type { Test } from '../spec/test.js';
import type { Result } from '../tap/results.js';
import type { Attempt, Progress, Turn } from './attempt/attempt.js';
import type { FileRun } from './file-run.js';
import type { SuiteOptions } from './suite-options.js';
/** What happens while tests run. A test is the same object in all its events. */
export type ExecutionEvent = 
/** A group of tests is about to run. There may be several. */
{
    type: 'planned';
    tests: readonly Test[];
    options: SuiteOptions;
} | {
    type: 'started';
    test: Test;
    turn: Turn;
    progress: Progress;
} | {
    type: 'results';
    test: Test;
    results: readonly Result[];
} | {
    type: 'attempt-ended';
    test: Test;
    attempt: Attempt;
    willRetry: boolean;
} | {
    type: 'file-ended';
    file: FileRun;
}
/** Tests that were planned are no part of the run after all. */
 | {
    type: 'dropped';
    tests: readonly Test[];
}
/** Something fails the run, and belongs to no file. */
 | {
    type: 'problem';
    message: string;
}
/** A wrapped command has printed this. */
 | {
    type: 'output';
    stream: 'stdout' | 'stderr';
    chunk: Uint8Array;
}
/** Something fails no test but should be known, such as a long silence. */
 | {
    type: 'notice';
    message: string;
};
/** Hears each event as it happens. */
export type ExecutionListener = (event: ExecutionEvent) => void;
/** Why a run started nothing more. */
export type Halt = {
    kind: 'bail-out';
    description: string;
    reason: string;
} | {
    kind: 'missing-file';
    description: string;
} | {
    kind: 'fail-fast';
    description: string;
} | {
    kind: 'cancelled';
};
/** All that ran. */
export interface SuiteRun {
    /** In the order that they ended. */
    readonly files: readonly FileRun[];
    readonly halt: Halt | undefined;
    /** In seconds since 1970. */
    readonly startTime: number;
    /** What it all took. */
    readonly times: Times;
}
