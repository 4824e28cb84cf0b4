import { resolve } from 'node:path';
import { isFile } from '../../base/paths.js';
import { readHead } from '../source/file-facts.js';

const HEADER_BYTES = 16 * 1024;

/** The start of a test file, or nothing if it cannot be read. */
export function headerOf(name: string, cwd: string): string {
  const path = resolve(cwd, name);
  try {
    return isFile(path) ? readHead(path, HEADER_BYTES).toString() : '';
  } catch {
    return '';
  }
}

/** Whether a file can be forked, and has neither of the comments by which yath is asked for a fresh Perl. */
export function allowsForking(name: string, header: string): boolean {
  // Perl cannot be told a file name with a quote or a line break in it.
  if (/["\r\n]/.test(name)) return false;
  // `-w` is the one switch that Perl can still take up once it runs.
  const [shebang = ''] = /^\ufeff?#!.*/.exec(header) ?? [];
  if (shebang.split(/\s+/).some((word) => word.startsWith('-') && word !== '-w')) return false;
  return !/^[ \t]*#[ \t]*HARNESS-NO[- \t]+(?:PRELOAD|FORK)\b/im.test(header);
}

/** Whether it has the comment by which yath is asked to run it alone. */
export function wantsIsolation(header: string): boolean {
  return /^[ \t]*#[ \t]*HARNESS-CAT(?:EGORY)?[- \t]+ISOLATION\b/im.test(header);
}
