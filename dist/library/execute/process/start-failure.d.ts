import type { Ending } from './supervise.js';
/** The ending of a source that could not be started or read. */
export declare function failedEnding(failure: string): Ending;
/** Why a program did not start, and the cure. */
export declare function describeStartError(error: unknown, program: string, cwd: string): string;
