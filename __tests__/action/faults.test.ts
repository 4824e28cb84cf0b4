import { describe, expect, test, vi } from 'vitest';
import { badGateway, messages, runAction, secondaryRateLimit, startGitHub } from '../support/action.js';
import { appears } from '../support/processes.js';
import { PASSING, project, sh } from '../support/project.js';
import { failingLines, LEAN } from './suites.js';

// These mostly wait.
vi.setConfig({ maxConcurrency: 6 });

const ALWAYS = Number.POSITIVE_INFINITY;
const CHECKS = /check-runs/;
const run = (files, faults, inputs = {}, options = {}) =>
  runAction({ files, server: { faults }, event: 'pull_request', inputs: { ...LEAN, ...inputs }, ...options });
const isFinished = ({ checkRuns }) => checkRuns.every(({ status }) => status === 'completed');

describe.concurrent('when GitHub misbehaves', () => {
  test('and never answers, the step ends with its verdict, its outputs and annotations in the log', async () => {
    const inputs = { comment: 'always', history: true, 'upload-artifact': true, jobs: 2 };
    const job = await run({ 't/a.t': failingLines(1) }, [{ hang: true, times: ALWAYS }], inputs, {
      timeoutMs: 100_000,
    });
    expect([job.timedOut, job.exitCode, job.orphans, job.report.status]).toEqual([false, 1, [], 'FAIL']);
    expect(job.outputs).toMatchObject({ conclusion: 'failure', failed: '1', 'check-url': '', 'artifact-id': '' });
    expect(
      messages(job, 'warning')
        .map((message) => message.split(' ')[1])
        .sort(),
    ).toEqual(['artifact', 'check', 'comment', 'history']);
    expect([job.annotations.find(({ file }) => file).line, job.summary.includes('artifact')]).toEqual([2, false]);
  });

  test.each([
    ['a request that never answers', { method: 'POST', hang: true, afterCommit: true }],
    ['an empty answer', { method: 'POST', status: 201, body: '', afterCommit: true }],
    ['a 502', badGateway({ times: 2 })],
    ['a reset', { path: CHECKS, reset: true }],
    ['a check that was created despite a 502', badGateway({ method: 'POST', afterCommit: true })],
    ['a batch that was lost', badGateway({ method: 'PATCH' })],
    ['a batch that was added despite a reset', { method: 'PATCH', reset: true, afterCommit: true }],
    ['a secondary rate limit', secondaryRateLimit({ skip: 1 })],
  ])('%s makes no second check run and repeats no annotation', async (_, fault) => {
    const job = await run({ 't/a.t': failingLines(60) }, [fault]);
    expect(job.github.requests.some(({ faulted }) => faulted)).toBe(true);
    expect([job.github.checkRuns.length, messages(job, 'warning')]).toEqual([1, []]);
    expect(job.check.annotations.map(({ start_line }) => start_line - 2)).toEqual([...Array(60).keys()]);
  });

  test("an earlier run's check is not taken for one that failed to be created", async () => {
    const github = await startGitHub();
    await run({ 't/a.t': PASSING }, [], {}, { github });
    github.faults.push(badGateway({ method: 'POST' }));
    await run({ 't/a.t': failingLines(1) }, [], {}, { github, runAttempt: 2 });
    expect(github.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['success', 'failure']);
  });

  test.each([
    ['429 with retry-after', () => ({ status: 429, headers: { 'retry-after': '2' } })],
    [
      '403 until a reset',
      () => ({
        status: 403,
        headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 3) },
      }),
    ],
  ])('a %s is waited out', async (_, fault) => {
    const job = await run({ 't/a.t': PASSING }, [fault()]);
    expect([job.check.conclusion, job.log.includes("for GitHub's rate limit"), job.annotations]).toEqual([
      'success',
      true,
      [],
    ]);
  });

  test.each([
    ['a long rate limit', secondaryRateLimit({ retryAfter: 600 }), /rate limit \(403\).*again later/],
    ['a bad token', { status: 401, body: { message: 'Bad credentials' } }, /401 \(Bad credentials\).*input token/],
    ['a lasting 502', badGateway({ method: 'POST', times: ALWAYS }), /kept answering 502.*status page/],
  ])('%s is a warning with cause and cure, and annotations go to the log', async (_, fault, warning) => {
    const job = await run({ 't/a.t': failingLines(1) }, [fault], { 'fail-on-error': false });
    expect([job.conclusion, messages(job, 'warning')]).toEqual(['success', [expect.stringMatching(warning)]]);
    expect(job.annotations.filter(({ file }) => file)).toMatchObject([{ file: 't/a.t', line: 2, title: 'case 1' }]);
  });

  test('a secondary rate limit that names no time is waited out for a minute, but only once', async () => {
    const limit = (times) => secondaryRateLimit({ retryAfter: null, method: 'POST', times });
    const [once, lasting] = await Promise.all(
      [1, ALWAYS].map((times) => run({ 't/a.t': failingLines(1) }, [limit(times)])),
    );
    const [refused, accepted] = once.github.requests;
    expect(accepted.time - refused.time).toBeGreaterThan(59_000);
    expect([once.check.conclusion, messages(once, 'warning'), once.log.includes('Waiting 60 s')]).toEqual([
      'failure',
      [],
      true,
    ]);
    expect([lasting.github.requests.length, messages(lasting, 'warning')]).toEqual([
      2,
      [expect.stringContaining('You have exceeded a secondary rate limit')],
    ]);
  }, 180_000);

  test('storage that keeps failing has its five tries within the deadline, and its answer is repeated', async () => {
    const down = { path: /CreateArtifact/, status: 503, body: { msg: 'out of order' }, times: ALWAYS };
    const job = await run({ 't/a.t': PASSING }, [down], { 'upload-artifact': true });
    expect([job.conclusion, messages(job, 'warning')]).toEqual([
      'success',
      [expect.stringMatching(/after 5 attempts.*503.*out of order/)],
    ]);
  });

  test('one annotation that is refused goes to the log, and costs no other', async () => {
    const server = { refusedInAnnotations: /^case 3$/ };
    const job = await run({ 't/a.t': failingLines(6) }, [], {}, { server });
    expect(job.check.annotations.map(({ start_line }) => start_line).sort()).toEqual([2, 3, 5, 6, 7]);
    expect(messages(job, 'warning')).toEqual([
      expect.stringMatching(/got only 5 of its annotations.*Validation Failed/),
    ]);
    expect(job.annotations.filter(({ file }) => file)).toMatchObject([{ line: 4 }]);
  });

  test('a check whose every annotation is refused still gives the verdict', async () => {
    const job = await run({ 't/a.t': failingLines(52) }, [], {}, { server: { refusedInAnnotations: /case/ } });
    expect([job.check.conclusion, job.annotations.filter(({ file }) => file).length]).toEqual(['failure', 9]);
    expect(job.github.requests.length).toBeLessThan(15);
  });

  test.each([
    ['kept where GitHub takes them', undefined, 'waves 👋'],
    ['spelled out where it does not', /[\u{10000}-\u{10ffff}]/u, 'waves \\u{1F44B}'],
  ])('emoji are %s', async (_, refusedInAnnotations, title) => {
    const files = { 't/a.t': `use Test::More; is('👋' x 9000, 'x', 'waves 👋');\nok 0, '👋' x 100; done_testing;` };
    const job = await run(files, [], {}, { server: { refusedInAnnotations } });
    expect([job.check.annotations.length, job.check.annotations[0].title, messages(job, 'warning')]).toEqual([
      2,
      title,
      [],
    ]);
  });

  test('a comment that was posted despite a 502 is not posted again', async () => {
    const job = await run({ 't/a.t': PASSING }, [badGateway({ method: 'POST', path: /comments/, afterCommit: true })], {
      comment: 'always',
    });
    expect([job.github.comments.length, job.annotations]).toEqual([1, []]);
  });

  test.each([
    ['a reset', { path: /CreateArtifact/, reset: true }, []],
    ['a reset after its name was taken', { path: /CreateArtifact/, reset: true, afterCommit: true }, ['conflict']],
    ['a reset after its last step', { path: /FinalizeArtifact/, reset: true, afterCommit: true }, []],
  ])('the artifact is uploaded once despite %s', async (_, fault, violations) => {
    const job = await run({ 't/a.t': PASSING }, [fault], { 'upload-artifact': true }, { violations });
    expect([job.github.artifacts.map(({ id }) => String(id)), job.annotations]).toEqual([
      [job.outputs['artifact-id']],
      [],
    ]);
  });

  test('an artifact-name that is taken is a warning', async () => {
    const options = { github: await startGitHub(), violations: ['conflict'] };
    const use = () => run({ 't/a.t': PASSING }, [], { 'upload-artifact': true, 'artifact-name': 'same' }, options);
    const [, second] = [await use(), await use()];
    expect([second.conclusion, messages(second, 'warning')]).toEqual([
      'success',
      [expect.stringContaining('its own artifact-name')],
    ]);
  });

  test('on Enterprise Server there is a check run, and one warning about the artifact', async () => {
    const env = { GITHUB_SERVER_URL: 'https://github.example.com', ACTIONS_CACHE_SERVICE_V2: undefined };
    const job = await run({ 't/a.t': PASSING }, [], { history: true, 'upload-artifact': true }, { env });
    expect([job.conclusion, job.check.conclusion]).toEqual(['success', 'success']);
    expect(job.annotations).toMatchObject([
      { level: 'warning', message: expect.stringContaining('Enterprise Server') },
    ]);
  });
});

