import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, FIXTURES, run } from '../support/processes.js';
import { readJson } from '../support/project.js';

const FOLDER = join(FIXTURES, 'prove-cases');
// Every case is run twice, by prove and by us.
const TIME_LIMIT_MS = 400_000;

test.each(['cases.json', 'combinations.json'])(
  'agrees with the installed prove on %s',
  async (name) => {
    const file = join(FOLDER, name);
    const args = [join(FOLDER, 'compare'), '--cases', file, '--', process.execPath, CLI];
    const { stdout, stderr } = await run(process.execPath, args);
    expect(stdout + stderr).toBe(`${readJson(file).cases.length} passed, 0 failed\n`);
  },
  TIME_LIMIT_MS,
);
