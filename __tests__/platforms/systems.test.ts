import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { failingLines, LEAN } from '../action/suites.js';
import { runAction } from '../support/action.js';
import { AS_MACOS, busyBoxPath } from '../support/platforms.js';
import { appears, isRunning, tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText, sh } from '../support/project.js';

const ALPINE = { PATH: busyBoxPath(['sh', 'cat', 'mv', 'sleep', 'tee'], ['perl', 'prove']) };
const STUBBORN = sh("trap '' TERM", 'sleep 99 & echo $! >child', 'echo $$ >new', 'mv new self', 'wait');

describe.concurrent.each([
  ['on the code path of macOS', AS_MACOS],
  ['with BusyBox, and no bash, mkfifo or ps', ALPINE],
])('%s', (_, system) => {
  async function runIn(cwd, args, { env = {}, ...options } = {}) {
    const result = await tapHarness(cwd, ['--report', 'json=r.json', ...args], {
      env: { ...system, ...env },
      ...options,
    });
    return { ...result, report: readJson(cwd, 'r.json') };
  }

  test.each([[[]], [['--merge']]])('each failure has its own line and values: %j', async (flags) => {
    const { report } = await runIn(project({ 't/a.t': failingLines(60), 't/b.t': failingLines(60) }), [
      '-Qj2',
      ...flags,
    ]);
    const expected = Array.from({ length: 60 }, (_, index) => ({ line: index + 2, actual: String(index + 1) }));
    expect(report.failures).toMatchObject([...expected, ...expected]);
  });

  test('--merge loses nothing of a long output, and leaves no file, however long the path for those', async () => {
    const long = '$| = 1; print "1..10000\\n"; print { $_ % 2 ? *STDOUT : *STDERR } "ok $_\\n" for 1..10000;';
    const cwd = project({ 't/a.t': long, 'short/keep': '', [`${'long'.repeat(30)}/keep`]: '' });
    for (const folder of ['short', 'long'.repeat(30)]) {
      const { report } = await runIn(cwd, ['--merge'], { env: { TMPDIR: `${cwd}/${folder}` } });
      expect([report.status, report.totals.passed, readdirSync(`${cwd}/${folder}`)]).toEqual(['PASS', 10000, ['keep']]);
    }
  });

  test('under --merge, a file that cannot start fails alone', async () => {
    const { report } = await runIn(project({ 't/a.t': '#!/no/such/shell\n', 't/b.t': PASSING }), ['--merge']);
    expect(report.files).toMatchObject([{ problems: [{ kind: 'spawn' }] }, { status: 'passed' }]);
  });

  test('a pipe hides no crash', async () => {
    const { report } = await runIn(project(), ['--run', '(echo 1..1; echo ok; exit 3) | tee log.txt']);
    expect(report.files).toMatchObject([{ status: 'failed', exitCode: 3 }]);
  });

  test("wrap reaches Perl's harness", async () => {
    const { report } = await runIn(project({ 't/a.t': failingLines(1) }), ['--retries=1', '--wrap', 'prove t | cat']);
    expect(report.files).toMatchObject([{ name: 't/a.t', attempts: 2 }]);
    expect(report.failures).toMatchObject([{ file: 't/a.t', line: 2 }]);
  });

  test.each([[[]], [['--merge']]])('cancelling ends the whole tree: %j', async (flags) => {
    const cwd = project({ 't/a.t': STUBBORN });
    const { status } = await runIn(cwd, flags, { onSpawn: (child) => appears(cwd, 'self').then(() => child.kill()) });
    expect([status, ['self', 'child'].filter((name) => isRunning(readText(cwd, name)))]).toEqual([143, []]);
  });

  test("the action's green run has no warning", async () => {
    const inputs = { ...LEAN, files: 't', run: 'sh t/a.t | cat', args: '--merge' };
    const job = await runAction({ files: { 't/a.t': PASSING }, inputs, env: system });
    expect([job.conclusion, job.outputs.passed, job.annotations]).toEqual(['success', '2', []]);
  });
});
