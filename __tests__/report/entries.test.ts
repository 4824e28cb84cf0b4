import { describe, expect, test } from 'vitest';
import { annotationsOf } from '../../src/report/findings/annotations.js';
import { captionOf } from '../../src/report/findings/caption.js';
import { excerptOf, showSource } from '../../src/report/findings/source-excerpt.js';
import { emptyHistory, insightsOf, recordRun } from '../../src/report/history.js';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { Intake } from '../../src/report/redaction/intake.js';
import { pageOf } from './markdown-page.js';
import { DIED, failingFiles, failureOf, reportOf, times } from './markdown-samples.js';

const annotate = (files) => annotationsOf(reportOf(files), { max: 500, fallbackPath: '.github' }).annotations;
const read = (files) => pageOf(renderSummary(reportOf(files)));

describe('the source', () => {
  const LINES = ['', '\tmy $a = 1;', '\tis $a, 2;', '', '\t\tnext;', 'far'];

  test('is two lines on each side, without blank ends or shared indentation', () => {
    expect(showSource({ line: 3, source: excerptOf(LINES, 3) }).split('\n')).toEqual([
      '  2 | my $a = 1;',
      '> 3 | is $a, 2;',
      '  4 |',
      '  5 |         next;',
    ]);
    expect([excerptOf(['a'], 1), excerptOf(LINES, 4), excerptOf(LINES, 7)]).toEqual([
      { startLine: 1, lines: ['a'], marked: 0 },
      undefined,
      undefined,
    ]);
  });

  test('numbers only its own line once that has moved to another commit', () => {
    expect(showSource({ line: 10, source: excerptOf(['a', 'b'], 2) })).toBe('     | a\n> 10 | b');
  });

  test('is redacted before it is cut, and shrinks to one line when a run has much', () => {
    const intake = new Intake((text) => text.replaceAll('hunter2', '***'));
    const keep = (lines) => intake.failure(failureOf({ source: excerptOf(lines, 2) })).source;
    expect(keep([`${'a'.repeat(188)}hunter2${'b'.repeat(99)}`, 'b\r']).lines).toEqual([
      `${'a'.repeat(188)}***[… cut]`,
      'b',
    ]);
    expect(times(2000, () => keep(times(3, () => 'c'.repeat(200)))).at(-1)).toEqual({
      startLine: 2,
      lines: ['c'.repeat(200)],
      marked: 0,
    });
  });
});

test.each([
  ['', ['my $u;', '  is($u->port,  80); # the default'], 2, 'totals › is($u->port, 80)'],
  ['', ['my $u;', 'is_deeply($got,', '  [1, 2],', ');'], 4, 'totals › is_deeply($got, [1, 2], )'],
  ['(unnamed assert)', ['t.ok(', '  a', ');', 'next();'], 1, 'totals › t.ok( a )'],
  ['', ['sub {', '  ok $a', '}'], 2, 'totals › ok $a'],
  ['', [`ok ${'😀'.repeat(200)}`], 1, `totals › ok ${'😀'.repeat(97)}…`],
  ['', ['});'], 1, 'totals › unnamed test'],
  ['adds', ['ok 1;'], 1, 'totals › adds'],
])('the test %j in %j at line %i is titled %j', (name, lines, line, title) => {
  expect(captionOf({ path: ['totals'], name, source: excerptOf(lines, line) })).toBe(title);
});

