import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { PASSING } from '../support/project.js';
import { runProgram } from './library.js';

test('a stack trace from the bundle names its chunks and its functions', async () => {
  const { stdout } = await runProgram(
    `import { collectResults, Harness, Spool, writeJunit } from 'tap-harness-action';
    const spool = new Spool();
    const aggregator = await new Harness({ recordTo: spool, verbosity: -3 }).runTests(['a.t']);
    const results = await collectResults(aggregator, { spool });
    await writeJunit(results, { write() { throw new Error('full'); } }).catch(({ stack }) => console.log(stack));`,
    { 'a.t': PASSING },
  );
  expect(stdout).toMatch(/at \S*writeFormat .*dist.core.report\.save\.js:\d+/);
  expect(stdout).toMatch(/at writeReport .*dist.core.index\.js:\d+/);
});

test('no file of the bundle goes by a number or a hash', () => {
  const names = ['dist/action', 'dist/core'].flatMap((folder) => readdirSync(join(ROOT, folder)));
  expect(names).toContain('launcher.pl');
  expect(names.filter((name) => /^(?:\d+|[\da-f]{20})\./.test(name))).toEqual([]);
});
