import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { COMMITS, messages, runAction, startGitHub } from '../support/action.js';
import { FAILING, PASSING, project, writeFiles } from '../support/project.js';
import { failingLines, LEAN } from './suites.js';

const SUITE = { 't/a.t': PASSING, 't/b.t': failingLines(2), 't/c.t': PASSING, 't/d.t': PASSING };
const QUIET = { history: false, annotations: 'none', 'job-summary': false };

const shard = (github, workspace, index, options = {}) =>
  runAction({ github, workspace, matrix: { shard: index }, inputs: { ...QUIET, shard: `${index}/3` }, ...options });
const merge = (github, inputs = {}, options = {}) =>
  runAction({ github, job: 'merge', inputs: { ...LEAN, 'merge-artifacts': 'tap-results-*', ...inputs }, ...options });
const essence = ({ report: { status, totals, failures, files } }) => ({
  status,
  totals,
  failures,
  names: files.map(({ name }) => name),
});

/** A zip archive of these names and texts, without checksums. */
function zip(entries) {
  const record = (signature, length, fields) => {
    const bytes = Buffer.alloc(length);
    for (const [at, value] of [[0, signature], ...fields]) bytes.writeUInt32LE(value, at);
    return bytes;
  };
  const [files, directory] = [[], []];
  let offset = 0;
  for (const [name, text] of entries) {
    const data = deflateRawSync(text);
    files.push(record(0x04034b50, 30, []), data);
    directory.push(
      record(0x02014b50, 46, [
        [10, 8],
        [20, data.length],
        [24, Buffer.byteLength(text)],
        [28, name.length],
        [42, offset],
      ]),
      Buffer.from(name),
    );
    offset += 30 + data.length;
  }
  const listing = Buffer.concat(directory);
  return Buffer.concat([
    ...files,
    listing,
    record(0x06054b50, 22, [
      [10, entries.length],
      [12, listing.length],
      [16, offset],
    ]),
  ]);
}

