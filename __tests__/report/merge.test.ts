import { cpSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mergeReports } from '../../src/report/merge/merge.js';
import { saveReports, targetsInFolder, writeFormat } from '../../src/report/save.js';
import { runSuite } from '../execute/engine.js';
import { tapHarness } from '../support/processes.js';
import { project, readJson, readText } from '../support/project.js';

const GREEN = {
  'e.tap': '1..1\nok 1 - é # time=5ms\n',
  'a.tap': '1..1\n# Subtest: outer\n    ok 1 - inner\n    1..1\nok 1 - outer\n',
  'd.tap': '1..0 # SKIP not here\n',
  'long.tap': `${'ok - one of many\n'.repeat(9000)}1..9000\n`,
  'c.tap': '1..1\nok 1\n',
};
const RED = { ...GREEN, 'c.tap': '1..3\nnot ok 1 - breaks\n# because\nok 2\n' };

const root = project();
let jobs = 0;

/** Runs one job, and gives its report folder. */
async function job(files, { shard: [index, count] = [], ...origin } = {}) {
  const settings = { shard: index && { index, count } };
  const { results } = await runSuite(project(files), Object.keys(files), { settings, host: { origin } });
  // A digit in a random name could pass for the shard's number.
  const folder = join(root, 'x'.repeat(++jobs));
  saveReports(results, targetsInFolder(folder));
  return folder;
}

const shards = (files, count, originOf = () => ({})) =>
  Promise.all(
    Array.from({ length: count }, (_, index) => job(files, { shard: [index + 1, count], ...originOf(index + 1) })),
  );

function render(results, format) {
  const pieces = [];
  writeFormat(results, format, (text) => pieces.push(text));
  return pieces.join('');
}

const withoutTimes = (xml) => xml.replace(/(<testsuites? .*) time="[\d.]+"/g, '$1');

describe.concurrent('shards', () => {
  test.each([3, 7])('%i merge to the reports of one whole run', async (count) => {
    const whole = await job(RED);
    const merged = mergeReports(
      (await shards(RED, count, (shard) => ({ leg: { job: 'test', shard: `${shard}` } }))).reverse(),
    );
    const { status, totals, failures } = readJson(whole, 'report.json');
    expect(merged.report).toMatchObject({ status, totals, failures, problems: [] });
    expect(merged.report.files.map(({ name, leg }) => [name, leg])).toEqual(
      Object.keys(RED).map((name) => [name, undefined]),
    );
    expect(render(merged, 'tap')).toBe(readText(whole, 'results.tap'));
    expect(withoutTimes(render(merged, 'junit'))).toBe(withoutTimes(readText(whole, 'junit.xml')));
  });

  test('a missing one fails the merge, which still shows the rest', async () => {
    const [first, , third] = await shards(GREEN, 3);
    expect(mergeReports([first, third]).report).toMatchObject({
      status: 'FAIL',
      problems: [expect.stringContaining('Shard 2/3 is missing')],
      totals: { files: 3 },
    });
  });

  test('different splits fail the merge', async () => {
    const folders = [
      await job(GREEN, { shard: [1, 2] }),
      await job({ ...GREEN, 'new.tap': '1..0\n' }, { shard: [2, 2] }),
    ];
    expect(mergeReports(folders.map((path) => ({ path, name: basename(path) }))).report.problems).toEqual([
      expect.stringMatching(/different splits: 1\/2 .* against 2\/2 /),
    ]);
  });

  test("each one's highest attempt counts", async () => {
    const first = await shards(RED, 2, () => ({ attempt: 1 }));
    const failed = first.findIndex((folder) => readJson(folder, 'report.json').status === 'FAIL') + 1;
    const again = await job(GREEN, { shard: [failed, 2], attempt: 2 });
    expect(mergeReports([again, ...first]).report).toMatchObject({
      status: 'PASS',
      totals: { files: 5, passed: 9003 },
    });
  });

  test('an earlier merge among them is passed over, and a folder of folders is entered', async () => {
    const [parent, folders] = [project(), await shards(GREEN, 2)];
    for (const [index, folder] of folders.entries())
      cpSync(folder, join(parent, `shard-${index}`), { recursive: true });
    saveReports(mergeReports(folders), targetsInFolder(join(parent, 'merged')));
    expect(mergeReports([parent]).report).toMatchObject({ status: 'PASS', totals: { files: 5 } });
  });
});

