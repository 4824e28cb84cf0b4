import type { CommandLine } from './control.js';
import { failedEnding } from './start-failure.js';
import { type OpenSource } from './supervise.js';
export { failedEnding };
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
export declare function startProcess(line: CommandLine, options: ProcessOptions): OpenSource;
