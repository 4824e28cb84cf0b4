import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { statsOf } from '../../base/paths.js';
import type { ChangedFile } from '../changed-files.js';
import { BARE_DIFF, hunksIn } from '../follow-lines.js';
import { type GitOptions, runGit } from '../run-git.js';
import { type Edit, EXECUTABLE_MODE, type FileDiff, type FileVersion, LINK_MODE, linesIn } from './edits.js';
import { pairLines } from './pair-lines.js';

/** A change, taken apart. */
export interface Change {
  files: FileDiff[];
  /** The changed paths that cannot be undone: submodules, and very large files. */
  fixed: string[];
}

type Hunk = Omit<Edit, 'file' | 'id'>[];

const SUBMODULE_MODE = '160000';
const MOST_BYTES = 16 * 1024 * 1024;
const READS_AT_ONCE = 8;

/** Reads both versions of some changed files, and finds their hunks. */
export async function readChange(root: string, changed: readonly ChangedFile[], options?: GitOptions): Promise<Change> {
  const change: Change = { files: [], fixed: [] };
  const readable = changed.filter(({ path, old, mode }) => {
    const isLarge = (statsOf(join(root, path), lstatSync)?.size ?? 0) > MOST_BYTES;
    const isFixed = isLarge || [mode, old?.mode].includes(SUBMODULE_MODE);
    if (isFixed) change.fixed.push(path);
    return !isFixed;
  });
  let id = 0;
  for (let at = 0; at < readable.length; at += READS_AT_ONCE) {
    const batch = readable.slice(at, at + READS_AT_ONCE).map((file) => readFile(root, file, options));
    for (const { hunks, ...versions } of await Promise.all(batch)) {
      const file: FileDiff = { ...versions, hunks: [] };
      file.hunks = hunks.map((hunk) => hunk.map((edit) => ({ ...edit, file, id: id++ })));
      if (hunks.length > 0) change.files.push(file);
    }
  }
  return change;
}

async function readFile(
  root: string,
  file: ChangedFile,
  options: GitOptions | undefined,
): Promise<Omit<FileDiff, 'hunks'> & { hunks: Hunk[] }> {
  const { path, old } = file;
  const after = file.status === 'deleted' ? undefined : versionOnDisk(root, file);
  let before: FileVersion | undefined;
  if (old) {
    // With the filters, it has the line ends that a checkout would give it.
    const form = old.mode === LINK_MODE ? ['blob'] : ['--filters', `--path=${old.path}`];
    const bytes = await runGit(root, ['cat-file', ...form, old.blob], { ...options, as: 'buffer' });
    before = { path: old.path, mode: old.mode, bytes: bytes.toString('latin1') };
  }
  const single = (kind: Edit['kind']): Hunk => [{ kind, start: 0, removed: [], added: [] }];
  const withHunks = (hunks: Hunk[]) => ({ path, before, after, hunks });
  if (!after || !isText(after)) return withHunks(isSame(before, after) ? [] : [single('whole')]);
  const lines = linesIn(after.bytes);
  if (!old || !before) return withHunks([lines.length > 0 ? editsOf(0, [], lines) : single('whole')]);
  if (!isText(before)) return withHunks([single('whole')]);

  const oldLines = linesIn(before.bytes);
  const compare = ['--literal-pathspecs', '-c', 'diff.autoRefreshIndex=false', ...BARE_DIFF, old.blob, '--', path];
  let shift = 0;
  const hunks = hunksIn(await runGit(root, compare, options)).map(({ start, removed, added }) => {
    const from = removed === 0 ? start : start - 1;
    const to = from + shift;
    shift += added - removed;
    return editsOf(to, oldLines.slice(from, from + removed), lines.slice(to, to + added));
  });
  // Git compares what a filter makes of the file, which may have other lines.
  if (oldLines.length + shift !== lines.length) return withHunks([single('whole')]);
  if (before.path !== path) hunks.push(single('name'));
  if (before.mode !== after.mode) hunks.push(single('mode'));
  return withHunks(hunks.filter((hunk) => hunk.length > 0));
}

function versionOnDisk(root: string, { path, mode }: ChangedFile): FileVersion | undefined {
  const place = join(root, path);
  const stats = statsOf(place, lstatSync);
  if (stats?.isSymbolicLink()) return { path, mode: LINK_MODE, bytes: readlinkSync(place, 'latin1') };
  if (!stats?.isFile()) return undefined;
  return {
    path,
    mode: mode ?? (stats.mode & 0o100 ? EXECUTABLE_MODE : '100644'),
    bytes: readFileSync(place, 'latin1'),
  };
}

function editsOf(start: number, removed: readonly string[], added: readonly string[]): Hunk {
  let next = start;
  return pairLines({ removed, added }).map((pair) => {
    next += pair.added.length;
    return { kind: 'lines', start: next - pair.added.length, ...pair };
  });
}

function isText({ mode, bytes }: FileVersion): boolean {
  return mode !== LINK_MODE && !bytes.includes('\0');
}

function isSame(a: FileVersion | undefined, b: FileVersion | undefined): boolean {
  return a?.path === b?.path && a?.mode === b?.mode && a?.bytes === b?.bytes;
}
