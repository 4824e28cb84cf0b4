import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { type GlobOptions, globSync } from 'tinyglobby';

// Loaded only when a glob is used, as the libraries add to start-up.

/** Shows a broken link as a file, so that it fails as a test instead of going unnoticed. */
const KEEPING_BROKEN_LINKS = {
  realpathSync: (path: string) => (existsSync(path) ? realpathSync(path) : path),
  statSync: (path: string) => (existsSync(path) ? statSync(path) : lstatSync(path)),
} as GlobOptions['fs'];

/** The files and folders that a glob matches. It enters `node_modules` only if it names it. */
export function expandGlob(glob: string, cwd: string): string[] {
  const names = globSync(glob, {
    cwd,
    ignore: glob.includes('node_modules') ? [] : ['**/node_modules/**'],
    onlyFiles: false,
    expandDirectories: false,
    absolute: posix.isAbsolute(glob),
    fs: KEEPING_BROKEN_LINKS,
  }).map((name) => name.replace(/(?<=.)\/$/, ''));
  // Links can lead into one folder by several ways. The shortest, which comes last, stays.
  const longestFirst = names.sort((one, other) => other.length - one.length || (one < other ? 1 : -1));
  const placeOf = (name: string): string => join(realpathSync.native(dirname(resolve(cwd, name))), basename(name));
  return [...new Map(longestFirst.map((name) => [placeOf(name), name])).values()];
}

/** Whether a file is one of these, lies in one of these folders, or matches one of these globs. */
export function matcherFor(patterns: readonly string[], cwd: string): (name: string) => boolean {
  const tidy = (name: string): string => posix.normalize(name).replace(/\/$/, '');
  const names = patterns.map(tidy);
  const globs = names.filter((name) => !existsSync(resolve(cwd, name)));
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
  return (given) => {
    const name = tidy(given);
    return matches(name) || names.some((each) => name === each || name.startsWith(`${each}/`));
  };
}
