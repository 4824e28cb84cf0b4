import { describe, expect, it } from 'vitest';
import { lines, makeCheckout } from './checkouts.js';

const read = (...text) =>
  makeCheckout().read(undefined, lines('not ok 1', ...text.map((line) => `# ${line}`))).failures[0];
const compare = (expected, actual) => {
  const block = ['---', `expected: ${JSON.stringify(expected)}`, `actual: ${JSON.stringify(actual)}`, '...'];
  return makeCheckout().read(undefined, lines('not ok 1', ...block.map((line) => `  ${line}`))).failures[0].message;
};

describe('values in text', () => {
  it.each([
    [['expected [a b] but was []'], 'a b', ''],
    [['ASSERT:total expected:<1> but was:<2>'], '1', '2'],
    [['expected [1] but got [2]'], '[1]', '[2]'],
    [['total: got 2.5, want 1.'], '1', '2.5'],
    [["Expected 'a b' to equal 'c'."], 'c', 'a b'],
    [['`actual`: "a\\tb"', '`expected`: "c"'], 'c', 'a\tb'],
    [["Expected 'it's' to be 'its'."], 'its', "it's"],
    [['expected [a', 'b] but was [a', 'c]'], 'a\nb', 'a\nc'],
    [['     got: "ab"', '  length: 2', 'expected: "abc"', '  length: 3'], 'abc', 'ab'],
    [["     got: 'a", "  length: 2'", "expected: 'b'"], 'b', 'a\n  length: 2'],
    [['expected #<Integer:17> => 8', '     got #<Integer:19> => 9'], '8', '9'],
    [['expected true', '     got false'], 'true', 'false'],
    [['expected status code 3 but was 1'], '3', '1'],
    [['    [Diff] Actual / Expected', '', '    a\\n', '-   b\\tb', '+   c'], 'a\nc', 'a\nb\tb'],
    [['     got.2: 31', 'expected.2: 30'], '30', '31'],
    [['Values are not equal.', '', '    [Diff] Actual / Expected', '', '-   2', '+   3'], '3', '2'],
    [['--- expect', '+++ actual', '@@ -1,2 +1,2 @@', ' a', '-b', '+c', 'done'], 'a\nb', 'a\nc'],
  ])('are in %j', (text, expected, actual) => {
    expect(read(...text)).toMatchObject({ expected, actual });
  });

  it.each([
    [['expected 3 to be above 5']],
    [['Expected 3 not to be 3.']],
    [["expected 'abc…' to equal 'abd…'"]],
    [['Expected: 350', '', 'Received:', '']],
    [['left: 1', 'right: 2']],
    [['expected: > 5', '     got: 2']],
    [['--- a', '+++ b', '@@ -1 +1 @@', '-1', '+2']],
    [['--- expect', '+++ actual', '@@ -7 +7 @@', '-1', '+2']],
    [['--- expect', '+++ actual', '@@ -1,4 +1,4 @@', '-1', '+2', ' a', ' b', ' c']],
  ])('are not whole, or not told apart, in %j', (text) => {
    const { expected, actual, message } = read(...text);
    expect([expected, actual]).toEqual([null, null]);
    expect(message).toMatch(/\d|abd/);
  });

  it('keep a parenthesis that is not code', () => {
    const output = lines('not ok', '  ---', '  at: a.c:1', '  wanted: 1 (one)', '  found: 2 (two)', '  ...');
    const valuesWith = (code) => makeCheckout({ 'a.c': code }).read('a.c', output).failures[0];
    expect(valuesWith('same(two, one);')).toMatchObject({ expected: '1', actual: '2' });
    expect(valuesWith('same(two(), "1 (one)");')).toMatchObject({ expected: '1 (one)', actual: '2 (two)' });
  });
});

describe('a difference that cannot be seen', () => {
  it.each([
    ['a\nb', 'a\r\nb', '-a\n+a␍'],
    ['a\nb', 'a  \nb', '-a\n+a␣␣'],
    ['a b', 'a\tb', 'actual: a⇥b'],
    ['a b', 'a\u00a0b', 'actual: a<U+00A0>b'],
    ['ab', 'a\u200bb', 'actual: a<U+200B>b'],
    ['pay', 'p\u0430y', 'Character 2 is \u0430 (U+0430), not a (U+0061).'],
    ['\u00e9', 'e\u0301', 'Character 1 is e (U+0065), not \u00e9 (U+00E9).'],
    ['a', 'a', 'The two print alike.'],
  ])('between %j and %j is shown', (expected, actual, shown) => {
    expect(compare(expected, actual)).toContain(shown);
  });

  it.each([
    ['да', 'до'],
    ['a\tb', 'c\td'],
    ['1\u00a0kg', '2\u00a0kg'],
  ])('is not claimed of %j and %j', (expected, actual) => {
    expect(compare(expected, actual)).toBe(`expected: ${expected}\n  actual: ${actual}`);
  });
});
