import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { stoppingAtFailure } from '../../src/execute/process/shell/batch-script.js';
import { shellCommand } from '../../src/execute/process/shell/shell.js';
import { defaultBash, hasShSyntax } from '../../src/execute/process/shell/windows-default.js';
import { startProcess } from '../../src/execute/process/start.js';
import { LEAN } from '../action/suites.js';
import { messages, runAction } from '../support/action.js';
import { busyBoxPath } from '../support/platforms.js';
import { tapHarness } from '../support/processes.js';
import { project, sh } from '../support/project.js';

async function inShell(script, manner, shell, { PATH = process.env.PATH, ...variables } = {}) {
  const place = { cwd: project(), env: { PATH, ...variables } };
  const started = startProcess(shellCommand(script, manner, shell, place), { ...place, stdin: 'ignore', merge: true });
  return [await text(started.output), (await started.ended).exitCode];
}

describe.concurrent.each([
  ['bash by default', undefined, {}],
  ['bash by name', 'bash', {}],
  ["BusyBox's sh by default", undefined, { PATH: busyBoxPath(['sh', 'cat']) }],
  ["BusyBox's sh by name", 'sh', { PATH: busyBoxPath(['sh', 'cat']) }],
])('%s', (_, shell, env) => {
  test('a pipe hides no crash', async () => {
    for (const manner of ['command', 'script'])
      expect(await inShell('(exit 3) | cat', manner, shell, env)).toEqual(['', 3]);
  });

  test('a command goes on after a failure, and a script stops', async () => {
    expect(await inShell('false; echo on', 'command', shell, env)).toEqual(['on\n', 0]);
    expect(await inShell('echo one\n(exit 4)\necho two', 'script', shell, env)).toEqual(['one\n', 4]);
  });
});

describe.concurrent('other shells', () => {
  test('an sh that may lack pipefail runs all the same', async () => {
    expect(await inShell('# comment\necho "it\'s" | cat\nfalse\necho on', 'script', '/bin/sh')).toEqual(["it's\n", 1]);
  });

  test('a variable with a dash in its name arrives', async () => {
    expect(await inShell('printenv INPUT_MY-OWN', 'command', undefined, { 'INPUT_MY-OWN': 'x' })).toEqual(['x\n', 0]);
  });

  test('a template gets a file', async () => {
    expect(await inShell('print $^W;\nexit 5', 'script', 'perl -w {0}')).toEqual(['1', 5]);
  });

  test('PowerShell is given a script that stops at an error, and passes the last exit status on', async () => {
    const PATH = `${project({ pwsh: sh('for file; do :; done', 'echo "$file"', 'cat "$file"') })}:${process.env.PATH}`;
    const [script] = await inShell('prove -l', 'script', 'pwsh', { PATH });
    expect(script).toMatch(/\.ps1\n\ufeff\$ErrorActionPreference = 'Stop'; prove -l\n.*exit \$LASTEXITCODE/);
  });

  test.each(['fish', 'bash -l', '"perl {0}', ''])('%j is refused', (shell) => {
    expect(() => shellCommand('true', 'script', shell)).toThrow(/bash, sh, cmd, pwsh or powershell/);
  });
});

describe.concurrent('naming the shell', () => {
  const TAP = 'print "1..1\\nok\\n"';

  test.each(['run', 'wrap'])('the input serves %s', async (input) => {
    const job = await runAction({ inputs: { ...LEAN, shell: 'perl {0}', [input]: TAP } });
    expect([job.conclusion, job.outputs.passed]).toEqual(['success', '1']);
  });

  test('the flag is part of the way to run a command again', async () => {
    const { stdout } = await tapHarness(project(), ['--shell', 'sh', '--run', 'exit 1', '--report', 'json=-']);
    expect(JSON.parse(stdout).files[0].rerun).toBe("tap-harness --shell sh -v --run 'exit 1'");
  });

  test('one that is unknown is refused, and one that is missing fails', async () => {
    const job = await runAction({ inputs: { ...LEAN, shell: 'fish', run: 'true' } });
    expect(messages(job, 'error')).toEqual([expect.stringMatching(/input shell is "fish".*bash, sh, cmd/)]);
    const { status, stdout } = await tapHarness(project(), ['--shell', '/no/such/bash', '--run', 'true']);
    expect([status, stdout]).toEqual([1, expect.stringContaining('Cannot start "/no/such/bash"')]);
  });

  test('--sh and --sha mean what they did', async () => {
    const cwd = project({ 't/a.t': '' });
    for (const args of [['--sh'], ['--sha', '1/1']])
      expect((await tapHarness(cwd, ['-D', ...args])).stdout).toBe('t/a.t\n');
  });
});

describe('the default on Windows', () => {
  const tools = [
    'Git/cmd/git.exe',
    'Git/bin/bash.exe',
    'Git/usr/bin/bash.exe',
    'bin/npx',
    'bin/npx.cmd',
    'bin/only.bat',
  ];
  const cwd = project(Object.fromEntries(tools.map((name) => [name, ''])));
  const placeWith = (...folders) => ({ cwd, env: { Path: folders.join(':') } });
  const shellFor = (command) =>
    hasShSyntax(command) && defaultBash(command, placeWith('Git/bin', 'bin')) ? 'bash' : 'cmd';

  test.each(['Git/bin', 'Git/cmd'])("with %s on the PATH, bash is the one that keeps the job's own perl", (folder) => {
    expect(defaultBash('make test', placeWith(folder))).toBe(join(cwd, 'Git/usr/bin/bash.exe'));
  });

  test('without bash it is cmd.exe', () => expect(defaultBash('a | b', placeWith('bin'))).toBeUndefined());

  test.each([
    'npx tape test.js | tee log.txt',
    'TZ=UTC node --test',
    './run-tests',
    "printf '1..1\\nok %s%s\\n' 1",
    'perl "$GITHUB_WORKSPACE/t/a.t"',
    'perl "t\\a.t" 2>/dev/null',
    'node --test test/*.js',
  ])('%s goes to bash', (command) => expect(shellFor(command)).toBe('bash'));

  test.each([
    'node --test --test-reporter=tap',
    'cd t && perl a.t || exit 1',
    'perl -e "print $ENV{TAP}; $x | 1"',
    'perl t\\a.t | tee log.txt',
    'perl D:\\a\\x\\x/t/a.t | tee log.txt',
    'set PERL5LIB=lib;blib&& perl t/a.t',
    'perl "%GITHUB_WORKSPACE%/t/a.t" | more',
    'type a.tap | more',
    'perl a.t 2>NUL | more',
    'tests.bat | more',
    'echo x | only',
    'if exist a.t perl a.t | more',
  ])('%s stays with cmd.exe', (command) => expect(shellFor(command)).toBe('cmd'));

  test.each([
    ['# build\nperl Build.PL \\\n--quiet\nBuild test', ['call perl Build.PL --quiet', 'call Build test']],
    ['cd t && "my tool" "a & b" 2>&1\ncall x || y', ['cd t && call "my tool" "a & b" 2>&1', 'call x || call y']],
    ['if exist a (\n  prove\n)', ['if exist a (\n  prove\n)']],
  ])('in cmd.exe, %j is checked line by line where it can be', (script, parts) => {
    expect(stoppingAtFailure(script).split(/\nif %errorlevel%.*\n/)).toEqual(parts);
  });

  test("a script's continued lines and comments do not make it one for cmd.exe", () => {
    expect(defaultBash('# as t\\a.t\nset -x\nprove -l \\\n  t', placeWith('Git/bin'))).toBeDefined();
  });
});
