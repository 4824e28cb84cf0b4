import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appears, isRunning } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readText, sh } from '../support/project.js';
import { kindsOf, runSuite } from './engine.js';

const statuses = (report) => report.files.map(({ status }) => status);
const runOne = async (script, options) => {
  const cwd = project({ 'a.t': script });
  const run = await runSuite(cwd, ['a.t'], options);
  return { ...run, cwd, file: run.report.files[0] };
};

describe.concurrent('how a file is started', () => {
  const NODE_TEST = "import test from 'node:test'; test('works', () => {});";
  test.each([
    ['a.t', 'print "1..1\\nok 1\\n";'],
    ['a.mjs', NODE_TEST],
    ['a.cjs', 'console.log("1..1\\nok 1")'],
    ['node.t', '#!/usr/bin/env node\nconsole.log("1..1\\nok 1")'],
    ['a.tap', '#!/bin/false\n1..1\nok 1\n'],
    ['saved-on-windows.sh', '\ufeff#!/bin/sh\r\necho 1..1; echo ok 1 #\r\n'],
    ['-dash.t', 'print "1..1\\nok 1\\n";'],
    ['it\'s "$(touch pwned)" [id] #é日本.t', PASSING],
    ['two\nlines.t', PASSING],
  ])('%j', async (name, text) => {
    const cwd = project({ [name]: text });
    const { report } = await runSuite(cwd, [name]);
    expect(report.files).toMatchObject([{ name, status: 'passed', counts: { passed: 1 } }]);
    expect(existsSync(join(cwd, 'pwned'))).toBe(false);
  });

  test('a program with only its run bit', async () => {
    const cwd = project({ check: 'echo 1..1; echo ok 1' });
    chmodSync(join(cwd, 'check'), 0o755);
    expect((await runSuite(cwd, ['check'])).report.status).toBe('PASS');
  });

  test('it gets the variables, the arguments, the libraries and an empty standard input', async () => {
    const script = sh(
      'echo 1..1',
      'echo "ok 1 - $HARNESS_ACTIVE $HARNESS_VERSION $PERL5LIB [$1] [$(cat)] [$NODE_TEST_CONTEXT]"',
    );
    const env = { PATH: process.env.PATH, PERL5LIB: 'old', NODE_TEST_CONTEXT: 'child-v8' };
    const { printed } = await runOne(script, { env, lib: 'lib', testArgs: ['a b'] });
    expect(printed('a.t')).toContain('1 3.44 lib:old [a b] [] []');
  });

  test('it can open its streams by name, and merging keeps their order', async () => {
    const script = sh('echo 1..3 >/dev/stdout', 'echo ok 1', 'echo ok 2 >/dev/stderr', 'echo ok 3');
    expect((await runOne(script, { merge: true })).printed('a.t')).toBe('1..3\nok 1\nok 2\nok 3\n');
    expect((await runOne(script)).printed('a.t', 'stderr')).toBe('ok 2\n');
  });

  test('a command fails if any part of its pipeline does', async () => {
    const name = "(printf '1..1\\nok 1\\n'; exit 3) | cat";
    const { report } = await runSuite(project(), [{ name, description: name, isCommand: true }]);
    expect(report.files).toMatchObject([{ name, file: null, status: 'failed', exitCode: 3 }]);
  });
});

describe.concurrent('a file that cannot start fails alone', () => {
  test.each([
    ['#!/usr/bin/env no-such-shell\n', {}, /"no-such-shell": it is not on the PATH/],
    ['#!/no/such/shell\n', {}, /"\/no\/such\/shell": there is no such file/],
    ['echo 1..0', { exec: [] }, /permission denied/],
    ['#!/no/such/shell\n', { exec: [] }, /interpreter that its first line names/],
    [PASSING, { exec: ['no-such-runner'] }, /"no-such-runner"/],
    [PASSING, { testArgs: ['nul\0byte'] }, /cannot start/],
  ])('%j %j', async (script, options, message) => {
    const { file } = await runOne(script, options);
    expect(file).toMatchObject({
      status: 'failed',
      problems: [{ kind: 'spawn', message: expect.stringMatching(message) }],
    });
  });

  test('a missing file and a broken link', async () => {
    const cwd = project({ 'c.t': PASSING });
    symlinkSync('gone', join(cwd, 'b.t'));
    const { report } = await runSuite(cwd, ['a.t', 'b.t', 'c.t']);
    expect(statuses(report)).toEqual(['failed', 'failed', 'passed']);
    expect(report.files[0].problems[0].message).toContain('no such file');
    expect(report.files[1].problems[0].message).toContain('broken link');
  });

  test('a missing file, even if the interpreter would pass', async () => {
    const missing = { name: 'gone.t', description: 'gone.t', isMissing: true };
    const { report } = await runSuite(project({ wrap: PASSING }), [missing], { exec: ['./wrap'] });
    expect(report.status).toBe('FAIL');
  });
});

