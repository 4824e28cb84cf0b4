import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { reasonOf, UsageError } from '../base/errors.js';
import { decodeText } from '../tap/lines.js';

/** The text of a file that a person saved, in whatever encoding and with whatever line ends. */
export function readTextFile(name: string, cwd: string): string {
  try {
    return decodeText(readFileSync(resolve(cwd, name)));
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${reasonOf(error)}.`);
  }
}
