import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { batch, IS_WINE, onPath, PASSING, statuses, tapHarness } from './windows.js';

const ECHO = 'console.log("1..1\\nnot ok 1 - got\\n#", JSON.stringify(process.argv.slice(2)));';
const RUNNER = {
  'bin/runner.js': ECHO,
  'bin/runner.cmd': '@node "%~dp0runner.js" %*\r\n',
  'bin/runner': '#!/bin/sh\nexit 9\n',
};

describe.concurrent('finding a program', () => {
  test.each(['runner', 'bin/runner', 'bin\\runner', 'bin\\runner.cmd'])('%s is a batch file', async (exec) => {
    const cwd = project({ ...RUNNER, 'a.t': '' });
    const { report } = await tapHarness(cwd, ['--exec', exec, 'a.t'], onPath(join(cwd, 'bin')));
    expect(report.failures).toMatchObject([{ message: '["a.t"]' }]);
  });

  test('npx is found', async () => {
    const { stdout } = await tapHarness(project({ 'a.t': '' }), ['-v', '--exec', 'npx --version', 'a.t']);
    expect(stdout).toMatch(/^\d+\.\d+\.\d+\r?$/m);
  });

  test('a script that is no batch file goes to the interpreter that it names', async () => {
    const cwd = project({ 'bin/check': `#!/usr/bin/env node\n${ECHO}`, 'a.t': '' });
    const { report } = await tapHarness(cwd, ['--exec', 'bin/check', 'a.t']);
    expect(report.failures).toMatchObject([{ message: '["a.t"]' }]);
  });

  test.each([
    ['no-such-runner', /"no-such-runner": it is not on the PATH/],
    ['bin/no-such-runner', /there is no such file/],
    ['bin/runner.js', /it is no program for Windows/],
  ])('%s cannot start', async (exec, message) => {
    const { report } = await tapHarness(project({ ...RUNNER, 'a.t': '' }), ['--exec', exec, 'a.t']);
    expect(report.files[0].problems).toEqual([{ kind: 'spawn', message: expect.stringMatching(message) }]);
  });
});

describe.concurrent('batch files', () => {
  test("a file's name stays one argument", async () => {
    const names = ['a b&c.t', '(x) ^y.t', 'a,b;c=d.t', "it's !PATH!.t", 'x&echo.made&.t', 'é日本.t'];
    // Wine's cmd.exe expands variables twice.
    if (!IS_WINE) names.push('%PATH%.t', '100%.t');
    const cwd = project({ ...RUNNER, ...Object.fromEntries(names.map((name) => [name, ''])) });
    const { report } = await tapHarness(cwd, ['-j3', '--exec', 'bin/runner', ...names]);
    expect(report.failures.map(({ message }) => JSON.parse(message))).toEqual(names.map((name) => [name]));
  });

  test('an argument that cmd.exe cannot be given is refused', async () => {
    const { report } = await tapHarness(project({ ...RUNNER, 'a.t': '' }), ['-e', 'bin/runner', 'a.t', '::', 'a\nb']);
    expect(report.files[0].problems).toEqual([{ kind: 'spawn', message: expect.stringContaining('line breaks') }]);
  });

  test('they are tests too, and their exit status counts', async () => {
    const cwd = project({
      't/a b.bat': batch('echo 1..1', 'echo ok 1'),
      't/b.CMD': batch('echo 1..1', 'echo ok 1', 'exit /b 3'),
      'c.cmd': batch('echo 1..1', 'echo ok 1'),
    });
    const { report } = await tapHarness(cwd, ['t/*', 'c.cmd']);
    expect(report.files).toMatchObject([{ status: 'passed' }, { status: 'failed', exitCode: 3 }, { status: 'passed' }]);
  });
});

