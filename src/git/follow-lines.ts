import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { isRepository } from '../action/folders.js';

const HUNK_HEAD = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;
const DIFF = ['diff', '--no-color', '--no-ext-diff', '--no-textconv'];
const LIMITS = { timeout: 5000, maxBuffer: 64 * 1024 * 1024 };

/** A line of a file. */
export interface Place {
  file: string;
  line: number;
}

/** Where a line is in another commit; `undefined` if it is not there. */
export type PlaceMap = (place: Place) => Place | undefined;

/** Lines that one commit has in place of another's. Where `removed` is 0, the new ones come after `start`. */
interface Hunk {
  start: number;
  removed: number;
  added: number;
}

/** The commit that is checked out, if Git can tell. */
export async function checkedOutCommit(root: string): Promise<string | undefined> {
  return (await git(root, ['rev-parse', '--verify', 'HEAD']).catch(() => undefined))?.trim();
}

/** Follows the lines of some files from one commit to another. Throws unless the clone has both. */
export async function mapPlaces(root: string, from: string, to: string, files: ReadonlySet<string>): Promise<PlaceMap> {
  const changes = new Map<string, { file: string; hunks: Hunk[] } | undefined>();
  const fields = (await git(root, [...DIFF, '--name-status', '--find-renames', '-z', from, to, '--'])).split('\0');
  for (let at = 0; at + 1 < fields.length; ) {
    const [status = '', before = ''] = [fields[at++], fields[at++]];
    const file = status.startsWith('R') ? (fields[at++] ?? '') : before;
    if (!files.has(before)) continue;
    const hunks = status === 'D' ? undefined : await hunksBetween(root, `${from}:${before}`, `${to}:${file}`);
    changes.set(before, hunks && { file, hunks });
  }
  return (place) => {
    if (!changes.has(place.file)) return place;
    const change = changes.get(place.file);
    const line = change && follow(place.line, change.hunks);
    return change && line ? { file: change.file, line } : undefined;
  };
}

async function hunksBetween(root: string, from: string, to: string): Promise<Hunk[]> {
  const diff = await git(root, [...DIFF, '--text', '--unified=0', '--inter-hunk-context=0', from, to, '--']);
  return Array.from(diff.matchAll(HUNK_HEAD), ([, start, removed = 1, added = 1]) => ({
    start: Number(start),
    removed: Number(removed),
    added: Number(added),
  }));
}

function follow(line: number, hunks: readonly Hunk[]): number | undefined {
  let shift = 0;
  for (const { start, removed, added } of hunks) {
    if (line < start || (line === start && removed === 0)) break;
    // A line that was edited in place is still the one to look at.
    if (line < start + removed) return added === removed ? line + shift : undefined;
    shift += added - removed;
  }
  return line + shift;
}

async function git(root: string, args: readonly string[]): Promise<string> {
  // Git would otherwise answer for a repository further up.
  if (!isRepository(root)) throw new Error(`${root} is no Git repository.`);
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_TERMINAL_PROMPT: '0' };
  return (await promisify(execFile)('git', args, { cwd: root, env, ...LIMITS })).stdout;
}
