import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ProgramLauncher } from '../../src/execute/launcher/programs.js';
import { startProcess } from '../../src/execute/process/start.js';
import { busyBoxPath } from '../support/platforms.js';
import { appears, isRunning, tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText, sh } from '../support/project.js';

const onLinux = process.platform === 'linux';

describe.runIf(onLinux)('a program is the same from the launcher as from us', () => {
  const cwd = project({ 'no-first-line': 'echo ran', 'no-interpreter': '#!/no/such\n', 'sub/tool': sh('echo tool') });
  let launcher: ProgramLauncher;
  beforeAll(async () => {
    launcher = new ProgramLauncher();
    expect(await launcher.readiness).toBe('ready');
  });
  afterAll(() => launcher.close());

  async function outcomeOf(start, command, given) {
    let stderr = '';
    const onStderr = (chunk) => (stderr += Buffer.from(chunk).toString());
    const env = { PATH: process.env.PATH };
    const source = await start(command, { cwd, env, stdin: 'ignore', merge: false, onStderr, ...given });
    let stdout = '';
    for await (const chunk of source.output) stdout += chunk.toString();
    return { stdout: stdout.replace(/(TAP_HARNESS_PROCESS=).*/, '$1'), ending: await source.ended, stderr };
  }

  const shell = (script) => ['sh', '-c', script];
  const PERLISH = { PERL5OPT: '-MNo::Such', PERL_UNICODE: 'SA', LC_ALL: 'xx_XX', EMPTY: '', GONE: undefined };
  test.each([
    ['variables', ['/usr/bin/env'], { env: { Z: 'é\n=', ...PERLISH, A: 1 } }, /^Z=é\n=\nPERL5OPT/],
    ['other variables', ['/usr/bin/env'], { env: { ONLY: 'this' } }, /^ONLY=this\nTAP_HARNESS_PROCESS=\n$/],
    ['arguments', ['printf', '[%s]', '', 'a b', '$(x)', '日本', ''], {}, /^\[\]\[a b\].*\[\]$/],
    ['one word with a space', ['echo hello'], {}, /^$/],
    ['signals', ['grep', '^Sig[BI]', '/proc/self/status'], {}, /SigIgn:\t0+\n/],
    [
      'descriptors',
      shell('ls /proc/$$/fd; for n in 0 1 2; do grep flags /proc/$$/fdinfo/$n; done'),
      {},
      /^0\n1\n.*flags/s,
    ],
    ['inherited streams', shell('readlink /proc/$$/fd/[02]'), { stdin: 'inherit', onStderr: undefined }, /\n.+\n/],
    ['session', shell('set -- $(cat /proc/$$/stat); echo $(($5 - $$)) $(($6 - $$)) $7'), {}, /^0 0 0\n/],
    ['limits', shell('umask; cat /proc/$$/limits'), {}, /open files/],
    ['folder and PATH', ['tool'], { cwd: join(cwd, 'sub'), env: { PATH: '.' } }, /^tool/],
    ['empty input', shell('cat; echo over; echo said >/dev/stderr'), {}, /^over/],
    ['merged streams', shell('echo 1; echo 2 >&2; echo 3'), { merge: true }, /^1\n2\n3\n/],
    ['exit status', shell('exit 255'), {}, /^$/],
    ['death', shell('kill -PIPE $$; echo survived'), {}, /^$/],
    ['no such program', ['no-such-program'], {}, /^$/],
    ['no run bit', ['./no-first-line'], {}, /^$/],
    ['no interpreter', ['./no-interpreter'], {}, /^$/],
    ['no folder', ['true'], { cwd: join(cwd, 'gone') }, /^$/],
    ['a file as the folder', ['true'], { cwd: join(cwd, 'no-first-line') }, /^$/],
  ])('%s', async (_, command, options, printed) => {
    const ours = await outcomeOf((words, given) => startProcess({ command: words }, given), command, options);
    expect(await outcomeOf((words, given) => launcher.run(words, given), command, options)).toEqual(ours);
    expect(ours.stdout).toMatch(printed);
  });
});

/** A test that fails, to be retried, until the launcher starts it. */
const onceLaunched = (...lines) =>
  sh('grep -q "^tap-harness launcher" /proc/$PPID/cmdline || { sleep 0.1; exit 1; }', 'echo $PPID >launcher', ...lines);
