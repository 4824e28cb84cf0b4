import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mergeReports } from '../../../src/report/merge/merge.js';
import { targetsInFolder } from '../../../src/report/save.js';
import { project, readJson, readText } from '../../support/project.js';
import { artifact, folder, merged, resultsOf, shardOf, store } from './parts.js';

const [RED, GREEN, OTHER] = [{ 'a.t': 'failed' }, { 'a.t': 'passed' }, { 'b.t': 'passed' }];
const JOB = { job: 'test', step: '1' };
const merge = (...folders) => mergeReports(folders).report;
const legsOf = ({ files }) => [...new Set(files.map(({ leg }) => leg))];

describe('a later attempt', () => {
  const at = (attempt, more) => ({ leg: JOB, attempt, ...more });

  test('replaces the same job, and the report says so', () => {
    const report = merge(artifact('x', RED, at(1, { warnings: ['old'] })), artifact('x', GREEN, at(2)));
    expect([report.status, report.warnings]).toEqual([
      'PASS',
      ['x (attempt 1, which failed) was passed over for attempt 2 of the same job, x.'],
    ]);
  });

  test.each([
    ['another artifact', () => [artifact('part-1', RED, at(1)), artifact('part-2', GREEN, at(2))]],
    ['another folder', () => [folder('linux', RED, at(1)), folder('mac', GREEN, at(2))]],
    ['other files', () => [artifact('x', RED, at(1)), artifact('x', OTHER, at(2))]],
    ['only some of the files', () => [artifact('x', { ...RED, ...OTHER }, at(1)), artifact('x', OTHER, at(2))]],
    ['another leg', () => [artifact('x', RED, at(1)), artifact('x', GREEN, at(2, { leg: { job: 'other' } }))]],
    [
      'another number of shards',
      () => [
        artifact('x', RED, at(1, { shard: shardOf(1, 2) })),
        artifact('x', GREEN, at(2, { shard: shardOf(1, 1) })),
      ],
    ],
    ['a twin', () => [artifact('x', RED, at(1)), artifact('x', GREEN, at(1)), artifact('x', GREEN, at(2))]],
    ['the same number', () => [artifact('x', RED, at(2)), artifact('x', GREEN, at(2))]],
    ['a folder of the same name elsewhere', () => [merged('m', [folder('x', RED, at(1))]), folder('x', GREEN, at(2))]],
  ])('with %s replaces nothing', (_, parts) => {
    expect(merge(...parts())).toMatchObject({ status: 'FAIL', warnings: [], failures: [{ test: 'a.t' }] });
  });

  test.each([
    ['skips the file', 'skipped'],
    ['skips the test', { status: 'passed', counts: { passed: 0, failed: 0, skipped: 1, todo: 0 } }],
    ['never reaches the file', 'not-run'],
  ])('that %s clears no failure, unless another has run it', (_, outcome) => {
    const [first, last] = [artifact('x', RED, at(1)), artifact('x', { 'a.t': outcome }, at(3))];
    const problem = 'a.t failed in attempt 1 (x), and no later attempt ran it.';
    expect(merge(first, last).problems).toContain(problem);
    expect(merge(merged('m', [first, last]), last).problems).toContain(`m: ${problem}`);
    expect(merge(first, artifact('x', GREEN, at(2)), last).problems).not.toContain(problem);
  });

  test('of all twins replaces them all', () => {
    const twins = [1, 1, 2, 2].map((attempt) => artifact('x', attempt === 1 ? RED : GREEN, at(attempt)));
    expect(merge(...twins)).toMatchObject({ status: 'PASS', totals: { files: 2 } });
  });

  test('of all shards replaces them, though the split has changed', () => {
    const shard = (index, attempt, outcomes) =>
      artifact(`x-${index}`, outcomes, at(attempt, { shard: shardOf(index, 2, `split ${attempt}`) }));
    const first = [shard(1, 1, RED), shard(2, 1, OTHER)];
    expect(merge(...first, shard(1, 2, OTHER), shard(2, 2, GREEN)).status).toBe('PASS');
    expect(merge(...first, shard(1, 2, GREEN)).problems).toEqual([expect.stringContaining('different splits')]);
  });

  test("takes its shard's place in an earlier merge", () => {
    const shard = (index, attempt, outcomes) =>
      artifact(`x-${index}`, outcomes, at(attempt, { shard: shardOf(index) }));
    const earlier = merged('m', [shard(1, 1, RED), shard(2, 1, OTHER)]);
    expect(merge(earlier, shard(1, 2, GREEN))).toMatchObject({ status: 'PASS', totals: { files: 2 } });
  });
});

