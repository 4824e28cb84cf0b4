import { beforeAll, expect, test } from 'vitest';
import { FIXTURES, tapHarness } from '../support/processes.js';
import { project, readJson } from '../support/project.js';

const cases = readJson(FIXTURES, 'tap-cases/cases.json');
const cwd = project(
  Object.fromEntries(cases.map(({ name, tap, base64 }) => [`${name}.tap`, tap ?? Buffer.from(base64, 'base64')])),
);
const files = new Map();

beforeAll(async () => {
  // A bail-out ends a run, so the next run takes up the rest.
  for (
    let waiting = cases.map(({ name }) => `${name}.tap`);
    waiting.length > 0;
    waiting = waiting.filter((name) => !files.has(name))
  ) {
    const { stdout } = await tapHarness(cwd, ['--report', 'json=-', ...waiting]);
    for (const file of JSON.parse(stdout).files) if (file.status !== 'not-run') files.set(file.name, file);
  }
});

test.each(cases)('$name', ({ name, status, counts = {}, problems = [] }) => {
  const file = files.get(`${name}.tap`);
  expect(file).toMatchObject({ status, counts });
  expect(file.problems.map(({ kind }) => kind)).toEqual(expect.arrayContaining(problems));
});
