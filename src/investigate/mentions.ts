import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { statsOf } from '../base/paths.js';
import { escapeRegExp } from '../base/text.js';

const MOST_FILES_READ = 2000;
const MOST_BYTES_OF_FILE = 1024 * 1024;
const ENTRY = /^(?:index|main|__init__|init|mod)$/;
/** How a test names the package that it lies in. */
const OWN_PACKAGE = /['"]\.\.?(?:\/\.\.)*\/?['"]/;

const LOADING = /^\s*(?:use|source|load|\.|\\ir?) |\b(?:require|import|use_ok|require_ok)\b/;

/** A file's name up to its first dot. */
export function stemOf(path: string): string {
  return basename(path).replace(/(?<=.)\..*/s, '');
}

/** Whether a text has a statement that loads a file, by its path below `lib` or the like. */
export function loads(text: string, path: string): boolean {
  const below = path.replace(/^.*\b(?:lib|src)\/|^[^/]*\//, '').replace(/\.\w+$/, '');
  const name = new RegExp(`(?<![\\w:-])${escapeRegExp(below).replaceAll('/', '(?:/|::|\\.)')}(?![\\w:-])`);
  return text.split('\n').some((line) => LOADING.test(line) && name.test(line));
}

/** A file's bytes, one to a character; none if it is large, or not a file. */
export function textOf(root: string, path: string): string {
  const stats = statsOf(join(root, path));
  return stats?.isFile() && stats.size <= MOST_BYTES_OF_FILE ? readFileSync(join(root, path), 'latin1') : '';
}

/** Which files name which, as a guess at what a test loads in any language. */
export class Mentions {
  readonly #filesByName = new Map<string, string[]>();
  readonly #named = new Map<string, string[]>();

  /** `code` are the files that can be reached. */
  constructor(
    private readonly root: string,
    code: readonly string[],
  ) {
    const packageName = /"name"\s*:\s*"(?:@[^/"]*\/)?([^"]+)"/.exec(textOf(root, 'package.json'))?.[1] ?? '..';
    for (const path of code) {
      const stem = stemOf(path);
      for (const name of ENTRY.test(stem) ? [stem, basename(dirname(path)), packageName, '..'] : [stem]) {
        if (!this.#filesByName.get(name)?.push(path)) this.#filesByName.set(name, [path]);
      }
    }
  }

  /** The files that some tests and a command lead to, each with the number of steps, from 1. */
  reachedFrom(tests: readonly string[], command = ''): Map<string, number> {
    const first = [...this.namedIn(command), ...tests.flatMap((test) => this.#namedBy(test))];
    const steps = new Map(first.map((path) => [path, 1]));
    for (const [path, step] of steps) {
      for (const next of this.#namedBy(path)) if (!steps.has(next)) steps.set(next, step + 1);
    }
    return steps;
  }

  /** The files that a text has the name of. */
  namedIn(text: string): string[] {
    const words = new Set([...(text.match(/[\w-]+/g) ?? []), ...(text.match(/\w+/g) ?? [])]);
    if (OWN_PACKAGE.test(text)) words.add('..');
    return [...words].flatMap((word) => this.#filesByName.get(word) ?? []);
  }

  #namedBy(path: string): string[] {
    const named =
      this.#named.get(path) ?? (this.#named.size < MOST_FILES_READ ? this.namedIn(textOf(this.root, path)) : []);
    this.#named.set(path, named);
    return named;
  }
}
