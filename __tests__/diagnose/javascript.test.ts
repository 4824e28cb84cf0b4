import { describe, expect, it } from 'vitest';
import { lines, makeCheckout } from './checkouts.js';

const LIBRARY = {
  'lib/cart.js': lines("exports.boom = () => { throw new RangeError('kaput'); };", 'exports.each = (f) => f();'),
  'test/check.js': lines('exports.same = (t, a) => t.strictEqual(a, 0);'),
};
const NODE_TEST = 'node --test --test-reporter=tap test/a.js';
const runNodeTest = (...source) =>
  makeCheckout({
    ...LIBRARY,
    'test/a.js': lines(
      "const { test, describe, before } = require('node:test'), assert = require('assert');",
      ...source,
    ),
  }).run('test/a.js', NODE_TEST);

describe.each([
  ['tape', "const test = require('tape');", 'node test/a.js'],
  ['node:test', "const test = (name, f) => require('node:test')(name, f), t = require('assert');", NODE_TEST],
])('%s', (producer, prelude, command) => {
  const head = producer === 'tape' ? 'async (t) => {' : 'async () => {';
  const source = lines(
    `${prelude} const cart = require('../lib/cart'), { same } = require('./check');`,
    'function inner(t) { t.strictEqual(1, 0); }',
    'const outer = (t) => [1].forEach(() => inner(t));',
    ...[
      ['outer(t); // here'],
      ['same(t, 1); // here'],
      ['[1].forEach(() => {', '  t.strictEqual(1, 0); // here', '});'],
      ['cart.each(() => {', '  inner(t); // here', '});'],
      ['await null;', 'cart.boom(); // here'],
    ].flatMap((body) => [`test('again', ${head}`, ...body.map((line) => `  ${line}`), '});']),
  );
  const marked = source
    .split('\n')
    .flatMap((line, index) => (line.endsWith('here') ? `app/test/a.js:${index + 1}` : []));

  it.each([
    ['file', 'app/test/a.js'],
    ['command', undefined],
  ])("as a %s below the root lands on the test's own lines", (_, test) => {
    const files = Object.entries({ ...LIBRARY, 'test/a.js': source }).map(([name, text]) => [`app/${name}`, text]);
    const { places, failures } = makeCheckout(Object.fromEntries(files), 'app').run(test, command);
    expect(places).toEqual(marked);
    expect(failures[4].message).toBe('RangeError: kaput\n  at app/lib/cart.js:1');
  });
});

describe('node:test', () => {
  it.each([
    [`strictEqual("it's", 'a\\tb')`, 'a\tb', "it's"],
    ['strictEqual(undefined, null)', 'null', 'undefined'],
    ['deepStrictEqual([1], [2])', '[\n  2\n]', '[\n  1\n]'],
    ["strictEqual('a\\r\\nb', 'a\\nb')", 'a\nb', 'a\r\nb'],
    ["strictEqual('x'.repeat(20000), 'y')", null, null],
    ['notStrictEqual(1, 1)', null, null],
  ])('gives the values of %s', (call, expected, actual) => {
    expect(runNodeTest(`test('a', () => assert.${call});`).failures).toMatchObject([{ expected, actual }]);
  });

  it('keeps the quotes that are all the difference', () => {
    expect(runNodeTest("test('a', () => assert.strictEqual('1', 1));").failures[0].message).toMatch(
      /^expected: 1\n {2}actual: '1'/,
    );
  });

  it('does not repeat the diff after the values', () => {
    const [{ message }] = runNodeTest("test('a', () => assert.deepStrictEqual([1], [2]));").failures;
    expect(message).toMatch(/\n- {2}2\n\+ {2}1\n \]\n\nExpected values to be strictly deep-equal\.$/);
  });

  it.each([
    'throws(cart.boom, made)',
    'throws(() => { throw made; }, TypeError)',
    'doesNotThrow(() => { throw made; })',
    'strictEqual(made, undefined)',
    'deepStrictEqual({ made, n: 1 }, { made, n: 2 })',
    'ifError(made)',
  ])('lands on %s, and not where the error was made', (call) => {
    const [{ line, message }] = runNodeTest(
      "test('a', () => {",
      "  const cart = require('../lib/cart'), made = new Error('made');",
      `  assert.${call};`,
      '});',
    ).failures;
    expect(line).toBe(4);
    expect(message).not.toMatch(/node:|did not expect:/);
  });

  it('falls back to the declaration', () => {
    expect(runNodeTest('', "test('a', () => { throw 'text'; });").failures).toMatchObject([
      { line: 3, message: 'text' },
    ]);
  });

  it('tells a cancelled test which hook failed', () => {
    const { failures } = runNodeTest(
      "describe('group', () => {",
      "  before(() => require('../lib/cart').boom());",
      "  test('a', () => {});",
      '});',
    );
    expect(failures[0].message).toContain('"group" failed:\nRangeError: kaput\n  at lib/cart.js:1\n  at test/a.js:3');
  });

  it('places a file that dies at its error, and not at line 1', () => {
    expect(runNodeTest('', 'const a = ;').failures).toMatchObject([
      { line: 3, message: expect.stringContaining('SyntaxError') },
    ]);
    expect(runNodeTest('process.exit(3);').failures).toMatchObject([
      { line: null, message: 'The file ended with exit status 3.' },
    ]);
  });

  it('gives no line to a whole file that times out', () => {
    const output = lines('not ok 1 - @ROOT@/lib/cart.js', '  ---', "  location: '@ROOT@/lib/cart.js:1:1'", '  ...');
    expect(makeCheckout(LIBRARY).read(undefined, output).places).toEqual([null]);
  });
});

it('takes no place from the stack of an error in a diff', () => {
  const source = lines(
    "const made = new Error('made');",
    'try {',
    "  require('assert').deepStrictEqual({ made, n: 1 }, { made, n: 2 });",
    "} catch (e) { console.log('not ok\\n' + e.stack.replace(/^/gm, '  ')); }",
  );
  expect(makeCheckout({ 'a.js': source }).run('a.js', 'node a.js').failures).toMatchObject([
    { line: 3, message: expect.stringMatching(/\n- +n: 2\n\+ +n: 1\n/) },
  ]);
});

it("repeats the error that node-tap gives only as a point's name", () => {
  const block = ['---', 'type: TypeError', 'tapCaught: testFunctionThrow', '...'].map((line) => `  ${line}`);
  expect(makeCheckout().read(undefined, lines('not ok 1 - no map', ...block)).failures).toMatchObject([
    { message: 'TypeError: no map' },
  ]);
});

it('does not take the loop of a home-made runner for the test', () => {
  const source = lines(
    'const tests = [{ fn: () => {',
    "  require('assert').ok(false);",
    '} }];',
    "for (const { fn } of tests) try { fn(); } catch (e) { console.log('not ok\\n' + e.stack.replace(/^/gm, '# ')); }",
  );
  expect(makeCheckout({ 'a.js': source }).run('a.js', 'node a.js').places).toEqual(['a.js:2']);
});
