import { describe, expect, it } from 'vitest';
import { COMMITS, runAction, startGitHub } from '../support/action.js';
import { commit, git } from '../support/git.js';
import { project } from '../support/project.js';
import { repository } from './repositories.js';
import { broken, settings, testOf, V3 } from './searches.js';

const INPUTS = { 'find-culprit': true, history: false };
const HEADLINE = 'Undoing this change makes 2 failing tests in 2 files pass';

function shallowCloneOf(root, depth) {
  const folder = project();
  git(folder, 'clone', `--depth=${depth}`, `file://${root}`, '.');
  return folder;
}

/** The head breaks its line 5, and the base has meanwhile put two lines before that. */
function pullRequest() {
  const root = repository({ 'lib/code.sh': settings(6), 't/a.t': V3, 't/b.t': V3 });
  git(root, 'checkout', '-b', 'feature');
  const head = commit(root, { 'lib/code.sh': settings(6, { 3: 4, 6: 0 }) });
  git(root, 'checkout', 'main');
  const base = commit(root, { 'lib/code.sh': `# one\n# two\n${settings(6)}` });
  git(root, 'merge', '--no-edit', 'feature');
  return { root, event: 'pull_request', commits: { base, head, merge: git(root, 'rev-parse', 'HEAD') } };
}

describe.concurrent('the action', () => {
  it("annotates the changed line of a pull request's head, and opens with it everywhere", async () => {
    const { root, ...event } = pullRequest();
    const job = await runAction({
      ...event,
      workspace: shallowCloneOf(root, 2),
      inputs: { ...INPUTS, comment: 'failure' },
    });
    expect(job.check.annotations[0]).toMatchObject({
      path: 'lib/code.sh',
      start_line: 5,
      end_line: 5,
      title: HEADLINE,
    });
    for (const text of [job.summary, job.github.comments[0].body]) {
      expect(/^### .*/m.exec(text)[0]).toBe(`### 🎯 ${HEADLINE}`);
      expect(text).toContain(`/blob/${event.commits.head}/lib/code.sh#L5`);
    }
    expect(job.log).toMatch(/Culprit: lib\/code.sh:5\n.*Test Summary Report/s);
    expect([job.check.conclusion, job.outputs.failed]).toEqual(['failure', '2']);
  });

  it('gives one annotation for what two shards found', async () => {
    const { root, ...event } = pullRequest();
    const shared = { ...event, workspace: root, github: await startGitHub() };
    for (const shard of ['1/2', '2/2']) await runAction({ ...shared, job: 'test', inputs: { ...INPUTS, shard } });
    const { check } = await runAction({ ...shared, job: 'merge', inputs: { history: false, 'merge-artifacts': '*' } });
    const onCode = check.annotations.filter(({ path }) => path === 'lib/code.sh');
    expect(onCode).toMatchObject([{ start_line: 5, title: HEADLINE }]);
  });

  it('publishes the failures when it is cancelled during the search', async () => {
    const mark = `${project()}/ran`;
    const job = await runAction({
      workspace: broken({ 't/a.t': testOf(`[ -e ${mark} ] && sleep 60; touch ${mark}`, 'is three $v3 3') }),
      inputs: { ...INPUTS, base: 'HEAD^' },
      cancelOn: /Searching for the culprit/,
    });
    expect(job.report).toMatchObject({
      status: 'FAIL',
      files: [{ investigation: { reason: 'The search was cancelled.' } }],
    });
    expect([job.check.conclusion, job.check.annotations.length]).toEqual(['failure', 1]);
  });

  it('does not clear a push by its own earlier commit, where the clone ends there', async () => {
    const root = broken();
    const head = commit(root, { 'README.md': 'More.' });
    const job = await runAction({
      workspace: shallowCloneOf(root, 2),
      event: 'push',
      commits: { base: head },
      inputs: { ...INPUTS, 'upload-artifact': false },
    });
    expect(job.report.files[0].investigation).toMatchObject({
      finding: 'undecided',
      reason: expect.stringContaining(`The clone lacks the base, ${COMMITS.before}. Fetch more history`),
    });
  });
});
