import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { LEAN } from '../action/suites.js';
import { runAction } from '../support/action.js';
import { busyBoxPath } from '../support/platforms.js';
import { ROOT, run } from '../support/processes.js';
import { project, readText } from '../support/project.js';

const FOLDER = '__tests__/fixtures/platforms/legs';

test("the workflow's leg for Alpine holds with BusyBox here", async () => {
  const { steps } = parse(readText(ROOT, '.github/workflows/self-test.yml')).jobs.systems;
  const workspace = project();
  cpSync(join(ROOT, FOLDER), join(workspace, FOLDER), { recursive: true });
  const PATH = busyBoxPath(['sh', 'cat', 'grep', 'mkfifo'], ['perl', 'prove']);
  const outputs = {};
  for (const { id, with: given } of steps.filter(({ uses }) => uses === './')) {
    const inputs = { ...given, ...LEAN, ...(given.files && { files: 't' }), 'report-directory': join(workspace, id) };
    outputs[id] = (await runAction({ workspace, inputs, env: { PATH } })).outputs;
  }
  const checks = steps.filter(({ name }) => name?.startsWith('Check'));
  const filled = (text) =>
    text.replace(/\$\{\{ steps\.(\w+)\.outputs\.([\w-]+) \}\}/g, (_, id, name) => outputs[id][name]);
  expect(checks).not.toEqual([]);
  for (const check of checks) {
    const env = Object.fromEntries(Object.entries(check.env).map(([name, text]) => [name, filled(text)]));
    expect(await run('sh', ['-exc', check.run], { env: { ...env, PATH } })).toMatchObject({ status: 0 });
  }
});
