import { relative, resolve } from 'node:path';
import { watch } from 'chokidar';
import { messageOf, reasonOf } from '../../base/errors.js';
import { isWithin } from '../../base/paths.js';
import { listFiles } from '../../git/changed-files.js';
import { ignoredAmong } from '../../git/ignored.js';
import { repositoryAround } from '../../git/root.js';

/** Editors save in several steps, and Git switches many files at once. */
const SETTLE_MS = 60;
const NEVER_WATCHED =
  /(?:^|[\\/])(?:\.git|\.hg|\.svn|node_modules)(?:[\\/]|$)|(?:\.sw[a-p]|~|[\\/]4913|[\\/]\.?#[^\\/]*)$/;

/** What a watcher reports to. */
export interface WatchListener {
  /** Absolute paths, of which Git ignores none. */
  onChanges(changes: readonly FileChange[]): void;
  onTrouble(message: string): void;
}

/** A file that has been made, changed or removed. */
export interface FileChange {
  path: string;
  isNew: boolean;
}

/** Watches a folder, but for what Git ignores and for `ownFiles`. Gives the function that ends that. */
export async function watchFolder(
  folder: string,
  ownFiles: readonly string[],
  { onChanges, onTrouble }: WatchListener,
): Promise<() => Promise<void>> {
  const root = repositoryAround(folder);
  const orNone = (error: unknown): string[] => {
    onTrouble(`What Git ignores is unknown. ${messageOf(error)}`);
    return [];
  };
  const listed = root
    ? await listFiles(root, ['--others', '--ignored', '--exclude-standard', '--directory']).catch(orNone)
    : [];
  const ignored = new Set(listed.map((path) => resolve(root ?? folder, path)));
  const pending = new Map<string, FileChange>();
  let timer: NodeJS.Timeout | undefined;
  const report = async (): Promise<void> => {
    const changes = [...pending.values()];
    pending.clear();
    const paths = changes.map(({ path }) => path);
    for (const path of root ? await ignoredAmong(root, paths).catch(orNone) : []) ignored.add(path);
    const seen = changes.filter(({ path }) => !ignored.has(path));
    if (seen.length > 0) onChanges(seen);
  };
  const watcher = watch(folder, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    ignored: (path, stats) =>
      NEVER_WATCHED.test(relative(folder, path)) ||
      Boolean(stats?.isFIFO() || stats?.isSocket()) ||
      (resolve(path) !== folder && (ignored.has(resolve(path)) || ownFiles.some((own) => isWithin(own, path)))),
  });
  watcher.on('error', (error) => onTrouble(`Some files cannot be watched: ${reasonOf(error)}.`));
  watcher.on('all', (event, given) => {
    const path = resolve(given);
    if (event === 'addDir' || event === 'unlinkDir') return;
    if (!pending.has(path)) pending.set(path, { path, isNew: event === 'add' });
    timer ??= setTimeout(() => {
      timer = undefined;
      report();
    }, SETTLE_MS);
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
