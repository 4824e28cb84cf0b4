import { type Failure } from '../report.js';
/** What tells a failure from others in its file. */
export interface Fingerprint {
    title: string;
    message: string;
    line: number | null;
}
/** Which of a file's failures were there before. Of those in neither list, it cannot be told. */
export interface Recognition {
    known: Failure[];
    unknown: Failure[];
}
/** Digests, so that no test's output is stored. */
export declare function fingerprintOf({ path, name, message, line }: Failure): Fingerprint;
/** Looks for each failure among earlier ones. */
export declare function recognise(failures: readonly Failure[], earlier: readonly Fingerprint[]): Recognition;
/**
 * The same among failures that the first release recorded. Its names had times and marks but no headings, and it
 * worded many messages and placed some failures otherwise.
 */
export declare function recogniseReworded(failures: readonly Failure[], earlier: readonly Fingerprint[]): Recognition;
