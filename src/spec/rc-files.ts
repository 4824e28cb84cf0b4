import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import { readTextFile } from './text-file.js';

const RC_NAMES = process.platform === 'win32' ? ['.proverc', '_proverc'] : ['.proverc'];
const RC_WORD = /'([^'\n]*)'|"([^"\n]*)"|#.*|\S+/g;

/** The `.proverc` files that exist: the user's, then the project's. */
export function defaultRcFiles(cwd: string, env: NodeJS.ProcessEnv): string[] {
  const home = env.HOME ?? env.USERPROFILE;
  const folders = home ? [home, '.'] : ['.'];
  return folders.flatMap((folder) => RC_NAMES.map((name) => join(folder, name))).filter((file) => isThere(file, cwd));
}

/** Takes `--rc` and `--norc` out of a command line, and gives the files that are to be read. */
export function takeRcFlags(
  argv: readonly string[],
  defaults: string[],
  cwd: string,
): Record<'files' | 'words', string[]> {
  let files = [...defaults];
  const words: string[] = [];
  const unread = argv.toReversed();
  for (let word = unread.pop(); word !== undefined; word = unread.pop()) {
    if (word === '--norc') files = [];
    else if (/^--rc(?:=.|$)/s.test(word)) files.push(word.slice('--rc='.length) || (unread.pop() ?? missingValue()));
    else words.push(word);
  }
  return { files: files.filter((file) => isThere(file, cwd)), words };
}

/** The words of an rc file. Quotes group, but only around a whole word, and `#` starts a comment. */
export function readRcFile(name: string, cwd: string): string[] {
  return Array.from(readTextFile(name, cwd).matchAll(RC_WORD))
    .map(([word, single, double]) => single ?? double ?? word)
    .filter((word) => !word.startsWith('#'));
}

function isThere(name: string, cwd: string): boolean {
  const path = resolve(cwd, name);
  return existsSync(path) && !isFolder(path);
}

function missingValue(): never {
  throw new UsageError('--rc needs a value: --rc FILE.');
}
