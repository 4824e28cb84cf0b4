import { mkdirSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { UsageError } from './errors.js';

/** What `stat` says of a path, or nothing if it cannot be reached. */
export function statsOf(path: string, stat: (path: string) => Stats = statSync): Stats | undefined {
  try {
    return stat(path);
  } catch {
    return undefined;
  }
}

/** Whether a path leads to an ordinary file. */
export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false;
}

/** Whether a path leads to a folder. */
export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false;
}

/** Whether a path is that folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Makes a folder and those above it. Node's `recursive` never returns where a system refuses with ENOENT, as /proc does. */
export function makeFolder(path: string): void {
  if (isFolder(path)) return;
  if (dirname(path) !== path && !statsOf(dirname(path))) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another process may have been quicker.
    if (!isFolder(path)) throw error;
  }
}

/** Where prove looks when no test is named. Throws if that is not there. */
export function defaultFolder(recurse: boolean, cwd: string): string {
  if (recurse) return '.';
  if (isFolder(resolve(cwd, 't'))) return 't';
  throw new UsageError(`No tests were named, and there is no folder t in ${cwd}. Name the files or folders to run.`);
}

/** A path or glob with `/` between its folders. Only on Windows does a backslash part them. */
export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

/** A file's name as an argument that no program takes for a flag. */
export function asArgument(name: string): string {
  return withSlashes(name.startsWith('-') ? `./${name}` : name);
}
