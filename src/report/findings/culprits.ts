import type { ChangedLines } from '../../investigate/findings.js';
import { plural } from '../../tap/text.js';
import type { Culprit, Failure, Report } from '../report.js';

/** A culprit as every destination shows it. Its text is not yet escaped. */
export interface ShownCulprit {
  /** `Undoing this change makes 29 failing tests in 7 files pass` */
  headline: string;
  changes: readonly ChangedLines[];
  /** `lib/Cart.pm:31, lib/Tax.pm:4-6` */
  places: string;
  /** The change as its author made it: `-` starts an old line, `+` a new one. */
  diff: string[];
  firstFailure: Failure | undefined;
  /** What else a reader must know before undoing it; may be empty. */
  caveat: string;
  patch: string;
}

/** A report's culprits, ready to show. */
export function culpritsOf(report: Report): ShownCulprit[] {
  return (report.culprits ?? []).map((culprit) => {
    const failures = culprit.failures.flatMap((index) => report.failures[index] ?? []);
    const { changes, patch, broken } = culprit;
    return {
      headline: `Undoing this change ${effectOf(culprit, failures)}`,
      changes,
      places: changes.map(placeOf).join(', '),
      diff: diffOf(patch),
      firstFailure: failures[0],
      caveat: broken ? `${plural(broken, 'test')} that passed then ${broken === 1 ? 'does' : 'do'} not.` : '',
      patch,
    };
  });
}

function placeOf({ file, startLine, endLine }: ChangedLines): string {
  return `${file}:${startLine}${endLine > startLine ? `-${endLine}` : ''}`;
}

function effectOf({ files, revived = [] }: Culprit, failures: readonly Failure[]): string {
  const tested = new Set(failures.map(({ test }) => test));
  const others = files.filter((file) => !tested.has(file));
  const name = (names: readonly string[], noun: string): string =>
    names.length === 1 ? `${names[0]}` : plural(names.length, noun);
  const passing = [
    failures.length > 0 && `${plural(failures.length, 'failing test')} in ${name([...tested], 'file')}`,
    others.length > 0 && name(others, failures.length > 0 ? 'more file' : 'failing file'),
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
    const path = /^"?a\/(.*?)"? "?b\//.exec(head)?.[1] ?? '';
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
