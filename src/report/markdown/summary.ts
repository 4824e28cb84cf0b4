import { cutText, plural } from '../../base/text.js';
import { findingsOf } from '../findings/findings.js';
import type { Report } from '../report.js';
import { culpritSections } from './culprits.js';
import type { FindingContext } from './entry.js';
import { link, text } from './escape.js';
import { failedFiles, flakyFiles } from './failures.js';
import { heading } from './headline.js';
import { fitParts, type LeftOut, type OutlinePart } from './outline.js';
import { notes, passingTodos, repeatFlakes, runProblems } from './remarks.js';
import { fileTable } from './table.js';
import { describeBaseline, slowestFiles } from './trends.js';

export { headline } from './headline.js';

/** The runner drops a job summary of over 1 MiB whole, and masking a secret can lengthen it. */
export const JOB_SUMMARY_BYTES = 1_000_000;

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
export function renderSummary(report: Report, options: SummaryOptions = {}): string {
  const { maxBytes = JOB_SUMMARY_BYTES, pageUrl } = options;
  const top = heading(report) + (pageUrl ? `${link('Open the HTML report', pageUrl)}\n\n` : '');
  const parts = outlineOf(report, options);

  // The footer says what is left out, so its size is known only after a cut, and may force a deeper one.
  let foot = footer(new Map(), options);
  for (;;) {
    const reserved = Buffer.byteLength(top + foot);
    const { markdown, leftOut } = fitParts(parts, maxBytes - reserved);
    foot = footer(leftOut, options);
    if (Buffer.byteLength(top + markdown + foot) <= maxBytes) return top + markdown + foot;
    if (markdown === '') return cutText(top, maxBytes);
  }
}

function outlineOf(report: Report, options: SummaryOptions): OutlinePart[] {
  const files = findingsOf(report);
  const troubles = [...failedFiles(files, options), ...flakyFiles(files, options)];
  return [
    ...culpritSections(report, options),
    ...runProblems(report),
    ...troubles,
    { open: troubles.length > 0 ? '### All files\n\n' : '', children: fileTable(files) },
    ...repeatFlakes(files, options.insights),
    ...passingTodos(files),
    ...notes(report, options.notes ?? []),
    ...slowestFiles(report, options.insights),
  ];
}

function footer(leftOut: LeftOut, options: SummaryOptions): string {
  const { artifactName, artifactUrl, annotationsLeftOut = 0 } = options;
  const missing = [...leftOut].map(([noun, count]) => plural(count, noun));
  const label = artifactName ? `the artifact ${text(artifactName)}` : 'the artifact';
  const artifact = artifactUrl ? link(label, artifactUrl) : artifactName && label;
  const sentences = [
    missing.length > 0 && `✂️ **Left out for lack of room:** ${missing.join(', ')}.`,
    annotationsLeftOut > 0 && `${plural(annotationsLeftOut, 'annotation')} had to be left out.`,
    (artifact || missing.length > 0) && `The full results are in ${artifact || 'report.json and results.tap'}.`,
    describeBaseline(options.insights),
  ].filter(Boolean);
  return sentences.length === 0 ? '' : `${sentences.join(' ')}\n`;
}