describe('two shards', () => {
  const pair = (one, other) =>
    merge(
      artifact('one', GREEN, { leg: one, shard: shardOf(1) }),
      artifact('two', OTHER, { leg: other, shard: shardOf(2) }),
    );

  test.each([
    [{ shard: '1/2' }, { shard: '2/2' }],
    [{ shard: 'a' }, { shard: 'b' }],
    [{ step: '1' }, { step: '2' }],
    [{ job: 'test1' }, { job: 'test2' }],
    [{ part: '{"of":2,"n":1}' }, { part: '{"of":2,"n":2}' }],
    [
      { shard: '1', title: 'Shard 1' },
      { shard: '2', title: 'Shard 2' },
    ],
  ])('of %j and %j are one run', (one, other) => {
    expect(pair(one, other)).toMatchObject({ status: 'PASS', problems: [] });
  });

  test.each([
    [{ os: 'linux' }, { os: 'mac' }],
    [{ job: 'linux' }, { job: 'mac' }],
    [
      { db: '1', shard: '1' },
      { db: '2', shard: '2' },
    ],
    [
      { db: '1', n: '1' },
      { db: '2', n: '2' },
    ],
    [{ shard: 'linux-1' }, { shard: 'mac-2' }],
    [
      { perl: '5.36', shard: '1' },
      { perl: '5.38', shard: '2' },
    ],
  ])('of %j and %j are pieces of two', (one, other) => {
    expect(pair(one, other).problems.sort()).toEqual(
      ['1/2', '2/2'].map((shard) => expect.stringMatching(`^Shard ${shard} of the leg ".+" is missing`)),
    );
  });

  test('that were merged apart are not put together', () => {
    const half = (name, index, outcomes) => merged(name, [folder(`out/${index}`, outcomes, { shard: shardOf(index) })]);
    expect(merge(half('linux', 1, GREEN), half('mac', 2, OTHER)).problems).toEqual([
      expect.stringContaining('2/2 of the leg "linux" is missing'),
      expect.stringContaining('1/2 of the leg "mac" is missing'),
    ]);
  });

  test('with one of them twice fail', () => {
    const shards = [1, 1, 2].map((index) => folder('x', index === 1 ? GREEN : OTHER, { shard: shardOf(index) }));
    expect(merge(...shards).problems).toEqual([expect.stringContaining('more than once')]);
  });

  test('that fail-fast has stopped are a failed run, not a damaged or cancelled one', () => {
    const problems = [{ kind: 'cancelled', message: 'stopped' }];
    const counts = { passed: 0, failed: 0, skipped: 0, todo: 0 };
    const stopped = { 'c.t': { status: 'failed', counts, problems }, 'd.t': { status: 'not-run', problems } };
    const first = folder('1', { ...RED, ...stopped, 'e.t': 'not-run' }, { shard: shardOf(1) });
    const report = merge(first, folder('2', OTHER, { shard: shardOf(2) }));
    expect(report).toMatchObject({ status: 'FAIL', cancelled: false, problems: [], totals: { files: 5, failed: 1 } });
  });
});

test('a culprit that several parts found is one, with their failures, and goes with a part that is replaced', () => {
  const blaming = (source, outcomes, patch, attempt = 1) => {
    const results = resultsOf(outcomes, { leg: JOB, attempt });
    const culprits = [{ changes: [], patch, failures: [0], files: Object.keys(outcomes) }];
    return store({ ...results, report: { ...results.report, culprits } }, { name: `${source} ${attempt}`, source });
  };
  const parts = [
    blaming('x', RED, 'old'),
    blaming('x', RED, 'same', 2),
    blaming('y', { 'b.t': 'failed' }, 'other'),
    blaming('z', { 'c.t': 'failed' }, 'same'),
  ];
  for (const report of [merge(...parts), merge(merged('m', parts)), merge(merged('m', parts), ...parts)]) {
    expect(report.culprits).toEqual([
      { changes: [], patch: 'same', failures: [0, 2], files: ['a.t', 'c.t'] },
      { changes: [], patch: 'other', failures: [1], files: ['b.t'] },
    ]);
  }
});

test.each([
  ['does not say why it failed', { status: 'FAIL' }, GREEN, /^x: It failed, and does not say why/],
  [
    'calls a file passing that died',
    {},
    { 'a.t': { status: 'passed', problems: [{ kind: 'exit', message: '' }] } },
    /disagree on a\.t/,
  ],
])('a part that %s fails the merge', (_, fields, outcomes, problem) => {
  const results = resultsOf(outcomes);
  const part = store({ ...results, report: { ...results.report, ...fields } }, { name: 'x' });
  expect(merge(part, folder('y', OTHER)).problems).toEqual([expect.stringMatching(problem)]);
});

test("a merge's own policy and secrets hold for its parts", () => {
  const flaky = { status: 'flaky', counts: { passed: 1, failed: 0, skipped: 0, todo: 0 } };
  const part = folder('x', { 'a.t': flaky }, { mark: 'zq7', leg: { key: 'zq7' } });
  expect(merge(part).status).toBe('PASS');
  const { path } = merged('m', [part], { failOnFlaky: true, redact: (text) => text.replaceAll('zq7', '***') });
  expect(readJson(path, 'report.json').problems).toEqual([expect.stringContaining('fail-on-flaky')]);
  expect(readText(path, 'report.json') + readText(path, 'results.tap')).not.toContain('zq7');
});

