import { describe, expect, test } from 'vitest';
import { messages, runAction, startGitHub } from '../support/action.js';
import { commit, git } from '../support/git.js';
import { FAILING, PASSING, project } from '../support/project.js';
import { LEAN } from './suites.js';

const NAME = 'TAP: CI / test';
const PULL = { event: 'pull_request', runId: 1 };
const PUSH = { event: 'push', branch: 'feature', runId: 2 };
const run = (github, script, options, inputs = {}) =>
  runAction({ github, files: { 't/a.t': script }, inputs: { ...LEAN, comment: 'failure', ...inputs }, ...options });
const commented = ({ comments }) => comments.map(({ body }) => /PASS|FAIL/.exec(body)?.[0]);

describe.concurrent('a green result', () => {
  test.each([
    ['a push after its pull request', PULL, PUSH],
    ['a pull request after its push', PUSH, PULL],
  ])('of %s leaves the red one in sight, until that runs again', async (_, red, green) => {
    const github = await startGitHub();
    await run(github, FAILING, red);
    const job = await run(github, PASSING, green);
    expect(github.shownChecks()).toEqual({ [NAME]: 'failure', [`${NAME} (${green.event})`]: 'success' });
    expect([commented(github), job.annotations]).toEqual([['FAIL'], []]);
    expect(job.summary).toContain(`(${job.check.html_url})`);
    await run(github, PASSING, { ...red, runAttempt: 2 });
    expect([github.shownChecks()[NAME], commented(github)]).toEqual(['success', ['PASS']]);
  });

  test('shows only when both of two red ones have passed', async () => {
    const github = await startGitHub();
    for (const options of [PUSH, PULL]) await run(github, FAILING, options);
    const states = [];
    for (const options of [PULL, PUSH]) {
      await run(github, PASSING, { ...options, runAttempt: 2 });
      states.push([github.shownChecks()[NAME], ...commented(github)]);
    }
    expect(states).toEqual([
      ['failure', 'FAIL'],
      ['success', 'PASS'],
    ]);
  });

  test.each([
    ['legs that share a check-name', { matrix: { perl: '5.8' } }, { matrix: { perl: '5.40' } }],
    ['two calls of a reusable workflow', {}, {}],
  ])('hides no red one among %s', async (_, first, second) => {
    const [github, inputs] = [await startGitHub(), { 'check-name': 'Tests', comment: 'never' }];
    await run(github, FAILING, first, inputs);
    await run(github, PASSING, second, inputs);
    expect(github.shownChecks()).toEqual({ Tests: 'failure', 'Tests (push)': 'success' });
  });

  test('gives way to a red one that came just after it had looked', async () => {
    const github = await startGitHub();
    await run(github, FAILING, PULL);
    github.faults.push({ method: 'GET', path: /check-runs/, status: 200, body: { total_count: 0, check_runs: [] } });
    await run(github, PASSING, PUSH);
    expect(github.shownChecks()).toEqual({ [NAME]: 'failure', [`${NAME} (push)`]: 'success' });
  });

  test('keeps the released name beside another green one, and a red one takes it over', async () => {
    const github = await startGitHub();
    await run(github, PASSING, PULL);
    await run(github, PASSING, PUSH);
    await run(github, FAILING, { ...PULL, runAttempt: 2 });
    expect(github.checkRuns.map(({ name }) => name)).toEqual([NAME, NAME, NAME]);
  });
});

describe.concurrent('a check and a comment', () => {
  function repository() {
    const origin = project();
    git(origin, 'init', '-b', 'main');
    const start = commit(origin, { 't/a.t': PASSING, 'a.tap': '1..1\nok\n' });
    git(origin, 'checkout', '-b', 'feature');
    const head = commit(origin, { feature: '' });
    git(origin, 'checkout', 'main');
    const base = commit(origin, { base: '' });
    git(origin, 'checkout', '-b', 'merged');
    git(origin, 'merge', '--no-edit', 'feature');
    git(origin, 'branch', 'start', start);
    return { origin, commits: { head, base, merge: git(origin, 'rev-parse', 'HEAD') } };
  }
  const { origin, commits } = repository();

  async function runOn(branch, options, { inputs, prepare, depth = 1 } = {}) {
    const workspace = project();
    git(workspace, 'clone', `--depth=${depth}`, '--branch', branch, `file://${origin}`, '.');
    git(workspace, 'remote', 'set-url', 'origin', 'http://github.localhost/acme/widgets');
    prepare?.(workspace);
    const job = await run(
      await startGitHub(),
      PASSING,
      { workspace, commits, ...options },
      { comment: 'always', ...inputs },
    );
    return [job.conclusion, job.github.checkRuns.length, job.github.comments.length, messages(job, 'warning')];
  }
  const TARGET = { event: 'pull_request_target' };
  const AFTER = { event: 'workflow_run' };

  test.each([
    ['the base on pull_request_target', 'main', TARGET, {}],
    ['the same with the input commit', 'main', TARGET, { inputs: { commit: commits.head } }],
    ['the default branch on workflow_run', 'main', AFTER, {}],
    ['the base on pull_request', 'main', PULL, {}],
    ['another branch on a push', 'start', PUSH, {}],
    ['an earlier commit', 'feature', PUSH, { depth: 2, prepare: (folder) => git(folder, 'checkout', 'HEAD^') }],
  ])('are withheld after tests of %s', async (_, branch, options, more) => {
    const warning = expect.stringContaining(`not on ${commits.head.slice(0, 7)}`);
    expect(await runOn(branch, options, more)).toEqual(['success', 0, 0, [warning]]);
  });

  test.each([
    ['the head on pull_request_target', 'feature', TARGET, {}],
    ['its merge there', 'merged', TARGET, {}],
    ['a commit that the job has added', 'merged', PULL, { prepare: (folder) => commit(folder) }],
    ['another repository', 'start', PUSH, { prepare: (folder) => git(folder, 'remote', 'remove', 'origin') }],
    ['nothing, with recorded TAP', 'main', AFTER, { inputs: { files: 'a.tap' } }],
    ['what the input commit vouches for', 'main', AFTER, { inputs: { commit: commits.head } }],
  ])('are posted after tests of %s', async (_, branch, options, more) => {
    expect(await runOn(branch, options, more)).toEqual(['success', 1, 1, []]);
  });
});

describe.concurrent('a report on a workflow run', () => {
  const report = (github, triggeringConclusion) =>
    runAction({
      github,
      event: 'workflow_run',
      triggeringConclusion,
      inputs: { ...LEAN, 'merge-artifacts': '*', comment: 'failure' },
    });

  test.each(['skipped', 'action_required', 'cancelled'])(
    'that ended as %s without results posts nothing',
    async (state) => {
      const { conclusion, github, annotations, log } = await report(await startGitHub(), state);
      expect([conclusion, github.checkRuns, github.comments, annotations]).toEqual(['success', [], [], []]);
      expect(log).toContain('nothing to report');
    },
  );

  test('that failed without results is red', async () => {
    expect((await report(await startGitHub(), 'failure')).check.conclusion).toBe('failure');
  });

  test('whose results pass says if the run did not', async () => {
    const github = await startGitHub();
    await run(github, PASSING, { ...PULL, runId: 999 }, { 'upload-artifact': true, annotations: 'none' });
    expect((await report(github, 'cancelled')).check.conclusion).toBe('cancelled');
    expect((await report(github, 'failure')).check.output.summary).toContain('ended as failure');
  });
});
