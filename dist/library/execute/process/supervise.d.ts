import type { Socket } from 'node:net';
import type { ProcessTree } from './control.js';
/** How a source ended. */
export interface Ending {
    exitCode: number | null;
    signal: string | null;
    /** Why it could not be started or read. */
    failure?: string;
    /** Whether something that it started still holds its output open. */
    leftPipeOpen?: boolean;
    /** For a recording: how long the test took. */
    durationMs?: number;
    /** For a recording: why the tool that ran the test failed it. */
    verdict?: {
        kind: 'exit' | 'timeout' | 'cancelled';
        message: string;
    };
    /** Set if it was forked from preloaded modules. After a trial that fails, the test is started afresh. */
    fork?: {
        modules: readonly string[];
        isTrial: boolean;
    };
}
/** A source of TAP that has been opened. */
export interface OpenSource {
    output: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;
    /** Awaited after the output. Without it, the source counts as having exited with 0. */
    ended?: Promise<Ending>;
    /** Makes `output` and `ended` end soon. Without it, a source that is stopped is simply no longer read. */
    stop?(): void;
    /** Whether the process has exited, though its output may not have ended. */
    hasExited?(): boolean;
}
/** A process that has been started, by us or for us. */
export interface StartedProcess {
    /** Absent if it did not start. */
    tree: ProcessTree | undefined;
    exited: Promise<Ending>;
    /** The streams that carry TAP. */
    tap: Socket[];
    stderr?: {
        stream: Socket;
        onData: (chunk: Uint8Array) => void;
    } | undefined;
}
/** Follows a process to its true end: both its exit and the end of its output, but never waiting for ever on either. */
export declare function supervise({ tree, exited, tap, stderr }: StartedProcess): OpenSource;
/** A source that is open at once, for a process that takes a moment to start. */
export declare function whenStarted(starting: Promise<OpenSource>): OpenSource;
