import { closeSync, openSync, readSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { isFile } from '../base/paths.js';
import { escapeRegExp } from '../base/text.js';
import type { Test } from '../spec/test.js';

/** From the likeliest to fail down. */
const SIGNS = { failedLastTime: 4, changed: 3, namesChange: 2, hintsAtChange: 1, none: 0 };
const BYTES_SEARCHED = 64 * 1024;
const MOST_CHANGES_SOUGHT = 500;
/** Too common to tell one module from another. */
const GENERIC_STEM = /^(?:index|main|mod|lib|init|__init__|tests?|.{0,2})$/i;

/** What speaks for a test's failing. */
export interface Signs {
  cwd: string;
  /** Absolute paths. */
  changedFiles: readonly string[];
  failedLastTime(test: Test): boolean;
}

/** Gives each test a number that is the higher the likelier it is to fail. */
export function likelihoodOfFailure({ cwd, changedFiles, failedLastTime }: Signs): (test: Test) => number {
  const changed = new Set(changedFiles);
  const paths = changedFiles.slice(0, MOST_CHANGES_SOUGHT).map((path) => relative(cwd, path).split(sep).join('/'));
  const [names, hints] = [anyOf(paths.flatMap(namesOf), ''), anyOf(paths.flatMap(stemOf), 'i')];
  const known = new Map<Test, number>();
  const judge = (test: Test): number => {
    if (failedLastTime(test)) return SIGNS.failedLastTime;
    if (changed.has(resolve(cwd, test.name))) return SIGNS.changed;
    const text = changed.size === 0 ? '' : `${test.name}\n${test.isCommand ? '' : startOf(resolve(cwd, test.name))}`;
    if (names?.test(text)) return SIGNS.namesChange;
    return hints?.test(text) ? SIGNS.hintsAtChange : SIGNS.none;
  };
  return (test) => known.get(test) ?? (known.set(test, judge(test)).get(test) as number);
}

/** How a test would name a file: `lib/Shop/Cart.pm` is also `Shop::Cart`, `Shop.Cart`, `Shop/Cart` and `Cart.pm`. */
function namesOf(path: string): string[] {
  const module = path.replace(/^(?:.*\/)?(?:lib|src)\//, '').replace(/(?:\/index|\/__init__)?\.\w+$/, '');
  const spellings = GENERIC_STEM.test(module) ? [] : ['::', '.', '/'].map((joint) => module.replaceAll('/', joint));
  return [...spellings, stemOf(path).length > 0 ? posix.basename(path) : path];
}

function stemOf(path: string): string[] {
  return [posix.parse(path).name].filter((stem) => !GENERIC_STEM.test(stem));
}

/** `Shop::Cart` is not named by `Shop::Cart::Item`. */
function anyOf(words: readonly string[], flags: string): RegExp | undefined {
  const escaped = [...new Set(words)].map(escapeRegExp);
  return escaped.length > 0 ? new RegExp(`(?<![^\\W_])(?:${escaped.join('|')})(?![^\\W_]|::[A-Z])`, flags) : undefined;
}

function startOf(path: string): string {
  // Opening a named pipe would wait for its writer.
  if (!isFile(path)) return '';
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const start = Buffer.allocUnsafe(BYTES_SEARCHED);
    return start.toString('utf8', 0, readSync(descriptor, start));
  } catch {
    // The test will fail for that, and say so.
    return '';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
