import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { printing, project, sh } from '../support/project.js';
import { library } from './library.js';

const { Straps } = library;

const LINES = [
  '1..5',
  'ok 1 - adds',
  'not ok 2 - taxes',
  '# got: 100',
  '# expected: 107',
  'ok 3 # skip no database',
  'not ok 4 - rounds # TODO later',
  'ok 5 # TODO soon',
  '# Looks like you failed 1 test of 5.',
];
const COUNTS = { passing: false, max: 5, seen: 5, ok: 4, todo: 2, bonus: 1, skip: 1, skipAll: undefined };

test('lines, text, a stream and a file give the same results', async () => {
  const text = `${LINES.join('\n')}\n`;
  const straps = new Straps({ cwd: project({ 'a.t': printing(text, 1) }) });
  const results = await straps.analyze('lines', LINES);
  expect(results).toMatchObject({ ...COUNTS, exit: 0, wait: 0 });
  expect(results.details.map(Object.values)).toEqual([
    [1, true, true, 'adds', '', '', ''],
    [2, false, false, 'taxes', '', '', 'got: 100\nexpected: 107\n'],
    [3, true, true, '', 'skip', 'no database', ''],
    [4, true, false, 'rounds', 'todo', 'later', ''],
    [5, true, true, '', 'todo', 'soon', ''],
  ]);
  const withEnds = LINES.map((line) => `${line}\n`);
  expect(await straps.analyze('with line ends', withEnds)).toEqual(results);
  expect(await straps.analyze('text', text)).toEqual(results);
  expect(await straps.analyzeStream('stream', Readable.from([...text]))).toEqual(results);
  expect(await straps.analyzeFile('a.t')).toMatchObject({ ...COUNTS, details: results.details, exit: 1, wait: 256 });
});

test.each([
  ['no output', []],
  ['no plan', ['ok 1']],
  ['too few points', ['1..2', 'ok 1']],
  ['too many points', ['1..1', 'ok 1', 'ok 2']],
  ['a bail-out after the last point', ['1..1', 'ok 1', 'Bail out!']],
  ['a failing subtest under an ok', ['1..1', '    not ok 1', '    1..1', 'ok 1']],
  ['a number twice', ['1..2', 'ok 1', 'ok 1']],
])('%s is not passing', async (name, lines) => {
  expect((await new Straps().analyze(name, lines)).passing).toBe(false);
});

test('a signal, a hang and a missing file are not passing, and say why', async () => {
  const cwd = project({
    'killed.t': sh('echo 1..1; echo ok; kill -9 $$'),
    'hangs.t': sh('echo 1..1; echo ok; sleep 99'),
  });
  const straps = new Straps({ cwd });
  expect(await straps.analyzeFile('killed.t')).toMatchObject({ passing: false, ok: 1, exit: 0, wait: 9 });
  expect(await straps.analyzeFile('gone.t')).toMatchObject({ passing: false, problems: [{ kind: 'spawn' }] });
  expect(await new Straps({ cwd, timeoutMs: 200 }).analyzeFile('hangs.t')).toMatchObject({
    passing: false,
    problems: [{ kind: 'timeout' }],
  });
});

test('details are in the order of their numbers, however large, and end at a bail-out', async () => {
  const lines = ['TAP version 14', 'ok 2', 'ok 4000000000', 'ok 1', 'Bail out!', 'ok 3'];
  const seen = [];
  const { details } = await new Straps({ callback: (result) => seen.push(result.raw) }).analyze('a', lines);
  expect(details.map(({ number }) => number)).toEqual([1, 2, 4000000000]);
  expect(seen).toEqual(lines.slice(0, -1));
});

test('totalResults sums all, and passes only if there were tests and each passes', async () => {
  const straps = new Straps();
  expect(straps.totalResults()).toMatchObject({ passing: false, files: 0, max: 0, skipAll: undefined });
  expect(await straps.analyze('a', ['1..0 # SKIP not here'])).toMatchObject({ passing: true, skipAll: 'not here' });
  await straps.analyze('b', ['1..1', 'ok']);
  expect(straps.totalResults()).toMatchObject({ passing: true, files: 2, max: 1, ok: 1, skipAll: undefined });
  await straps.analyze('c', LINES);
  await straps.analyze('c', ['1..1', 'ok']);
  expect(straps.totalResults()).toMatchObject({ ...COUNTS, files: 4, max: 7, seen: 7, ok: 6 });
});