describe('an earlier merge', () => {
  /** As release 1.0 wrote it. */
  function unrecorded(folders, options) {
    const stored = merged('old', folders, options);
    const report = readJson(stored.path, 'report.json');
    const files = report.files.map(({ part: _, ...file }) => file);
    writeFileSync(join(stored.path, 'report.json'), JSON.stringify({ ...report, origin: { isMerged: true }, files }));
    return stored;
  }

  test('of other runs of the same files is a leg', () => {
    const shards = [folder('out/1', RED, { shard: shardOf(1) }), folder('out/2', OTHER, { shard: shardOf(2) })];
    const report = merge(merged('linux', shards), folder('mac', { ...GREEN, ...OTHER }));
    expect([report.status, legsOf(report), report.failures[0].leg]).toEqual(['FAIL', ['linux', 'mac'], 'linux']);
  });

  test('keeps what its parts do not account for, until its own job runs again', () => {
    const part = artifact('x', GREEN, { leg: JOB, problems: ['of the part'], warnings: ['note'] });
    const mergeJob = (attempt, problems) =>
      store(mergeReports([part], { problems, origin: { attempt } }), { name: 'm', source: 'm' });
    const first = mergeJob(1, ['y is lost']);
    expect(merge(merged('n', [first]), part).problems.sort()).toEqual(['m in n: y is lost', 'x: of the part']);
    expect(merge(first).warnings).toEqual(['note']);
    expect(merge(first, mergeJob(2, [])).problems).toEqual(['x in m: of the part']);
  });

  test('stays cancelled, and keeps that a leg ran no tests', () => {
    expect(merge(merged('m', [folder('x', GREEN, { cancelled: true })])).cancelled).toBe(true);
    const stopped = mergeReports([folder('x', GREEN)]);
    expect(merge(store({ ...stopped, report: { ...stopped.report, cancelled: true } })).cancelled).toBe(true);
    const empty = merged('m', [folder('x', {}, { failedAsEmpty: true })]);
    expect(merge(empty, folder('y', GREEN)).problems).toEqual([expect.stringContaining('x in m ran no tests')]);
  });

  test('that recorded no parts is passed over only beside the very same results', () => {
    const parts = [folder('linux', RED), folder('mac', GREEN)];
    expect(merge(unrecorded(parts), ...parts)).toMatchObject({
      totals: { files: 2 },
      warnings: [expect.stringContaining('old was passed over')],
    });
    expect(merge(unrecorded(parts), parts[0], folder('mac', GREEN)).totals.files).toBe(4);
    expect(merge(unrecorded(parts, { problems: ['y is lost'] }), ...parts).problems).toEqual(['old: y is lost']);
    const report = merge(merged('new', [unrecorded(parts), parts[1]]));
    expect(report).toMatchObject({ status: 'FAIL', totals: { files: 3 }, warnings: [] });
  });
});

describe("a merge's own output", () => {
  function tree(folders) {
    const root = project();
    for (const [name, { path }] of Object.entries(folders)) cpSync(path, join(root, name), { recursive: true });
    return root;
  }
  const into = (root, output, ...inputs) =>
    mergeReports(
      inputs.map((name) => ({ name, path: join(root, name) })),
      { outputs: targetsInFolder(join(root, output)).map(({ file }) => file) },
    ).report;

  test.each([
    ['out', ['out']],
    ['out/all', ['out']],
    ['out/all', ['out/1', 'out/all']],
    ['link', ['out']],
  ])('in %s is not read from %j', (output, inputs) => {
    const root = tree({
      [output.replace('link', 'out')]: merged('', [folder('out/1', RED)]),
      'out/1': folder('', GREEN),
    });
    symlinkSync('out', join(root, 'link'), 'junction');
    expect(into(root, output, ...inputs)).toMatchObject({
      status: 'PASS',
      warnings: [expect.stringContaining('earlier result of this very merge')],
    });
  });

  test.each([
    ["a job's report", () => folder('', RED)],
    ['a merge of parts that are not here', () => merged('', [folder('gone', RED)])],
  ])('may not take the place of %s', (_, make) => {
    const root = tree({ a: make(), b: folder('', GREEN) });
    expect(() => into(root, 'a', 'a', 'b')).toThrow(/^The report in a is to be merged, and the result would/);
  });

  test('hides no shard below it, even if it is not written again', () => {
    const root = tree({ out: merged('', [folder('out/1', GREEN)]), 'out/1': folder('', RED) });
    expect(into(root, 'elsewhere', 'out').status).toBe('FAIL');
  });

  test("is not taken for a job's artifact of the same name", () => {
    expect(merge({ ...artifact('x', RED), hasOwnName: true }, artifact('y', OTHER)).status).toBe('FAIL');
    expect(merge({ ...merged('x', [artifact('z', RED)]), hasOwnName: true }, artifact('y', OTHER)).status).toBe('PASS');
  });
});
