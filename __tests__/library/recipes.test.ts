import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMITS, runAction, startGitHub } from '../github-standin/index.mjs';
import { evaluate, interpolate } from '../github-standin/runner/expressions.mjs';
import { ROOT, run } from '../support/processes.js';
import { PASSING, project, readText, sh, writeFiles } from '../support/project.js';
import { codeBlocksIn } from './code-blocks.js';

const SUITE = {
  'lib/Cart.pm': 'package Cart; sub total { 100 } 1;',
  't/a.t': PASSING,
  't/deep/b.t': PASSING,
  't/cart.t': 'use Test::More tests => 1;\nuse Cart;\nis Cart::total(), 107, "adds tax";\n',
};
const AT_THE_BUG = { path: 't/cart.t', start_line: 3, annotation_level: 'failure' };

const recipe = (heading) =>
  codeBlocksIn('docs/recipes.md', /yaml/)
    .filter((block) => block.heading === heading)
    .map(({ code }) => parse(code));

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.close())));
async function newGitHub() {
  servers.push(await startGitHub());
  return servers.at(-1);
}

/** Runs a workflow's jobs in the order written. `diesEarly` picks the legs that fail before their first step. */
async function runWorkflow(workflow, { checkOut, diesEarly = (_matrix) => false, ...options }) {
  const needs = {};
  for (const [key, job] of Object.entries(workflow.jobs)) {
    const [name, values = [undefined]] = Object.entries(job.strategy?.matrix ?? {})[0] ?? [];
    const isSkipped = job.needs && needs[job.needs].result !== 'success' && !job.if?.includes('always()');
    const legs = [];
    for (const [jobIndex, value] of isSkipped ? [] : values.entries()) {
      const matrix = name && { [name]: value };
      const permissions = job.permissions ?? workflow.permissions;
      const leg = { ...options, job: key, matrix, permissions, jobIndex, jobTotal: values.length };
      legs.push(matrix && diesEarly(matrix) ? { hasFailed: true } : await runSteps(job.steps, leg, needs, checkOut));
    }
    needs[key] = { result: isSkipped ? 'skipped' : legs.some((leg) => leg.hasFailed) ? 'failure' : 'success', legs };
  }
  expect(options.github.violations).toEqual([]);
  // The stand-in does not count a missing permission as a violation.
  expect(options.github.requests.filter(({ status }) => status === 403).map(({ path }) => path)).toEqual([]);
  return needs;
}

