import { describe, expect, it } from 'vitest';
import { FILLER, lines, makeCheckout } from './checkouts.js';

const FILES = Object.fromEntries(
  ['t/a.c', 't/a.py', 'src/b.c', 'src/b.py', 'node_modules/x/i.js'].map((name) => [name, FILLER]),
);
const read = (...output) => makeCheckout(FILES).read('t/a.c', lines(...output));
const yaml = (...body) => read('not ok 1 - a', '  ---', ...body.map((line) => `  ${line}`), '  ...').failures[0];

describe('YAML', () => {
  it.each([
    ['at: t/a.c:7'],
    ['at: "t/a.c line 7"'],
    ['at: { file: t/a.c, line: 7 }'],
    ['at:', '  file: t\\a.c', '  line: 7'],
    ['at: >-', '  name', '  (file://@ROOT@/t/a.c:7:1)'],
    ['file: t/a.c', 'line: 7'],
    ['source: t/a.c:7'],
    ['location: t/a.c:2:1', 'stack: |', '  f (node_modules/x/i.js:1:1)', '  t/a.c:7:1'],
    ['error:', '  stack:', '    - at f (t/a.c:7:1)'],
    ['at: t/a.c:7:1', 'stack: |', '  at made (t/a.c:2:1)'],
    ['at: src/b.c:2:1', 'stack: |', '  at t/a.c:7:1'],
    ['actual: t/a.c:2', 'message: "t/a.c:7: error: no"'],
  ])('names a place with %j', (...body) => {
    expect(yaml(...body)).toMatchObject({ file: 't/a.c', line: 7 });
  });

  it.each([['at: t/a.c:99'], ['at: node_modules/x/i.js:1:1'], ['at: other.c:7'], ['actual: t/a.c:7'], ['line: 7']])(
    'names none with %j',
    (...body) => {
      expect(yaml(...body)).toMatchObject({ file: null, line: null });
    },
  );

  it.each([
    [['wanted: 1.0', 'found: 010'], '1.0', '010'],
    [['data:', "  got: 'it''s'", '  expect: "a\\tb"'], 'a\tb', "it's"],
    [['operator: equal', "expected: 'a\\nb'", 'actual: |-', "  'it\\'s'"], 'a\nb', "it's"],
    [['diff: |', '  --- expected', '  +++ actual', '  @@ -1,2 +1,2 @@', '   a', '  --1', '  +2'], 'a\n-1', 'a\n2'],
    [['expected: >-', '  a', '  b', '', '  c', '    d', 'actual: >-', '  a', '  b'], 'a b\nc\n  d', 'a b'],
    [['diff: |', '  -"a"', '  +"b"'], 'a', 'b'],
    [['compare: ===', 'diff: |', '  -"a"', '  +b'], '"a"', 'b'],
    [['message: "Expected 5, but got 6"'], '5', '6'],
  ])('gives the values in %j', (body, expected, actual) => {
    expect(yaml(...body)).toMatchObject({ expected, actual });
  });

  it.each([
    [['note: first', 'note: second'], 'note: first\nnote: second'],
    [['message: first', 'message: second'], 'first\nmessage: second'],
    [['stack: |-', '  the total was 107'], 'the total was 107'],
    [['just some words'], 'just some words'],
    [['# a comment', 'at: t/a.c:3'], 'a comment'],
    [['at: /usr/lib/x.c:3', 'duration_ms: 1'], 'at: /usr/lib/x.c:3'],
    [['message: no file @ROOT@/t/b.c, nor file://@ROOT@/c'], 'no file t/b.c, nor c'],
    [['{', '  "message": "\\u001b[31mno"', '}'], 'no'],
    [['duration_ms: 1'], 'The test failed, and printed no diagnostics.'],
  ])('says what is in %j', (body, message) => {
    expect(yaml(...body).message).toBe(message);
  });

  it("places a linter's point at its first error, and not at a warning", () => {
    const body = ['message: one', 'severity: warning', 'line: 2', 'messages:', '  - message: two', '    line: 5'];
    expect(read('not ok - src/b.c', '  ---', ...body.map((line) => `  ${line}`), '  ...').failures).toMatchObject([
      { file: 'src/b.c', line: 5, message: 'two\n\nWarning at src/b.c:2:\none' },
    ]);
  });

  it('lists the further blocks of a point', () => {
    expect(yaml('message: one', 'at: t/a.c:3', '...', '---', 'message: two', 'at: t/a.c:4')).toMatchObject({
      line: 3,
      message: 'one\n\nAlso failed at t/a.c:4:\ntwo',
    });
  });

  it("is read although Vitest's strings run on", () => {
    const block = [
      '---',
      'error:',
      '    message: "one\ntwo"',
      'at: "t/a.c:7:1"',
      'actual: "\\"a\\"\n# C:\\new"',
      'expected: "b"',
      '...',
    ];
    const [failure] = read('not ok 1', ...block.map((line) => `    ${line}`)).failures;
    expect(failure).toMatchObject({ line: 7, expected: 'b', actual: '"a"\n# C:\\new' });
    expect(failure.message).toMatch(/\n\none\ntwo$/);
  });
});

