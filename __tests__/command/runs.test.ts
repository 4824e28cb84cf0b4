import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appears, CLI, isRunning, ROOT, run, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readJson, readText, sh } from '../support/project.js';

const HANGING = sh('echo 1..2', 'echo ok 1 - first', 'echo $$ > pid.tmp', 'mv pid.tmp pid', 'exec sleep 100');
const FLAKY = sh('echo 1..1', '[ -e tried ] && echo ok 1 || echo not ok 1', 'touch tried');
const inShell = (cwd, line) => run('bash', ['-o', 'pipefail', '-c', line, process.execPath, CLI], { cwd });

describe.concurrent('what prove lacks', () => {
  test.each([
    ['t', /t\/a.t: printed no TAP\. .*--tap/],
    ['lib', /lib has no \.t files\. .*--ext/],
  ])('on a terminal, and only there, a run of %s without TAP names the cure', async (name, cure) => {
    const cwd = project({ 't/a.t': printing('all good'), 'lib/a.js': '' });
    const line = `'${process.execPath}' '${CLI}' ${name}`;
    expect((await run('script', ['-qc', line, '/dev/null'], { cwd })).stdout).toMatch(cure);
    expect((await tapHarness(cwd, [name])).stderr).toBe('');
  });

  test('a .tap file that is a named pipe is read, and a silent one times out', async () => {
    const writer = '{ sleep 0.5; printf "1..1\\nok\\n"; } > a.tap';
    const line = `mkfifo a.tap b.tap; ${writer} & "$0" "$1" -j2 --timeout 5 --report json=- a.tap b.tap`;
    const { status, stdout } = await inShell(project(), line);
    expect(JSON.parse(stdout).files).toMatchObject([{ status: 'passed' }, { problems: [{ kind: 'timeout' }] }]);
    expect(status).toBe(1);
  });

  test('a bail-out before the plan is not taken for a runner without TAP', async () => {
    const { stdout } = await tapHarness(project({ 't/a.t': printing('Bail out! no db') }), ['--report', 'json=-']);
    expect(JSON.parse(stdout).files[0].problems).toEqual([
      { kind: 'bail-out', message: 'bailed out: no db' },
      { kind: 'plan', message: 'no plan (such as 1..5) in the output' },
    ]);
  });

  test('a command without TAP is told the cure', async () => {
    expect((await tapHarness(project(), ['--run', 'echo all good'])).stderr).toMatch(/printed no TAP\. .*--tap/);
  });

  test('a timeout shows in the lines and the summary, and the run goes on', async () => {
    const folder = project({ 't/a.t': sh('exec sleep 100'), 't/b.t': PASSING });
    const { status, stdout } = await tapHarness(folder, ['--timeout', '2']);
    expect(stdout).toContain('t/a.t .. \nTimed out after 2 s, before its first test\nt/b.t .. ok\n');
    expect(stdout).toMatch(/t\/a.t \(Wstat.*\n {2}Timed out after 2 s.*\nFiles=2/);
    expect(status).toBe(1);
  });

  test.each([
    [[], 0, 'PASS'],
    [['--fail-on-flaky'], 1, 'FAIL'],
  ])('a flaky file is named: %j', async (flags, expected, result) => {
    const folder = project({ 't/a.t': FLAKY });
    const { status, stdout } = await tapHarness(folder, ['--retries', '2', '--report', 'json=r.json', ...flags]);
    expect(stdout).toContain('\t(trying again)\nt/a.t .. ok\n');
    expect(stdout).toContain('  Flaky: passed on attempt 2\n');
    expect(stdout).toContain(`Result: ${result}\n`);
    expect([status, readJson(folder, 'r.json').status]).toEqual([expected, result]);
  });

  test.each([
    ['a bail-out with the plan met', { 't/a.t': printing('1..1\nok 1\nBail out! x') }, [], 255],
    ['a missing file after a pass', { 't/a.t': PASSING }, ['t/a.t', 't/b.t'], 2],
    ['a glob that matches nothing', { 't/a.t': PASSING }, ['t/*.t', 'xt/*.t'], 2],
    ['a failure under an ok', { 't/a.t': printing('1..1\n    1..1\n    not ok 1\nok 1') }, [], 1],
  ])('%s never reads as a pass', async (_, files, args, expected) => {
    const folder = project(files);
    const { status, stdout } = await tapHarness(folder, [...args, '--report', 'json=r.json']);
    expect(stdout).toContain('Result: FAIL');
    expect(stdout).not.toContain('All tests successful');
    expect([status, readJson(folder, 'r.json').status]).toEqual([expected, 'FAIL']);
  });

  test('globs, exclusions, commands and names as people save them', async () => {
    const folder = project({ 't/a.t': '', 't/b.t': '', 'xt/é c.t': '', 'xt/d.t': '' });
    const input = Buffer.from('\ufeff# list\r\n\r\nxt/é c.t  \r\n', 'utf16le');
    const listed = await tapHarness(folder, ['-D', '-', '*/[ad].t', '--run', 'true'], { input });
    expect(listed.stdout).toBe('t/a.t\nxt/d.t\nxt/é c.t\ntrue\n');
    expect((await tapHarness(folder, ['-D', '!t/a.t'])).stdout).toBe('t/b.t\n');
  });

  test('an empty name is refused', async () => {
    expect(await tapHarness(project(), [''])).toMatchObject({ status: 2, stderr: expect.stringContaining('is empty') });
  });

  test('leaked files are named after the test that left them', async () => {
    const folder = project({ 't/a.t': sh('touch b.tmp a.db', 'echo 1..0'), 't/b.t': PASSING });
    const { stdout } = await tapHarness(folder, [], { env: { HARNESS_FILELEAK_IN_DIR: '.' } });
    expect(stdout).toContain('given)\nLEAKED FILES: a.db b.tmp\nt/b.t .. ok\nAll');
  });

  test('a long flag with one dash is pointed out', async () => {
    const { stderr } = await tapHarness(project({ 't/a.t': PASSING }), ['-verbose']);
    expect(stderr).toContain('Did you mean --verbose?');
  });

  test('the version is that of the package', async () => {
    const { stdout } = await tapHarness(project(), ['-V']);
    expect(stdout).toContain(`tap-harness ${readJson(ROOT, 'package.json').version} `);
  });
});

describe.concurrent('reports', () => {
  test('one on standard output has it alone, redacted', async () => {
    const folder = project({ 't/a.t': sh('echo 1..1', 'echo "not ok 1 - $MY_TOKEN"') });
    const env = { MY_TOKEN: 'hunter2hunter2', GITHUB_RUN_ATTEMPT: '3' };
    const { stdout, stderr } = await tapHarness(folder, ['-v', '-a', 'a.tar', '--report', 'json=-'], { env });
    expect(JSON.parse(stdout)).toMatchObject({ origin: { attempt: 3 }, failures: [{ name: '***' }] });
    expect(stderr).toContain('Result: FAIL');
  });

  test.each([[['--report', 'junit=file/r.xml']], [['-a', 'file/a.tgz']], [['--state=save', '--statefile=file/state']]])(
    'what cannot be written fails the run: %j',
    async (args) => {
      const folder = project({ 't/a.t': PASSING, file: '' });
      const { status, stderr } = await tapHarness(folder, [...args, '--report', 'json=r.json']);
      expect(stderr).toMatch(/^tap-harness: Cannot (write|save) .*file\/[^\n]*\n$/);
      expect([status, readJson(folder, 'r.json').status]).toEqual([1, 'FAIL']);
    },
  );

  test('shards, one of them empty, merge into the whole run, and a missing one fails it', async () => {
    const folder = project({ 't/a.t': PASSING, 't/b.t': PASSING });
    for (const index of [1, 2, 3]) {
      const args = ['-s', '--shard', `${index}/3`, '--report-directory', `r${index}`];
      expect((await tapHarness(folder, args)).status).toBe(0);
    }
    const flags = ['r2', 'r1', 'r3'].map((name) => `--merge-reports=${name}`);
    const whole = await tapHarness(folder, flags);
    expect(whole).toMatchObject({ status: 0, stdout: expect.stringContaining('t/a.t .. ok\nt/b.t .. ok\nAll') });
    const part = await tapHarness(folder, flags.slice(1));
    expect(part).toMatchObject({ status: 1, stdout: expect.stringMatching(/2\/3[\s\S]*Result: FAIL/) });
  });

  test('an archive keeps every member inside itself, and overwrites no test', async () => {
    const folder = project({ 'a.t': PASSING, 'in/a.t': FAILING, 'in/out/keep': '' });
    const cwd = join(folder, 'in');
    await tapHarness(cwd, ['-a', 'out', '../a.t', 'a.t', '--run', 'echo 1..0 # a/b']);
    expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['a.t', 'a.t.2', 'command.tap', 'keep', 'meta.yml']);
    expect(await tapHarness(cwd, ['-a', '.', 'a.t'])).toMatchObject({ status: 2, stdout: '' });
    expect(readText(cwd, 'a.t')).toBe(FAILING);
  });
});

