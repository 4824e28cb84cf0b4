import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

const ENTRIES_NAMED = 12;

/** The repository's root, which is the workspace unless `actions/checkout` was given a `path`. */
export function findRoot(workspace: string, cwd: string, patterns: readonly string[]): string {
  if (!isWithin(workspace, cwd)) return foldersUpFrom(cwd).find(isRepository) ?? cwd;
  const places = [cwd, ...patterns.map((pattern) => resolve(cwd, pattern))];
  // The outermost, since tests may run in a submodule.
  const root = places
    .flatMap((place) => foldersUpFrom(place).reverse())
    .find((folder) => isWithin(workspace, folder) && isRepository(folder));
  return root ?? (patterns.length === 0 && cwd === workspace ? onlyRepositoryIn(workspace) : undefined) ?? workspace;
}

/** Whether a folder is the top of a Git work tree. */
export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** Whether a path is that folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** What a folder holds, without hidden files. */
export function visibleNames(folder: string): string[] {
  return readdirSync(folder).filter((name) => !name.startsWith('.'));
}

/** A sentence on what a folder holds, for someone who expected something else there. */
export function describeFolder(folder: string): string {
  const names = visibleNames(folder);
  if (names.length === 0) return `${folder} is empty: add a step that uses actions/checkout before this one.`;
  return `${folder} has ${names.slice(0, ENTRIES_NAMED).join(', ')}${names.length > ENTRIES_NAMED ? ' and more' : ''}.`;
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