const RETRYING = ['--retries', '500'];
const LEAVES_PROCESSES = [
  "(setsid sh -c 'echo $$ >daemon; exec sleep 99' &)",
  'while [ ! -s daemon ]; do sleep 0.02; done',
  'echo $$ >new; mv new self',
  'exec sleep 99',
];
const survivors = (cwd, names) => names.filter((name) => isRunning(readText(cwd, name)));

describe.runIf(onLinux).concurrent('the launcher', () => {
  test('is killed if it no longer answers, and we start the rest', async () => {
    const stopsIt = onceLaunched('kill -STOP $PPID').replace('\n', '\n[ -e launcher ] && exec sh b.t\n');
    const cwd = project({ 'a.t': stopsIt, 'b.t': PASSING });
    const { status } = await tapHarness(cwd, [...RETRYING, '--timeout=2', 'a.t']);
    expect([status, survivors(cwd, ['launcher'])]).toEqual([0, []]);
  });

  test('ends before we do, and its children count in the processor time', async () => {
    const busy = "perl -e '1 until (times)[0] > 0.3'";
    const cwd = project({ 'a.t': onceLaunched(busy, 'echo 1..1', 'echo ok') });
    const { status, stdout } = await tapHarness(cwd, [...RETRYING, 'a.t']);
    expect([status, survivors(cwd, ['launcher'])]).toEqual([0, []]);
    expect(Number(/([\d.]+) cusr/.exec(stdout)[1])).toBeGreaterThan(0.25);
  });

  test('passes on a signal that a test sends to its parent', async () => {
    const cwd = project({ 'a.t': onceLaunched('kill -INT $PPID', 'exec sleep 99') });
    expect((await tapHarness(cwd, [...RETRYING, 'a.t'])).status).toBe(130);
  });

  test('kills its tests when we are killed', async ({ expect }) => {
    const cwd = project({ 'a.t': onceLaunched(...LEAVES_PROCESSES) });
    const onSpawn = (child) => appears(cwd, 'self').then(() => child.kill('SIGKILL'));
    await tapHarness(cwd, [...RETRYING, 'a.t'], { onSpawn });
    await expect.poll(() => survivors(cwd, ['self', 'daemon', 'launcher']), { timeout: 10_000 }).toEqual([]);
  });

  test('also kills the test that we started before it was ready', async ({ expect }) => {
    const killer = onceLaunched('while [ ! -e self ]; do sleep 0.02; done', 'touch now', 'exec sleep 99');
    const cwd = project({ 'a.t': sh(...LEAVES_PROCESSES), 'b.t': killer });
    const onSpawn = (child) => appears(cwd, 'now').then(() => child.kill('SIGKILL'));
    await tapHarness(cwd, [...RETRYING, '-j2', 'a.t', 'b.t'], { onSpawn });
    await expect.poll(() => survivors(cwd, ['self', 'daemon']), { timeout: 10_000 }).toEqual([]);
  });

  test('if it dies, the test that it held fails and is stopped, and we start the rest', async () => {
    const first = 'if [ -e self ]; then echo 1..1; echo ok; exit; fi';
    const killer = onceLaunched('echo $$ >self', 'kill -KILL $PPID', 'exec sleep 99').replace('\n', `\n${first}\n`);
    const cwd = project({ 'a.t': killer, 'b.t': PASSING });
    const { status } = await tapHarness(cwd, [...RETRYING, '--report', 'json=r.json', 'a.t', 'b.t']);
    expect(readJson(cwd, 'r.json').files.map((file) => file.status)).toEqual(['flaky', 'passed']);
    expect([status, survivors(cwd, ['self'])]).toEqual([0, []]);
  });

  test.each([
    ['no Perl', undefined],
    ['a Perl that fails', sh('echo broken; echo broken >&2; exit 2')],
    ['a Perl that hangs', sh('echo $$ >"$HOME/hanging"', 'exec sleep 99')],
  ])('is done without in silence, given %s', async (_, perl) => {
    const slow = sh('sleep 0.05', 'echo 1..1', 'echo ok');
    const tests = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`t/${index}.t`, slow]));
    const cwd = project({ ...tests, ...(perl && { 'bin/perl': perl }) });
    const env = { PATH: `${cwd}/bin:${busyBoxPath(['sleep'], ['mkfifo'])}` };
    expect(await tapHarness(cwd, [], { env })).toMatchObject({ status: 0, stderr: '' });
    if (existsSync(join(cwd, 'hanging'))) expect(survivors(cwd, ['hanging'])).toEqual([]);
  });
});