describe.concurrent('how a file ends', () => {
  test.each([
    ['a signal after its last ok', sh('echo 1..1', 'echo ok 1', 'kill -SEGV $$'), ['signal']],
    [
      'an exit status after closing its output',
      sh('echo 1..1', 'echo ok 1', 'exec >&- 2>&-', 'sleep 0.3', 'exit 4'),
      ['exit'],
    ],
    ['no output', sh('true'), ['plan']],
    ['too few points', printing('1..3\nok 1 - first'), ['plan']],
    ['an exit status that echoes its failures', printing('1..2\nnot ok 1\nnot ok 2', 2), []],
    ['an exit status that says more', printing('1..1\nnot ok 1', 255), ['exit']],
    ['a failing subtest under an ok', printing('1..1\n    not ok 1\n    1..1\nok 1'), []],
  ])('fails with %s', async (_, script, kinds) => {
    const { file, report } = await runOne(script);
    expect([file.status, report.status, kindsOf(file)]).toEqual(['failed', 'FAIL', kinds]);
  });

  test('a file cut short names its last point, and one that prints no TAP is told so', async () => {
    expect((await runOne(printing('1..3\nok 1 - first'))).file.problems[0].message).toContain('"ok 1 - first"');
    expect((await runOne(printing('\n  ✔ adds (2ms)'))).file.problems[0].message).toMatch(
      /not TAP: it starts "✔ adds.*--tap/,
    );
  });

  test('a timeout ends the whole tree, by force if need be, and the run goes on', async () => {
    const stubborn = sh(
      "trap '' TERM",
      'echo 1..2',
      'echo ok 1 - connects',
      'sleep 99 & echo $! >child',
      "(setsid sh -c 'echo $$ >daemon; exec sleep 99' &)",
      'echo $$ >self',
      'wait',
    );
    const cwd = project({ 'a.t': stubborn, 'b.t': PASSING });
    const { report } = await runSuite(cwd, ['a.t', 'b.t'], { timeoutMs: 1500, ignoreExit: true });
    expect(statuses(report)).toEqual(['failed', 'passed']);
    expect(report.files[0]).toMatchObject({
      counts: { passed: 1 },
      problems: [{ kind: 'timeout', message: expect.stringContaining('ok 1 - connects') }],
    });
    expect(['self', 'child', 'daemon'].filter((name) => isRunning(readText(cwd, name)))).toEqual([]);
  });

  test('a test that times out fails, even if it then finishes its plan and exits with 0', async () => {
    const { file, cwd } = await runOne(
      sh("trap 'touch cleaned; echo ok 1; exit 0' TERM", 'echo 1..1', 'sleep 99 & wait'),
      { timeoutMs: 1000 },
    );
    expect(kindsOf(file)).toEqual(['timeout']);
    expect(existsSync(join(cwd, 'cleaned'))).toBe(true);
  });

  test('a test that prints without end is stopped', async () => {
    const { file } = await runOne(sh('exec yes "# more"'), { timeoutMs: 300 });
    expect(kindsOf(file)).toEqual(['timeout']);
  });

  test('a daemon that keeps the pipe costs a notice, and is left alone', async () => {
    const script = sh('sleep 99 & echo $! >daemon', 'seq 30000 | sed "s/^/ok /"', 'echo 1..30000');
    const { file, notices, cwd } = await runOne(script);
    const daemon = Number(readText(cwd, 'daemon'));
    expect(isRunning(daemon)).toBe(true);
    process.kill(daemon);
    expect(file).toMatchObject({ status: 'passed', counts: { passed: 30000 } });
    expect(notices).toEqual([expect.stringMatching(/^a\.t has ended.*holds its output open/)]);
  });

  test("a daemon's later output reaches no other test", async () => {
    const cwd = project({
      'a.t': sh('(while [ ! -e go ]; do sleep 0.1; done; echo not ok 2; touch said) &', 'echo 1..1', 'echo ok 1'),
      'b.t': sh('touch go', 'while [ ! -e said ]; do sleep 0.1; done', 'echo 1..1', 'echo ok 1'),
    });
    expect(statuses((await runSuite(cwd, ['a.t', 'b.t'])).report)).toEqual(['passed', 'passed']);
  });

  test('a silent file is named', async () => {
    const { notices } = await runOne(sh('sleep 1', 'echo 1..0'), { silenceNoticeMs: 300 });
    expect(notices[0]).toMatch(/^a\.t is still running, and has been silent/);
  });
});

