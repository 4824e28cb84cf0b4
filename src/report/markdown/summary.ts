import { cutText, plural } from '../../tap/text.js';
import { findingsOf } from '../findings.js';
import type { Report } from '../report.js';
import { link, text } from './escape.js';
import { type FailureContext, failedFiles, flakyFiles } from './failures.js';
import { heading } from './headline.js';
import { fitParts, type LeftOut, type Part } from './outline.js';
import { passingTodos, repeatFlakes, runProblems, skipReasons, warnings } from './remarks.js';
import { fileTable } from './table.js';
import { slowestFiles } from './trends.js';

export { headline } from './headline.js';

/** Where a summary goes, and what is known besides the report. */
export interface SummaryOptions extends FailureContext {
  /** The most bytes of UTF-8 that the destination takes. */
  maxBytes?: number;
  /** The artifact that has the full results. */
  artifactUrl?: string;
  artifactName?: string;
  /** How many annotations a limit kept off the diff. */
  annotationsLeftOut?: number;
  /** Remarks in plain text. */
  notes?: readonly string[];
}

/** A report as GitHub-flavoured Markdown: for `summary.md`, the job summary, the check and the comment alike. */
export function renderSummary(report: Report, options: SummaryOptions = {}): string {
  const { maxBytes = Number.POSITIVE_INFINITY } = options;
  const top = heading(report);
  const parts = outlineOf(report, options);
  const roomWith = (leftOut: LeftOut): number => maxBytes - Buffer.byteLength(top + footer(leftOut, options));

  let body = fitParts(parts, roomWith(new Map()));
  // Saying what is left out takes room too, and most when everything is.
  if (body.leftOut.size > 0) body = fitParts(parts, roomWith(fitParts(parts, 0).leftOut) - LONG_MESSAGES_BYTES);
  const summary = top + body.markdown + footer(body.leftOut, options);
  return Buffer.byteLength(summary) <= maxBytes ? summary : cutText(top, maxBytes);
}

const LONG_MESSAGES_BYTES = 40;

function outlineOf(report: Report, options: SummaryOptions): Part[] {
  const files = findingsOf(report);
  return [
    ...runProblems(report),
    ...fileTable(files),
    ...failedFiles(files, options),
    ...flakyFiles(files, options),
    ...repeatFlakes(files, options.insights),
    ...passingTodos(files),
    ...warnings(report, options.notes ?? []),
    ...skipReasons(report),
    ...slowestFiles(report, options.insights),
  ];
}

function footer(leftOut: LeftOut, { artifactName, artifactUrl, annotationsLeftOut = 0 }: SummaryOptions): string {
  const missing = [...leftOut].map(([noun, count]) => plural(count, noun));
  const label = artifactName ? `the artifact ${text(artifactName)}` : 'the artifact';
  const artifact = artifactUrl ? link(label, artifactUrl) : artifactName && label;
  const sentences = [
    missing.length > 0 && `✂️ **Left out to fit this page:** ${missing.join(', ')}.`,
    annotationsLeftOut > 0 &&
      `${plural(annotationsLeftOut, 'annotation')} ${annotationsLeftOut === 1 ? 'was' : 'were'} left out.`,
    (artifact || missing.length > 0) && `The full results are in ${artifact || 'the report folder'}.`,
  ].filter(Boolean);
  return sentences.length === 0 ? '' : `${sentences.join(' ')}\n`;
}
