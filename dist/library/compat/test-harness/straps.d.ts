import type { Problem } from '../../execute/attempt/problems.js';
import type { Result } from '../../tap/results.js';
import type { EngineOptions } from '../harness/harness-options.js';
/** One top-level point. */
export interface StrapsDetail {
    number: number;
    /** Whether it counts as passing, as SKIP and TODO do. */
    ok: boolean;
    /** Whether it says `ok`. */
    actualOk: boolean;
    name: string;
    type: '' | 'skip' | 'todo';
    /** Why it is skipped or TODO. */
    reason: string;
    /** The comments after it, without their hashes, each with its line end. */
    diagnostics: string;
}
/** How one test went, or the sum of several. */
export interface StrapsResults {
    /** Whether nothing at all fails it. A test that is skipped whole passes. */
    passing: boolean;
    /** The points planned. */
    max: number;
    seen: number;
    /** The points that count as passing. */
    ok: number;
    todo: number;
    /** The TODO points that pass. */
    bonus: number;
    skip: number;
    /** The reason, if the plan skips the whole test. */
    skipAll: string | undefined;
    exit: number;
    wait: number;
    /** In the order of their numbers, so that the first is test 1. */
    details: StrapsDetail[];
    /** What fails it besides its points, such as a missing file or a bail-out. */
    problems: Problem[];
}
/** How `Straps` runs files, and whom it tells of each result. */
export interface StrapsOptions extends Pick<EngineOptions, 'exec' | 'lib' | 'switches' | 'testArgs' | 'sources' | 'merge' | 'timeoutMs' | 'cwd' | 'env' | 'stderr' | 'signal'> {
    callback?: ((result: Result, name: string) => void) | undefined;
}
/** Test::Harness::Straps: analyses tests one at a time, and gives data where a harness would print. */
export declare class Straps {
    #private;
    constructor(options?: StrapsOptions);
    /** Analyses output that is at hand: its lines, with or without their ends, or all its text. */
    analyze(name: string, lines: string | Iterable<string>): Promise<StrapsResults>;
    /** Analyses a stream, or any other async iterable of chunks. */
    analyzeStream(name: string, stream: AsyncIterable<Uint8Array | string>): Promise<StrapsResults>;
    /** Runs a test file and analyses its output. One that cannot be run is not passing, and `problems` says why. */
    analyzeFile(file: string): Promise<StrapsResults>;
    /** The sums over all that was analysed. They are passing if there was a test, and each one passes. */
    totalResults(): StrapsResults & {
        files: number;
    };
}
