import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UniqueNames } from '../../src/report/formats/unique-names.js';
import { runs } from '../support/arbitraries.js';
import { ROOT, tapHarness } from '../support/processes.js';
import { project, readText } from '../support/project.js';
import { read } from './read.js';

describe('a name loses what differs from run to run', () => {
  test.each([
    ['ok 1 adds in 316ms', 'passed: adds', 316],
    ['ok 1 adds in 2sec', 'passed: adds', 2000],
    ['ok 1 adds in 5ms # skip later', 'skipped: adds', 5],
    ['ok - cart::adds  (0.25s)', 'passed: cart::adds', 250],
    ['ok - cart::adds takes two (0.25s)', 'passed: cart::adds takes two', 250],
    ['ok 1         - boolean                  95 ms', 'passed: boolean', 95],
    ['not ok 1     + boolean                  95 ms', 'failed: boolean', 95],
    ['not ok 1 ● adds', 'failed: adds', undefined],
    ['ok 1 — adds', 'passed: adds', undefined],
    ['ok 1 (1) adds', 'passed: adds', undefined],
    ['not ok 1 - adds # FAILED', 'failed: adds', undefined],
  ])('%s', (line, leaf, time) => expect(read(line)).toMatchObject({ leaves: [leaf], times: [time] }));

  test.each([
    [['ok 1 - answers in 100ms'], 'answers in 100ms'],
    [['ok 1 answers in 100ms', 'ok 2 closes'], 'answers in 100ms'],
    [['ok 1 answers in 100ms in 7ms'], 'answers in 100ms'],
    [['ok 1 - waits (0.5s)'], 'waits (0.5s)'],
    [['ok 1 - (1) adds'], '(1) adds'],
  ])('but nothing of its own: %j', (lines, name) => expect(read(...lines).leaves[0]).toBe(`passed: ${name}`));
});

test('a skipped subtest keeps its name, and lends it to no other point', () => {
  const skipped = ['    # Subtest: signing', '        1..0 # SKIP no key', '    ok 1 # skip no key', '    ok 2 # skip'];
  expect(read('# Subtest: keys', ...skipped, '    1..2', 'ok 1 - keys').leaves).toEqual([
    'skipped: keys › signing',
    'skipped: keys › ',
  ]);
});

describe('a comment', () => {
  test.each([
    [['TAP version 13', '# adds', 'ok 1 sums', '1..1', '# tests 1'], 'adds › sums'],
    [['TAP version 13', '# adds', 'ok 1 - should be equivalent'], 'adds › should be equivalent'],
    [['# adds', 'ok 1 - a == 1 for: 1 == 1', '1..1'], 'adds › a == 1 for: 1 == 1'],
    [['TAP version 13', '# sums', 'ok 1 - sums', '1..1', '# tests 1'], 'sums'],
    [['# seed 8231', 'ok 1 - should be equal', '1..1'], 'should be equal'],
    [['TAP version 13', '# pid 77', 'ok 1 sums', '1..1'], 'sums'],
    [['TAP version 13', '# a log', '# Subtest: sums', 'ok 1 - sums', '1..1', '# tests 1'], 'sums'],
  ])('is a heading only for producers that print those: %j', (lines, title) => {
    expect(read(...lines).leaves).toEqual([`passed: ${title}`]);
  });
});

test("JUnit has tape's whole names, each once, and the same after a merge", async () => {
  const cwd = project({
    'a.js': `const test = require(${JSON.stringify(`${ROOT}node_modules/tape`)});
      test('adds', (t) => { t.equal(1, 1); t.equal(1, 2); t.end(); });
      test('divides', (t) => { t.equal(6, 4); t.end(); });`,
  });
  await tapHarness(cwd, ['--report-directory', 'part', 'a.js']);
  await tapHarness(cwd, ['--merge-reports', 'part', '--report-directory', 'all']);
  for (const folder of ['part', 'all']) {
    const cases = readText(cwd, folder, 'junit.xml').matchAll(/<testcase .*? name="(.*?)"/g);
    expect(Array.from(cases, ([, name]) => name)).toEqual([
      'adds › should be strictly equal',
      'adds › should be strictly equal (2)',
      'divides › should be strictly equal',
    ]);
  }
});

describe('unique names', () => {
  test('differ, whatever was asked for', () => {
    const property = fc.property(fc.array(fc.constantFrom('a', 'a (2)', 'a (3)', 'a (2) (2)', 'b', '')), (wanted) => {
      const names = new UniqueNames(wanted.length);
      const given = wanted.map((name) => names.claim(name));
      expect(new Set(given).size).toBe(wanted.length);
      expect(given[0]).toBe(wanted[0]);
    });
    fc.assert(property, runs(300));
  });

  test('leave many different ones as they are, and still differ once the table is full', () => {
    const wanted = Array.from({ length: 100_000 }, (_, index) => `row ${index}`);
    const names = new UniqueNames(wanted.length);
    expect(wanted.filter((name) => names.claim(name) !== name)).toEqual([]);
    const few = new UniqueNames(1);
    expect(new Set(wanted.slice(0, 50).map(() => few.claim('row'))).size).toBe(50);
  });
});
