import { describe, expect, test } from 'vitest';
import { runSuite } from '../execute/engine.js';
import { tapHarness } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readJson, readText, sh, writeFiles } from '../support/project.js';

const FLAKY = sh('echo 1..1', 'if [ -e tried ]; then echo ok 1; else touch tried; echo not ok 1; fi');
const busyFor = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

describe.concurrent.each([
  ['plainly', []],
  ['under a plug-in', ['-Pnone.mjs']],
])('the last Result line agrees with the exit status, %s', (_, extension) => {
  test.each([
    ['a report that cannot be written', PASSING, ['--report=junit=t/a.t/junit.xml']],
    ['a state that cannot be saved', PASSING, ['--state=save', '--statefile=t/a.t/state']],
    ['an archive that cannot be written', PASSING, ['-a', 't/a.t/all.tar']],
    ['a flaky file that is refused', FLAKY, ['--retries=1', '--fail-on-flaky']],
  ])('after %s', async (_, script, flags) => {
    const cwd = project({ 't/a.t': script, 'none.mjs': '' });
    const { status, stdout } = await tapHarness(cwd, [...extension, ...flags, '--report=json=r.json']);
    expect([status, stdout.match(/^Result: .*/gm).at(-1), readJson(cwd, 'r.json').status]).toEqual([
      1,
      'Result: FAIL',
      'FAIL',
    ]);
  });
});

test("an aggregator of a user's own can fail the run, and a harness can leave a test out", async () => {
  const harness = `export default async function load({ command }) {
    const makeHarness = command.makeHarness.bind(command);
    command.makeHarness = async (options) => {
      const harness = await makeHarness(options);
      const runTests = harness.runTests.bind(harness);
      harness.runTests = async (tests) => Object.defineProperty(await runTests(tests.slice(0, 1)), 'hasErrors', { value: process.env.STRICT === '1' });
      return harness;
    };
  }`;
  const cwd = project({ 't/a.t': PASSING, 't/b.t': FAILING, 'own.mjs': harness });
  const { status, stderr } = await tapHarness(cwd, ['-Pown.mjs', '--report=json=r.json']);
  expect([status, stderr]).toEqual([0, 'The harness left t/b.t out.\n']);
  expect(readJson(cwd, 'r.json').warnings).toEqual(['The harness left t/b.t out.']);
  expect((await tapHarness(cwd, ['-Pown.mjs'], { env: { STRICT: '1' } })).status).toBe(1);
});

test.each([
  ['passes', 'echo 1..1; echo ok', [0, 'Result: PASS', 'flaky']],
  ['skips itself', 'echo 1..0', [1, 'Result: FAIL', 'failed']],
])('a test that a harness runs again, and that then %s, has been retried', async (_, second, expected) => {
  const twice = `export default function load({ command }) {
    const makeHarness = command.makeHarness.bind(command);
    command.makeHarness = async (options) => {
      const harness = await makeHarness(options);
      const runTests = harness.runTests.bind(harness);
      return Object.assign(harness, { runTests: (tests) => runTests(tests).then(() => runTests(tests)) });
    };
  }`;
  const script = sh(`if [ -e tried ]; then ${second}; else touch tried; echo 1..1; echo not ok; fi`);
  const cwd = project({ 't/a.t': script, 'own.mjs': twice });
  const { status, stdout } = await tapHarness(cwd, ['-Pown.mjs', '--report=json=r.json']);
  expect([status, stdout.match(/^Result: .*/gm).at(-1), readJson(cwd, 'r.json').files[0].status]).toEqual(expected);
});

test('a flaky file that only the harness has been told to refuse fails the run', async () => {
  const late = `export default function load({ command }) {
    const findTests = command.findTests.bind(command);
    command.findTests = () => Object.assign(command.settings, { failOnFlaky: true }) && findTests();
  }`;
  const { status, stdout } = await tapHarness(project({ 't/a.t': FLAKY, 'own.mjs': late }), [
    '-Pown.mjs',
    '--retries=1',
  ]);
  expect([status, stdout.match(/^Result: .*/gm)]).toEqual([1, ['Result: FAIL']]);
});

test.each([
  ['an aggregator that excuses a failure', ['t/b.t'], 't/b.t fails the run, whatever the aggregator says.\n'],
  ['a wrapped command that fails beside its files', ['--wrap=echo 1..1; echo not ok', 't/a.t'], ''],
])("a harness's own summary is corrected after %s", async (_, args, notice) => {
  const lenient = `export default function load({ command }) {
    command.callback('beforeRunTests', (aggregator) => Object.defineProperty(aggregator, 'hasErrors', { value: false }));
  }`;
  const cwd = project({ 't/a.t': PASSING, 't/b.t': FAILING, 'own.mjs': lenient });
  const { status, stdout, stderr } = await tapHarness(cwd, ['-Pown.mjs', ...args]);
  expect([status, stdout.match(/^Result: .*/gm), stderr]).toEqual([1, ['Result: PASS', 'Result: FAIL'], notice]);
});

