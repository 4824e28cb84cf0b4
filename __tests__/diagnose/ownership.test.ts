import { describe, expect, it } from 'vitest';
import { FILLER, lines, makeCheckout } from './checkouts.js';

const SILENT = 'The test failed, and printed no diagnostics.';
const read = (stdout, stderr = []) =>
  makeCheckout({ 't/a.c': FILLER, 'input.c': FILLER }).read('t/a.c', lines(...stdout), stderr.join('\n'));
const messages = (...output) => read(...output).failures.map(({ message }) => message);
const uncertain = (where, text) => `Printed ${where}, and perhaps not about this test:\n  ${text}`;

describe('text on standard output', () => {
  it('goes to the point below where a reason stands above a failure, and none below one', () => {
    const output = ['# wanted: 1', '#   seen: 2', 'not ok - a', '# left: red', 'not ok - b', '# next part', 'ok'];
    expect(messages(output)).toEqual(['expected: 1\n  actual: 2', 'left: red']);
  });

  it('goes to the point above although a heading speaks of failing', () => {
    expect(messages(['# failed logins', 'not ok - a', '# one', 'not ok - b', '# two', 'ok', 'ok'])).toEqual([
      'one',
      'two',
    ]);
  });

  it('goes to the point that it names', () => {
    const run = (name, verdict) => [`# RUN ${name}`, `# about ${name}`, `# ${verdict} ${name}`];
    const output = [...run('s.a', 'FAIL'), 'not ok s.a', ...run('s.b', 'OK'), 'ok s.b', ...run('s.c', 'OK'), 'ok s.c'];
    expect(messages(output)).toEqual(['about s.a']);
  });

  it('is uncertain, and gives neither place nor values, between two failures that nothing tells apart', () => {
    const text = 't/a.c:3: expected 1 but got 2';
    expect(read(['not ok - a', `# ${text}`, 'not ok - b']).failures).toMatchObject([
      { line: null, expected: null, message: uncertain('between it and the next failure', text) },
      { line: null, expected: null, message: uncertain('before it failed', text) },
    ]);
  });

  it("is not shown for a neighbour once it is known to be one test's", () => {
    expect(messages(['not ok', '# one', 'not ok', 'not ok', '# three'])).toEqual(['one', SILENT, 'three']);
  });

  it('is uncertain before a failure that says nothing else', () => {
    expect(messages(['ok', 'no database', 'not ok'])).toEqual([uncertain('before it failed', 'no database')]);
  });

  it('is uncertain after a failure if it is plain, and shows no sign of one', () => {
    expect(messages(['not ok', 'connecting', 'ok', 'not ok', 'the check failed', 'ok'])).toEqual([
      uncertain('after it failed', 'connecting'),
      'the check failed',
    ]);
  });

  it('has a place in two labelled lines, or behind a gutter', () => {
    const traceback = ['Traceback (most recent call last):', '  File "t/a.c", line 7, in a', 'KeyError: 1'];
    const output = ['not ok', '# file: t/a.c', '# line: 4', '# why', 'ok', 'not ok'];
    expect(read([...output, ...traceback.map((line) => `# Exception| ${line}`)]).failures).toMatchObject([
      { line: 4, message: 'why' },
      { line: 7, message: 'KeyError: 1' },
    ]);
  });

  it('has a place in brackets, and a reason after the path of a test', () => {
    expect(
      read(['not ok', '# Failure:', '# Shop#price [t/a.c:7]:', 'ok', 'not ok /shop/a - too dear']).failures,
    ).toMatchObject([{ line: 7, message: 'Failure:\nShop#price' }, { message: 'too dear' }]);
  });

  it('keeps the plain lines of a reason', () => {
    expect(messages(['log', '# CHECK FAILED at t/a.c:4', 'one', '  two', 'not ok a'])).toEqual([
      'CHECK FAILED\none\n  two',
    ]);
  });

  it('leaves out the closing words of a run, but not a count that a test printed', () => {
    const closing = ['# 1 of 2 tests failed.', '# The differences are in a file.'];
    expect(messages(['ok 1', 'not ok 2', '# exit code 2', ...closing])).toEqual(['exit code 2']);
    expect(messages(['ok 1', 'not ok 2', '# 1 of 7 tests failed.'])).toEqual(['1 of 7 tests failed.']);
  });
});

describe('standard error', () => {
  it('goes to the test that a line is tagged with', () => {
    const stderr = ['t/a.c:2:passes: error logged', 't/a.c:9:two: check failed', '  why', 'one: assertion at t/a.c:4'];
    expect(read(['ok s.passes', 'not ok s.one', 'not ok s.two', 'not ok s.three'], stderr).failures).toMatchObject([
      { line: 4 },
      { line: 9, message: 'two: check failed\n  why' },
      { line: null, message: SILENT },
    ]);
  });

  it('goes to the test that a heading names, up to the next', () => {
    const stderr = [
      "checking 'is one':",
      'input.c:3: error: no',
      "checking 'is two':",
      'other',
      "checking 'gone':",
      'x',
    ];
    expect(read(['not ok - is one', 'not ok - is two'], stderr).failures).toMatchObject([
      { line: null, message: 'input.c:3: error: no' },
      { message: 'other' },
    ]);
  });

  it('is uncertain where it names no test, or two', () => {
    const text = 'adds: t/a.c:4: failed';
    const message = uncertain('on standard error', text);
    expect(read(['not ok a.adds', 'not ok b.adds'], [text]).failures).toMatchObject([
      { line: null, message },
      { line: null, message },
    ]);
  });
});
