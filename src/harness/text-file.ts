import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '../tap/lines.js';
import { reasonOf, UsageError } from './errors.js';

/** The text of a file that a person saved, in whatever encoding and with whatever line ends. */
export function readTextFile(name: string, cwd: string): string {
  try {
    return decodeText(readFileSync(resolve(cwd, name)));
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${reasonOf(error)}.`);
  }
}
