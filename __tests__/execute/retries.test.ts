import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appears, tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText, sh } from '../support/project.js';

/** A test that runs the first of these scripts at first, then the next, and at last the last one again and again. */
const inTurn = (...scripts) =>
  sh(
    'echo >>turns',
    'case $(($(wc -l <turns))) in',
    ...scripts.map((script, index) => `${index === scripts.length - 1 ? '*' : index + 1}) ${script} ;;`),
    'esac',
  );
const prints = (...lines) => `printf '${lines.join('\\n')}\\n'`;
const FAILS = prints('1..2', 'ok 1 - connects', 'not ok 2 - stores');
const PASSES = prints('1..2', 'ok 1 - connects', 'ok 2 - stores');
const SKIPS = prints('1..0 # SKIP no server');

async function runRetrying(scripts, flags = [], options = {}) {
  const cwd = project({ 't/a.t': inTurn(...scripts), 't/b.t': PASSING, 'none.mjs': '' });
  const args = ['--retries', String(scripts.length - 1), '--report-directory=out', ...flags];
  const onSpawn = (child) => options.onSpawn?.(child, cwd);
  const result = await tapHarness(cwd, args, { onSpawn });
  return { ...result, cwd, report: readJson(cwd, 'out/report.json') };
}

async function expectFailureEverywhere({ cwd, status, stdout, report }) {
  expect([status === 0, report.status, report.files[0].status]).toEqual([false, 'FAIL', 'failed']);
  expect(stdout).toMatch(/Failed test: {2}2\n[\s\S]*Result: FAIL\n$/);
  expect(report.failures.map(({ name }) => name)).toEqual(['stores']);
  expect(readText(cwd, 'out/junit.xml')).toMatch(/name="stores">\s*<failure/);
  expect(readText(cwd, 'out/results.tap')).toContain('not ok 2 - stores');
  expect(readText(cwd, 'out/summary.md')).toContain('stores');
  const merged = await tapHarness(cwd, ['--merge-reports=out']);
  expect([merged.status, merged.stdout]).toEqual([1, expect.stringContaining('Failed: stores')]);
}

describe.concurrent('a failure stands after a retry that', () => {
  test.each([
    ['skips the file', SKIPS],
    ['skips the test', prints('1..2', 'ok 1 - connects', 'ok 2 # skip no server')],
    ['calls it TODO', prints('1..2', 'ok 1 - connects', 'not ok 2 - stores # TODO')],
    ['leaves it out', prints('ok 1 - connects', '1..1')],
    ['skips it, and passes another', prints('1..3', 'ok 1 - connects', 'ok 2 # skip no server', 'ok 3 - reads')],
    ['dies before it', `${prints('1..2')}; exit 9`],
    ['bails out', prints('1..2', 'Bail out! no server')],
  ])('%s', async (_, retry) => {
    const run = await runRetrying([FAILS, retry]);
    await expectFailureEverywhere(run);
    expect(run.report.files[0].attempts).toBe(2);
    expect(run.report.warnings).toEqual([expect.stringContaining('so the failure of attempt 1 stands')]);
  });

  const inSubtest = (second, closing) => ['    ok 1 - connects', `    ${second}`, '    1..2', closing];
  test.each([
    ['skips it inside a subtest', inSubtest('ok 2 # skip no server', 'ok 1 - outer')],
    ['leaves it out of a subtest', ['    ok 1 - connects', '    1..1', 'ok 1 - outer']],
  ])('%s, and goes on to more tests', async (_, retry) => {
    const first = `${prints(...inSubtest('not ok 2 - stores', 'not ok 1 - outer'))}; exit 9`;
    for (const flags of [[], ['-Pnone.mjs']]) {
      const { status, report } = await runRetrying([first, prints(...retry, 'ok 2', 'ok 3', '1..3')], flags);
      expect([status, report.failures.map(({ name }) => name)]).toEqual([1, ['stores']]);
    }
  });

  test('skips all that follows the place where the first attempt died', async () => {
    const { status, report } = await runRetrying([
      `${prints('1..2', 'ok')}; exit 3`,
      prints('1..2', 'ok', 'ok # skip'),
    ]);
    expect([status, report.files[0].exitCode]).toEqual([1, 3]);
  });

  test('passes it, but leaves out another', async () => {
    const { status } = await runRetrying([prints('not ok', 'ok', '1..2'), prints('ok', '1..1')]);
    expect(status).toBe(1);
  });

  test('times out, which is said too', async () => {
    const run = await runRetrying([FAILS, `${PASSES}; sleep 600`], ['--timeout=3']);
    await expectFailureEverywhere(run);
    expect(run.report.files[0].problems).toEqual([
      { kind: 'timeout', message: expect.stringMatching(/^on attempt 2: timed out/) },
    ]);
  });

  test('is cancelled', async () => {
    const onSpawn = (child, cwd) => appears(join(cwd, 'retrying')).then(() => child.kill('SIGTERM'));
    const run = await runRetrying([FAILS, `${PASSES}; touch retrying; sleep 600`], [], { onSpawn });
    await expectFailureEverywhere(run);
    expect(run.report.cancelled).toBe(true);
  });

  test('skips itself under a plug-in, and the state has it as failed', async () => {
    const cwd = project({ 't/a.t': inTurn(FAILS, SKIPS), 'none.mjs': '' });
    const { status, stdout } = await tapHarness(cwd, ['--retries=1', '-Pnone.mjs', '--state=save']);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/Failed on attempt 1, and no retry[\s\S]*FAIL\n$/)]);
    expect(readText(cwd, '.prove')).toContain('last_result: 2');
  });

  test('skips itself, where the first attempt only died', async () => {
    const { status, report } = await runRetrying(['exit 3', SKIPS]);
    expect([status, report.files[0].status, report.files[0].exitCode]).toEqual([1, 'failed', 3]);
  });
});

describe.concurrent('a file is flaky', () => {
  test.each([
    ['after a retry that skipped', [FAILS, SKIPS, PASSES]],
    ['after it died half-way', [`${prints('1..2', 'ok 1')}; exit 9`, PASSES]],
    ['after a failure beyond its plan', [prints('1..2', 'ok 1', 'ok 2', 'not ok 3 - warns'), PASSES]],
    [
      'after a failure in a subtest',
      ['not ok', 'ok'].map((end) => prints('ok', `    ${end}`, '    1..1', end, '1..2')),
    ],
    [
      'with a test that is skipped each time',
      [prints('1..2', 'ok 1 # skip', 'not ok 2'), prints('1..2', 'ok 1 # skip', 'ok 2')],
    ],
  ])('%s', async (_, scripts) => {
    const { status, report } = await runRetrying(scripts);
    expect([status, report.files[0].status, report.files[0].attempts]).toEqual([0, 'flaky', scripts.length]);
  });
});

test('of two attempts that time out, the later counts', async () => {
  const { report } = await runRetrying(['sleep 600', 'sleep 600'], ['--timeout=0.2']);
  expect([report.files[0].problems.length, report.warnings]).toEqual([1, []]);
});

test('a retry that gets as far and fails elsewhere takes the place of the first attempt', async () => {
  const { report } = await runRetrying([FAILS, prints('1..2', 'not ok 1 - connects', 'ok 2 - stores')]);
  expect([report.failures.map(({ name }) => name), report.warnings]).toEqual([['connects'], []]);
});
