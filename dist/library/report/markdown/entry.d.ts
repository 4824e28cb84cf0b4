import { type Entry } from '../findings/entries.js';
import type { Insights } from '../history.js';
import { type Content } from './outline.js';
/** What a finding is shown with, besides the report. */
export interface FindingContext {
    /** Where the checkout's files are shown, as `https://github.com/o/r/blob/SHA`. Without it, links are relative. */
    sourceUrl?: string;
    /** What the history says about this report. */
    insights?: Insights;
}
/** One mistake: a line that says what and where, its source and message, its rows, and the rest in folds. */
export declare function showEntry(entry: Entry, context: FindingContext): Content;
/** A link to one line of the checkout, or to several. */
export declare function linkToLines(sourceUrl: string | undefined, file: string, line: number, lastLine?: number): string;
