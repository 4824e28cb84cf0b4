import type { DurationOf } from '../select/durations.js';
import type { Rules } from '../spec/rules/rules.js';
import type { Test } from '../spec/test.js';
import type { AttemptOptions } from './attempt/running-attempt.js';
import type { RawSource } from './source/source.js';
/** The options that every attempt gets as they are. */
type SharedOptions = Pick<AttemptOptions, 'sources' | 'merge' | 'ignoreExit' | 'timeoutMs' | 'cwd' | 'env' | 'stdin' | 'stderr' | 'recordTo' | 'version'>;
/** How a group of tests is run. */
export interface RunningOptions extends SharedOptions {
    /** Tests at once; 1 by default. */
    jobs?: number | undefined;
    rules?: Rules | undefined;
    /** Names, folders and globs of the tests that run with nothing else beside them. */
    exclusive?: readonly string[] | undefined;
    /** With several jobs, the slowest tests start first. */
    durationOf?: DurationOf | undefined;
    /** Further attempts for a test that fails. */
    retries?: number | undefined;
    /** Stop at the first test that fails for good. */
    failFast?: boolean | undefined;
    /** Tests with a higher number start first, wherever the rules leave the order free. */
    priorityOf?: ((test: Test) => number) | undefined;
    /**
     * The interpreter for every file; an empty list runs the file itself. A function gives the whole command for a file,
     * or its TAP as text or a stream, or nothing to have it run the usual way.
     */
    exec?: string | readonly string[] | ((file: string) => RawSource | undefined) | undefined;
    /** The shell for tests that are commands. */
    shell?: string | undefined;
    /** Folders for Perl to find modules in. */
    lib?: string | readonly string[] | undefined;
    /** Switches for Perl. */
    switches?: string | readonly string[] | undefined;
    /** Perl modules to load once and fork each test from. */
    preload?: readonly string[] | undefined;
    /** Arguments for every test, or for each by its description. */
    testArgs?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
    /** As prove does, end the run at a file that does not exist. By default that file fails, and the run goes on. */
    haltAtMissingFile?: boolean | undefined;
    /** Cancels the run: running tests are stopped, and what there is gets summed up. */
    signal?: AbortSignal | undefined;
    /** How long a test may be silent before a notice names it; a minute by default. */
    silenceNoticeMs?: number | undefined;
}
/** The same, with what only the engine's own parts ask for. */
export interface SuiteOptions extends RunningOptions {
    /** Whether tests get `HARNESS_IS_VERBOSE`. */
    isVerbose?: boolean | undefined;
    isExperiment?: boolean | undefined;
    /** What sets one test's start apart, such as its own command or recorded TAP as `source`. */
    inputOf?: ((test: Test) => AttemptOptions | undefined) | undefined;
}
export {};
