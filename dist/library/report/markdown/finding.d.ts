import { type FileFindings, type Finding } from '../findings.js';
import type { Insights } from '../history.js';
import { type Content } from './outline.js';
/** What a finding is shown with, besides the report. */
export interface FindingContext {
    /** Where the checkout's files are shown, as `https://github.com/o/r/blob/SHA`. Without it, links are relative. */
    sourceUrl?: string;
    /** What the history says about this report. */
    insights?: Insights;
}
/** One thing that went wrong: a line that says what and where, its message, and the rest of long texts in folds. */
export declare function showFinding(finding: Finding, file: FileFindings, context: FindingContext): Content;
