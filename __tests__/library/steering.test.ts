import { describe, expect, test } from 'vitest';
import { run } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readText, sh } from '../support/project.js';
import { library, runProgram, sink } from './library.js';

const { Harness, Parser, Steering } = library;

async function steer(files, inclusions = ['t'], options = {}) {
  const out = sink();
  const steering = new Steering({ out, ...options, defaults: { cwd: project(files), ...options.defaults } });
  await steering.includeTests(...inclusions);
  steering.endPlan();
  return { text: out.text, lines: out.text.trimEnd().split('\n'), steering };
}

/** What we and prove make of a stream. */
async function verdictsOn(tap) {
  const parser = await new Parser({ tap }).run();
  const { status } = await run('prove', ['--norc', 'all.tap'], { cwd: project({ 'all.tap': tap }) });
  return { ours: parser.hasProblems ? 'fail' : 'pass', prove: status === 0 ? 'pass' : 'fail' };
}

test('writes one renumbered stream, with prefixes and announcements', async () => {
  const files = {
    't/a.t': printing('1..2\nok 1 - one \\# two\n# remark\nok 2'),
    't/b.t': printing('TAP version 13\nok # SKIP far\nnot ok 2 - 7 up # TODO soon\n  ---\n  got: 1\n  ...\n1..2'),
    't/c.t': printing('1..0 # SKIP no compiler'),
  };
  const { text, steering } = await steer(files, ['t/*.t'], { addPrefix: true, announce: true });
  expect(text).toBe(`# Running t/a.t
ok 1 - t/a.t: one \\# two
# remark
ok 2 - t/a.t
# Running t/b.t
ok 3 - t/b.t # SKIP far
not ok 4 - t/b.t: 7 up # TODO soon
  ---
  got: 1
  ...
# Running t/c.t
# t/c.t skipped: no compiler
1..4
`);
  expect(steering.testsRun()).toEqual(['t/a.t', 't/b.t', 't/c.t']);
  expect(await verdictsOn(text)).toEqual({ ours: 'pass', prove: 'pass' });
});

test.each([
  ['an exit status', printing('1..1\nok', 3), 'not ok 2 - t/a.t: exited with status 3'],
  ['a signal', sh('echo 1..1; echo ok; kill -9 $$'), 'not ok 2 - t/a.t: killed by SIGKILL'],
  ['a short run', printing('1..2\nok'), 'not ok 2 - t/a.t: planned 2 tests but ran 1'],
  ['no output', sh('true'), 'not ok 1 - t/a.t: no plan'],
  ['a number out of turn', printing('1..2\nok 1\nok 1'), 'not ok 3 - t/a.t: test 1 came where test 2 was due'],
  ['a failing subtest under an ok', printing('1..1\n    not ok\n    1..1\nok - x'), 'not ok 2 - t/a.t: Subtest "x"'],
  ['a death inside a subtest', printing('1..1\n# Subtest: x\n    ok 1'), 'not ok 1 - t/a.t: planned 1 test'],
])('%s becomes a further failing point', async (_name, script, point) => {
  const { text } = await steer({ 't/a.t': script, 't/b.t': printing('1..1\nnot ok # TODO') });
  expect(`\n${text}`).toContain(`\n${point}`);
  expect(await verdictsOn(text)).toEqual({ ours: 'fail', prove: 'fail' });
});

test('subtests keep their shape, and what one file sets does not reach the next', async () => {
  const { text } = await steer({
    't/a.t': printing('TAP version 14\npragma +strict\n# Subtest: x\n    1..2\n    ok 1\n    ok 2\nok 1 - x\n1..1'),
    't/b.t': printing('ok 1 - y {\n    ok 1\n    ok 2\n    1..2\n}\n1..1'),
    't/c.t': printing('pragma +strict\n1..9 # no plan in TAP 12\nchatter\n1..1\nok'),
  });
  expect(await new Parser({ tap: text }).run()).toMatchObject({ testsRun: 3, leafCounts: { passed: 5 } });
  expect(await verdictsOn(text)).toEqual({ ours: 'pass', prove: 'pass' });
});

test('YAML that prove cannot read does not stop it', async () => {
  const { text } = await steer({
    't/a.t': printing('TAP version 14\nok\n  ---\n  note: |-\n    a b:\n  ...\nok\n1..2'),
  });
  expect(await verdictsOn(text)).toEqual({ ours: 'pass', prove: 'pass' });
});

test("a file's name cannot excuse a failure", async () => {
  const { text } = await steer({ 't/a # TODO.t': printing('1..1\nnot ok') }, ['t'], { addPrefix: true });
  expect(await verdictsOn(text)).toEqual({ ours: 'fail', prove: 'fail' });
});

test('options merge over the defaults, and parallel files do not mingle', async () => {
  const files = {
    't/a.t': sh('echo "ok - a $1"', 'until [ -e done ]; do sleep 0.02; done', 'echo ok - a again; echo 1..2'),
    't/b.t': sh('echo "ok - b $1"; echo 1..1; touch done'),
    't/c.t': FAILING,
  };
  const inclusions = [{ jobs: 1 }, ['t/*.t', 't/a.t'], '!t/c.t', { jobs: 2 }, { testArgs: ['own'] }];
  const { lines } = await steer(files, inclusions, { defaults: { testArgs: ['default'] } });
  expect(lines).toEqual(['ok 1 - a own', 'ok 2 - a again', 'ok 3 - b own', '1..3']);
});

