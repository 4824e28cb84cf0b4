import { describe, expect, test } from 'vitest';
import { COMMITS, messages, runAction, startGitHub } from '../support/action.js';
import { PASSING, project, sh } from '../support/project.js';
import { failingLines, LEAN } from './suites.js';

const run = (files, inputs = {}, options = {}) => runAction({ files, inputs: { ...LEAN, ...inputs }, ...options });
const placesOf = ({ annotations }) => annotations.map(({ path, start_line }) => `${path}:${start_line}`);
const loggedPlaces = ({ annotations }) =>
  annotations.filter(({ file }) => file).map(({ file, line }) => `${file}:${line}`);
const ONE_FAILURE = { 't/a.t': failingLines(1) };

describe.concurrent('the check run', () => {
  test.each([
    ['push', COMMITS.base],
    ['pull_request', COMMITS.head],
    ['pull_request_target', COMMITS.head],
    ['workflow_run', COMMITS.head],
    ['merge_group', COMMITS.queue],
  ])('on %s is on the commit that people look at', async (event, commit) => {
    const job = await run(ONE_FAILURE, {}, { event });
    expect(job.check).toMatchObject({ head_sha: commit, status: 'completed', conclusion: 'failure' });
    expect(placesOf(job.check)).toEqual(['t/a.t:2']);
    expect([job.conclusion, loggedPlaces(job)]).toEqual(['failure', []]);
  });

  test('takes its name and commit from the inputs', async () => {
    const job = await run({ 't/a.t': PASSING }, { 'check-name': 'Unit', commit: COMMITS.before, 'job-summary': false });
    expect(job.check).toMatchObject({ name: 'Unit', head_sha: COMMITS.before, conclusion: 'success' });
    expect(job.summary).toBe('');
  });

  test('gets 120 annotations in three requests', async () => {
    const job = await run({ 't/a.t': failingLines(120) });
    expect(placesOf(job.check)).toEqual(Array.from({ length: 120 }, (_, index) => `t/a.t:${index + 2}`));
    expect(job.github.requests.map(({ body }) => body.output.annotations.length)).toEqual([50, 50, 20]);
  });

  test('puts changed files first when max-annotations cuts, and says how many are left out', async () => {
    const files = { 't/a.t': failingLines(5), 't/b.t': failingLines(5), 't/z.t': failingLines(2) };
    const changedFiles = [...Array.from({ length: 150 }, (_, index) => `docs/${index}.md`), 't/z.t'];
    const job = await run(files, { 'max-annotations': 4 }, { event: 'pull_request', server: { changedFiles } });
    expect(placesOf(job.check)).toEqual(['t/z.t:2', 't/z.t:3', 't/a.t:2', 't/b.t:2']);
    for (const text of [job.summary, job.check.output.summary])
      expect(text).toContain('8 annotations had to be left out');
  });

  test('is cut to its limits in bytes, as are the summary and the comment', async () => {
    const flood = `print "1..3000\\n"; print "not ok $_ - case $_\\n# ", "語" x ($_ == 1 ? 700000 : 300), "\\n" for 1..3000;`;
    const inputs = { comment: 'always', 'max-annotations': 3, 'upload-artifact': true };
    const job = await run({ 't/a.t': flood }, inputs, { event: 'pull_request' });
    expect([job.summaryDropped, job.outputs.failed, job.log.length < 200_000]).toEqual([false, '3000', true]);
    for (const text of [job.summary, job.check.output.summary, job.github.comments[0].body]) {
      expect(text).toMatch(/Left out for lack of room.*the artifact/);
    }
  });
});

describe.concurrent('paths start at the repository', () => {
  test.each([
    ['below a working directory', { 'working-directory': 'app' }, {}, 'app/t/a.t'],
    ['in a submodule', { 'working-directory': 'app' }, { '.git/HEAD': '', 'app/.git': '' }, 'app/t/a.t'],
    ['checked out into a subfolder', { 'working-directory': 'app' }, { 'app/.git/HEAD': '' }, 't/a.t'],
    ['whose files are named from the workspace', { files: 'app/t' }, { 'app/.git/HEAD': '' }, 't/a.t'],
  ])('%s', async (_, inputs, repository, path) => {
    const job = await run({ 'app/t/a.t': failingLines(1), ...repository }, inputs);
    expect([placesOf(job.check), job.report.files[0].name]).toEqual([[`${path}:2`], path]);
  });
});

