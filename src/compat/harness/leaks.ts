import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { reasonOf, UsageError } from '../../base/errors.js';
import type { Output } from '../../reporters/terminal/output.js';
import { Formatter } from './formatters.js';
import type { Harness } from './harness.js';

/** Has a harness name the files that appear in `folder`, after the test that left them. */
export function watchForLeaks(harness: Harness, folder: string, stdout: Output): void {
  const path = resolve(harness.options.cwd ?? '.', folder);
  // A formatter may have a progress line to move out of the way.
  const output = harness.formatter instanceof Formatter ? harness.formatter : stdout;
  let known: Set<string>;
  try {
    known = new Set(readdirSync(path));
  } catch (error) {
    throw new UsageError(`HARNESS_FILELEAK_IN_DIR is ${folder}, which cannot be listed: ${reasonOf(error)}.`);
  }
  harness.callback('afterTest', () => {
    const present = namesIn(path);
    const leaked = present.filter((name) => !known.has(name)).sort();
    known = new Set(present);
    if (leaked.length > 0) output.write(`LEAKED FILES: ${leaked.join(' ')}\n`);
  });
}

function namesIn(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    // A test has removed the folder.
    return [];
  }
}
