import { beforeAll, expect, test } from 'vitest';
import { FIXTURES, tapHarness } from '../support/processes.js';
import { project, readJson } from '../support/project.js';

const cases = readJson(FIXTURES, 'tap-cases/cases.json');
const exactProblems = readJson(FIXTURES, 'tap-cases/problems.json');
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
  expect(file.problems.map(({ kind, message }) => `${kind}: ${message}`)).toEqual(exactProblems[name] ?? []);
  expect(file.problems.map(({ kind }) => kind)).toEqual(expect.arrayContaining(problems));
});

test.each([
  ['1..2\nnot \nok 1 - split\nok 2\n', { passed: 1, failed: 1 }],
  ['TAP version 13\n1..1\nnot\nok\n', { passed: 0, failed: 1 }],
  ['1..1\nnot\n# okay\nok 1\n', { passed: 1, failed: 0 }],
  ['TAP version 14\n1..1\nnot\nok 1\n', { passed: 1, failed: 0 }],
])('before TAP 14, a lone "not" belongs to the point on the next line: %j', async (tap, totals) => {
  const { stdout } = await tapHarness(project({ 'a.tap': tap }), ['--report', 'json=-', 'a.tap']);
  expect(JSON.parse(stdout).totals).toMatchObject(totals);
});

test("an old plan's TODO excuses only a point that prints its number", async () => {
  const folder = project({ 'a.tap': '1..2 todo 1 2\nnot ok 1\nnot ok\n' });
  const { stdout } = await tapHarness(folder, ['--report', 'json=-', 'a.tap']);
  expect(JSON.parse(stdout).totals).toMatchObject({ todo: 1, failed: 1 });
});
