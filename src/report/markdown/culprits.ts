import { captionOf } from '../findings/caption.js';
import { culpritsOf, type ShownCulprit } from '../findings/culprits.js';
import type { FileFindings } from '../findings/findings.js';
import type { Report } from '../report.js';
import { type FindingContext, linkToLines } from './entry.js';
import { codeBlock, sentence, text, title } from './escape.js';
import { type OutlinePart, PRIORITY } from './outline.js';

/** A section for each change that was shown to cause failures. */
export function culpritSections(report: Report, context: FindingContext): OutlinePart[] {
  return culpritsOf(report).map((culprit) => ({
    open: describe(culprit, context),
    priority: PRIORITY.lead,
    is: 'culprit',
    children: [
      {
        fold: culprit.isPatchAltered
          ? 'The patch that undoes it, cut or redacted'
          : 'The patch that undoes it, for git apply',
        open: codeBlock(culprit.patch.replace(/\n$/, ''), 'diff'),
        priority: PRIORITY.fullText,
        is: 'long text',
      },
    ],
  }));
}

/** What the search found for a file, unless a section above says it. */
export function describeInvestigation({ runs }: FileFindings): string {
  const found = runs.flatMap(({ investigation, leg }) => {
    if (!investigation || investigation.finding === 'culprit') return [];
    return [`**No culprit${leg ? ` on ${text(leg)}` : ''}:** ${sentence(investigation.reason.replace(/\s+/g, ' '))}`];
  });
  return found.slice(0, 3).join(' ');
}

function describe(culprit: ShownCulprit, { sourceUrl }: FindingContext): string {
  const { headline, changes, places, excerpt, firstFailure, caveat } = culprit;
  const links = changes
    .slice(0, 10)
    .map(({ file, startLine, endLine }) => linkToLines(sourceUrl, file, startLine, endLine));
  const first = firstFailure && `**${title(captionOf(firstFailure))}** in ${text(firstFailure.test)}`;
  return [
    `### 🎯 ${sentence(headline)}\n\n`,
    `${links.join(', ') || text(places)}\n\n`,
    codeBlock(excerpt, 'diff'),
    caveat && `${caveat}\n\n`,
    first && `${culprit.firstLabel} is ${first}.\n\n${culprit.firstMessage && codeBlock(culprit.firstMessage)}`,
  ].join('');
}
