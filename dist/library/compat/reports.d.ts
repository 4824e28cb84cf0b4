import type { Spool } from '../execute/attempt/spool.js';
import type { Results } from '../report/report.js';
import { type FormatName } from '../spec/reports.js';
import { type TestSpec } from '../spec/test.js';
import type { Aggregator } from './parser/aggregator.js';
/** The engine never changes a report, but one that a caller has been given is the caller's to change. */
export type Open<Value> = Value extends (...args: infer Args) => infer Returned ? (...args: {
    [Index in keyof Args]: Open<Args[Index]>;
}) => Returned : {
    -readonly [Key in keyof Value]: Open<Value[Key]>;
};
/** A report with the output behind it. */
export type OpenResults = Open<Results>;
/** What is kept out of a report, and what fails it. */
export interface PublishOptions {
    /** Values to redact, besides those of variables with names such as `TOKEN`, and those given to `::add-mask::`. */
    mask?: readonly string[] | undefined;
    /** Let a test that passed only on a retry fail the report. */
    failOnFlaky?: boolean | undefined;
}
/** What a report is made from, besides the aggregator. */
export interface ResultsOptions extends PublishOptions {
    /** The harness's `recordTo`. It must stay open while the results are written. */
    spool: Spool;
    /** What was to run, in the order for the report. A result that is not here follows, with its description as its file. */
    tests?: readonly TestSpec[] | undefined;
    /** Where the tests ran; by default the current folder. */
    cwd?: string | undefined;
    /** What paths are relative to; by default `cwd`. */
    root?: string | undefined;
}
/** A file's path, or a stream. */
export type Destination = string | {
    write(text: string): unknown;
};
/** Turns a run that was recorded into results to write, with each failure's message, values, file and line. */
export declare function collectResults(aggregator: Aggregator, options: ResultsOptions): Promise<OpenResults>;
/** Several report folders as one run. A missing shard or a damaged folder fails the result, and is named in it. */
export declare function mergeReports(folders: readonly string[], options?: PublishOptions): Promise<OpenResults>;
/** Writes one report, in a format named as for `--report`. */
export declare function writeReport(results: Results, format: FormatName, to: Destination): Promise<void>;
/** Writes `results.tap`, `junit.xml`, `report.json`, `summary.md` and `report.html`: a folder that `mergeReports` can read. */
export declare function writeReportFolder(results: Results, folder: string): Promise<void>;
type Writer = (results: Results, to: Destination) => Promise<void>;
/** Writes JUnit XML. */
export declare const writeJunit: Writer;
/** Writes TAP 14, with one subtest for each file. */
export declare const writeTap: Writer;
/** Writes all leaves as one renumbered stream, for readers of TAP 12 and 13. */
export declare const writeFlatTap: Writer;
/** Writes `report.json`. */
export declare const writeJson: Writer;
/** Writes the Common Test Report Format. */
export declare const writeCtrf: Writer;
/** Writes the summary, as GitHub-flavoured Markdown. */
export declare const writeMarkdown: Writer;
/** Writes one self-contained page for a browser. */
export declare const writeHtml: Writer;
export {};
