/** What the search can find for a failed file. */
export declare const FINDINGS: readonly ["culprit", "fails-on-base", "unstable", "undecided"];
/** What the search found for one failed file. */
export interface Investigation {
    finding: (typeof FINDINGS)[number];
    /** The finding in a sentence or two; for `undecided`, with the cure. */
    reason: string;
    /** How often the search ran the file. */
    runs?: number;
}
/** Lines of the tested code. A pure deletion names the line beside it, and a whole file its first. */
export interface ChangedLines {
    file: string;
    startLine: number;
    endLine: number;
}
/** A part of the change without which failures were seen to pass, and with which they were seen to fail again. */
export interface Culprit {
    changes: ChangedLines[];
    /** Undoes it, under `git apply` in the repository's root. */
    patch: string;
    /** Set if the patch was cut or redacted, so that it no longer applies. */
    isPatchAltered?: boolean;
    /** The failures that passed with the patch, as indices into the report's. */
    failures: number[];
    /** The files that passed whole with it. */
    files: string[];
    /** The files that had died, and with it ran to their end, though not all of their tests passed. */
    revived?: string[];
    /** How many tests of the failed files had passed, and with it did not: as a rule, new tests of the same change. */
    broken?: number;
}
/** `lib/Cart.pm:31, lib/Tax.pm:4-6` */
export declare function placesOf(changes: readonly ChangedLines[]): string;
