import { expect, test } from 'vitest';
import { PASSING, printing, project, sh } from '../support/project.js';
import { library, sink } from './library.js';

const { ClassicFormatter, Harness } = library;

async function report(files, { tests = Object.keys(files), stdout = sink(), ...options } = {}) {
  await new Harness({ cwd: project(files), formatterClass: ClassicFormatter, stdout, ...options }).runTests(tests);
  return stdout.text;
}

const points = (count, failing) =>
  `1..${count}\n${Array.from({ length: count }, (_, index) => (failing(index + 1) ? 'not ok\n' : 'ok\n')).join('')}`;

test('a failing run has the table and the percentages', async () => {
  const files = {
    't/cart.t': printing(
      points(7, (number) => [2, 3, 4, 7].includes(number)),
      4,
    ),
    't/tax.t': PASSING,
  };
  expect(await report(files)).toBe(`t/cart....dubious
\tTest returned status 4 (wstat 1024, 0x400)
DIED. FAILED tests 2-4, 7
\tFailed 4/7 tests, 42.86% okay
t/tax.....ok
Failed Test  Stat Wstat Total Fail  Failed  List of Failed
----------------------------------------------------------
t/cart.t        4  1024     7    4  57.14%  2-4 7
Failed 1/2 test scripts, 50.00% okay. 4/8 subtests failed, 50.00% okay.
`);
});

test('a passing run counts its bonuses and skips', async () => {
  const text = await report({
    'a.t': printing('1..3\nok # SKIP far\nok # TODO\nok # SKIP far'),
    'b.t': printing('1..2\nok # SKIP far\nok # SKIP wide'),
    'c.t': printing('1..0 # SKIP no compiler'),
  });
  expect(text.replace(/ *\d+\.?\d* (?=wall|c[us]|CPU)/g, ' N ')).toBe(`a....ok
        2/3 skipped: far, 1/3 unexpectedly succeeded
b....ok
        2/2 skipped: various reasons
c....skipped
        all skipped: no compiler
All tests successful (1 subtest UNEXPECTEDLY SUCCEEDED), 1 test and 4 subtests skipped.
Files=3, Tests=5, N wallclock secs ( N cusr + N csys = N CPU)
`);
});

test.each([
  [
    'too few points',
    printing('1..5\nok\nok # SKIP\nnot ok'),
    'FAILED tests 3-5\n\tFailed 3/5 tests, 40.00% okay (less 1 skipped test: 1 okay, 20.00%)\n',
  ],
  ['too many points', printing('1..1\nok\nok'), 'FAILED test 2\n\tFailed 1/2 tests, 50.00% okay\n'],
  ['an enormous plan', printing('1..888888888888\nok'), 'FAILED tests 2-888888888888\n'],
  ['no plan', printing('ok'), "Don't know which tests failed: got 1 ok, expected 0\n\tno plan"],
  ['numbers out of turn', printing(`1..8\n${'ok 1\n'.repeat(8)}`), 'test 6 was due\n\tand 2 more, which -p shows\n'],
  ['no output', sh('true'), 'FAILED before any test output arrived\n'],
  [
    'a signal',
    sh('echo 1..1; echo ok; kill -9 $$'),
    'dubious\n\tTest returned status 0 (wstat 9, 0x9)\n\tafter all the subtests completed successfully\n',
  ],
  ['a failing subtest under an ok', printing('1..1\n    not ok\n    1..1\nok - x'), '\tSubtest "x" has failing tests'],
  ['a missing interpreter', '#!/no/such/program\n', 'FAILED before any test output arrived\n\t'],
])('%s fails the run, and is explained', async (_name, script, words) => {
  const text = await report({ 'a.t': script, 'b.t': PASSING });
  expect(text).toContain(words);
  expect(text).toMatch(/\na\.t {2}.*\nFailed 1\/2 test scripts, 50\.00% okay\./s);
});

test.each([
  [{ 'a.t': printing('1..2\nok\nBail out! no disk'), 'b.t': PASSING }, 'FAILED--Further testing stopped: no disk'],
  [{ 'a.t': printing('Bail out!') }, 'FAILED--Further testing stopped.'],
  [{ 'a.t': sh('true') }, 'FAILED--1 test script could be run, alas--no output ever seen'],
  [{}, 'FAILED--no tests were run for some reason.'],
])('a run without results ends with one line: %#', async (files, line) => {
  expect((await report(files)).trimEnd().split('\n').at(-1)).toBe(line);
});

test('the list of failures wraps at HARNESS_COLUMNS', async () => {
  const files = { 'a.t': printing(points(20, (number) => number % 2 === 1)) };
  const env = { PATH: process.env.PATH, HARNESS_COLUMNS: '62' };
  expect((await report(files, { env })).split('\n').slice(3, 6)).toEqual([
    '-'.repeat(61),
    'a.t                        20   10  50.00%  1 3 5 7 9 11 13',
    '                                            15 17 19',
  ]);
});

test('parallel tests are shown whole, verbose ones with their TAP, and a terminal gets a count', async () => {
  const files = {
    'a.t': sh('echo 1..1', 'until [ -e go ]; do sleep 0.02; done', 'echo ok 1'),
    'b.t': sh('touch go; echo 1..0'),
  };
  expect(await report(files, { jobs: 2, verbosity: 1 })).toContain('a....1..1\nok 1\nok\n');
  const stdout = Object.assign(sink(), { isTTY: true });
  expect(await report({ 'a.t': PASSING }, { stdout, color: false })).toContain('\r\x1b[Ka....ok 1/1\r\x1b[Ka....ok\n');
});
