import { closeSync, lstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { codeOf, reasonOf } from '../../base/errors.js';
import { asArgument } from '../../base/paths.js';
import { linesOf } from '../../tap/lines.js';

const HEAD_BYTES = 512;

/** What is known of a test file before it is run. */
export interface FileFacts {
  /** As given. */
  name: string;
  /** The name, in a form that no program takes for a flag. */
  argument: string;
  path: string;
  /** In lower case, with its dot. */
  extension: string;
  isExecutable: boolean;
  isBinary: boolean;
  isPipe: boolean;
  /** The first line, if it starts with `#!`. */
  shebang: string | undefined;
}

/** Looks at a file, or says why it is of no use as a test. */
export function examineFile(name: string, cwd: string): FileFacts | { failure: string } {
  const path = resolve(cwd, name);
  let stats: Stats | undefined;
  try {
    stats = statSync(path);
    if (stats.isDirectory()) return { failure: 'it is a folder, not a test file' };
    const head = stats.isFile() ? readHead(path) : Buffer.alloc(0);
    const [firstLine = ''] = linesOf([head]);
    const shebang = firstLine.startsWith('#!') ? firstLine.trimEnd() : undefined;
    const isExecutable = (stats.mode & 0o111) !== 0;
    const extension = extname(name).toLowerCase();
    const kind = { isExecutable, isBinary: head.includes(0), isPipe: stats.isFIFO() };
    return { name, argument: asArgument(name), path, extension, ...kind, shebang };
  } catch (error) {
    if (!stats && isLink(path)) return { failure: `it is a broken link: ${reasonOf(error)}` };
    return { failure: codeOf(error) === 'ENOENT' ? 'there is no such file' : `cannot read it: ${reasonOf(error)}` };
  }
}

/** The first bytes of a file. */
export function readHead(path: string, bytes = HEAD_BYTES): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const head = Buffer.allocUnsafe(bytes);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
