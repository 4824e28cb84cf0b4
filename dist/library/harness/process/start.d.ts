import type { CommandLine } from './control.js';
import { type Ending, type OpenSource } from './supervise.js';
/** The surroundings that a test's process gets. */
export interface ProcessOptions {
    cwd: string;
    env: NodeJS.ProcessEnv;
    /** With `ignore`, a test that reads standard input finds it empty. */
    stdin: 'inherit' | 'ignore';
    /** Whether standard error is read as TAP too. */
    merge: boolean;
    /** Gets standard error. Without it, the test writes to ours. */
    onStderr?: ((chunk: Uint8Array) => void) | undefined;
}
/** Starts a program, without a shell. Failing to start is an ending like any other, not an exception. */
export declare function startProcess({ command, isQuoted }: CommandLine, options: ProcessOptions): OpenSource;
/** The ending of a source that could not be started or read. */
export declare function failedEnding(failure: string): Ending;
/** Why a program did not start, and the cure. */
export declare function describeStartError(error: unknown, program: string, cwd: string): string;