describe.concurrent('a run that ends early', () => {
  const HANGS = sh('echo $$ >new', 'mv new pid', 'exec sleep 99');

  test('a bail-out starts nothing more, retries nothing and leaves no process', async () => {
    const bails = sh(
      'while [ ! -e pid ]; do sleep 0.05; done',
      'echo 1..1',
      'echo ok 1',
      "echo 'Bail out! no database'",
    );
    const cwd = project({ 'a.t': HANGS, 'b.t': bails, 'c.t': PASSING });
    const { report, suite } = await runSuite(cwd, ['a.t', 'b.t', 'c.t'], { jobs: 2, retries: 2 });
    expect(report.files.map((file) => [file.status, file.attempts, kindsOf(file)])).toEqual([
      ['failed', 1, ['cancelled']],
      ['failed', 1, ['bail-out']],
      ['not-run', 0, []],
    ]);
    expect(suite.halt).toEqual({ kind: 'bail-out', description: 'b.t', reason: 'no database' });
    expect(report.cancelled).toBe(false);
    expect(isRunning(readText(cwd, 'pid'))).toBe(false);
  });

  test('a test that hangs after its bail-out is stopped', async () => {
    expect(kindsOf((await runOne(sh("echo 'Bail out!'", 'exec sleep 99'))).file)).toEqual(['bail-out']);
  });

  test('cancelling keeps what ran', async () => {
    const cwd = project({ 'a.t': PASSING, 'b.t': HANGS, 'c.t': PASSING });
    const cancel = new AbortController();
    appears(cwd, 'pid').then(() => cancel.abort());
    const { report } = await runSuite(cwd, ['a.t', 'b.t', 'c.t'], { signal: cancel.signal, retries: 1 });
    expect(report).toMatchObject({ status: 'FAIL', cancelled: true });
    expect(statuses(report)).toEqual(['passed', 'failed', 'not-run']);
    expect(isRunning(readText(cwd, 'pid'))).toBe(false);
  });

  test('cancelling between two files is no pass either', async () => {
    const cancel = new AbortController();
    const options = { signal: cancel.signal, onEvent: ({ type }) => type === 'file-ended' && cancel.abort() };
    const { report } = await runSuite(project({ 'a.t': PASSING, 'b.t': PASSING }), ['a.t', 'b.t'], options);
    expect(report).toMatchObject({ status: 'FAIL', problems: [expect.stringContaining('stopped')] });
  });
});

describe.concurrent('retries', () => {
  const FLAKY = sh('echo 1..1', 'if [ -e seen ]; then echo ok 1 - syncs; else touch seen; echo not ok 1 - syncs; fi');

  test('a file that passes on a retry is flaky, counted once, and keeps its first failure', async () => {
    const { report } = await runSuite(project({ 'a.t': FLAKY, 'b.t': FAILING }), ['a.t', 'b.t'], { retries: 2 });
    expect(report.files).toMatchObject([
      { status: 'flaky', attempts: 2, firstAttempt: { failures: [{ name: 'syncs' }] } },
      { status: 'failed', attempts: 3 },
    ]);
    expect(report.totals).toMatchObject({ tests: 2, passed: 1, failed: 1, flaky: 1 });
    expect(report.failures).toMatchObject([{ test: 'b.t' }]);
  });

  test.each([
    [false, 'PASS'],
    [true, 'FAIL'],
  ])('with failOnFlaky %s, the run is %s', async (failOnFlaky, status) => {
    expect((await runOne(FLAKY, { retries: 1, settings: { failOnFlaky } })).report.status).toBe(status);
  });

  test('the rules hold for retries', async () => {
    const logs = (name, rest) => sh(`echo ${name} >>log`, rest);
    const cwd = project({ 'a.t': logs('a', 'sleep 0.1; exit 1'), 'b.t': logs('b', 'echo 1..0') });
    await runSuite(cwd, ['a.t', 'b.t'], { retries: 2, jobs: 2, rules: { seq: '*.t' } });
    expect(readText(cwd, 'log')).toBe('a\na\na\nb\n');
  });
});
