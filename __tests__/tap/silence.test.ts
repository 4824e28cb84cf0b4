// A test that never reported, or whose name looks like a directive, must not pass unnoticed.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/arbitraries.js';
import { ROOT, tapHarness } from '../support/processes.js';
import { project, readJson, readText } from '../support/project.js';
import { indented, read } from './read.js';

const VERSIONS = ['# none', 'TAP version 13', 'TAP version 14'];

describe.each(VERSIONS)('after "%s"', (version) => {
  const inSubtest = (...lines) => read(version, ...indented(4, lines), 'ok 1 - cart', '1..1').faults;

  test('1..2, ok 1, ok 3 is refused', () => {
    const fault = version.endsWith('14') ? 'test 3 is outside the plan 1..2' : 'test 3 came where test 2 was due';
    expect(read(version, '1..2', 'ok 1', 'ok 3').faults).toEqual([fault]);
    expect(read(version, 'ok 1', 'ok 3', '1..2').faults).toEqual([fault]);
    expect(inSubtest('1..2', 'ok 1', 'ok 3')).toEqual(['subtest "cart": test 3 is outside the plan 1..2']);
  });

  test('a repeated number in a subtest names the test that it hides', () => {
    expect(inSubtest('ok 1', 'ok 1', 'ok 3', '1..3')).toEqual([
      'subtest "cart": test 2 never reported, and test 1 reported more than once',
    ]);
  });
});

test('before TAP 14, a subtest may go on with the numbers of the one before', () => {
  expect(read('    ok 4', '    ok 5', '    1..2', 'ok 1', '1..1').faults).toEqual([]);
});

test('under TAP 14, numbers pass exactly if each came once', () => {
  const numbers = fc.integer({ min: 1, max: 6 }).chain((size) => {
    return fc.array(fc.integer({ min: 1, max: size }), { minLength: size, maxLength: size });
  });
  const property = fc.property(numbers, (given) => {
    const missing = given.map((_, index) => index + 1).find((number) => !given.includes(number));
    const { faults } = read('TAP version 14', `1..${given.length}`, ...given.map((number) => `ok ${number}`));
    expect(faults).toEqual(missing ? [expect.stringContaining(`test ${missing} never reported`)] : []);
  });
  fc.assert(property, runs(300));
});

test('a missing test is found among many in reverse', () => {
  const points = Array.from({ length: 20_000 }, (_, index) => `ok ${20_000 - index}`);
  expect(read('TAP version 14', '1..20000', ...points).faults).toEqual([]);
  expect(read('TAP version 14', '1..20000', ...points.with(20_000 - 8192, 'ok 8193')).faults).toEqual([
    'test 8192 never reported, and test 8193 reported more than once',
  ]);
});

describe('a directive after "not ok"', () => {
  const BATS = ['# (in test file a.bats, line 2)'];
  const TAPE = ['  ---', '    operator: equal', '    expected: 1', '  ...'];

  test.each([
    ['keeps # skip markers', BATS],
    ['keeps # TODO markers', BATS],
    ['# skip comes first', ["# (from function `check' in file a.bash, line 2,"]],
    ['keeps # SKIP markers', TAPE],
    ['keeps # todo markers', TAPE],
    ['keeps # TODO markers', ["#   Failed test 'keeps # TODO markers'"]],
    ['keeps # skip markers', ['# Traceback (most recent call last):']],
  ])('is part of the name %j before %j, in a subtest too', (name, after) => {
    const lines = [`not ok 1 ${name}`, ...after, 'ok 2 trims', '1..2'];
    expect(read(...lines).leaves).toEqual([`failed: ${name}`, 'passed: trims']);
    expect(read(...indented(4, lines), 'not ok 1 a', '1..1').leaves[0]).toBe(`failed: a › ${name}`);
  });

  test.each([
    ['# SKIP test_threads', ['# not ok - group'], 'skipped'],
    ['a # SKIP no disk', ['  ---', '  duration_ms: 1', '  ...'], 'skipped'],
    ['a # SKIP no disk', [], 'skipped'],
    ['a # TODO later', ["#   Failed (TODO) test 'a'", '#   at t/a.t line 3.'], 'todo'],
    ['a # todo later', ['# Traceback (most recent call last):'], 'todo'],
    ['a # TODO later', [...TAPE, '# fail  0'], 'todo'],
    ['a # TODO', ['# fail 1'], 'todo'],
  ])('stays one in %j before %j', (text, after, outcome) => {
    expect(read('TAP version 13', '1..1', `not ok 1 ${text}`, ...after)).toMatchObject({
      leaves: [expect.stringMatching(`^${outcome}`)],
      faults: [],
    });
  });

  test('is a TODO under TAP 14 whatever follows, as stored reports need', () => {
    expect(read('TAP version 14', '1..1', 'not ok 1 - keeps # TODO markers', ...BATS).leaves).toEqual(['todo: keeps']);
  });

  test("is named where only the producer's tally shows it", () => {
    expect(read('TAP version 13', 'not ok 1 keeps # TODO notes', ...TAPE, '1..1', '# fail  1').faults).toEqual([
      'the output counts 1 failure but shows 0, so a name has an unescaped "# TODO": "not ok 1 keeps # TODO notes"',
    ]);
  });

  test('of real bats fails on the console and in reports that merge', async () => {
    const cwd = project({ 'a.bats': '@test "keeps # skip markers" {\n  false\n}\n@test "a # todo b" {\n  false\n}\n' });
    const bats = `${ROOT}node_modules/bats/bin/bats --tap --timing`;
    const { status, stdout } = await tapHarness(cwd, ['--exec', bats, '--report-directory', 'part', 'a.bats']);
    expect([status, stdout]).toEqual([1, expect.stringContaining('Failed tests:  1-2')]);
    await tapHarness(cwd, ['--merge-reports', 'part', '--report-directory', 'all']);
    for (const folder of ['part', 'all']) {
      const { problems, failures } = readJson(cwd, folder, 'report.json');
      expect(problems).toEqual([]);
      expect(failures).toMatchObject([
        { name: 'keeps # skip markers', line: 2 },
        { name: 'a # todo b', line: 5 },
      ]);
      expect(readText(cwd, folder, 'junit.xml')).toMatch(/name="keeps # skip markers" time="\d.*\n.*<failure/);
    }
  });
});
