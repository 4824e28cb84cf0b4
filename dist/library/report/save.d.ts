import { type FormatName } from '../spec/format-names.js';
import { type SummaryOptions } from './markdown/summary.js';
import type { Results } from './report.js';
type Write = (text: string) => void;
/** A report to write. The file `-` is standard output. */
export interface ReportTarget {
    format: FormatName;
    file: string;
}
/** What writing needs besides the results. */
export interface SaveOptions {
    summary?: SummaryOptions | undefined;
    stdout?: {
        write(text: string): unknown;
    } | undefined;
}
/** The reports of a report folder. */
export declare function targetsInFolder(folder: string): ReportTarget[];
/** Streams one format to `write`, in large pieces. */
export declare function writeFormat(results: Results, format: FormatName, write: Write, summary?: SummaryOptions): void;
/** The results of a run that these errors of `saveReports` have failed. */
export declare function withWriteErrors(results: Results, errors: readonly string[]): Results;
/**
 * Writes reports, each whatever becomes of the others, and gives the errors. One that cannot be written fails the run:
 * its file is removed rather than left stale, and all other files have the error among their problems.
 */
export declare function saveReports(results: Results, targets: readonly ReportTarget[], options?: SaveOptions): string[];
export {};