async function runSteps(steps, leg, needs, checkOut) {
  const state = { workspace: project(), hasFailed: false, runs: [] };
  const contexts = { matrix: leg.matrix, needs, steps: {} };
  const filled = (values = {}) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, interpolate(value, contexts)]));
  for (const step of steps) {
    const condition = step.if?.slice(3, -2) ?? 'true';
    if (state.hasFailed && !/always\(|cancelled\(/.test(condition)) continue;
    if (!evaluate(condition, contexts, { always: () => true, cancelled: () => false })) continue;
    if (step.run) {
      const { status } = await run('bash', ['-ec', step.run], { cwd: state.workspace, env: filled(step.env) });
      state.hasFailed ||= status !== 0;
    } else if (step.uses.startsWith('actions/checkout')) {
      checkOut(state.workspace);
    } else if (step.uses.includes('tap-harness-action') || step.uses === './') {
      const result = await runAction({ ...leg, action: ROOT, workspace: state.workspace, inputs: filled(step.with) });
      contexts.steps[step.id] = { outputs: result.outputs, outcome: result.conclusion };
      state.runs.push(result);
      state.hasFailed ||= result.conclusion !== 'success' && !step['continue-on-error'];
    }
  }
  return state;
}

async function runRecipe(workflow, files = SUITE, options = {}) {
  const github = options.github ?? (await newGitHub());
  const checkOut = (workspace) => writeFiles(workspace, files);
  return { github, jobs: await runWorkflow(workflow, { event: 'pull_request', github, checkOut, ...options }) };
}

const mainRunOf = (job) => job.legs[0].runs[0];

test.concurrent('one job annotates the failing line', async () => {
  const { github, jobs } = await runRecipe(recipe('One job')[0]);
  expect(jobs.test.result).toBe('failure');
  expect(mainRunOf(jobs.test).outputs).toMatchObject({ passed: '2', failed: '1' });
  expect(github.checkRuns).toMatchObject([{ conclusion: 'failure', annotations: [AT_THE_BUG] }]);
});

test.concurrent('the move from prove leaves a JUnit file, also after a failure', async () => {
  const { jobs } = await runRecipe(recipe('From prove and a JUnit reporter')[0], { ...SUITE, 'xt/c.t': PASSING });
  expect(mainRunOf(jobs.test).outputs.total).toBe('4');
  expect(readText(jobs.test.legs[0].workspace, 'junit.xml')).toContain('<failure');
});

test.concurrent('a retried file is flaky and green', async () => {
  const flaky = sh('echo 1..1', 'if [ -e seen ]; then echo ok; else touch seen; echo not ok; fi');
  const { github, jobs } = await runRecipe(recipe('Retries')[0], { 't/a.t': flaky });
  expect(jobs.test.result).toBe('success');
  expect(github.checkRuns).toMatchObject([{ conclusion: 'success', annotations: [{ annotation_level: 'warning' }] }]);
});

test.concurrent('shards give one check, and their report serves as timings', async () => {
  const [workflow, [withTimings]] = recipe('Shards');
  const { github, jobs } = await runRecipe(workflow);
  expect(jobs.report.result).toBe('failure');
  expect(mainRunOf(jobs.report).outputs).toMatchObject({ passed: '2', failed: '1' });
  expect(github.checkRuns).toMatchObject([{ conclusion: 'failure', annotations: [AT_THE_BUG] }]);

  const timings = github.artifacts.find(({ name }) => name === 'all-shards').files['report.json'];
  workflow.jobs.shard.steps[1] = withTimings;
  const later = await runRecipe(workflow, { ...SUITE, 't/new.t': PASSING, '.github/timings.json': timings });
  expect(mainRunOf(later.jobs.report).outputs).toMatchObject({ passed: '3', failed: '1' });
});

test.concurrent('a version matrix gives one annotation for a shared failure', async () => {
  const { github, jobs } = await runRecipe(recipe('A version matrix')[0]);
  expect(github.checkRuns).toMatchObject([{ conclusion: 'failure', annotations: [AT_THE_BUG] }]);
  expect(mainRunOf(jobs.report).summary).toMatch(/5\.36[^\n]*5\.40/);
});

test.concurrent.each([
  ['Shards', 'report'],
  ['A version matrix', 'report'],
  ['A required check', 'all-tests'],
])('%s: the job %s fails if a leg dies before its tests', async (heading, last) => {
  const [workflow] = recipe(heading);
  const [[, secondValue] = []] = Object.values(Object.values(workflow.jobs)[0].strategy.matrix);
  const diesEarly = (matrix) => Object.values(matrix).includes(secondValue);
  expect((await runRecipe(workflow, { 't/a.t': PASSING }, { diesEarly })).jobs[last].result).toBe('failure');
});

test.concurrent('the required check passes with its tests', async () => {
  const { jobs } = await runRecipe(recipe('A required check')[0], { 't/a.t': PASSING }, { event: 'merge_group' });
  expect(jobs['all-tests'].result).toBe('success');
});

test.concurrent("a fork's pull request gets a check and a comment from the second workflow", async () => {
  const [tests, report] = recipe('Pull requests from forks');
  expect(report.on.workflow_run.workflows).toEqual([tests.name]);
  const { github } = await runRecipe(tests, SUITE, { fork: true, runId: 1 });
  await runRecipe(report, {}, { github, fork: true, event: 'workflow_run', runId: 2, triggeringRunId: 1 });
  expect(github.checkRuns).toMatchObject([{ name: 'Test results', head_sha: COMMITS.head, annotations: [AT_THE_BUG] }]);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('adds tax') }]);
});

test.concurrent.skipIf(!existsSync('/usr/bin/jq'))('the workflow of the action on itself passes', async () => {
  const checkOut = (workspace) => cpSync(join(ROOT, 'examples'), join(workspace, 'examples'), { recursive: true });
  const workflow = parse(readText(ROOT, '.github/workflows/self-test.yml'));
  // Its legs are other systems; __tests__/platforms/legs.test.ts takes its steps.
  delete workflow.jobs.systems;
  const jobs = await runWorkflow(workflow, { event: 'pull_request', github: await newGitHub(), checkOut });
  expect(jobs).toMatchObject({ example: { result: 'success' }, merge: { result: 'success' } });
});