test('only the last attempt of a retried file is written', async () => {
  const flaky = sh('echo 1..1', 'if [ -e seen ]; then echo ok; else touch seen; echo not ok; fi');
  expect((await steer({ 't/a.t': flaky }, ['t', { retries: 1 }])).lines).toEqual(['ok 1', '1..1']);
});

test('a failure is written if its retry only skips, or if fail-fast stops an older file', async () => {
  const skipping = sh('if [ -e seen ]; then echo "1..0 # SKIP"; else touch seen; echo 1..1; echo not ok - stores; fi');
  const files = { 't/a.t': sh('sleep 600'), 't/b.t': skipping };
  expect((await steer(files, ['t/b.t', { retries: 2 }])).lines).toEqual(['not ok 1 - stores', '1..1']);
  expect((await steer(files, ['t', { retries: 1, jobs: 2, failFast: true }])).lines).toEqual([
    'not ok 1 - t/a.t: stopped because t/b.t failed, before its first test',
    'not ok 2 - stores',
    '1..2',
  ]);
});

test('a bail-out is passed on, and nothing runs after it', async () => {
  const out = sink();
  const cwd = project({ 'a.t': printing('1..1\nok\nBail out! no disk'), 'b.t': PASSING });
  const steering = new Steering({ out, defaults: { cwd } });
  await steering.includeTests('a.t', 'b.t');
  await steering.includeTests('b.t');
  steering.endPlan();
  expect(out.text).toContain('ok 1\nnot ok 2 - a.t: bailed out: no disk\nBail out! no disk\n');
  expect(steering.testsRun()).toEqual(['a.t']);
});

test('a missing file fails, and so does a stream without any; one of skipped files is skipped', async () => {
  expect((await steer({}, ['gone.t'])).lines).toEqual(['not ok 1 - gone.t: there is no such file', '1..1']);
  expect((await steer({}, ['xt/*.t'])).lines).toEqual([
    '# No test matches xt/*.t',
    'not ok 1 - no test was run',
    '1..1',
  ]);
  expect((await steer({ 't/a.t': printing('1..0') })).lines.at(-1)).toBe('1..0 # SKIP every test was skipped');
});

test('an error that the script catches still fails the stream', async () => {
  const out = sink();
  const steering = new Steering({ out, defaults: { cwd: project({ 'a.t': PASSING }) } });
  await expect(steering.includeTests({ jbos: 2 }, 'a.t')).rejects.toThrow(/no option "jbos"/);
  await steering.includeTests('a.t');
  steering.endPlan();
  expect((await new Parser({ tap: out.text }).run()).failed).toEqual([1]);
  await expect(steering.includeTests('a.t')).rejects.toThrow(/plan has been written/);
});

test('it can be subclassed, and given a harness class', async () => {
  class Catting extends Harness {
    constructor(options) {
      super({ ...options, exec: ['cat'] });
    }
  }
  class Nightly extends Steering {
    includeTests(...inclusions) {
      return super.includeTests(...inclusions, { name: 'a.txt', description: 'nightly' });
    }
  }
  const out = sink();
  const nightly = new Nightly({ out, harness: Catting, defaults: { cwd: project({ 'a.txt': '1..1\nok\n' }) } });
  expect((await nightly.includeTests('a.txt')).total).toBe(2);
  nightly.endPlan();
  expect(nightly.testsRun()).toEqual(['a.txt', 'nightly']);
});

describe('in a script', () => {
  const IMPORT = "import { endPlan, includeTests, Steering, testsRun } from 'tap-harness-action';";
  const BOTH = 'ok 1 - works\nok 2 - works\n1..2\n';
  const files = { 'a.t': PASSING, 'b.t': PASSING, 'slow.t': sh('echo ok; sleep 99') };

  test.each([
    "await includeTests('a.t'); await includeTests('b.t');",
    "await includeTests('[ab].t'); process.exit(testsRun().length - 2);",
    "await includeTests('a.t', 'b.t'); endPlan(); endPlan();",
    "includeTests('a.t'); includeTests('b.t'); endPlan();",
  ])('the plan comes once, and last: %s', async (code) => {
    expect(await runProgram(IMPORT + code, files)).toMatchObject({ status: 0, stdout: BOTH, stderr: '' });
  });

  test('the plan also reaches a file', async () => {
    const code = `import fs from 'node:fs'; await new Steering({ out: fs.createWriteStream('all.tap') }).includeTests('[ab].t');`;
    expect(readText((await runProgram(IMPORT + code, files)).cwd, 'all.tap')).toBe(BOTH);
  });

  test('an exit while tests run fails the stream', async () => {
    const code = "await includeTests('a.t'); includeTests('slow.t'); setTimeout(() => process.exit(0), 100);";
    expect((await runProgram(IMPORT + code, files)).stdout).toMatch(/\nnot ok \d - the script ended .*\n1\.\.\d\n$/);
  });
});
