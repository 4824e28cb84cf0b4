import { type BaseRevision, resolveBase } from './base-revision.js';
import { quotePath } from './quote-path.js';
import { type GitOptions, runGit } from './run-git.js';

/** A file that the working tree has otherwise than a commit. Paths are from the root. */
export interface ChangedFile {
  /** Where it is or, if it is deleted, where it was. */
  path: string;
  status: 'added' | 'untracked' | 'modified' | 'renamed' | 'deleted';
  /** What the commit has. */
  old?: { path: string; mode: string; blob: string };
  /** Git's mode for it now, unless it is deleted or untracked. */
  mode?: string;
}

const STATUSES: Record<string, ChangedFile['status']> = { A: 'added', D: 'deleted', R: 'renamed' };

/** The working tree against its merge base with `base` (see `resolveBase`), untracked files included. */
export async function changedSince(
  root: string,
  base: BaseRevision,
  options?: GitOptions,
): Promise<{ commit: string; files: ChangedFile[] }> {
  const commit = await resolveBase(root, base, options);
  const [tracked, others] = await Promise.all([
    trackedChanges(root, commit, options),
    listFiles(root, ['--others', '--exclude-standard'], options),
  ]);
  // Git lists a repository within this one as a folder.
  const untracked = others.filter((path) => !path.endsWith('/'));
  return { commit, files: [...tracked, ...untracked.map((path): ChangedFile => ({ path, status: 'untracked' }))] };
}

/** What `git ls-files` lists; by default, the tracked files. */
export async function listFiles(root: string, flags: readonly string[], options?: GitOptions): Promise<string[]> {
  return [...new Set((await runGit(root, ['ls-files', '-z', ...flags], options)).split('\0').filter(Boolean))];
}

/** `git diff` would write the index. `diff-index` does not, but also lists files that were only touched. */
async function trackedChanges(root: string, commit: string, options?: GitOptions): Promise<ChangedFile[]> {
  const flags = ['--raw', '-z', '--no-abbrev', '--find-renames', '--ignore-submodules=dirty'];
  const fields = (await runGit(root, ['diff-index', ...flags, commit, '--'], options)).split('\0');
  const files: ChangedFile[] = [];
  const doubtful: ChangedFile[] = [];
  for (let at = 0; at + 1 < fields.length; ) {
    const [oldMode = '', mode = '', blob = '', newBlob = '', letters = ''] = (fields[at++] ?? '').slice(1).split(' ');
    const status = STATUSES[letters.charAt(0)] ?? 'modified';
    const oldPath = fields[at++] ?? '';
    const file: ChangedFile = {
      path: status === 'renamed' ? (fields[at++] ?? '') : oldPath,
      status,
      ...(status !== 'added' && { old: { path: oldPath, mode: oldMode, blob } }),
      ...(status !== 'deleted' && { mode }),
    };
    files.push(file);
    if (status === 'modified' && mode === oldMode && mode.startsWith('100') && /^0+$/.test(newBlob))
      doubtful.push(file);
  }
  if (doubtful.length === 0) return files;
  const input = doubtful.map(({ path }) => `${quotePath(path)}\n`).join('');
  const blobs = (await runGit(root, ['hash-object', '--stdin-paths'], { ...options, input })).split('\n');
  const touched = new Set(doubtful.filter(({ old }, index) => old?.blob === blobs[index]));
  return files.filter((file) => !touched.has(file));
}
