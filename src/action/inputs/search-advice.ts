import { resolve } from 'node:path';
import { isFolder } from '../../base/paths.js';
import type { Settings } from '../../spec/settings.js';
import { describeFolder, visibleNames } from '../folders.js';

/** A list in another notation: with spaces or commas between its items, or with YAML's dashes or quotes. */
const LIST_NOTATION = /[\s,]|^["']/;
const ONE_A_LINE = ' The input files takes one name a line (after `files: |`), without commas, dashes or quotes.';

/** Where a search that found no test looked, and what to try. */
export function describeEmptySearch({ files, extensions, state }: Settings, cwd: string): string {
  if (files.length === 0) return `No tests were found: --state=${state.join(',')} selects none.`;
  const folder = files
    .map((name) => resolve(cwd, name))
    .find((path) => isFolder(path) && visibleNames(path).length > 0);
  const advice = `A folder gives its ${extensions.join(' and ') || '.t'} files; choose others with the input files, or --ext in args.`;
  return `No tests were found: looked for ${files.join(', ')} in ${cwd}. ${describeFolder(folder ?? cwd)} ${advice}${adviceOnLists(files)}`;
}

/** Why commands gave no test, if that is for want of a checkout. */
export function describeEmptyFolder(cwd: string): string | undefined {
  return isFolder(cwd) && visibleNames(cwd).length === 0 ? describeFolder(cwd) : undefined;
}

/** Which named files are not there, and what is. */
export function describeMissing(names: readonly string[], cwd: string): string {
  return `No file or folder is named ${names.join(', ')}. ${describeFolder(cwd)}${adviceOnLists(names)}`;
}

function adviceOnLists(names: readonly string[]): string {
  return names.some((name) => LIST_NOTATION.test(name.replace(/\{[^{}]*\}/g, ''))) ? ONE_A_LINE : '';
}
