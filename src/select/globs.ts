import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, normalize, posix, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { type GlobOptions, globSync } from 'tinyglobby';
import { withSlashes } from '../base/paths.js';

// Loaded only when a glob is used, as the libraries add to start-up.

/** Shows a broken link as a file, so that it fails as a test instead of going unnoticed. */
const KEEPING_BROKEN_LINKS = {
  realpathSync: (path: string) => (existsSync(path) ? realpathSync(path) : path),
  statSync: (path: string) => (existsSync(path) ? statSync(path) : lstatSync(path)),
} as GlobOptions['fs'];

/** The files and folders that a glob matches. It enters `node_modules` only if it names it. */
export function expandGlob(glob: string, cwd: string): string[] {
  const { start, rest } = splitAtStart(glob);
  const names = globSync(rest, {
    cwd: resolve(cwd, start),
    ignore: glob.includes('node_modules') ? [] : ['**/node_modules/**'],
    onlyFiles: false,
    expandDirectories: false,
    fs: KEEPING_BROKEN_LINKS,
  }).map((name) => start + name.replace(/(?<=.)\/$/, ''));
  // Links can lead into one folder by several ways. The shortest, which comes last, stays.
  const longestFirst = names.sort((one, other) => other.length - one.length || (one < other ? 1 : -1));
  const placeOf = (name: string): string => join(realpathSync.native(dirname(resolve(cwd, name))), basename(name));
  return [...new Map(longestFirst.map((name) => [placeOf(name), name])).values()];
}

/** The folders that an absolute glob starts with are taken as they are: on another drive, or in `Program Files (x86)`. */
function splitAtStart(glob: string): { start: string; rest: string } {
  const folders = isAbsolute(glob) ? [...glob.matchAll(/\/(?=.)/g)].map(({ index }) => glob.slice(0, index + 1)) : [];
  const start = folders.findLast((folder) => existsSync(folder)) ?? '';
  return { start: start && withSlashes(normalize(start)), rest: glob.slice(start.length) };
}

/** Whether a file is one of these, lies in one of these folders, or matches one of these globs. */
export function matcherFor(patterns: readonly string[], cwd: string): (name: string) => boolean {
  const tidy = (name: string): string => posix.normalize(withSlashes(name)).replace(/\/$/, '');
  // Either side may be absolute.
  const spellingsOf = (name: string): string[] =>
    isAbsolute(name) ? [tidy(name), withSlashes(relative(cwd, name)) || '**'] : [tidy(name)];
  const names = patterns.flatMap(spellingsOf);
  const globs = names.filter((name) => !existsSync(resolve(cwd, name)));
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
  const isAmong = (name: string): boolean =>
    matches(name) || names.some((each) => name === each || name.startsWith(`${each}/`));
  return (given) => spellingsOf(given).some(isAmong);
}
