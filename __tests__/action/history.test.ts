import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { messages, runAction, startGitHub } from '../support/action.js';
import { FAILING, PASSING, project, readText, sh, writeFiles } from '../support/project.js';
import { FLAKY } from './suites.js';

let lastRunId = 2000;
const run = (github, workspace, inputs = {}, options = {}) =>
  runAction({
    github,
    workspace,
    runId: ++lastRunId,
    inputs: { 'upload-artifact': false, annotations: 'none', ...inputs },
    ...options,
  });

/** Has the next download from the cache give these bytes. */
const serve = (github, body, times = 1) =>
  github.faults.push({ method: 'GET', path: /^\/blobs\//, status: 200, body, times });
const archiveOf = (text) => execFileSync('tar', ['-cf', '-', '-C', project({ 'history.json': text }), 'history.json']);

describe.concurrent('the history', () => {
  test.each([
    ['directly', {}],
    ['through the client', { HTTPS_PROXY: 'http://127.0.0.1:9', NO_PROXY: '127.0.0.1' }],
  ])(
    'read %s, starts the slowest file first in the second run, and names a repeat flake in the third',
    async (_, env) => {
      const plugin = `import { appendFileSync } from 'node:fs';
      export const load = ({ command }) => { command.callback('madeParser', (_, test) => appendFileSync('order', test.name + '\\n')); };`;
      const workspace = project({
        't/a.t': PASSING,
        't/flaky.t': FLAKY,
        't/z.t': sh('sleep 1; echo 1..1; echo ok'),
        'order.mjs': plugin,
      });
      const github = await startGitHub();
      const firsts = [];
      const runs = [];
      for (const jobs of [2, 2, 1]) {
        // Each run has another temporary folder, as on another runner.
        const job = await run(
          github,
          workspace,
          { jobs, retries: 1, args: '-P ./order.mjs' },
          { env: { ...env, RUNNER_TEMP: project() } },
        );
        runs.push(job);
        firsts.push(readText(workspace, 'order').split('\n')[0]);
        rmSync(join(workspace, 'order'));
      }
      const job = runs[2];
      expect(firsts).toEqual(['t/a.t', 't/z.t', 't/a.t']);
      expect([job.annotations, github.caches.length]).toEqual([[], 3]);
      for (const text of [job.summary, job.outputFiles['summary-file']])
        expect(text).toMatch(/flaky in 3 of its last 3 runs/i);
    },
  );

  test('tells a new failure from one that the base branch has, and is only read on pull_request_target', async () => {
    const [github, workspace] = [await startGitHub(), project({ 't/a.t': FAILING, 't/b.t': PASSING })];
    await run(github, workspace);
    writeFiles(workspace, { 't/b.t': FAILING });
    const job = await run(github, workspace, {}, { event: 'pull_request_target' });
    const [, old, fresh] = job.summary.split('### ❌');
    expect([old, fresh]).toEqual([expect.stringMatching(/already fail.*main/i), expect.stringMatching(/\bnew\b/i)]);
    expect([github.caches.length, messages(job, 'warning')]).toEqual([1, []]);
  });

  test('that is damaged is named and replaced', async () => {
    const [github, workspace] = [await startGitHub(), project({ 't/a.t': PASSING })];
    await run(github, workspace);
    serve(github, 'no archive', 2);
    const job = await run(github, workspace, { jobs: 2 });
    expect([job.conclusion, github.caches.length]).toEqual(['success', 2]);
    expect(job.annotations).toMatchObject([{ level: 'warning', message: expect.stringContaining('damaged') }]);
  });

  test('of a newer version is refused', async () => {
    const [github, workspace] = [await startGitHub(), project({ 't/a.t': PASSING })];
    await run(github, workspace);
    serve(github, archiveOf('{"version": 99}'));
    const job = await run(github, workspace, { jobs: 2 });
    expect([job.conclusion, messages(job, 'warning')]).toEqual([
      'success',
      [expect.stringMatching(/version 99.*newer/)],
    ]);
  });

  test.each([
    ['read', { path: /GetCacheEntry/, status: 400, times: 9 }],
    ['saved', { path: /CreateCacheEntry/, status: 400 }],
  ])('that cannot be %s is one warning, and nothing hides the old one', async (what, fault) => {
    const github = await startGitHub({ faults: [fault] });
    const job = await run(github, project({ 't/a.t': PASSING }), { jobs: 2 });
    expect([job.conclusion, github.caches]).toEqual(['success', []]);
    expect(job.annotations).toMatchObject([
      { level: 'warning', message: expect.stringContaining(`could not be ${what}`) },
    ]);
  });
});
