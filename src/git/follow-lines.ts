import { steadyNow } from '../base/clock.js';
import { type GitOptions, runGit } from './run-git.js';

const HUNK_HEAD = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;
const DIFF = ['diff', '--no-color', '--no-ext-diff', '--no-textconv'];
const BARE_HUNKS = ['--text', '--unified=0', '--inter-hunk-context=0'];
/** The arguments for a diff that `hunksIn` reads. */
export const BARE_DIFF = [...DIFF, ...BARE_HUNKS];

/** A line of a file. */
export interface FileLine {
  file: string;
  line: number;
}

/** Where a line is in another commit; `undefined` if it is not there. */
export type LineMap = (place: FileLine) => FileLine | undefined;

/** Lines that one commit has in place of another's. Where `removed` is 0, the new ones come after `start`. */
interface LineShift {
  start: number;
  removed: number;
  added: number;
}

/** The commit that is checked out. */
export async function checkedOutCommit(root: string, options?: GitOptions): Promise<string> {
  return (await runGit(root, ['rev-parse', '--verify', 'HEAD'], options)).trim();
}

/**
 * Follows the lines of some files from one commit to another. Throws unless the clone has both. A partial clone fetches
 * the contents that it lacks. The time limit is for all of it.
 */
export async function followLines(
  root: string,
  from: string,
  to: string,
  files: ReadonlySet<string>,
  options: GitOptions & { timeoutMs: number },
): Promise<LineMap> {
  const end = steadyNow() + options.timeoutMs;
  const diff = (...args: string[]): Promise<string> =>
    runGit(root, [...DIFF, ...args, '--'], { ...options, timeoutMs: Math.ceil((end - steadyNow()) / 1000) * 1000 });
  const changes = new Map<string, { file: string; hunks: LineShift[] } | undefined>();
  const fields = (await diff('--name-status', '--find-renames', '-z', from, to)).split('\0');
  for (let at = 0; at + 1 < fields.length; ) {
    const [status = '', before = ''] = [fields[at++], fields[at++]];
    const file = status.startsWith('R') ? (fields[at++] ?? '') : before;
    if (!files.has(before)) continue;
    const hunks = status === 'D' ? undefined : hunksIn(await diff(...BARE_HUNKS, `${from}:${before}`, `${to}:${file}`));
    changes.set(before, hunks && { file, hunks });
  }
  return (place) => {
    if (!changes.has(place.file)) return place;
    const change = changes.get(place.file);
    const line = change && follow(place.line, change.hunks);
    return change && line ? { file: change.file, line } : undefined;
  };
}

/** The hunks of one file's diff. */
export function hunksIn(diff: string): LineShift[] {
  return Array.from(diff.matchAll(HUNK_HEAD), ([, start, removed = 1, added = 1]) => ({
    start: Number(start),
    removed: Number(removed),
    added: Number(added),
  }));
}

function follow(line: number, hunks: readonly LineShift[]): number | undefined {
  let shift = 0;
  for (const { start, removed, added } of hunks) {
    if (line < start || (line === start && removed === 0)) break;
    // A line that was edited in place is still the one to look at.
    if (line < start + removed) return added === removed ? line + shift : undefined;
    shift += added - removed;
  }
  return line + shift;
}