describe.concurrent('the shell', () => {
  test('commands that were written for cmd.exe run', async () => {
    const cwd = project({
      't/a.t': PASSING,
      'env.t': 'print "1..1\\n", $ENV{WORD}, " 1\\n";',
      'a.tap': '1..1\nok 1\n',
    });
    const commands = ['perl t\\a.t', 'set WORD=ok&& perl env.t', 'type a.tap', 'echo 1..1&& echo %VERDICT% 1'];
    const { report } = await tapHarness(
      cwd,
      commands.flatMap((each) => ['--run', each]),
      { VERDICT: 'ok' },
    );
    expect(report.totals).toMatchObject({ files: 4, passed: 4, failed: 0 });
    expect(report.status).toBe('PASS');
  });
});

describe.concurrent('the shell, where there is bash', () => {
  test.runIf(!IS_WINE)('a pipe hides no crash', async () => {
    const { report } = await tapHarness(project({ 'a.t': `${PASSING}exit 3;` }), ['--run', 'perl a.t | cat']);
    expect(report.files).toMatchObject([{ exitCode: 3, counts: { passed: 1 } }]);
  });

  // Wine has none. Node stands in, and refuses its flags.
  test.runIf(IS_WINE)('it gets a pipe, and cmd.exe what is written for that', async () => {
    const cwd = project({ 't/a.t': PASSING, 'Git/bin/keep': '' });
    symlinkSync(
      join(process.env.WINDOWS_NODE, '../prefix/drive_c/Program Files/nodejs/node.exe'),
      join(cwd, 'Git/bin/bash.exe'),
    );
    const args = ['--run', 'perl t/a.t | cat', '--run', 'perl t\\a.t'];
    const { report, stderr } = await tapHarness(cwd, args, onPath(join(cwd, 'Git/bin')));
    expect(Object.values(statuses(report))).toEqual(['failed', 'passed']);
    expect(stderr).toContain('bash.exe: bad option: -o');
  });
});

describe.concurrent('how a test ends', () => {
  test('--merge gives each failure its own line and values', async () => {
    const lines = Array.from({ length: 60 }, (_, index) => index + 2);
    const cwd = project({
      'a.t': `use Test::More;\n${lines.map((n) => `is ${n}, 0, 'line ${n}';\n`).join('')}done_testing;`,
    });
    const { report } = await tapHarness(cwd, ['-Q', '--merge', 'a.t']);
    expect(report.failures).toMatchObject(lines.map((line) => ({ name: `line ${line}`, line, actual: String(line) })));
  });

  test('a crash is named', async () => {
    const cwd = project({ 'a.js': 'console.log("1..1\\nok 1"); process.exitCode = 0xc0000005 | 0;' });
    const { report, stdout } = await tapHarness(cwd, ['a.js']);
    expect(report.files[0].problems).toEqual([{ kind: 'exit', message: 'crashed (0xC0000005, access violation)' }]);
    expect(stdout).toContain('0xC0000005, access violation');
  });

  // Windows soon gives a dead process's id to another, so a lock shows who lives.
  const HANGS = 'open my $f, ">", $ARGV[0] || "parent"; flock $f, 2; sleep 99;';
  const outlives = (names) => `for (qw(${names})) { open my $f, "+<", $_ or die; flock $f, 2 or die } ${PASSING}`;

  async function expectOnlyTimeout(cwd, env = {}) {
    const { report } = await tapHarness(cwd, ['--timeout', '8', 'a.t', 'b.t'], env);
    expect(report.files).toMatchObject([{ problems: [{ kind: 'timeout' }] }, { status: 'passed', problems: [] }]);
  }

  test('a timeout ends the whole tree, and the run goes on', async () => {
    const parent = `system 1, $^X, 'child.pl', 'child';\n${HANGS}`;
    await expectOnlyTimeout(project({ 'a.t': parent, 'child.pl': HANGS, 'b.t': outlives('parent child') }));
  });

  test('where taskkill fails, the test itself is still ended', async () => {
    const cwd = project({ 'a.t': HANGS, 'b.t': outlives('parent'), 'bin/taskkill.exe': 'no program' });
    await expectOnlyTimeout(cwd, onPath(join(cwd, 'bin')));
  });
});
