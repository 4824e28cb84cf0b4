import type { Report } from '../report.js';
import type { FindingContext } from './entry.js';
export { headline } from './headline.js';
/** The runner drops a job summary of over 1 MiB whole, and masking a secret can lengthen it. */
export declare const JOB_SUMMARY_BYTES = 1000000;
/** Where a summary goes, and what is known besides the report. */
export interface SummaryOptions extends FindingContext {
    /** The most bytes of UTF-8 that the destination takes; by default, those of a job summary. */
    maxBytes?: number;
    /** The artifact that has the full results. */
    artifactUrl?: string;
    artifactName?: string;
    /** Where `report.html` opens. */
    pageUrl?: string;
    /** How many annotations a limit kept off the diff. */
    annotationsLeftOut?: number;
    /** Remarks in plain text. */
    notes?: readonly string[];
}
/** A report as GitHub-flavoured Markdown: for `summary.md`, the job summary, the check and the comment alike. */
export declare function renderSummary(report: Report, options?: SummaryOptions): string;