test.each([[[]], [['-Pnone.mjs']]])(
  'the state has a file as failed that was stopped after a failure: %j',
  async (flags) => {
    const cwd = project({
      't/a.t': sh('echo not ok', 'touch failed', 'sleep 600'),
      't/b.t': sh('touch started', 'sleep 600'),
      't/c.t': sh('until [ -e failed -a -e started ]; do sleep 0.05; done', 'exit 1'),
      'none.mjs': '',
    });
    await tapHarness(cwd, [...flags, '-j3', '--fail-fast', '--state=save']);
    const { stdout } = await tapHarness(cwd, ['--state=failed', '--dry']);
    expect(stdout.split('\n').sort()).toEqual(['', 't/a.t', 't/c.t']);
  },
);

test('reports read the output under the version that the run assumed', async () => {
  const cwd = project({ 't/a.t': printing('1..2\nnot ok 1 - a# TODO b\nok 2 # Skipped: no reason') });
  await tapHarness(cwd, ['--tapversion=14', '--report-directory=out']);
  expect(readJson(cwd, 'out/report.json').failures.map(({ name }) => name)).toEqual(['a# TODO b']);
  expect(readText(cwd, 'out/junit.xml')).toMatch(/<failure[\s\S]*<skipped message="no reason"/);
  expect((await tapHarness(cwd, ['--merge-reports=out'])).stdout).toContain('Failed=1, Skipped=1, Todo=0');
});

describe('a timeout', () => {
  test.each([
    ['has ended', PASSING],
    ['waits for us to read', sh('seq 50000 | sed "s/^/ok /"', 'echo 1..50000')],
  ])('spares a test that %s while we are busy', async (_, script) => {
    const onEvent = ({ type }) => type === 'started' && busyFor(4000);
    const { report } = await runSuite(project({ 'a.t': script }), ['a.t'], { timeoutMs: 3000, onEvent });
    expect(report.files[0]).toMatchObject({ status: 'passed', problems: [] });
  });

  test('spares a test that has exited, though what it started holds its output open', async () => {
    const cwd = project({ 'a.t': sh('sleep 600 &', 'echo 1..1', 'echo ok 1') });
    const { report } = await runSuite(cwd, ['a.t'], { timeoutMs: 1800 });
    expect(report.files[0]).toMatchObject({ status: 'passed', problems: [] });
  });
});

describe('events', () => {
  test('a file is diagnosed while the next one still runs', async () => {
    const cwd = project({ 'a.t': FAILING, 'b.t': sh('until [ -e seen ]; do sleep 0.05; done', 'echo 1..0') });
    const seen = [];
    const onEvent = (event) => {
      if (event.type !== 'file-settled') return;
      seen.push(...event.failures.map(({ name }) => name));
      writeFiles(cwd, { seen: '' });
    };
    const { events } = await runSuite(cwd, ['a.t', 'b.t'], { onEvent });
    expect(seen).toEqual(['breaks']);
    const types = events.filter(({ test, file, run }) => (test ?? (run ?? file)?.test)?.name !== 'b.t');
    expect([...new Set(types.map(({ type }) => type))]).toEqual([
      ...['selected', 'planned', 'started', 'results', 'attempt-ended', 'file-ended', 'file-settled', 'finished'],
    ]);
  });

  test('a reporter that throws fails the run, and stops no other', async () => {
    const onEvent = () => {
      throw new Error('no ink');
    };
    const { report, events } = await runSuite(project({ 'a.t': PASSING }), ['a.t'], { onEvent });
    expect([report.status, report.problems]).toEqual(['FAIL', [expect.stringContaining('no ink')]]);
    expect(events.at(-1).result.verdict.conclusion).toBe('failure');
  });

  test('a mask that a later test adds reaches a file that has settled already', async () => {
    const cwd = project({
      'a.t': printing('1..1\nnot ok 1 - logs in as hunter22\n# sent hunter22'),
      'b.t': sh('until [ -e seen ]; do sleep 0.05; done', 'echo 1..0', 'echo ::add-mask::hunter22'),
    });
    const onEvent = ({ type }) => type === 'file-settled' && writeFiles(cwd, { seen: '' });
    const { report } = await runSuite(cwd, ['a.t', 'b.t'], { onEvent });
    expect([report.failures[0].name, JSON.stringify(report).includes('hunter22')]).toEqual(['logs in as ***', false]);
  });
});

test('shards keep together what testrules.yml puts in a sequence', async () => {
  const files = Object.fromEntries([...'abcd'].map((name) => [`t/${name}.t`, PASSING]));
  const cwd = project({ ...files, 'testrules.yml': 'par:\n  - seq: t/{a,b,c}.t\n  - "**"\n' });
  const shards = await Promise.all(['1/2', '2/2'].map((shard) => tapHarness(cwd, ['--dry', `--shard=${shard}`])));
  expect(shards.map(({ stdout }) => stdout)).toEqual(['t/a.t\nt/b.t\nt/c.t\n', 't/d.t\n']);
});
