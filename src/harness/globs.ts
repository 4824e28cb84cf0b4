import { posix } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';

// Loaded only when a glob is used, as the libraries add to start-up.

/** The files and folders that a glob matches. It enters `node_modules` only if it names it. */
export function expandGlob(glob: string, cwd: string): string[] {
  const ignore = glob.includes('node_modules') ? [] : ['**/node_modules/**'];
  const options = { cwd, ignore, onlyFiles: false, expandDirectories: false, absolute: posix.isAbsolute(glob) };
  return globSync(glob, options).map((name) => name.replace(/(?<=.)\/$/, ''));
}

/** Whether a file is one of these names, lies in one of these folders, or matches one of these globs. */
export function matcherFor(patterns: readonly string[]): (name: string) => boolean {
  const tidy = (name: string): string => posix.normalize(name).replace(/\/$/, '');
  const names = patterns.map(tidy);
  const matches = picomatch(
    names.flatMap((name) => [name, `${name}/**`]),
    { dot: true },
  );
  return (given) => {
    const name = tidy(given);
    return matches(name) || names.some((each) => name === each || name.startsWith(`${each}/`));
  };
}
