import { describe, expect, test } from 'vitest';
import { tapHarness } from '../support/processes.js';
import { project } from '../support/project.js';
import { indented, read } from './read.js';

const KUNIT = [
  'KTAP version 1',
  '1..1',
  ...indented(4, ['KTAP version 1', '# Subtest: sum', '1..2', 'ok 1 adds', 'not ok 2 carries']),
  'not ok 1 sum',
];

describe("the kernel's log", () => {
  test.each([
    '[    2.100001] ',
    '[12345.100001][    T1] ',
    '<6>[    2.100001] ',
    'kern  :info  : [    2.100001] ',
    '[Mon Dec  7 18:00:00 2026] ',
    '2026-12-07T18:00:00,123456+00:00 ',
    'Dec 07 18:00:00 box kernel: ',
  ])('is read through %j', (prefix) => {
    expect(read(...['Booting', ...KUNIT, 'reboot: halted'].map((line) => prefix + line))).toMatchObject({
      leaves: ['passed: sum › adds', 'failed: sum › carries'],
      faults: [],
    });
  });

  test('is only output once a test has printed TAP of its own', () => {
    const { leaves, faults } = read('1..1', '[    1.000000] 1..1', '[    1.000000] not ok 1', 'ok 1 boots');
    expect([leaves, faults]).toEqual([['passed: boots'], []]);
  });

  test('may have a document for each module, each of which must meet its plan', () => {
    const module = (planned) => ['KTAP version 1', `1..${planned}`, 'ok 1 a'];
    expect(read(...module(1), ...module(1)).faults).toEqual([]);
    expect(read(...module(2), ...module(1)).faults).toContain('planned 3 tests but ran 2');
  });
});

describe('subtests that are indented by two', () => {
  test('nest', () => {
    const inner = (name, point) => ['    1..1', `    ${point}`, `  ${name}`];
    const lines = ['1..1', '  1..2', ...inner('ok 1 cart', 'ok 1 adds'), ...inner('ok 2 bill', 'ok 1 prints')];
    expect(read(...lines, 'ok 1 shop')).toMatchObject({
      leaves: ['passed: shop › cart › adds', 'passed: shop › bill › prints'],
      faults: [],
    });
  });

  test('may have their plan last, and YAML', () => {
    const lines = ['  not ok 1 adds', '    ---', '    log: |', '      ok 7', '    ...', '  ok 2 rounds', '  1..2'];
    expect(read(...lines, 'not ok 1 cart', '  ---', '  ...', '1..1')).toMatchObject({
      leaves: ['failed: cart › adds', 'passed: cart › rounds'],
      faults: [],
    });
  });

  test.each([[['  not ok 1 - quoted']], [['  1..10']], [['TAP version 14', '  1..1', '  not ok 1']]])(
    'are not seen in %j',
    (lines) => {
      expect(read(...lines, 'ok 1 a', '1..1')).toMatchObject({ leaves: ['passed: a'], faults: [] });
    },
  );
});

describe('groups that comments open', () => {
  const SPEC = [
    'TAP version 13',
    '# test: Sum {',
    '  # group: of two {',
    '    not ok 1 - adds',
    '      ---',
    '      error: wrong',
    '      ...',
    '    1..1',
    '  }',
    '  ok 1 - is empty # SKIP: later',
    '  1..2',
    '}',
  ];

  test('name their points, which the last plan counts', () => {
    expect(read(...SPEC, '1..2')).toMatchObject({
      leaves: ['failed: Sum › of two › adds', 'skipped: Sum › is empty'],
      faults: [],
    });
    expect(read(...SPEC, '1..3').faults).toEqual(['planned 3 tests but ran 2']);
  });

  test('are not seen in a dump', () => {
    expect(read('not ok 1 a', '# got: Object {', '    ok 1 b', 'ok 2 c', '1..2').leaves).toEqual([
      'failed: a',
      'passed: c › b',
    ]);
  });
});

test.each([
  ['  TAP version 13\n  1..1\n  ok 1\n', 'Lines such as "  TAP version 13" are indented'],
  ['\t1..1\n\tok 1\n', 'Lines such as "\t1..1" are indented'],
  ['1..1\n ok 1\n', 'Lines such as " ok 1" are indented'],
  ['Starting\nweb-1  | 1..1\nweb-1  | ok 1\n', 'remove the prefix from lines such as "web-1  | 1..1"'],
  ['[12:00:01] TAP version 13\n', 'remove the prefix'],
])('TAP that does not start its lines is named as that: %j', async (tap, advice) => {
  const { stdout } = await tapHarness(project({ 'a.tap': tap }), ['--report', 'json=-', 'a.tap']);
  expect(JSON.parse(stdout).files[0].problems).toEqual([{ kind: 'plan', message: expect.stringContaining(advice) }]);
});
