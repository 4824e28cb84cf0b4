import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isWithin, statsOf } from '../base/paths.js';

/** The repository's root, which is the workspace unless `actions/checkout` was given a `path`. */
export function findRoot(workspace: string, cwd: string, patterns: readonly string[]): string {
  if (!isWithin(workspace, cwd)) return repositoryAround(cwd) ?? cwd;
  const places = [cwd, ...patterns.map((pattern) => resolve(cwd, pattern))];
  // The outermost, since tests may run in a submodule.
  const root = places
    .flatMap((place) => foldersUpFrom(place).reverse())
    .find((folder) => isWithin(workspace, folder) && isRepository(folder));
  return root ?? (patterns.length === 0 && cwd === workspace ? onlyRepositoryIn(workspace) : undefined) ?? workspace;
}

/**
 * The top of the nearest work tree that holds a folder. Whoever runs a folder's tests trusts its owner, but not a third
 * user who has made a repository above it, as in /tmp: Git would run what that one's configuration names.
 */
export function repositoryAround(folder: string): string | undefined {
  const root = foldersUpFrom(resolve(folder)).find(isRepository);
  const trusted = [0, process.getuid?.(), statsOf(folder)?.uid];
  return root && trusted.includes(statsOf(join(root, '.git'))?.uid) ? root : undefined;
}

/** Whether a folder is the top of a Git work tree. */
export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function onlyRepositoryIn(workspace: string): string | undefined {
  const repositories = readdirSync(workspace)
    .map((name) => join(workspace, name))
    .filter(isRepository);
  return repositories.length === 1 ? repositories[0] : undefined;
}

function foldersUpFrom(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...foldersUpFrom(dirname(path))];
}
