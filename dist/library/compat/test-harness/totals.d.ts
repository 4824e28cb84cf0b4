import type { Aggregator } from '../parser/aggregator.js';
/** The sums of `executeTests`. A run has passed if `bad` is 0 and `max` is not. */
export interface ExecutionTotals {
    /** The TODO points that pass. */
    bonus: number;
    /** The points planned. */
    max: number;
    /** The points that pass. */
    ok: number;
    /** The points that are skipped. */
    subSkipped: number;
    todo: number;
    /** The files that ran: fewer than `tests` after a bail-out. */
    files: number;
    good: number;
    bad: number;
    /** The files that were given. */
    tests: number;
    /** The files that are skipped whole. */
    skipped: number;
    /** The seconds that it all took. */
    bench: number;
}
/** Some points of one file. As in Test::Harness, `??` stands for what is not known, as without a plan. */
export interface FileTotals {
    name: string;
    /** The exit status. */
    estat: number;
    /** The wait status. */
    wstat: number;
    /** Of how many points. */
    max: number | '??';
    /** How many they are. */
    failed: number | '??';
    /** Their numbers, as `2-4 7`. */
    canon: string;
}
/** What `executeTests` gives. */
export interface Execution {
    total: ExecutionTotals;
    /** By name, each file that fails for any reason, with its failing points. */
    failed: Record<string, FileTotals>;
    /** By name, each file that has TODO points that pass, with those. */
    todoPassed: Record<string, FileTotals>;
    /** For all else, such as a file's `problems`. */
    aggregator: Aggregator;
}
/** A run in Test::Harness's terms. `tests` is the number of files that were given. */
export declare function executionOf(aggregator: Aggregator, tests: number): Execution;
/** The line that Test::Harness dies with, or `undefined` if the run has passed. */
export declare function failureLineOf(aggregator: Aggregator): string | undefined;
