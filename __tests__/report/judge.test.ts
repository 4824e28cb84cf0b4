import { expect, test } from 'vitest';
import { Spool } from '../../src/execute/attempt/spool.js';
import { exitStatusOf, judge } from '../../src/report/judge.js';
import { runSuite } from '../execute/engine.js';
import { printing, project } from '../support/project.js';

const file = (status, counts = {}) => ({ status, counts: { passed: 0, failed: 0, skipped: 0, todo: 0, ...counts } });
const PASSED = file('passed', { passed: 1 });
const FLAKY = file('flaky', { passed: 1 });
const STOPPED = 'The run was stopped before its end.';

test.each([
  ['a passing file', { files: [PASSED, file('skipped')] }, 'PASS success'],
  ['only skipped tests', { files: [file('passed', { skipped: 1 })] }, 'PASS success'],
  ['only skipped files', { files: [file('skipped')] }, 'NOTESTS success'],
  ['the same, refused', { files: [file('skipped')], failOnEmpty: true }, 'NOTESTS failure'],
  ['a file that died', { files: [PASSED, file('failed')] }, 'FAIL failure'],
  ['a failure in a file that is called passing', { files: [file('passed', { failed: 1 })] }, 'FAIL failure'],
  ['a file that did not run', { files: [PASSED, file('not-run')] }, `FAIL failure ${STOPPED}`],
  ['the same beside a failure', { files: [file('failed'), file('not-run')] }, 'FAIL failure'],
  ['a halt after the last file', { files: [PASSED], halted: true }, `FAIL failure ${STOPPED}`],
  ['cancelling', { files: [PASSED], cancelled: true }, `FAIL cancelled ${STOPPED}`],
  ['a problem and no test', { files: [], problems: ['lost'] }, 'FAIL failure lost'],
  ['a flaky file', { files: [FLAKY] }, 'PASS success'],
  ['no flaky file, where one is refused', { files: [PASSED], failOnFlaky: true }, 'PASS success'],
  [
    'a flaky file, refused',
    { files: [FLAKY], failOnFlaky: true },
    'FAIL failure 1 file passed only on a retry, and fail-on-flaky is set.',
  ],
])('the verdict on %s', (_, given, expected) => {
  const { status, conclusion, problems } = judge({ problems: [], cancelled: false, ...given }, given);
  expect([status, conclusion, ...problems].join(' ')).toBe(expected);
});

test.each([
  ['the whole suite', undefined, 'failure'],
  ['the only shard', { index: 1, count: 1 }, 'failure'],
  ['one shard of two', { index: 1, count: 2 }, 'success'],
])('with fail-on-empty, no test in %s (%j) is a %s', async (_, shard, conclusion) => {
  const cwd = project({ 'a.tap': '1..0\n', 'b.tap': '1..0\n' });
  const { events, report } = await runSuite(cwd, ['a.tap', 'b.tap'], { settings: { shard }, failOnEmpty: true });
  expect(events.at(-1).result.verdict).toMatchObject({ status: 'NOTESTS', conclusion });
  expect(report.origin.failedAsEmpty ?? false).toBe(conclusion === 'failure');
});

test.each([
  [0, 255],
  [3, 3],
])('after a bail-out by a test that exits with %i, the exit status is %i', async (exitCode, expected) => {
  const { events, suite } = await runSuite(project({ 'a.t': printing('Bail out!', exitCode) }), ['a.t']);
  expect(exitStatusOf(events.at(-1).result.verdict, suite)).toBe(expected);
});

test('a problem that the caller knows of fails a run that passes, with or without a report', async () => {
  for (const spool of [new Spool(), undefined]) {
    const { events } = await runSuite(project({ 'a.tap': '1..1\nok\n' }), ['a.tap'], {
      host: { spool, problems: ['lost'] },
    });
    expect(events.at(-1).result.verdict).toMatchObject({ status: 'FAIL', problems: ['lost'] });
  }
});

test('output that could not be kept fails a run that passes', async () => {
  const cwd = project({ 'a.tap': '1..1\nok\n' });
  const { report } = await runSuite(cwd, ['a.tap'], { host: { spool: new Spool(`${cwd}/gone`) } });
  expect([report.status, report.problems]).toEqual([
    'FAIL',
    [expect.stringMatching(/^The tests' output could not be kept/)],
  ]);
});