describe('text', () => {
  it.each([
    '# t/a.c:7: x == y',
    '# @ROOT@/t/a.c:7:2: error: x',
    '# t/a.c(7): check failed',
    '# [   LINE   ] --- t/a.c:7: error: Failure!',
    '# Assertion failed: x, file t/a.c, line 7',
    '#   at t/a.c line 7.',
    '# in t/a.c:7',
    '#   at org.example.A.adds(a.c:7)',
    "# t/a.c:7:in 'A#adds'",
    '\x1b[31mt/a.c:7: assertion failed\x1b[0m',
  ])('names a place with %j', (line) => {
    expect(read('not ok 1', line).places).toEqual(['t/a.c:7']);
  });

  it.each([
    '# /other/my t/a.c:7: error',
    '# got: t/a.c:7: error',
    '# t/a.c:7: warning: failed to cache',
    '# src/b.c:7: starting',
    '#\tgrep "t/a.c:7: error" out',
    't/a.c:7: starting',
  ])('names none with %j', (line) => {
    expect(read('not ok 1', line).places).toEqual([null]);
  });

  it('learns on which side of a point its comments stand', () => {
    const [first, second] = ['# t/a.c:3: failed', '# t/a.c:4: failed'];
    expect(read('not ok', first, 'not ok', 'not ok', second, 'ok').places).toEqual(['t/a.c:3', null, 't/a.c:4']);
    expect(read(first, 'not ok', 'not ok', second, 'not ok', 'ok').places).toEqual(['t/a.c:3', null, 't/a.c:4']);
  });

  it('ignores places if passing tests log them too', () => {
    expect(read('ok', '# t/a.c:2: two', 'ok', 'not ok', '# t/a.c:3: three', 'ok').places).toEqual([null]);
  });

  it('prefers an assertion on a throw to the throw inside it', () => {
    const source = lines('expect(() => {', "  throw new Error('one');", "}).toThrow('two');");
    const output = lines('not ok 1 - a', '#   at t/a.js:2:9', '#   at Object.toThrow (t/a.js:3:4)');
    expect(makeCheckout({ 't/a.js': source }).read('t/a.js', output).places).toEqual(['t/a.js:3']);
  });

  it('reads a report whose name follows a colon', () => {
    const report = lines('#    Failed test: "adds"', '#         got: 9', '#    expected: 8');
    const { failures } = makeCheckout(FILES).read('t/a.c', lines('not ok 1 - adds'), report);
    expect(failures).toMatchObject([{ expected: '8', actual: '9' }]);
  });

  it('leaves out what the next test prints', () => {
    const { failures } = read('not ok 1', '  Timeout', 'Error: logged', '    at t/a.c:3:1', 'ok 2');
    expect(failures).toMatchObject([{ line: null, message: 'Timeout' }]);
  });

  it('reads a place in a name only if it is in the test', () => {
    const names = ['/x/a - ERROR:src/b.c:7:f: assertion failed', 'x == y (t/a.c:8)', 'warns at src/b.c:9'];
    expect(read(...names.map((name) => `not ok ${name}`)).places).toEqual(['src/b.c:7', 't/a.c:8', null]);
  });

  it('reads the last of chained Python exceptions', () => {
    const traceback = (line, error) => [
      'Traceback (most recent call last):',
      `  File "t/a.py", line ${line}, in test_a`,
      '    boom()',
      '  File "src/b.py", line 2, in boom',
      error,
    ];
    const text = [...traceback(5, 'KeyError'), 'During handling of the above exception:', ...traceback(7, 'OSError')];
    const { failures } = read('not ok 1', ...text.map((line) => `# ${line}`));
    expect(failures).toMatchObject([{ file: 't/a.py', line: 7, message: 'OSError\n  at src/b.py:2' }]);
  });

  it('reads a Python stack that starts with the most recent call', () => {
    const frames = ['#   File "src/b.py", line 2 in inner', '#   File "src/b.py", line 9 in outer'];
    expect(read('not ok 1', '# Stack (most recent call first):', ...frames).places).toEqual(['src/b.py:2']);
  });

  it("takes nothing from pytest's captured output", () => {
    const report = [
      'E   assert 0',
      't/a.py:7: AssertionError',
      '--- Captured Out ---',
      't/a.py:2: x',
      '--- Captured Err ---',
    ];
    const { failures } = read('not ok 1', ...report.map((line) => `# ${line}`));
    expect(failures).toMatchObject([{ line: 7, message: 'assert 0\n--- Captured Out ---\nt/a.py:2: x' }]);
  });

  it('climbs out of a Lua helper, and falls back to the declaration', () => {
    const checkout = makeCheckout({
      'a_spec.lua': lines('local function check() end', 'it("a", function()', '  check()'),
    });
    const failure = (place) => ['not ok', '# a_spec.lua @ 2', `# Failure message: ${place}: no`];
    const traceback = [
      '# stack traceback:',
      "# \ta_spec.lua:1: in upvalue 'check'",
      '# \ta_spec.lua:3: in function <a_spec.lua:2>',
    ];
    const output = lines(...failure('a_spec.lua:1'), ...traceback, ...failure('/usr/share/lua/x.lua:1'));
    expect(checkout.read('a_spec.lua', output).places).toEqual(['a_spec.lua:3', 'a_spec.lua:2']);
  });

  it("reads bats-assert's values", () => {
    const text = [
      '(in test file t/a.c, line 7)',
      "  `check' failed",
      'expected (2 lines):',
      '  a',
      '  c',
      'actual (1 lines):',
      '  b',
      '--',
    ];
    expect(read('not ok 1', ...text.map((line) => `# ${line}`)).failures).toMatchObject([
      { line: 7, expected: 'a\nc', actual: 'b' },
    ]);
  });
});
