import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { appears, isRunning, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readJson, readText, sh } from '../support/project.js';
import { CART, MAKEFILE_PL, outOfReach, perlTest, wrap } from './wrapping.js';

const HANGS = sh('echo $$ >pid.new; mv pid.new pid', 'echo 1..1', 'exec sleep 600');
/** Passes only if the other runs at the same time. */
const meets = (own, other) => sh(`touch ${own}`, `until [ -e ${other} ]; do sleep 0.02; done`, 'echo 1..1; echo ok');
const ALONE = sh('echo 1..1', 'mkdir busy || exit 1', 'sleep 0.1; rmdir busy', 'echo ok');

describe.concurrent('our options apply to the files that are handed over', { timeout: 60_000 }, () => {
  test.each([
    ['ours', 'prove t', ['-j2']],
    ["the command's own", 'prove -j2 t', []],
    ["make's", 'make -j2', []],
  ])('jobs: %s', async (_, script, flags) => {
    const Makefile = 'all: a b\na b:\n\tprove t/$@.t\n';
    const files = { Makefile, 't/a.t': meets('one', 'two'), 't/b.t': meets('two', 'one') };
    expect((await wrap(files, script, flags)).statuses).toEqual({ 't/a.t': 'passed', 't/b.t': 'passed' });
  });

  test.each([
    ['one job', 'prove -j3 t', ['-j1']],
    ['rules', 'prove -j3 t', ['--rules', 'seq=**']],
    ["the command's own rules", "prove --rules 'seq=**' t", ['-j3']],
    ['exclusive, from the working directory', 'cd t; prove -j3 .', ['--exclusive', 't/*.t']],
    ['exclusive, across calls', 'prove t/a.t & prove -j2 t/b.t t/c.t; wait', ['--exclusive', 't/*.t']],
  ])('%s keeps files apart', async (_, script, flags) => {
    const { report } = await wrap({ 't/a.t': ALONE, 't/b.t': ALONE, 't/c.t': ALONE }, script, flags);
    expect(report).toMatchObject({ status: 'PASS', totals: { passed: 3 } });
  });

  test('a retry that passes lets the command go on', async () => {
    const flaky = sh('echo 1..1', 'if [ -e seen ]; then echo ok; else touch seen; echo not ok; fi');
    const { statuses, status, stdout } = await wrap({ 't/a.t': flaky }, 'prove t\necho went on', ['--retries', '1']);
    expect([statuses, status]).toEqual([{ 't/a.t': 'flaky' }, 0]);
    expect(stdout).toContain('went on');
  });

  test.each([
    ['a timeout', sh('echo 1..1; echo ok', 'exec sleep 600'), ['--timeout', '1']],
    ['a failing subtest under a passing point', printing('    not ok 1\n    1..1\nok 1\n1..1'), []],
  ])('%s fails the caller too', async (_, content, flags) => {
    const { statuses, cwd } = await wrap({ 't/a.t': content }, 'prove --ignore-exit t\ntouch went-on', flags);
    expect([statuses, existsSync(join(cwd, 'went-on'))]).toEqual([{ 't/a.t': 'failed' }, false]);
  });

  test('fail-fast stops the later calls too', async () => {
    const files = { 't/a.t': FAILING, 't/b.t': PASSING, 'xt/c.t': PASSING };
    const { statuses } = await wrap(files, 'prove t || true\nprove xt', ['--fail-fast']);
    expect(statuses).toEqual({ 't/a.t': 'failed', 't/b.t': 'not-run', 'xt/c.t': 'not-run' });
  });

  test('preloaded modules are there before a test starts', async () => {
    const early = 'BEGIN { $early = $INC{"Cart.pm"} } ';
    const files = { ...CART, ...MAKEFILE_PL, 't/c.t': early + perlTest('like $early, qr/blib/') };
    const { report } = await wrap(files, 'perl Makefile.PL && make test', ['--preload', 'Cart']);
    expect(report).toMatchObject({ status: 'PASS', totals: { passed: 3 } });
  });

  test('preload says so where no test is a plain Perl file', async () => {
    const { status, report } = await wrap({ 't/a.t': PASSING }, 'prove --exec sh t', ['--preload', 'Absent']);
    expect([status, report.warnings]).toEqual([0, [expect.stringContaining('Nothing is preloaded')]]);
  });

  test('shards split every call, and merge into the whole', async () => {
    const names = ['t/a.t', 't/b.t', 't/c.t', 'xt/d.t'];
    const cwd = project(Object.fromEntries(names.map((name) => [name, PASSING])));
    const parts = [];
    for (const index of [1, 2, 3, 4]) {
      parts.push(
        await wrap(cwd, 'prove t && prove xt', ['--shard', `${index}/4`, '--report-directory', `part${index}`]),
      );
    }
    expect(parts.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    expect(parts.flatMap(({ statuses }) => Object.keys(statuses)).sort()).toEqual(names);
    const folders = parts.flatMap((_, index) => ['--merge-reports', `part${index + 1}`]);
    expect((await tapHarness(cwd, [...folders, '--report', 'json=all.json'])).status).toBe(0);
    expect(readJson(cwd, 'all.json').files.map(({ name }) => name)).toEqual(names);
  });

  test('where nothing is handed over, an option says that it had no effect, and a shard fails', async () => {
    const script = outOfReach('prove -v t');
    const idle = await wrap({ 't/a.t': PASSING }, script, ['--retries', '1', '--fail-fast', '-l']);
    expect(idle.status).toBe(0);
    expect(idle.stderr).toMatch(/retries, fail-fast had no effect/);
    expect(idle.stderr).toMatch(/-l has no effect/);
    const { report, status } = await wrap({ 't/a.t': PASSING }, script, ['--shard', '1/2']);
    expect([status, report.problems]).toEqual([1, [expect.stringContaining('cannot be split')]]);
  });
});

describe.concurrent('the verdict', () => {
  test('is red for a failed file, whatever the script makes of it', async () => {
    const { status, statuses } = await wrap({ 't/a.t': FAILING, 'xt/a.t': PASSING }, 'prove t || true\ncd xt; prove .');
    expect([status, statuses]).toEqual([1, { 't/a.t': 'failed', 'xt/a.t': 'passed' }]);
  });

  test('counts a second run of one file, in reach or not', async () => {
    const files = { 't/a.t': sh('echo 1..1', '[ -e twice ] && echo not ok || echo ok') };
    const { statuses } = await wrap(files, `prove t >/dev/null; touch twice; ${outOfReach('prove t')} || true`);
    expect(statuses).toEqual({ 't/a.t': 'passed', 't/a.t (2)': 'failed' });
  });

  test.each([
    ['after an open line', 'printf "Testing: "; prove t'],
    ['with those of a harness that a test has started', 'prove -v t'],
    ['in the lines of two at once', 'prove -v t/a.t & prove -v t/b.t; wait'],
  ])("takes the harness's own lines for no further tests: %s", async (_, script) => {
    const starts = sh('prove inner/x.t; prove inner/x.t >&2', 'echo 1..1; echo ok');
    const { statuses, status } = await wrap({ 't/a.t': starts, 't/b.t': PASSING, 'inner/x.t': FAILING }, script);
    expect([status, statuses]).toEqual([0, { 't/a.t': 'passed', 't/b.t': 'passed' }]);
  });

  test("blames the command where only Perl's parser objects", async () => {
    const { statuses } = await wrap({ 't/a.t': printing('TAP version 14\n1..1\nok 1') }, 'prove t');
    expect(statuses).toEqual({ 't/a.t': 'passed', 'prove t (the command itself)': 'failed' });
  });

  test.each([
    ['a failure', '1..1\nnot ok 1 - other'],
    ['a crash', '1..2\nok 1 - other'],
    ['a failure and a crash', 'not ok 1 - other'],
  ])('is red for other TAP with %s beside a harness that passes', async (_, tap) => {
    const { status, report } = await wrap({ 't/a.t': PASSING, other: printing(tap, 1) }, 'prove t\n./other || true');
    expect([status, report.files.map(({ status }) => status)]).toEqual([1, ['passed', 'failed']]);
  });

  test("says that other TAP is not counted, but takes none of a test's own for that", async () => {
    const quotes = sh('echo 1..1 >&2; echo not ok 1 - quoted >&2', 'echo 1..1; echo ok');
    const files = { 't/a.t': quotes, other: printing('1..2\nok 1\nok 2') };
    const { status, report } = await wrap(files, 'prove t 2>&1\n./other');
    expect([status, report.warnings]).toEqual([0, [expect.stringContaining('TAP with 2 passing tests')]]);
  });

  test("is red for a failure out of reach, in files that have the names of a dependency's", async () => {
    const files = { 't/a.t': FAILING, 'work/1.2/Dep/t/a.t': PASSING, 'xt/b.t': PASSING };
    const script = `(cd work/1.2/Dep; prove t >log); prove xt; ${outOfReach('prove t; true')}`;
    expect((await wrap(files, script)).statuses).toEqual({ 'xt/b.t': 'passed', 't/a.t': 'failed' });
  });

  test('a bail-out ends the call as it always did', async () => {
    const { statuses, stderr } = await wrap(
      { 't/a.t': printing('1..1\nBail out! no database'), 't/b.t': PASSING },
      'prove t',
    );
    expect(statuses).toEqual({ 't/a.t': 'failed', 't/b.t': 'not-run' });
    expect(stderr).toContain('FAILED--Further testing stopped: no database');
  });

  test('a harness under limits of its own keeps them', async () => {
    const { statuses, stderr } = await wrap(
      { 't/a.t': sh('echo 1..1', '[ $(ulimit -n) = 99 ] && echo ok') },
      'ulimit -n 99; prove -v t',
    );
    expect(statuses).toEqual({ 't/a.t': 'passed' });
    expect(stderr).toContain('under limits of its own');
  });
});

describe.concurrent('nothing hangs or stays behind', { timeout: 60_000 }, () => {
  const hasEnded = (cwd, file = 'pid') => vi.waitFor(() => expect(isRunning(readText(cwd, file))).toBe(false), 20_000);

  test('when the harness dies', async () => {
    const script = 'prove t &\nuntil [ -e pid ]; do sleep 0.02; done\nkill -9 $!';
    const { status, statuses, cwd } = await wrap({ 't/a.t': HANGS, 't/b.t': PASSING }, script);
    expect([status, statuses]).toEqual([1, { 't/a.t': 'failed', 't/b.t': 'not-run' }]);
    await hasEnded(cwd);
  });

  test('when a harness in the background is stuck on a full pipe', async () => {
    const files = { 't/a.t': sh('echo 1..20000; seq -f "ok %g" 20000; touch ended') };
    const script =
      'prove -v t 2>/dev/null | sleep 60 >/dev/null 2>&1 &\necho $! >pid\nuntil [ -e ended ]; do sleep 0.02; done';
    const { report, cwd } = await wrap(files, script);
    const reader = Number(readText(cwd, 'pid'));
    expect([report.totals.passed, isRunning(reader)]).toEqual([20_000, true]);
    process.kill(reader);
  });

  test('when a test reads an input that the script has closed', async () => {
    const files = { 't/a.t': sh('echo 1..1; echo "ok 1 - [$(cat)]"') };
    const { stdout } = await wrap(files, 'prove -v t </dev/null; prove -v t', [], { input: 'typed' });
    expect(stdout.match(/\[.*\]/g)).toEqual(['[]', '[typed]']);
  });

  test('when the run is cancelled', async () => {
    const [cwd, TMPDIR] = [project({ 't/a.t': PASSING, 't/b.t': HANGS }), project()];
    const onSpawn = (child) => appears(cwd, 'pid').then(() => child.kill('SIGINT'));
    const { report, statuses } = await wrap(cwd, 'prove t\nsleep 600', [], { onSpawn, env: { TMPDIR } });
    expect([report.cancelled, statuses]).toEqual([true, { 't/a.t': 'passed', 't/b.t': 'failed' }]);
    expect(readdirSync(TMPDIR)).toEqual([]);
    await hasEnded(cwd);
  });

  test('when we are killed, and the harness has left our reach', async () => {
    const cwd = project({ 't/a.t': sh('touch started', 'until [ -e status ]; do sleep 0.05; done') });
    const onSpawn = (child) => appears(cwd, 'started').then(() => child.kill('SIGKILL'));
    const script = `env -u TAP_HARNESS_PROCESS setsid -f sh -c 'prove t >log 2>&1 || touch status'\nsleep 30`;
    await tapHarness(cwd, ['--wrap', script], { onSpawn, env: { TMPDIR: project() } });
    await appears(cwd, 'status');
    expect(readText(cwd, 'log')).toContain('tap-harness, which was running these tests, has gone');
  });
});
