import { type Failure, type FileReport, type Problem, type Report, type SourceExcerpt } from '../report.js';
/** One thing that went wrong, however many legs it went wrong on. */
export interface Finding {
    /** The test's name, or else its assertion, with its subtests; or `null` for the file's own problems. */
    title: string | null;
    file: string | null;
    line: number | null;
    source?: SourceExcerpt;
    /** One for each leg that had it. */
    sightings: [Sighting, ...Sighting[]];
}
/** A finding on one leg. */
export interface Sighting {
    /** The report's own failure, or the file whose problems these are. */
    source: Failure | FileReport;
    /** For a file's problems: why it died, if its output says. */
    message: string;
    /** The diagnostics as printed, or the end of standard error. */
    details: string;
    problems: readonly Problem[];
}
/** A test file across all legs, with what went wrong in it. */
export interface FileFindings {
    name: string;
    /** One for each leg that has the file. */
    runs: [FileReport, ...FileReport[]];
    /** What fails it: its own problems first, then its failing tests. */
    failing: Finding[];
    /** What failed in a first attempt only. */
    flaky: Finding[];
}
/** Every file once, in the report's order. The summary and the annotations both show this, and so agree. */
export declare function findingsOf(report: Pick<Report, 'files' | 'failures'>): FileFindings[];
/** Whether the file was stopped before it could pass or fail. */
export declare function wasCancelled(file: FileReport): boolean;
/** What a file's problems come to, in a word or two: `timed out`, `died`. */
export declare function labelOfProblems(problems: readonly Problem[]): string | undefined;
/** Equal for files that one error ended at one line. `undefined` for a failing test, and where the place is unknown. */
export declare function fatalErrorOf({ title, file, line, sightings }: Finding): string | undefined;
/**
 * What standard error adds to a file's problems; may be empty. What came after an error that was placed only follows
 * from it, as a compiler's further messages do.
 */
export declare function stderrBeside({ title, line, sightings: [{ message, details }] }: Finding): string;
/** Whether the end of standard error has anything but the error that is shown, and Test::More's closing remark. */
export declare function saysMoreThan(message: string, stderr: string): boolean;
/** The legs that a finding is on, as `all 3 legs: a; b; c` or `a; b`. Empty where no legs were merged. */
export declare function describeLegs(sightings: readonly Sighting[], file: FileFindings): string;
/** One text for all legs: the first leg's, and then each one that differs, under the names of its legs. */
export declare function textAcrossLegs({ sightings }: Finding, textOf: (sighting: Sighting) => string): string;
/** Items with equal keys, in the order in which each key first appears. */
export declare function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): [Item, ...Item[]][];