describe.concurrent('ending early', () => {
  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s stops the tests, and writes the summary and the reports', async (signal, expected) => {
    const folder = project({ 't/a.t': PASSING, 't/b.t': HANGING, 't/c.t': PASSING });
    const onSpawn = (child) => appears(folder, 'pid').then(() => child.kill(signal));
    const { status, stdout } = await tapHarness(folder, ['--report-directory', 'r', '--state=save'], { onSpawn });
    expect(stdout).toMatch(/Test run interrupted![\s\S]*Cancelled; its last test was "ok 1 - first"[\s\S]*FAIL/);
    expect(readJson(folder, 'r/report.json').files.map((file) => file.status)).toEqual(['passed', 'failed', 'not-run']);
    expect(readText(folder, '.prove').match(/t\/.\.t/g)).toEqual(['t/a.t']);
    expect([status, isRunning(readText(folder, 'pid'))]).toEqual([expected, false]);
  });

  test('a closed pipe ends it quietly, and leaves no test running', async () => {
    const waiting = sh('while [ ! -e pid ]; do sleep 0.05; done', 'echo 1..0');
    const folder = project({ 't/a.t': waiting, 't/b.t': HANGING, 't/c.t': sh('touch ran') });
    const { status, stderr } = await tapHarness(folder, ['-j2'], { onSpawn: (child) => child.stdout.destroy() });
    expect([status, stderr, isRunning(readText(folder, 'pid'))]).toEqual([141, '', false]);
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });

  test.runIf(existsSync('/dev/full'))('output that is lost is no pass', async () => {
    const { status, stderr } = await inShell(project({ 't/a.t': PASSING }), '"$0" "$1" --report json=- >/dev/full');
    expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write to standard output')]);
  });

  test('a slow reader gets all of a long output, whole for each test', async () => {
    const long = (name) => `print "1..40000\\n"; print "ok $_ - ${name} ☃\\n" for 1..40000;`;
    const folder = project({ 't/a.t': long('a'), 't/b.t': long('b') });
    const { status, stdout } = await inShell(folder, '"$0" "$1" -vj2 | (sleep 1; cat)');
    for (const name of ['a', 'b']) {
      const points = Array.from({ length: 40_000 }, (_, index) => `ok ${index + 1} - ${name} ☃\n`).join('');
      expect(stdout.includes(`t/${name}.t .. \n1..40000\n${points}ok\n`)).toBe(true);
    }
    expect(status).toBe(0);
  });
});
