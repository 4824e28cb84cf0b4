import { plural } from '../../base/text.js';
import { type Entry, sightingsOf, sizeOf } from '../findings/entries.js';
import { type Extent, headOf, tailOf } from '../findings/excerpt.js';
import { describeLegs, type Finding, stderrBeside } from '../findings/findings.js';
import { type EntryRow, messageOf, rowsOf } from '../findings/rows.js';
import { showSource } from '../findings/source-excerpt.js';
import type { Insights } from '../history.js';
import { code, codeBlock, encodePath, link, sentence, text, title } from './escape.js';
import { type Body, type OutlinePart, PRIORITY } from './outline.js';
import { showRows } from './rows.js';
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

/** One mistake: a line that says what and where, its source and message, its rows, and the rest in folds. */
export function showEntry(entry: Entry, context: FindingContext): Body {
  const [{ finding, testFile }] = entry;
  const legs = describeLegs(sightingsOf(entry), testFile);
  const rows = rowsOf(entry);
  const caption = [
    describe(entry, rows),
    placeOf(finding, context.sourceUrl),
    legs && sentence(`on ${legs}`),
    describeStanding(entry, context.insights),
  ];
  const message = messageOf(finding);
  const stderr = stderrBeside(finding);
  const pieces = [
    messageExcerpt(showSource(finding), message),
    showRows(rows),
    message && stderr ? { children: [fullText('Standard error', codeBlock(stderr))] } : stderrExcerpt(stderr),
  ];
  return {
    open: `${caption.filter(Boolean).join(' · ')}\n\n${pieces.map(({ open = '' }: Body) => open).join('')}`,
    children: pieces.flatMap(({ children = [] }) => children),
  };
}

function describe(entry: Entry, rows: readonly EntryRow[]): string {
  const [{ finding }] = entry;
  if (finding.title !== null) return `**${title(finding.title)}**${entry.length > 1 ? ` · ${sizeOf(entry)}` : ''}`;
  if (entry.length === 1) return describeProblems(finding);
  return rows.every(({ message }) => message === '')
    ? `**The same error in ${sizeOf(entry)}**`
    : `**${sizeOf(entry)} failed here**`;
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
  const place = `${file}:${line}${lastLine > line ? `-${lastLine}` : ''}`;
  const label = text(file) === file ? place : code(place);
  // A merged report may be a stranger's, and must not link out of the repository.
  if (file.split('/').some((segment) => segment === '' || segment === '..')) return label;
  return link(
    label,
    `${sourceUrl ? `${sourceUrl}/` : ''}${encodePath(file)}#L${line}${lastLine > line ? `-L${lastLine}` : ''}`,
  );
}

function messageExcerpt(source: string, message: string): Body {
  const head = headOf(message, MESSAGE);
  const language = DIFF_LINE.test(head) ? 'diff' : '';
  // In a diff, the marked line would be coloured as an addition.
  const blocks = language ? [source, head] : [[source, head].filter(Boolean).join('\n\n')];
  return {
    open: blocks.map((block, index) => block && codeBlock(block, index > 0 ? language : '')).join(''),
    children: head === message ? [] : [fullText('The whole message', codeBlock(message, language))],
  };
}

/** Where nothing says why a file failed, its standard error is the best clue. */
function stderrExcerpt(stderr: string): Body {
  if (stderr === '') return {};
  const tail = tailOf(stderr, STDERR);
  return {
    open: `The end of standard error:\n\n${codeBlock(tail)}`,
    children: tail === stderr ? [] : [fullText('More of standard error', codeBlock(stderr))],
  };
}

function fullText(fold: string, block: string): OutlinePart {
  return { open: block, fold, priority: PRIORITY.fullText, is: 'long text' };
}