describe('the rows of a loop', () => {
  const loop = (count) => [
    {
      name: 't/a.t',
      failures: times(count, (row) => ({ name: `row ${row}`, message: `expected: ${row}\n  actual: 0` })),
    },
  ];

  test('are one annotation and one entry, which list them', () => {
    const [annotation, ...others] = annotate(loop(40));
    expect([annotation.title, others]).toEqual(['row 1 (40 failures)', []]);
    expect(annotation.message).toMatch(
      /40 failures at this line:\n- row 1: expected 1, actual 0\n.*- row 40: expected 40/s,
    );
    const page = read(loop(40));
    expect(page.links).toEqual(['t/a.t#L14']);
    expect(page.rows).toContainEqual(['row 40', '40', '0']);
    expect(page.unfoldedText).toMatch(/row 1 · 40 failures.*row 5.*35 more like these/s);
  });

  test('are counted where they are too many to list', () => {
    expect(annotate(loop(5000))[0].message).toMatch(/- row 50: .*\nand 4950 more$/);
    expect(read(loop(5000)).text).toContain('The other 4800 are in report.json.');
  });

  test('keep messages of several lines', () => {
    const files = [{ name: 't/a.t', failures: ['a', 'b'].map((name) => ({ name, message: `got\n${name}` })) }];
    expect(annotate(files)[0].message).toBe('got\na\n\n2 failures at this line:\n- a: as above\n- b:\n    got\n    b');
    expect(read(files).blocks).toEqual(['got\na', 'got\nb']);
  });

  test('say how many of them are new', () => {
    const history = recordRun(emptyHistory(), reportOf(loop(1)), { branch: 'main' });
    const report = reportOf(loop(3));
    const insights = insightsOf(history, report, { baseBranch: 'main' });
    expect(pageOf(renderSummary(report, { insights })).text).toContain('3 failures · t/a.t:14 · 🆕 2 of them new');
  });
});

describe('an error', () => {
  const dying = (count, causeOf) =>
    times(count, (number) => ({ ...DIED, name: `t/${number}.t`, stderr: '', cause: causeOf(number) }));

  test('is one, whatever input Perl had read', () => {
    const files = dying(2, (number) => ({
      ...DIED.cause,
      message: `oops at lib/A.pm line 31, <DATA> line ${number}.`,
    }));
    expect(annotate(files)).toMatchObject([{ title: 't/1.t: died (2 files)' }]);
    expect(read(files).unfoldedText).toMatch(/The same error in 2 files.*t\/1.t · t\/2.t/s);
  });

  test('that many files have at lines of their own is one, and names each line', () => {
    const missing = (line) => ({
      message: `Can't locate A.pm at t/${line}.t line ${line}.`,
      file: `t/${line}.t`,
      line,
    });
    expect(annotate(dying(2, missing))).toHaveLength(2);
    expect(annotate(dying(3, missing)).map(({ message }) => message)).toEqual([
      expect.stringContaining('3 files with this error:\n- t/1.t\n- t/2.t (t/2.t:2)\n- t/3.t (t/3.t:3)'),
    ]);
  });

  test('that a failing test tells of too is shown once', () => {
    const { message, file, line } = DIED.cause;
    const titles = (failure) => annotate([{ ...DIED, failures: [failure] }]).map(({ title }) => title);
    expect(titles({ file, line, message: `${message}\n\nNo tests run!` })).toEqual(['adds tax']);
    expect(titles({ file, line, message: 'other' })).toEqual(['t/invoice.t: died (1 failure and 1 file)']);
  });

  test('is not taken for another', () => {
    const files = dying(4, (line) => ({ message: `Error:\n\nno ${line}`, file: 'lib/A.pm', line }));
    expect(annotate(files)).toHaveLength(4);
  });
});

test('a test that fails in the same way again is one entry, though its line is unknown', () => {
  const failures = [{ line: null }, { line: null }, { line: null, message: 'other' }];
  expect(annotate([{ name: 't/a.t', failures }]).map(({ title }) => title)).toEqual([
    'adds tax (2 failures)',
    'adds tax',
  ]);
});

test('the summary opens with the files that failed, and with the values that many failures share', () => {
  expect(read(failingFiles(4, 1)).text).toMatch(
    /^.*\n4 files failed: t\/1.t \(1\), .*t\/4.t \(1\)\.\n4 failures have the same values: expected 107, actual 100\.\n/,
  );
  expect(read(failingFiles(2, 1)).text).not.toMatch(/files failed|same values/);
});

test("a runner's own status for failing is no entry, unless standard error has more to say", () => {
  const problems = [{ kind: 'exit', message: 'exited with status 101' }];
  const messages = (stderr) =>
    annotate([{ name: 't/a.t', problems, stderr, failures: [{ message: 'no', details: '# no' }] }]).map(
      ({ message }) => message.split('\n\nThe line')[0],
    );
  expect(messages('# no')).toEqual(['no']);
  expect(messages('# no\nleaked')).toEqual(['exited with status 101\n\nThe end of standard error:\nleaked', 'no']);
});

test('a linted file goes by its path in the checkout', () => {
  expect(captionOf({ path: [], name: '/home/runner/work/a/src/a.js', file: 'src/a.js' })).toBe('src/a.js');
});