describe.concurrent('annotations in the log', () => {
  test("stand in for a fork's check, as many as the runner shows, with one notice", async () => {
    const files = { 't/a.t': failingLines(30), 't/b, 100%: c.t': failingLines(1) };
    const options = { event: 'pull_request', fork: true, server: { changedFiles: ['t/b, 100%: c.t'] } };
    const job = await run(files, { comment: 'always', 'upload-artifact': true }, options);
    expect(loggedPlaces(job)).toEqual(['t/b, 100%: c.t:2', ...[2, 3, 4, 5, 6, 7, 8, 9].map((line) => `t/a.t:${line}`)]);
    expect(messages(job, 'notice')).toEqual([expect.stringContaining('"checks: write" and "pull-requests: write"')]);
    expect([job.conclusion, messages(job, 'warning'), job.github.artifacts.length]).toEqual(['failure', [], 1]);
    expect(job.summary).toContain('22 annotations had to be left out');
  });

  test('a token without permissions fails no run that passes', async () => {
    const job = await run({ 't/a.t': PASSING }, {}, { permissions: {} });
    expect([job.conclusion, job.outputs['check-url'], messages(job, 'notice').length]).toEqual(['success', '', 1]);
  });

  test('keep the remark on their line when they are cut', async () => {
    const long = `use Test::More; is(join("\\n", 1 .. 3000), 'x'); done_testing;`;
    const job = await run({ 't/a.t': long }, { annotations: 'log' }, { event: 'pull_request' });
    expect(job.annotations[0].message).toMatch(/cut\]\n\nThis is line 1 of the merge commit c0dec0d.*differ\.$/);
  });

  test.each([
    ['log', ['t/a.t:2'], 0],
    ['none', [], 0],
    ['check', [], 1],
  ])('with annotations: %s and a read-only token', async (annotations, places, warnings) => {
    const job = await run(ONE_FAILURE, { annotations }, { server: { readOnlyToken: true } });
    expect([loggedPlaces(job), messages(job, 'warning').length, job.github.requests.length]).toEqual([
      places,
      warnings,
      warnings,
    ]);
  });
});

describe.concurrent('default names', () => {
  test('differ between legs, shards, steps and jobs, and stay the same in the next run', async () => {
    const [github, workspace] = [await startGitHub(), project({ 't/a.t': PASSING })];
    const uses = [
      {},
      { env: { GITHUB_ACTION: '__self_2' } },
      { job: 'other' },
      { matrix: { cc: 'c', with: { 'a/b': ['x:y'] } } },
      { matrix: { cc: 'c++', with: { 'a/b': ['x:y'] } } },
      { inputs: { history: false, shard: '1/2' } },
    ];
    const namesOf = async (use) => {
      const { check, outputs, job } = await runAction({ github, workspace, inputs: { history: false }, ...use });
      expect(check.name).not.toBe(job.name);
      return [check.name, github.artifacts.find(({ id }) => String(id) === outputs['artifact-id']).name];
    };
    const names = await Promise.all(uses.map(namesOf));
    expect(new Set(names.flat()).size).toBe(2 * uses.length);
    expect(names[0]).toEqual(['TAP: CI / test', 'tap-results-test']);
    expect(await namesOf({ ...uses[3], runId: 1001, runAttempt: 2, event: 'pull_request' })).toEqual(names[3]);
  });

  test('differ between two uses that the runner gives one id, as in a composite action', async () => {
    const options = { env: { RUNNER_TEMP: project() } };
    const [first, second] = [await run(ONE_FAILURE, {}, options), await run(ONE_FAILURE, {}, options)];
    expect([first.check.name, second.check.name]).toEqual(['TAP: CI / test', 'TAP: CI / test, step 1.2']);
    expect(first.outputs['json-file']).not.toBe(second.outputs['json-file']);
  });
});

test('the job summary leaves room for what a test has written there', async () => {
  const writing = sh('head -c 999700 /dev/zero | tr "\\0" x >> "$GITHUB_STEP_SUMMARY"', 'echo 1..1; echo ok');
  const job = await run({ 't/a.t': writing, 't/b.t': failingLines(500) }, { annotations: 'none' });
  expect([job.summaryDropped, job.summary.slice(999_699, 999_712)]).toEqual([false, 'x\n\n## ❌ FAIL:']);
});
