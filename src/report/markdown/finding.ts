import { plural } from '../../tap/text.js';
import { type Extent, headOf, tailOf } from '../findings/excerpt.js';
import { describeLegs, type FileFindings, type Finding, saysMoreThan, textAcrossLegs } from '../findings/findings.js';
import type { Insights } from '../history.js';
import { codeBlock, encodePath, link, sentence, text } from './escape.js';
import { type Content, type Part, PRIORITY } from './outline.js';
import { describeStanding } from './trends.js';

/** What a finding is shown with, besides the report. */
export interface FindingContext {
  /** Where the checkout's files are shown, as `https://github.com/o/r/blob/SHA`. Without it, links are relative. */
  sourceUrl?: string;
  /** What the history says about this report. */
  insights?: Insights;
}

const SHOWN_PROBLEMS = 5;
const MESSAGE: Extent = { lines: 25, bytes: 2000 };
const STDERR: Extent = { lines: 12, bytes: 1500 };
const DIFF_LINE = /^(?:@@ |--- expected)/m;

/** One thing that went wrong: a line that says what and where, its message, and the rest of long texts in folds. */
export function showFinding(finding: Finding, file: FileFindings, context: FindingContext): Content {
  const legs = describeLegs(finding.sightings, file);
  const caption = [
    finding.title === null ? describeProblems(finding) : `**${text(finding.title)}**`,
    placeOf(finding, context.sourceUrl),
    legs && sentence(`on ${legs}`),
    describeStanding(finding, context.insights),
  ];
  const message = textAcrossLegs(finding, (sighting) => sighting.message).trimEnd();
  const stderr = finding.title === null ? finding.sightings[0].details.trimEnd() : '';
  const { open = '', children } = message ? messageExcerpt(message, stderr) : stderrExcerpt(stderr);
  return { open: `${caption.filter(Boolean).join(' · ')}\n\n${open}`, children };
}

function describeProblems({ sightings }: Finding): string {
  const messages = [...new Set(sightings.flatMap(({ problems }) => problems.map(({ message }) => message)))];
  const shown = messages.slice(0, SHOWN_PROBLEMS).map(sentence);
  if (messages.length > shown.length) shown.push(`and ${plural(messages.length - shown.length, 'more problem')}`);
  return `**The file failed:** ${shown.join('; ')}`;
}

function placeOf({ title, file, line }: Finding, sourceUrl: string | undefined): string {
  if (file === null || line === null) return title === null ? '' : 'line unknown';
  return linkToLines(sourceUrl, file, line);
}

/** A link to one line of the checkout, or to several. */
export function linkToLines(sourceUrl: string | undefined, file: string, line: number, lastLine = line): string {
  const label = `${text(file)}:${line}${lastLine > line ? `-${lastLine}` : ''}`;
  // A merged report may be a stranger's, and must not link out of the repository.
  if (file.split('/').some((segment) => segment === '' || segment === '..')) return label;
  return link(
    label,
    `${sourceUrl ? `${sourceUrl}/` : ''}${encodePath(file)}#L${line}${lastLine > line ? `-L${lastLine}` : ''}`,
  );
}

function messageExcerpt(message: string, stderr: string): Content {
  const head = headOf(message, MESSAGE);
  const language = DIFF_LINE.test(head) ? 'diff' : '';
  const children: Part[] = [];
  if (head !== message) children.push(fullText('The whole message', codeBlock(message, language)));
  if (saysMoreThan(message, stderr)) children.push(fullText('The end of standard error', codeBlock(stderr)));
  return { open: codeBlock(head, language), children };
}

/** Where nothing says why a file failed, its standard error is the best clue. */
function stderrExcerpt(stderr: string): Content {
  if (stderr === '') return {};
  const tail = tailOf(stderr, STDERR);
  return {
    open: `The end of standard error:\n\n${codeBlock(tail)}`,
    children: tail === stderr ? [] : [fullText('More of standard error', codeBlock(stderr))],
  };
}

function fullText(fold: string, block: string): Part {
  return { open: block, fold, priority: PRIORITY.fullText, is: 'long text' };
}
