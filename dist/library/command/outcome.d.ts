import type { Aggregator } from '../harness/aggregator.js';
import type { Results } from '../report/report.js';
/** The command's exit statuses, which are prove's. */
export declare const EXIT: {
    readonly passed: 0;
    readonly failed: 1;
    readonly misused: 2;
    readonly bailedOut: 255;
};
/** How the tests went, and the writing of what is kept. */
export interface Verdict {
    exitStatus: number;
    /** Absent if no tests were to run: for `--dry`, `--help` and `--merge-reports`. */
    aggregator?: Aggregator;
    /** Present after a merge, and after a run that had reports to write or was given a spool. */
    results?: Results;
    /** What has gone wrong besides tests, such as a report that could not be written. */
    errors: string[];
}
/** How a command went. */
export interface Outcome extends Verdict {
    /** The globs and folders that gave no test. */
    fruitless: string[];
    /** How many tests there are in all shards together. */
    suiteSize: number;
}
/** The exit status that the tests themselves call for. */
export declare function exitStatusOf(aggregator: Aggregator): number;
