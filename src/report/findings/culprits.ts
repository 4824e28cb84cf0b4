import { plural } from '../../base/text.js';
import { type ChangedLines, placesOf } from '../../investigate/findings.js';
import type { Culprit, Failure, Report } from '../report.js';
import { captionOf } from './caption.js';
import { type Extent, headOf } from './excerpt.js';

const EXCERPT: Extent = { lines: 40, bytes: 3000 };
const MESSAGE: Extent = { lines: 8, bytes: 1000 };

/** A culprit as every destination shows it. Its text is not yet escaped. */
export interface ShownCulprit {
  /** `Undoing this change makes 29 failing tests in 7 files pass` */
  headline: string;
  changes: readonly ChangedLines[];
  /** `lib/Cart.pm:31, lib/Tax.pm:4-6` */
  places: string;
  /** The change as its author made it: `-` starts an old line, `+` a new one. */
  diff: string[];
  /** The start of that, as text. */
  excerpt: string;
  firstFailure: Failure | undefined;
  /** What introduces it. */
  firstLabel: string;
  /** The start of its message. */
  firstMessage: string;
  /** What else a reader must know before undoing it; may be empty. */
  caveat: string;
  patch: string;
  isPatchAltered: boolean;
}

/** A report's culprits, ready to show. */
export function culpritsOf(report: Report): ShownCulprit[] {
  return (report.culprits ?? []).map((culprit) => {
    const failures = culprit.failures.flatMap((index) => report.failures[index] ?? []);
    const { changes, patch, broken, isPatchAltered = false } = culprit;
    const diff = diffOf(patch);
    return {
      headline: `Undoing this change ${effectOf(culprit, failures)}`,
      changes,
      places: placesOf(changes) || pathsIn(patch).join(', '),
      diff,
      excerpt: headOf(diff.join('\n'), EXCERPT),
      firstFailure: failures[0],
      firstLabel: failures.length > 1 ? 'The first of them' : 'That test',
      firstMessage: headOf(failures[0]?.message.trimEnd() ?? '', MESSAGE),
      caveat: broken
        ? `It also costs ${plural(broken, 'passing test')} there, so it may need mending and not undoing.`
        : '',
      patch,
      isPatchAltered,
    };
  });
}

/** What follows a culprit's headline in plain text. */
export function describeCulprit({ excerpt, caveat, firstFailure, firstLabel, firstMessage }: ShownCulprit): string {
  const first = firstFailure && `${captionOf(firstFailure)} (${firstFailure.test})`;
  return [excerpt, caveat, first && `${firstLabel}: ${first}\n${firstMessage}`.trimEnd()].filter(Boolean).join('\n\n');
}

function pathsIn(patch: string): string[] {
  return Array.from(patch.matchAll(/^diff --git "?a\/(.*?)"? "?b\//gm), ([, path = '']) => path);
}

function effectOf({ files, revived = [] }: Culprit, failures: readonly Failure[]): string {
  const tested = new Set(failures.map(({ test }) => test));
  const others = files.filter((file) => !tested.has(file));
  const name = (names: readonly string[], noun: string): string =>
    names.length === 1 ? `${names[0]}` : plural(names.length, noun);
  const passing = [
    failures.length > 0 && `${plural(failures.length, 'failing test')} in ${name([...tested], 'file')}`,
    others.length > 0 && (failures.length > 0 ? plural(others.length, 'more file') : name(others, 'failing file')),
  ].filter(Boolean);
  return passing.length > 0 ? `makes ${passing.join(' and ')} pass` : `lets ${name(revived, 'file')} run to the end`;
}

/** The patch undoes the change, so its signs are turned round. */
function diffOf(patch: string): string[] {
  const sections = patch.split(/^diff --git /m).slice(1);
  return sections.flatMap((section) => {
    const [head = '', ...hunks] = section.split(/^@@ .*\n/m);
    const runs = hunks.flatMap((hunk) => hunk.split(/^ .*\n/m)).map((run) => run.split(/\r?\n/));
    const signed = (run: string[], from: string, to: string): string[] =>
      run.filter((line) => line.startsWith(from)).map((line) => to + line.slice(1));
    const lines = runs.flatMap((run) => [...signed(run, '+', '-'), ...signed(run, '-', '+')]);
    const [path = ''] = pathsIn(`diff --git ${head}`);
    const events = eventsIn(head);
    const label = events.length > 0 ? `${path}: ${events.join(', ')}` : path;
    return events.length > 0 || sections.length > 1 ? [`@@ ${label}`, ...lines] : lines;
  });
}

function eventsIn(head: string): string[] {
  const [, oldPath] = /^rename to (.*)/m.exec(head) ?? [];
  const [, mode, oldMode] = /^old mode (\d+)\nnew mode (\d+)/m.exec(head) ?? [];
  return [
    /^deleted file/m.test(head) && 'added',
    /^new file/m.test(head) && 'deleted',
    oldPath && `renamed from ${oldPath}`,
    mode && `mode ${oldMode} became ${mode}`,
    /^GIT binary patch/m.test(head) && 'not shown as text',
  ].flatMap((event) => event || []);
}
