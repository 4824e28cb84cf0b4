import { lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { State } from '../../src/compat/state.js';
import { readStateFile, writeStateFile } from '../../src/select/state/state-file.js';
import { StateResult } from '../../src/select/state/state-result.js';
import { FIXTURES, run, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, project, readText } from '../support/project.js';

// Written by prove 3.44, after a run in which t/b.t and "t/it's Jo's.t" failed.
const STORED = readText(FIXTURES, 'stored/prove-state-1.yml');
const TESTS = { 't/a.t': PASSING, 't/b.t': FAILING, "t/it's Jo's.t": FAILING };

test.each([
  ['as it is', STORED],
  ['saved on Windows', Buffer.from(`\ufeff${STORED.replaceAll('\n', '\r\n')}`, 'utf16le')],
])("reads prove's file %s", async (_, content) => {
  const state = new State({ store: '.prove', cwd: project({ ...TESTS, '.prove': content }) });
  state.applySwitch('failed');
  expect(await state.getTests()).toEqual(['t/b.t', "t/it's Jo's.t"]);
  expect(state.results).toMatchObject({ generation: 2, numTests: 3 });
  expect(state.results.test('t/b.t')).toMatchObject({ result: 2, totalFailures: 1, totalPasses: 0, sequence: 2 });
});

test('prove reads ours, even with names that it cannot read in its own', async () => {
  const cwd = project(TESTS);
  await tapHarness(cwd, ['--state=save']);
  expect((await run('prove', ['-D', '--state=failed'], { cwd })).stdout).toBe("t/b.t\nt/it's Jo's.t\n");
});

test.each([
  ['cut short', STORED.slice(0, 200), /cut short/],
  ['no YAML', '---\n: [\n...\n', /not valid YAML/],
  ['of another shape', '---\ntests: 3\n...\n', /"tests" is not a mapping/],
  ['with a word for a number', STORED.replace(/seq: 1/, 'seq: one'), /"seq" is not a number/],
  ['of a later version', STORED.replace('version: 1', 'version: 2'), /version 2/],
])('a file that is %s is named, and left alone', async (_, content, cause) => {
  const cwd = project({ ...TESTS, '.prove': content });
  const { status, stderr } = await tapHarness(cwd, ['--state=save']);
  expect(stderr).toMatch(/The state file \.prove cannot be used/);
  expect(stderr).toMatch(cause);
  expect([status, readText(cwd, '.prove')]).toEqual([2, content]);
});

test('saving keeps a link, and leaves no draft', () => {
  const cwd = project({ real: '' });
  symlinkSync('real', join(cwd, 'link'));
  new State({ store: 'link', cwd }).save();
  expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
  expect(readText(cwd, 'real')).toContain('generation: 1\n');
  expect(readdirSync(cwd).sort()).toEqual(['link', 'real']);
});

test('any names come back as they were saved', () => {
  const cwd = project();
  const name = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('__proto__', '~', '1e3', 'null', "'a'", '<<'));
  fc.assert(
    fc.property(fc.uniqueArray(name), (names) => {
      const [saved, loaded] = [new StateResult(), new StateResult()];
      for (const [index, each] of names.entries()) saved.test(each).sequence = index;
      writeStateFile('state', cwd, saved);
      readStateFile('state', cwd, loaded);
      expect(loaded.testNames).toEqual(names);
    }),
    { seed: 1 },
  );
});