describe.concurrent('merge-artifacts', () => {
  test('gives three shards the result of one job, also after one shard has run again', async () => {
    const [github, workspace] = [await startGitHub(), project(SUITE)];
    const shards = await Promise.all([1, 2, 3].map((index) => shard(github, workspace, index)));
    const merged = await merge(github, { 'upload-artifact': true });
    expect(essence(merged)).toEqual(essence(await runAction({ workspace, inputs: LEAN })));
    expect([merged.conclusion, github.checkRuns.length, merged.check.annotations.length]).toEqual(['failure', 1, 2]);
    expect(merged.log).toMatch(/Result: FAIL\n$/);

    writeFiles(workspace, { 't/b.t': PASSING });
    await shard(github, workspace, shards.findIndex(({ conclusion }) => conclusion === 'failure') + 1, {
      runAttempt: 2,
    });
    const again = await merge(github, { 'merge-artifacts': '*' }, { runAttempt: 2 });
    expect(essence(again)).toEqual(essence(await runAction({ workspace, inputs: LEAN })));
    expect(again.conclusion).toBe('success');
  });

  test('fails for a missing shard, and for a pattern that matches nothing, whatever fail-on-empty says', async () => {
    const github = await startGitHub();
    await shard(github, project({ 't/a.t': PASSING }), 1);
    expect(messages(await merge(github), 'error')[0]).toContain('Shards 2/3, 3/3 are missing');
    const none = await merge(github, { 'merge-artifacts': 'shard-*', 'fail-on-empty': false });
    expect(messages(none, 'error')[0]).toMatch(/No artifact .* matches shard-\* \(it has tap-results-test-/);
  });

  test.each([
    [true, 'failure', [expect.stringMatching(/^tap-results-test-perl-2-\w+ ran no tests/)]],
    [false, 'success', []],
  ])('a leg without tests counts as it did in its job, with fail-on-empty: %s', async (flag, conclusion, problems) => {
    const github = await startGitHub();
    await runAction({ github, files: { 't/a.t': PASSING }, matrix: { perl: 1 }, inputs: QUIET });
    await runAction({ github, matrix: { perl: 2 }, inputs: { ...QUIET, 'fail-on-empty': flag } });
    expect(await merge(github)).toMatchObject({ conclusion, report: { problems } });
  });

  test('a job that runs again does not replace another that looks alike', async () => {
    const github = await startGitHub();
    const call = (name, script, runAttempt) =>
      runAction({
        github,
        runAttempt,
        files: { [`t/${name}.t`]: script },
        inputs: { ...QUIET, 'artifact-name': `tap-results-${name}` },
      });
    await Promise.all([call('a', FAILING, 1), call('b', FAILING, 1)]);
    await call('b', PASSING, 2);
    const { outputs } = await merge(github, {}, { runAttempt: 2 });
    expect(outputs).toMatchObject({ conclusion: 'failure', 'failed-files': '["t/a.t"]' });
  });

  test('nor one of its default name, which that had given up in the first attempt', async () => {
    const [github, violations] = [await startGitHub(), ['conflict']];
    const call = (name, script, runAttempt) =>
      runAction({ github, runAttempt, files: { [`t/${name}.t`]: script }, inputs: QUIET, violations });
    await call('a', FAILING, 1);
    await call('b', FAILING, 1);
    await call('b', PASSING, 2);
    const { outputs, report } = await merge(github, {}, { runAttempt: 2, violations });
    expect(outputs).toMatchObject({ conclusion: 'failure', 'failed-files': '["t/a.t"]', total: '2' });
    expect(report.warnings).toEqual([expect.stringMatching(/^tap-results-test-\w{8} .attempt 1, which failed/)]);
  });

  test("on workflow_run gives a fork's pull request a check and a comment, with one annotation for all legs", async () => {
    const [github, workspace] = [await startGitHub(), project({ 't/a.t': failingLines(1) })];
    const leg = (perl) =>
      runAction({ github, workspace, event: 'pull_request', fork: true, runId: 999, matrix: { perl }, inputs: QUIET });
    await Promise.all(['5.36', '5.40'].map(leg));
    const options = { event: 'workflow_run', fork: true, triggeringRunId: 999 };
    const job = await merge(github, { comment: 'failure', history: true }, options);
    expect([job.check.head_sha, github.comments.length, messages(job, 'warning')]).toEqual([COMMITS.head, 1, []]);
    expect(job.check.annotations).toMatchObject([
      { path: 't/a.t', start_line: 2, message: expect.stringMatching(/perl 5\.36; perl 5\.40[\s\S]*merge commit/) },
    ]);

    const denied = await merge(github, {}, { ...options, permissions: { checks: 'write' } });
    expect([denied.check.conclusion, messages(denied, 'error')[0]]).toEqual([
      'failure',
      expect.stringContaining('"actions: read"'),
    ]);
  });

  describe("a stranger's artifact", () => {
    let genuine = {};
    beforeAll(async () => {
      genuine = (await runAction({ files: { 't/a.t': FAILING }, inputs: QUIET })).github.artifacts[0].files;
    });

    /** Merges an artifact of these bytes, as GitHub would list and serve it. */
    async function mergeBytes(body, listed = {}, options = {}) {
      const github = await startGitHub();
      const artifact = { id: 1, name: 'tap-results-x', size_in_bytes: body.length, ...listed };
      github.faults.push(
        { path: /runs\/999\/artifacts/, status: 200, body: { total_count: 1, artifacts: [artifact] } },
        { path: /artifacts\/1\/zip/, status: 302, headers: { location: `${github.url}/blobs/x` } },
        { path: /^\/blobs\//, status: 200, body },
      );
      return merge(github, {}, { event: 'workflow_run', fork: true, ...options });
    }

    test('writes nothing but its two files, and nowhere but in our folder', async () => {
      const [outside, temp] = [project(), project()];
      const strays = [
        '../../stray',
        `${outside}/report.json`,
        `../../../../../../..${outside}/results.tap`,
        'a/b/report.json',
      ];
      const job = await mergeBytes(
        zip([...strays.map((name) => [name, 'x']), ...Object.entries(genuine)]),
        {},
        { env: { RUNNER_TEMP: temp } },
      );
      expect([job.report.problems, job.outputs.failed, readdirSync(outside)]).toEqual([[], '1', []]);
      expect(readdirSync(temp, { recursive: true }).filter((name) => /stray|\ba\b/.test(name))).toEqual([]);
      expect(existsSync(join(job.workspace, 'stray'))).toBe(false);
    });

    test.each([
      ['is too large', () => [zip([]), { size_in_bytes: 2 ** 30 }], 'larger than'],
      ['is no zip archive', () => [Buffer.from('plain text, and long enough for a header')], 'no zip archive'],
      ['is cut short', (files) => [zip(Object.entries(files)).subarray(0, -30)], 'damaged'],
      ['does not match its digest', (files) => [zip(Object.entries(files)), { digest: 'sha256:00' }], 'digest'],
      ['has no report', () => [zip([['other.txt', 'x']])], 'has no report.json'],
      ['has too many files', () => [zip(Array(10_001).fill(['x', '']))], 'over 10000 files'],
      [
        'claims to pass',
        (files) => [zip(Object.entries({ ...files, 'report.json': '{"schemaVersion":1,"status":"PASS"}' }))],
        'is damaged',
      ],
    ])('fails the merge if it %s', async (_, make, message) => {
      const job = await mergeBytes(...make(genuine));
      expect([job.conclusion, job.check.conclusion]).toEqual(['failure', 'failure']);
      expect(job.report.problems).toEqual([expect.stringMatching(new RegExp(`tap-results-x.*${message}`))]);
    });
  });
});