test('nothing to merge fails, and so does a folder without a report among those of jobs', async () => {
  expect(mergeReports([]).report.problems).toEqual(['There are no reports to merge.']);
  const path = project({ 'mac/log': '' });
  cpSync(await job({ 'a.tap': '1..1\nok\n' }), join(path, 'linux'), { recursive: true });
  expect(mergeReports([{ path, name: 'out' }]).report.problems).toEqual([
    'out/mac is damaged, or is no report of tap-harness (it has no report.json).',
  ]);
});

describe.concurrent('legs', () => {
  const legsOf = (report) => [...new Set(report.files.map(({ leg }) => leg))];

  test('are labelled by what tells them apart, and may be sharded themselves', async () => {
    const on = (perl) => (shard) => ({ leg: { job: 'test', perl, shard: `${shard}` } });
    const folders = [...(await shards(RED, 2, on('5.38'))), ...(await shards(GREEN, 2, on('5.8')))];
    const { report } = mergeReports(folders);
    expect(legsOf(report)).toEqual(['perl 5.8', 'perl 5.38']);
    expect(report).toMatchObject({ problems: [], failures: [{ test: 'c.tap', leg: 'perl 5.38' }] });
    expect(mergeReports(folders.slice(1)).report.problems).toEqual([
      expect.stringContaining('1/2 of the leg "perl 5.38" is missing'),
    ]);
  });

  test("of the command are told apart by their runners' systems", async () => {
    const cwd = project(RED);
    const runShard = (folder, shard, RUNNER_OS, GITHUB_RUN_ATTEMPT) =>
      tapHarness(cwd, [`--shard=${shard}/2`, `--report-directory=out/${folder}`, 'c.tap', 'e.tap'], {
        env: { RUNNER_OS, GITHUB_RUN_ATTEMPT },
      });
    await runShard('first', 1, 'Linux', '1');
    writeFileSync(join(cwd, 'c.tap'), GREEN['c.tap']);
    await Promise.all([runShard('second', 1, 'macOS', '2'), runShard('third', 2, 'macOS', '2')]);
    expect(mergeReports([join(cwd, 'out')]).report).toMatchObject({
      failures: [{ name: 'breaks', leg: 'os Linux' }],
      problems: [expect.stringContaining('Shard 2/2 of the leg "os Linux" is missing')],
    });
  });

  test('that say nothing of themselves go by their folders, and none is dropped', async () => {
    const folders = [await job(RED, { attempt: 1 }), await job(GREEN, { attempt: 2 })];
    const { report } = mergeReports(folders);
    expect(legsOf(report).sort()).toEqual(folders.toSorted());
    expect(report.status).toBe('FAIL');
  });
});

describe.concurrent('a damaged report fails the merge by name', () => {
  const edit = (change) => (folder) => {
    const report = readJson(folder, 'report.json');
    change(report);
    writeFileSync(join(folder, 'report.json'), JSON.stringify(report));
  };
  const linkOut = (folder) => {
    const outside = project({ secret: readText(folder, 'results.tap') });
    rmSync(join(folder, 'results.tap'));
    symlinkSync(join(outside, 'secret'), join(folder, 'results.tap'));
  };

  test.each([
    ['cut JSON', (folder) => truncateSync(join(folder, 'report.json'), 99), /is damaged/],
    ['cut TAP', (folder) => truncateSync(join(folder, 'results.tap'), 9999), /results.tap has 4 of 5 files/],
    ['no folder', (folder) => rmSync(folder, { recursive: true }), /no such file/],
    ['no report', (folder) => rmSync(join(folder, 'report.json')), /has no report.json/],
    ['a link', linkOut, /not a plain file/],
    [
      'a newer version',
      edit((report) => Object.assign(report, { schemaVersion: 2 })),
      /version 2, which is newer.*Upgrade/,
    ],
    [
      'a path out of the checkout',
      edit((report) => Object.assign(report.failures[0], { file: 'a/../../b' })),
      /leads out/,
    ],
    [
      'a failure called a pass',
      edit((report) => Object.assign(report.files[4], { status: 'passed' })),
      /disagree on c.tap/,
    ],
    [
      'a failure of no file',
      edit((report) => report.failures.push({ ...report.failures[0], test: 'gone.tap' })),
      /failures of files that it does not list/,
    ],
    ['a failure left out', edit((report) => report.failures.pop()), /disagree on c.tap/],
  ])('%s', async (_, damage, message) => {
    const [good, bad] = [await job({ 'other.tap': '1..1\nok\n' }), await job(RED)];
    damage(bad);
    const { report } = mergeReports([good, bad]);
    expect(report).toMatchObject({ status: 'FAIL', totals: { passed: 1 }, problems: [expect.stringMatching(message)] });
    expect(report.problems[0]).toContain(bad);
  });
});
