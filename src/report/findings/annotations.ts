import { cutText, plural } from '../../tap/text.js';
import type { Report } from '../report.js';
import { culpritsOf, describeCulprit, type ShownCulprit } from './culprits.js';
import { type Extent, headOf, tailOf, visible, visibleLine } from './excerpt.js';
import {
  describeLegs,
  type FileFindings,
  type Finding,
  fatalErrorOf,
  findingsOf,
  groupBy,
  labelOfProblems,
  type Sighting,
  saysMoreThan,
  textAcrossLegs,
  wasCancelled,
} from './findings.js';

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
  finding: Finding;
  testFile: FileFindings;
  /** Whether a reader can tell which file or command it came from without being told. */
  hasPlainOrigin: boolean;
  path: string;
  level: Annotation['level'];
  message: string;
}

/** Findings that share one annotation. */
type Alike = [Draft, ...Draft[]];

const TITLE_CHARACTERS = 255;
/** GitHub says "64 KB", which this is under in either sense. */
const TEXT_BYTES = 64_000;
const LIST: Extent = { lines: 12, bytes: 2000 };
const STDERR: Extent = { lines: 20, bytes: 2000 };

/** A report's annotations: culprits, failures, and then flaky files' first failures as warnings. */
export function annotationsOf(report: Report, options: AnnotationOptions): Annotations {
  const drafts = findingsOf(report).flatMap((file) => draftsOf(file, report, options.fallbackPath));
  const all = groupBy(drafts, likenessOf).sort(([a], [b]) => urgencyOf(a, options) - urgencyOf(b, options));
  const culprits = culpritsOf(report).flatMap(annotateCulprit);
  const chosen = choose(all, { ...options, max: Math.max(0, options.max - culprits.length) });
  const annotations = [...culprits.slice(0, options.max), ...chosen.map(annotate)];
  return { annotations, leftOut: culprits.length + all.length - annotations.length };
}

/** One annotation, on the first of its places. */
function annotateCulprit(culprit: ShownCulprit): Annotation[] {
  const { changes, headline, places, patch } = culprit;
  const others = changes.length > 1 ? `The change is at ${headOf(places, LIST)}.` : '';
  return changes.slice(0, 1).map(({ file, startLine, endLine }) => ({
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

function draftsOf(testFile: FileFindings, { cancelled, files }: Report, fallbackPath: string): Draft[] {
  // Cancelling can make a test fail. A file that another's bail-out stopped keeps the failures that it had by then.
  const cancelledLegs = new Set(testFile.runs.filter((run) => cancelled && wasCancelled(run)).map((run) => run.leg));
  const draft = (finding: Finding, level: Annotation['level']): Draft => {
    const path = finding.file ?? testFile.runs[0].file ?? fallbackPath;
    const { file } = testFile.runs[0];
    const hasPlainOrigin = file === null ? files.length === 1 && finding.file !== null : file === path;
    return { finding, testFile, hasPlainOrigin, path, level, message: textAcrossLegs(finding, messageOf) };
  };
  return [
    ...testFile.failing
      .filter(({ sightings }) => sightings.some(({ source }) => !cancelledLegs.has(source.leg)))
      .map((finding) => draft(finding, 'failure')),
    ...testFile.flaky.map((finding) => draft(finding, 'warning')),
  ];
}

function messageOf({ message, problems }: Sighting): string {
  return paragraphs([message, headOf(problems.map((problem) => problem.message).join('\n'), LIST)]);
}

/** A draft with no line is like no other: line 1 is only where it is parked. */
function likenessOf(draft: Draft): unknown {
  const { level, path, finding, message } = draft;
  if (finding.line === null) return draft;
  return `${level}\0${fatalErrorOf(finding) ?? [finding.line, path, message].join('\0')}`;
}

/** Lower comes first. A warning never takes a failure's place. */
function urgencyOf({ level, path }: Draft, { changedFiles }: AnnotationOptions): number {
  return (level === 'failure' ? 0 : 2) + (changedFiles?.has(path) ? 0 : 1);
}

/** Within each urgency, every file gets its first annotation before any gets a second. The order is kept. */
function choose(all: Alike[], options: AnnotationOptions): Alike[] {
  if (all.length <= options.max) return all;
  const byFile = groupBy(all, ([{ level, path, finding, testFile }]) =>
    [level, finding.line === null ? testFile.name : path].join('\0'),
  );
  const ranked = byFile
    .flatMap((group) => group.map((alike, turn) => ({ alike, turn, urgency: urgencyOf(alike[0], options) })))
    .sort((a, b) => a.urgency - b.urgency || a.turn - b.turn);
  const chosen = new Set(ranked.slice(0, options.max).map(({ alike }) => alike));
  return all.filter((alike) => chosen.has(alike));
}

function annotate(alike: Alike): Annotation {
  const [{ finding, path, level, message }] = alike;
  const remarks = visible(paragraphs(remarksOn(alike)));
  const values = cutText(visible(message), TEXT_BYTES - Buffer.byteLength(`\n\n${remarks}`));
  return {
    path,
    line: finding.line ?? 1,
    lineIsKnown: finding.line !== null,
    level,
    title: cutTitle(visibleLine(titleOfAll(alike))),
    message: paragraphs([values.trim() ? values : 'This test failed, and printed nothing more.', remarks]),
    details: cutText(visible(finding.sightings[0].details), TEXT_BYTES),
  };
}

function titleOfAll(alike: Alike): string {
  const [first] = alike;
  const count = alike.length > 1 ? ` (${countOf(alike)})` : '';
  return `${nameOf(first)}${count}${first.level === 'warning' ? ' (flaky)' : ''}`;
}

function countOf(alike: Alike): string {
  return plural(alike.length, alike[0].finding.title === null ? 'file' : 'failure');
}

function nameOf({ finding, testFile }: Draft): string {
  return finding.title ?? `${testFile.name}: ${labelOfProblems(finding.sightings[0].problems) ?? 'failed'}`;
}

/** What follows the values, and is never cut for their sake. */
function remarksOn(alike: Alike): string[] {
  const [{ finding, testFile, hasPlainOrigin, level }] = alike;
  const sightings = alike.flatMap((draft) => draft.finding.sightings);
  const legs = describeLegs(sightings, testFile);
  const isElsewhere = alike.length === 1 && finding.title !== null && !hasPlainOrigin;
  return [
    finding.title === null ? endOfStderr(finding.sightings[0]) : '',
    alike.length > 1 ? listNames(alike) : '',
    [
      level === 'warning' && 'Flaky: this failed at first, and passed when the file ran again.',
      legs && `Failed on ${headOf(legs, LIST)}.`,
      isElsewhere && `Reported by ${headOf(testFile.name, LIST)}.`,
      finding.line === null && 'The line is unknown: the output does not say where this failed.',
    ]
      .filter(Boolean)
      .join('\n'),
  ];
}

function endOfStderr({ message, details }: Sighting): string {
  if (!saysMoreThan(message, details)) return '';
  return `The end of standard error:\n${tailOf(details.trimEnd(), STDERR)}`;
}

function listNames(alike: Alike): string {
  const isOneFile = alike.every(({ hasPlainOrigin }) => hasPlainOrigin);
  const names = alike.map((draft) =>
    isOneFile || draft.finding.title === null ? nameOf(draft) : `${nameOf(draft)} (${draft.testFile.name})`,
  );
  const list = [...new Set(names)].map((name) => `- ${name}`).join('\n');
  return `${countOf(alike)} with this message, at this line:\n${headOf(list, LIST)}`;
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
