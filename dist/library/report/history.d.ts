import { type Fingerprint } from './findings/recognition.js';
import { type Failure, type FileReport, type Report } from './report.js';
/** The version of a stored history. */
export declare const HISTORY_VERSION = 1;
/** How much is kept. */
export declare const HISTORY_LIMITS: {
    /** Of the whole, as JSON. The files that ran longest ago go first. */
    readonly bytes: number;
    readonly outcomesPerFile: 20;
    readonly durationsPerFile: 5;
    /** A cache entry descends from the default branch's and the base branch's at most. */
    readonly branchesPerFile: 3;
    readonly failuresPerFile: 100;
};
/** What earlier runs left for later ones. It is stored as plain JSON. */
export interface History {
    version: typeof HISTORY_VERSION;
    /** The most recently run first. */
    files: FileHistory[];
}
/** One file's earlier runs. Lists have the newest first. */
export interface FileHistory {
    name: string;
    /** A letter for each run: `p`assed, `f`ailed or fla`k`y. */
    outcomes: string;
    durationsMs: number[];
    baselines: Baseline[];
}
/** How a file last ended on a branch. Pull requests carry these along, and never change them. */
export interface Baseline {
    branch: string;
    commit?: string;
    failures: Fingerprint[];
    /** Whether problems of its own failed it. */
    hadProblems: boolean;
    /** Whether a test that is not in `failures` is known not to have failed. */
    isComplete: boolean;
    /** Absent where the first release, which named tests otherwise, recorded it. */
    hasWholeNames?: boolean;
}
/** Where a run took place. */
export interface RunPlace {
    /** The branch whose own code ran. Leave it out for a pull request, which says nothing about any branch. */
    branch?: string;
    commit?: string;
}
/** What a history says about one report, by that report's own objects. */
export interface Insights {
    /** Only where there is evidence. */
    standings: ReadonlyMap<Subject, Standing>;
    /** For files that ran before. */
    records: ReadonlyMap<FileReport, TrackRecord>;
}
/** A failure, or a file for its own problems. */
export type Subject = Failure | FileReport;
/** Whether something failed in the last recorded run of the base branch. */
export interface Standing {
    isNew: boolean;
    branch: string;
    commit?: string;
}
/** A file's recent runs. The counts include the present one. */
export interface TrackRecord {
    runs: number;
    flakyRuns: number;
    usualMs: number;
}
/** The history before any run. */
export declare function emptyHistory(): History;
/** Reads what `JSON.stringify` made of a history. Throws if it is damaged or of a newer version. */
export declare function parseHistory(text: string): History;
/** The history with one more run. A file that did not run to a verdict keeps all that was known of it. */
export declare function recordRun(history: History, report: Report, place?: RunPlace): History;
/** Each file's usual duration in milliseconds, by its name in the report. */
export declare function durationsOf(history: History): Map<string, number>;
/** Compares a report with the history from before its run was recorded. */
export declare function insightsOf(history: History, report: Report, { baseBranch }?: {
    baseBranch?: string;
}): Insights;
