import type { OpenSource } from '../process/supervise.js';
import { type RawSource, type SourceHandler, type SourceOptions } from '../source/source.js';
import type { Spool } from './spool.js';
/** Where a `Parser` gets its TAP, and how a test is run. Give one of `tap`, `source`, `exec` and `shell`. */
export interface InputOptions {
    /** The TAP itself: text, bytes or lines. */
    tap?: string | Uint8Array | readonly string[];
    /** Whatever a `SourceHandler` can open: most often a test file's name. */
    source?: RawSource;
    /** A program and its arguments; one string is split into words. No shell is involved. */
    exec?: string | readonly string[];
    /** A whole command for the shell. */
    shell?: string;
    /** The shell for that, as `--shell` takes it. */
    shellName?: string | undefined;
    /** Handlers to ask about `source` besides the built-in ones. */
    sources?: readonly SourceHandler[] | undefined;
    /** Switches for Perl; one string is split as a shell would. */
    switches?: string | readonly string[] | undefined;
    testArgs?: readonly string[] | undefined;
    /** Read standard error as TAP too. */
    merge?: boolean | undefined;
    cwd?: string | undefined;
    /** All the test's variables; by default ours. */
    env?: NodeJS.ProcessEnv | undefined;
    stdin?: 'inherit' | 'ignore' | undefined;
    /** Where the test's standard error is shown: by default on ours. */
    stderr?: 'inherit' | 'ignore' | ((chunk: Uint8Array) => void) | undefined;
    /** Keeps both streams on disk, for `recording`. */
    recordTo?: Spool | undefined;
}
/** A list as it is, or a string split as a shell would. */
export declare function wordsOf(given: string | readonly string[]): readonly string[];
/** Starts or opens the input. Whatever goes wrong is the source's ending, so that it fails this test alone. */
export declare function openInput(input: InputOptions, onStderr: SourceOptions['onStderr']): OpenSource;
