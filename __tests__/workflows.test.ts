import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/index';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { codeBlocksIn } from './library/code-blocks.js';
import { ROOT, run } from './support/processes.js';
import { project, readText } from './support/project.js';

const OUR_ACTION = 'org/tap-harness-action@v1';
const manifest = parse(readText(ROOT, 'action.yml'));

const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);

/** A block of YAML as a whole workflow, if it is one, or jobs, or steps, or a step's inputs. */
function asWorkflow(text) {
  const value = parse(text);
  const withSteps = (steps) => stringify({ on: 'push', jobs: { test: { 'runs-on': 'ubuntu-latest', steps } } });
  if (Array.isArray(value)) return value.some((step) => step?.uses || step?.run) ? withSteps(value) : undefined;
  if (value?.on) return text;
  if (value?.jobs && typeof value.jobs === 'object') return stringify({ on: 'push', ...value });
  if (value?.steps) return withSteps(value.steps);
  if (value?.uses) return withSteps([value]);
  if (value?.with) return withSteps([{ uses: OUR_ACTION, ...value }]);
  return undefined;
}

const ownWorkflows = filesIn('.github/workflows', '.yml').map((name) => ({ name, content: readText(ROOT, name) }));
const documented = ['README.md', 'examples/project/README.md', ...filesIn('docs', '.md')]
  .filter((page) => existsSync(join(ROOT, page)))
  .flatMap((page) =>
    codeBlocksIn(page, /^ya?ml$/).map(({ line, code }) => ({
      name: `${page}:${line}`,
      code,
      content: asWorkflow(code),
    })),
  );

async function schemaErrors(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  // Converting finds what the schema cannot, such as a job that needs one that is not there.
  if (value && context.errors.count === 0 && !content.includes('uses: ./.github/')) {
    await convertWorkflowTemplate(context, value);
  }
  return context.errors.getErrors().map(({ message }) => message);
}

/** The references to our action that action.yml does not back, and those to steps that are not there. */
function usageErrors(content) {
  const errors = [];
  for (const job of Object.values(parse(content).jobs)) {
    const steps = job.steps ?? [];
    const ours = steps.filter(({ uses = '' }) => uses === './' || uses.includes('tap-harness-action'));
    for (const step of ours) {
      if (step.uses !== './' && step.uses !== OUR_ACTION) errors.push(`no action ${step.uses}`);
      for (const input of Object.keys(step.with ?? {})) if (!manifest.inputs[input]) errors.push(`no input ${input}`);
    }
    for (const [, id, output] of JSON.stringify(job).matchAll(/\bsteps\.([\w-]+)\.(?:outputs(?:\.|\[')([\w-]+))?/g)) {
      const step = steps.find((each) => each.id === id);
      if (!step) errors.push(`no step ${id}`);
      else if (output && ours.includes(step) && !manifest.outputs[output]) errors.push(`no output ${output}`);
    }
  }
  return errors;
}

test('action.yml is valid, and its bundle is there', () => {
  const file = { name: 'action.yml', content: readText(ROOT, 'action.yml') };
  expect(parseAction(file, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  expect(existsSync(join(ROOT, manifest.runs.main))).toBe(true);
});

test.each([...ownWorkflows, ...documented.filter(({ content }) => content)])('$name is valid', async ({ content }) => {
  expect(await schemaErrors(content)).toEqual([]);
  expect(usageErrors(content)).toEqual([]);
});

test('no block that names the action escapes these checks', () => {
  expect(documented.filter(({ code, content }) => !content && code.includes('tap-harness-action'))).toEqual([]);
});

test.each([...ownWorkflows, ...documented.filter(({ name, code }) => name.includes('recipes') && parse(code).on)])(
  '$name states its permissions, and does not run on pull_request_target',
  ({ content }) => {
    const { on, permissions } = parse(content);
    expect(permissions).toBeTypeOf('object');
    expect(JSON.stringify(on)).not.toContain('pull_request_target');
  },
);

test('the workflows that others call can be called', () => {
  const called = ownWorkflows.flatMap(({ content }) =>
    Object.values(parse(content).jobs).flatMap(({ uses }) => uses ?? []),
  );
  expect(called.length).toBeGreaterThan(0);
  for (const path of called) expect(parse(readText(ROOT, path)).on).toHaveProperty('workflow_call');
});

describe('the checks notice', () => {
  test.each([
    ['an unknown key', `- uses: ${OUR_ACTION}\n  width: {}`],
    ['a broken expression', `- run: echo\n  if: always(`],
    ['a job that is not there', 'jobs:\n  a:\n    needs: b\n    runs-on: x\n    steps: [{ run: echo }]'],
  ])('%s', async (_name, text) => {
    expect(await schemaErrors(asWorkflow(text))).not.toEqual([]);
  });

  test('an unknown input, output and step', () => {
    const text = `- { id: a, uses: ${OUR_ACTION}, with: { job: 2 } }\n- { run: echo, if: steps.a.outputs.fails || steps.b.outcome }`;
    expect(usageErrors(asWorkflow(text))).toEqual(['no input job', 'no output fails', 'no step b']);
  });
});

describe('the scripts of the workflows', () => {
  const GIT_ENV = { GIT_AUTHOR_NAME: 'test', GIT_COMMITTER_NAME: 'test', EMAIL: 'test@localhost' };
  const bash = (cwd, script, env = {}) =>
    run('bash', ['-eo', 'pipefail', '-c', script], { cwd, env: { ...GIT_ENV, ...env } });
  const scriptOf = (file, job, name) =>
    parse(readText(ROOT, '.github/workflows', file)).jobs[job].steps.find((step) => step.name?.startsWith(name)).run;

  test('the check of dist/ sees a changed file and a new one', async () => {
    const cwd = project({ 'dist/a.js': '' });
    const compare = scriptOf('check-dist.yml', 'check-dist', 'Compare');
    expect((await bash(cwd, `git init -q; git add .; git commit -qm one; ${compare}`)).status).toBe(0);
    expect((await bash(cwd, `echo >dist/a.js; ${compare}`)).stdout).toContain('dist/a.js\n::error::');
    expect((await bash(cwd, `git checkout -q .; touch dist/b.js; ${compare}`)).status).toBe(1);
  });

  test('a release moves v1, but never back', async () => {
    const cwd = project();
    await bash(cwd, 'git init -q --bare origin; git clone -q origin clone');
    const v1After = async (TAG) => {
      const tag = 'cd clone; git commit -q --allow-empty -m "$TAG"; git tag "$TAG"; git tag "$TAG"0-rc.1';
      const move = scriptOf('release.yml', 'release', 'Move');
      return (await bash(cwd, `${tag}; ${move}\ngit -C ../origin log -1 --format=%s v1`, { TAG })).stdout.trim();
    };
    expect([await v1After('v1.9.0'), await v1After('v1.10.0'), await v1After('v1.9.1')]).toEqual([
      'v1.9.0',
      'v1.10.0',
      'v1.10.0',
    ]);
  });
});
