import { cutText } from '../../base/text.js';
import type { Report } from '../report.js';
import { culpritsOf, describeCulprit, type ShownCulprit } from './culprits.js';
import { type Entry, entriesOf, type Occurrence, occurrencesIn, sightingsOf } from './entries.js';
import { describeEntry, headingOf } from './entry-text.js';
import { type Extent, headOf, visible, visibleLine } from './excerpt.js';
import { describeLegs, findingsOf, groupBy, wasCancelled } from './findings.js';

/** A remark on a line of the checkout, within GitHub's limits for a check run. */
export interface Annotation {
  path: string;
  line: number;
  /** How many lines after that one it covers too. */
  furtherLines?: number;
  /** If not, `line` is 1, and the message says so. */
  lineIsKnown: boolean;
  level: 'failure' | 'warning';
  title: string;
  /** Never blank. */
  message: string;
  /** The diagnostics as printed; may be empty. */
  details: string;
}

/** What decides which annotations there are, and where. */
export interface AnnotationOptions {
  max: number;
  /** The files that a pull request changes, whose annotations come first. */
  changedFiles?: ReadonlySet<string>;
  /** Stands in for a test file that is not in the checkout, such as a `run` command. */
  fallbackPath: string;
}

/** The annotations to show, and how many more there would be without `max`. */
export interface Annotations {
  annotations: Annotation[];
  leftOut: number;
}

interface Draft {
  entry: Entry;
  path: string;
  level: Annotation['level'];
}

const TITLE_CHARACTERS = 255;
/** GitHub says "64 KB", which this is under in either sense. */
const TEXT_BYTES = 64_000;
const LIST: Extent = { lines: 12, bytes: 2000 };
const MOST_ROWS = 50;

/** A report's annotations: culprits, failures, and then flaky files' first failures as warnings. */
export function annotationsOf(report: Report, options: AnnotationOptions): Annotations {
  const files = findingsOf(report);
  const draftsOf = (occurrences: Occurrence[], level: Annotation['level']): Draft[] =>
    entriesOf(occurrences).map((entry) => {
      const [{ finding, testFile }] = entry;
      return { entry, level, path: finding.file ?? testFile.runs[0].file ?? options.fallbackPath };
    });
  const failing = occurrencesIn(files, 'failing').filter((each) => !report.cancelled || !mayBeOfCancelling(each));
  const all = [...draftsOf(failing, 'failure'), ...draftsOf(occurrencesIn(files, 'flaky'), 'warning')];
  all.sort((a, b) => urgencyOf(a, options) - urgencyOf(b, options));
  const culprits = culpritsOf(report).flatMap(annotateCulprit);
  const chosen = choose(all, { ...options, max: Math.max(0, options.max - culprits.length) });
  const annotations = [...culprits.slice(0, options.max), ...chosen.map((draft) => annotate(draft, report))];
  return { annotations, leftOut: culprits.length + all.length - annotations.length };
}

/** One annotation, on the longest of its places: a new function, say, and not a call of it. */
function annotateCulprit(culprit: ShownCulprit): Annotation[] {
  const { changes, headline, places, patch } = culprit;
  const others = changes.length > 1 ? `The change is at ${headOf(places, LIST)}.` : '';
  const longest = changes.toSorted((a, b) => b.endLine - b.startLine - (a.endLine - a.startLine));
  return longest.slice(0, 1).map(({ file, startLine, endLine }) => ({
    path: file,
    line: startLine,
    ...(endLine > startLine && { furtherLines: endLine - startLine }),
    lineIsKnown: true,
    level: 'failure',
    title: cutTitle(visibleLine(headline)),
    message: cutText(visible(paragraphs([others, describeCulprit(culprit)]) || headline), TEXT_BYTES),
    details: cutText(visible(patch), TEXT_BYTES),
  }));
}

/** Cancelling can make a test fail. A file that another's bail-out stopped keeps the failures that it had by then. */
function mayBeOfCancelling({ finding, testFile }: Occurrence): boolean {
  return finding.sightings.every(({ source }) =>
    testFile.runs.some((run) => run.leg === source.leg && wasCancelled(run)),
  );
}

/** Lower comes first. A warning never takes a failure's place. */
function urgencyOf({ level, path }: Draft, { changedFiles }: AnnotationOptions): number {
  return (level === 'failure' ? 0 : 2) + (changedFiles?.has(path) ? 0 : 1);
}

/** Within each urgency, every file gets its first annotation before any gets a second. The order is kept. */
function choose(all: Draft[], options: AnnotationOptions): Draft[] {
  if (all.length <= options.max) return all;
  const byFile = groupBy(all, ({ level, path, entry: [{ finding, testFile }] }) =>
    [level, finding.line === null ? testFile.name : path].join('\0'),
  );
  const ranked = byFile
    .flatMap((group) => group.map((draft, turn) => ({ draft, turn, urgency: urgencyOf(draft, options) })))
    .sort((a, b) => a.urgency - b.urgency || a.turn - b.turn);
  const chosen = new Set(ranked.slice(0, options.max).map(({ draft }) => draft));
  return all.filter((draft) => chosen.has(draft));
}

function annotate(draft: Draft, report: Report): Annotation {
  const { entry, path, level } = draft;
  const [{ finding }] = entry;
  const remarks = visible(remarksOn(draft, report));
  const text = cutText(describeEntry(entry, MOST_ROWS), TEXT_BYTES - Buffer.byteLength(`\n\n${remarks}`));
  const printed = entry
    .slice(0, finding.title === null ? 1 : MOST_ROWS)
    .map((each) => each.finding.sightings[0].details);
  return {
    path,
    line: finding.line ?? 1,
    lineIsKnown: finding.line !== null,
    level,
    title: cutTitle(visibleLine(`${headingOf(entry)}${level === 'warning' ? ' (flaky)' : ''}`)),
    message: paragraphs([text.trim() ? text : 'This test failed, and printed nothing more.', remarks]),
    details: cutText(visible(paragraphs([...new Set(printed)])), TEXT_BYTES),
  };
}

/** What follows the values, and is never cut for their sake. */
function remarksOn({ entry, path, level }: Draft, { files }: Report): string {
  const [{ finding, testFile }] = entry;
  const legs = describeLegs(sightingsOf(entry), testFile);
  const { file } = testFile.runs[0];
  const hasPlainOrigin = file === null ? files.length === 1 && finding.file !== null : file === path;
  const isElsewhere = finding.title !== null && !hasPlainOrigin && entry.every((each) => each.testFile === testFile);
  return [
    level === 'warning' && 'Flaky: this failed at first, and passed when the file ran again.',
    legs && `Failed on ${headOf(legs, LIST)}.`,
    isElsewhere && `Reported by ${headOf(testFile.name, LIST)}.`,
    finding.line === null && 'The line is unknown: the output does not say where this failed.',
  ]
    .filter(Boolean)
    .join('\n');
}

/** Cuts from the middle, since the test's own name and the count are at the end. */
function cutTitle(title: string): string {
  if (title.length <= TITLE_CHARACTERS) return title;
  const half = (TITLE_CHARACTERS - 1) / 2;
  return `${title.slice(0, half)}…${title.slice(-half)}`.replace(/\p{Surrogate}/gu, '');
}

function paragraphs(texts: readonly string[]): string {
  return texts.filter(Boolean).join('\n\n');
}