describe.concurrent('cancelling', () => {
  const STUBBORN = sh("trap '' INT TERM", 'echo 1..2; echo ok 1 - first; touch started', 'sleep 100');

  function cancelled(faults, inputs) {
    const workspace = project({ 't/a.t': failingLines(1), 't/b.t': STUBBORN, 't/c.t': PASSING });
    const controller = new AbortController();
    appears(workspace, 'started').then(() => controller.abort());
    return run({}, faults, inputs, { workspace, signal: controller.signal });
  }

  test('ends the tests, and publishes what ran', async () => {
    const job = await cancelled([], { history: true, 'upload-artifact': true, 'fail-on-error': false });
    expect([job.exitCode, job.orphans, job.outputs.conclusion, job.check.conclusion]).toEqual([
      1,
      [],
      'cancelled',
      'cancelled',
    ]);
    expect(job.report.files.map(({ status }) => status)).toEqual(['failed', 'failed', 'not-run']);
    expect([job.check.annotations.length, job.github.artifacts.length, job.github.caches.length]).toEqual([1, 1, 0]);
    expect(job.summary).toContain('CANCELLED');
  });

  test('ends by itself even when GitHub never answers', async () => {
    const job = await cancelled([{ hang: true, times: ALWAYS }], {
      history: true,
      'upload-artifact': true,
      comment: 'always',
    });
    expect([job.exitCode, job.signal, job.orphans, job.outputs.conclusion]).toEqual([1, null, [], 'cancelled']);
    expect([job.summary.includes('CANCELLED'), isFinished(job.github)]).toEqual([true, true]);
  });

  test('while annotations are sent leaves no check in progress', async () => {
    const faults = [{ method: 'PATCH', hang: true, times: ALWAYS }];
    const job = await run({ 't/a.t': failingLines(60) }, faults, {}, { cancelOn: /::endgroup::/ });
    expect([job.exitCode, job.github.checkRuns.length, isFinished(job.github)]).toEqual([1, 1, true]);
  });
});
