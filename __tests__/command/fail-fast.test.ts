import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { runAction, startGitHub } from '../support/action.js';
import { isRunning, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, project, readJson, readText, sh, writeFiles } from '../support/project.js';

const statusesIn = ({ files }) => files.map(({ status }) => status);
const orderIn = ({ stdout }) => stdout.match(/^t\/\S+(?= \.)/gm);

function repository(files, changes) {
  const cwd = project(files);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], { cwd });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start');
  writeFiles(cwd, changes);
  return cwd;
}

describe.concurrent.each([
  ['--fail-fast', []],
  ['--fail-fast under a plug-in', ['-Pnone.mjs']],
])('%s', (_, extension) => {
  const failFast = (cwd, ...flags) =>
    tapHarness(cwd, [...extension, '--fail-fast', '--report-directory=out', ...flags]);

  test('stops at the first file that fails for good, and writes all reports', async () => {
    const flaky = sh('echo 1..1', 'if [ -e tried ]; then echo ok 1; else touch tried; echo not ok 1; fi');
    const cwd = project({ 't/a.t': flaky, 't/b.t': FAILING, 't/c.t': PASSING, 'none.mjs': '' });
    const { status, stdout } = await failFast(cwd, '--retries=1');
    const report = readJson(cwd, 'out/report.json');
    expect([status, report.cancelled, statusesIn(report)]).toEqual([1, false, ['flaky', 'failed', 'not-run']]);
    expect(report.files[1].attempts).toBe(2);
    expect(stdout).toMatch(/Stopped early, as t\/b.t failed\.\n[\s\S]*Result: FAIL\n$/);
    expect(readText(cwd, 'out/junit.xml')).toContain('not run');
  });

  test('ends the files that run beside it, which count as not run', async () => {
    const cwd = project({
      't/a.t': sh('echo $$ >pid.new; mv pid.new pid', 'echo ok 1', 'exec sleep 600'),
      't/b.t': sh('until [ -e pid ]; do sleep 0.05; done', 'echo 1..1', 'echo not ok 1'),
      'none.mjs': '',
    });
    await failFast(cwd, '-j2');
    expect([statusesIn(readJson(cwd, 'out/report.json')), isRunning(readText(cwd, 'pid'))]).toEqual([
      ['not-run', 'failed'],
      false,
    ]);
  });
});

describe.concurrent('the order', () => {
  const FILES = {
    'lib/Shop/Cart.pm': '1;',
    't/a.t': `${PASSING}# use Shop::Cart::Item;`,
    't/b.t': PASSING,
    't/c.t': `${PASSING}# use Shop::Cart;`,
    't/d.t': PASSING,
    't/e.t': sh('echo 1..1', '[ -e mended ] && echo ok 1'),
  };
  const CHANGES = { 'lib/Shop/Cart.pm': '2;', 't/d.t': `${PASSING}\n` };

  test('is: failed last time, changed, naming a changed module, the rest; the report keeps the order given', async () => {
    const cwd = repository(FILES, CHANGES);
    await tapHarness(cwd, ['--state=save']);
    writeFiles(cwd, { mended: '' });
    const run = await tapHarness(cwd, ['--fail-fast', '--report=json=r.json']);
    expect([run.status, run.stderr, orderIn(run)]).toEqual([0, '', ['t/e.t', 't/d.t', 't/c.t', 't/a.t', 't/b.t']]);
    expect(readJson(cwd, 'r.json').files.map(({ name }) => name)).toEqual(Object.keys(FILES).slice(1));
  });

  test.each([
    [['--rules=seq=t/{b,c}.t', '--rules=par=**'], 'dbcae'],
    [['--rules=seq=t/a.t'], 'adcbe'],
    [['--rules=seq=**'], 'abcde'],
    [['--reverse'], 'edcba'],
  ])('yields to %j', async (flags, letters) => {
    const run = await tapHarness(repository({ ...FILES, mended: '' }, CHANGES), ['--fail-fast', ...flags]);
    expect(orderIn(run)).toEqual([...letters].map((letter) => `t/${letter}.t`));
  });

  test('is the one given without Git, or with a base that the clone lacks, which is said', async () => {
    const files = { 't/a.t': PASSING, 't/b.t': PASSING, '.prove': 'damaged' };
    expect(await tapHarness(project(files), ['--fail-fast'])).toMatchObject({ status: 0, stderr: '' });
    const run = await tapHarness(repository(files, {}), ['--fail-fast', '--base=elsewhere']);
    expect(run).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^The changed files are unknown.*elsewhere/),
    });
  });
});

test('a merge of shards that stopped early fails by their failure, and misses nothing', async () => {
  const cwd = project({ 't/a.t': FAILING, 't/b.t': PASSING, 't/c.t': PASSING, 't/d.t': PASSING });
  for (const index of [1, 2])
    await tapHarness(cwd, ['--fail-fast', `--shard=${index}/2`, `--report-directory=out/${index}`]);
  const { status } = await tapHarness(cwd, ['--merge-reports=out', '--report=json=r.json']);
  const report = readJson(cwd, 'r.json');
  expect([status, report.problems, statusesIn(report)]).toEqual([1, [], ['failed', 'passed', 'not-run', 'passed']]);
});

test('the action starts with what its history saw fail', async () => {
  const github = await startGitHub();
  const files = { 't/a.t': PASSING, 't/b.t': FAILING };
  const statuses = [];
  for (const runId of [1, 2]) {
    const job = await runAction({ github, files, runId, inputs: { 'fail-fast': true, 'upload-artifact': false } });
    statuses.push([job.outputs.conclusion, ...statusesIn(job.report)]);
  }
  expect(statuses).toEqual([
    ['failure', 'passed', 'failed'],
    ['failure', 'not-run', 'failed'],
  ]);
});
