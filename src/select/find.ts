import { type Dirent, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { reasonOf, UsageError } from '../base/errors.js';
import { statsOf, withSlashes } from '../base/paths.js';
import type { Test } from '../spec/test.js';

const LOOKS_LIKE_GLOB = /[*?[{]|[!+@]\(/;

/** Where and how to look for tests. */
export interface FindOptions {
  cwd?: string | undefined;
  /** Whether a folder gives the tests in its subfolders too. */
  recurse?: boolean | undefined;
  /** The endings of the tests in a folder; by default `.t`. */
  extensions?: readonly string[] | undefined;
}

/** What a search found. */
export interface FoundTests {
  /** In the order asked for, each once. A name that does not exist stays, marked as missing. */
  tests: Test[];
  /** The globs and folders that gave nothing. */
  fruitless: string[];
}

/** Turns files, folders, globs and `!globs` into tests. A name that exists is taken as it is, not as a glob. */
export async function findTests(patterns: readonly string[], options: FindOptions = {}): Promise<FoundTests> {
  const { cwd = process.cwd() } = options;
  const found = new Map<string, Test>();
  const fruitless: string[] = [];
  const exclusions: string[] = [];
  const expand = (name: string): string[] =>
    statsOf(resolve(cwd, name))?.isDirectory() ? listFolder(name, { ...options, cwd }) : [name];

  for (const given of patterns) {
    const pattern = withSlashes(given);
    if (pattern === '') throw new UsageError('The name of a test is empty. Name a file, a folder or a glob.');
    const exists = statsOf(resolve(cwd, pattern), lstatSync) !== undefined;
    if (!exists && pattern.startsWith('!')) {
      exclusions.push(pattern.slice(1));
      continue;
    }
    const isGlob = !exists && LOOKS_LIKE_GLOB.test(pattern);
    const matches = isGlob ? (await import('./globs.js')).expandGlob(pattern, cwd) : [pattern];
    const names = sortByBytes(matches.flatMap(expand));
    if (names.length === 0) fruitless.push(given);
    for (const name of names) {
      // Windows has many spellings for one file.
      const key = process.platform === 'win32' ? resolve(cwd, name).toLowerCase() : name;
      if (!found.has(key)) found.set(key, { name, description: name, ...(!exists && !isGlob && { isMissing: true }) });
    }
  }

  const isExcluded = exclusions.length > 0 ? (await import('./globs.js')).matcherFor(exclusions, cwd) : () => false;
  return { tests: [...found.values()].filter(({ name }) => !isExcluded(name)), fruitless };
}

/** Follows links, but enters each folder once, and by its own name if it has one here. */
function listFolder(folder: string, { cwd, recurse, extensions = ['.t'] }: FindOptions & { cwd: string }): string[] {
  const names: string[] = [];
  const entered = new Set<string>();
  const linkedFolders: string[] = [];
  const enter = (name: string): void => {
    const realPath = realpathSync.native(resolve(cwd, name));
    if (entered.has(realPath)) return;
    entered.add(realPath);
    for (const entry of readFolder(realPath, name)) {
      const child = `${name}/${entry.name}`;
      const target = entry.isSymbolicLink() ? statsOf(resolve(cwd, child)) : entry;
      // A broken link is kept, so that it fails; a hidden one is an editor's lock.
      const isHidden = entry.name.startsWith('.') && (!recurse || !target);
      if (!target?.isDirectory()) {
        if (!isHidden && extensions.some((extension) => child.endsWith(extension))) names.push(child);
      } else if (recurse && entry.name !== 'node_modules') {
        if (entry.isSymbolicLink()) linkedFolders.push(child);
        else enter(child);
      }
    }
  };
  enter(folder.replace(/(?<=.)\/+$/, ''));
  for (const link of linkedFolders) enter(link);
  // prove tidies the names only when it does not recurse.
  return recurse ? names : names.map((name) => name.replace(/^(?:\.\/)+/, ''));
}

function readFolder(path: string, name: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    throw new UsageError(`Cannot look for tests in ${name}: ${reasonOf(error)}.`);
  }
}

function sortByBytes(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({ name, bytes: Buffer.from(name) }));
  return keyed.sort((one, other) => Buffer.compare(one.bytes, other.bytes)).map(({ name }) => name);
}
