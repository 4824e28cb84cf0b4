import { describe, expect, test } from 'vitest';
import { COMMITS, runAction, startGitHub } from '../support/action.js';
import { FAILING, PASSING } from '../support/project.js';
import { LEAN } from './suites.js';

const run = (github, script, inputs, options = {}) =>
  runAction({
    github,
    files: { 't/a.t': script },
    event: 'pull_request',
    inputs: { ...LEAN, annotations: 'none', ...inputs },
    ...options,
  });
const verdicts = ({ comments }) => comments.map(({ body }) => /PASS|FAIL/.exec(body)?.[0]);

describe.concurrent('the comment', () => {
  test('with failure, is made by a failure, updated by a pass, and never made by one', async () => {
    const github = await startGitHub();
    const states = [];
    for (const script of [PASSING, FAILING, PASSING]) {
      await run(github, script, { comment: 'failure' });
      states.push(verdicts(github));
    }
    expect(states).toEqual([[], ['FAIL'], ['PASS']]);
  });

  test('is one for each check name, and says which', async () => {
    const github = await startGitHub();
    await run(github, PASSING, { comment: 'always', 'check-name': 'one --> @mona' });
    await run(github, FAILING, { comment: 'always', 'check-name': 'two' });
    expect(verdicts(github)).toEqual(['PASS', 'FAIL']);
    expect(github.comments[0].body).toContain(`\`one --> @mona\` · ${COMMITS.head}`);
  });

  test("is found among hundreds, and is never someone else's that has its marker", async () => {
    const { github: first } = await run(await startGitHub(), FAILING, { comment: 'always' });
    const { body } = first.comments[0];
    const copies = [{ body }, { body, login: 'other[bot]' }, { body: `> ${body}`, login: 'github-actions[bot]' }];
    const github = await startGitHub({
      comments: [...copies, ...Array(250).fill('+1'), { body, login: 'github-actions[bot]' }],
    });
    await run(github, PASSING, { comment: 'always' });
    expect(github.comments.flatMap(({ edits }, index) => (edits ? [index] : []))).toEqual([253]);
    expect(github.comments).toHaveLength(254);
  });

  test("with a token of one's own, is the one by that token's owner", async () => {
    const { github: first } = await run(await startGitHub(), FAILING, { comment: 'always' });
    const { body } = first.comments[0];
    const viewer = { path: /graphql/, status: 200, body: { data: { viewer: { login: 'our-app[bot]' } } } };
    const github = await startGitHub({ comments: [{ body }, { body, login: 'our-app[bot]' }], faults: [viewer] });
    await run(github, PASSING, { comment: 'always', token: github.token }, { violations: ['suspect'] });
    expect(verdicts(github)).toEqual(['FAIL', 'PASS']);
  });

  test('is left alone by a run whose commit is no longer the head', async () => {
    const github = await startGitHub();
    await run(github, FAILING, { comment: 'always' });
    const late = await run(github, PASSING, { comment: 'always', commit: COMMITS.base });
    expect([verdicts(github), late.log.includes("no longer the pull request's head")]).toEqual([['FAIL'], true]);
  });

  test("on a push goes to the branch's pull request, if it has one", async () => {
    const github = await startGitHub();
    const onMain = await run(github, PASSING, { comment: 'always' }, { event: 'push' });
    expect([verdicts(github), onMain.annotations]).toEqual([[], []]);
    await run(github, PASSING, { comment: 'always' }, { event: 'push', branch: 'feature' });
    expect(verdicts(github)).toEqual(['PASS']);
  });
});
