import { describe, expect, test } from 'vitest';
import { emptyHistory, insightsOf, recordRun } from '../../src/report/history.js';
import { formatDuration } from '../../src/report/markdown/headline.js';
import { headline, renderSummary } from '../../src/report/markdown/summary.js';
import { pageOf } from './markdown-page.js';
import { CANCELLED, DIED, FLAKY, failingFiles, reportOf, times } from './markdown-samples.js';

const sourceUrl = 'https://github.com/acme/widgets/blob/abc';
const GREEN = { name: 't/tax.t' };
const RED = { name: 't/cart.t', failures: [{ path: ['totals'] }] };
const SKIPPED = { name: 't/db.t', status: 'skipped', skipReason: 'needs a database' } as const;
const NOT_RUN = { name: 't/later.t', status: 'not-run' } as const;

const read = (...given: Parameters<typeof renderSummary>) => pageOf(renderSummary(...given));

test('a failing run says what broke, where, and how to run it again', () => {
  const report = reportOf([{ ...GREEN, counts: { skipped: 2, todo: 1 } }, RED]);
  expect(renderSummary(report, { sourceUrl }).split('\n')).toEqual([
    '## ❌ FAIL: 1 failed, 6 passed, 2 skipped, 1 todo (10 tests in 2 files, 4.2 s)',
    '',
    '### ❌ t/cart.t',
    '',
    'Run it again: `tap-harness -l t/cart.t`',
    '',
    `**totals › adds tax** · [t/cart.t:14](${sourceUrl}/t/cart.t#L14)`,
    '',
    '```',
    'expected: 107',
    '  actual: 100',
    '```',
    '',
    '### All files',
    '',
    '| File | Result | Passed | Failed | Skipped | Todo | Time |',
    '| :-- | :-- | --: | --: | --: | --: | --: |',
    '| t/cart.t | ❌ failed | 3 | 1 | 0 | 0 | 41\u00a0ms |',
    '| t/tax.t | ✅ passed | 3 | 0 | 2 | 1 | 41\u00a0ms |',
    '',
    '',
  ]);
});

test.each([
  [reportOf([GREEN]), 'PASS: 3 passed (3 tests in 1 file, 4.2 s)'],
  [reportOf([GREEN, DIED, NOT_RUN]), 'FAIL: 1 file with errors, 1 file not run; 3 passed (3 tests in 3 files, 4.2 s)'],
  [reportOf([FLAKY]), 'PASS: 3 passed; 1 flaky file (3 tests in 1 file, 4.2 s)'],
  [
    reportOf([FLAKY], { failOnFlaky: true }),
    'FAIL: 1 problem with the run, 1 flaky file; 3 passed (3 tests in 1 file, 4.2 s)',
  ],
  [reportOf([CANCELLED], { cancelled: true }), 'CANCELLED: 1 file stopped; 3 passed (3 tests in 1 file, 4.2 s)'],
  [reportOf([SKIPPED]), 'NOTESTS: no tests ran; 1 file skipped (0 tests in 1 file, 4.2 s)'],
  [
    reportOf([GREEN], { problems: ['shard 2/2 is missing'] }),
    'FAIL: 1 problem with the run; 3 passed (3 tests in 1 file, 4.2 s)',
  ],
])('headline %# is the first line', (report, expected) => {
  expect(headline(report)).toBe(expected);
  expect(renderSummary(report).split('\n')[0]).toContain(expected);
});

test('times never round up into a wrong unit', () => {
  const times = [0, 999.4, 999.6, 59_940, 59_960, 185_000, 3_599_600].map(formatDuration);
  expect(times).toEqual(['0 ms', '999 ms', '1.0 s', '59.9 s', '1 min 0 s', '3 min 5 s', '1 h 0 min']);
});

describe('the table', () => {
  test('has the worst files first, and says why', () => {
    const timedOut = { name: 't/hang.t', problems: [{ kind: 'timeout', message: 'timed out' } as const] };
    const { rows } = read(reportOf([GREEN, SKIPPED, NOT_RUN, FLAKY, CANCELLED, DIED, timedOut]));
    expect(rows.slice(1).map((row) => row.slice(0, 2))).toEqual([
      ['t/invoice.t', '❌ failed (died)'],
      ['t/hang.t', '❌ failed (timed out)'],
      ['t/slow.t', '🛑 cancelled (its last test was "connects")'],
      ['t/queue.t', '⚠️ flaky'],
      ['t/later.t', '⚪ not run'],
      ['t/db.t', '⏭️ skipped (needs a database)'],
      ['t/tax.t', '✅ passed'],
    ]);
  });

  test('folds nothing away that is a row or two', () => {
    expect(read(reportOf([...failingFiles(9, 1), FLAKY, SKIPPED, GREEN])).tags).not.toContain('details');
  });

  test('folds a long green list away, and loses no row', () => {
    const page = read(reportOf([...times(50, (number) => ({ name: `t/green${number}.t` })), RED]));
    expect(page.unfoldedText).toContain('50 files passed');
    expect(page.unfoldedText).toContain('adds tax');
    expect(page.unfoldedText).not.toContain('t/green');
    expect(page.rows.filter(([name]) => name !== 'File')).toHaveLength(51);
  });
});

describe('failures', () => {
  test('are all there, though most of a flood is folded', () => {
    const report = reportOf(failingFiles(20, 10));
    const page = read(report);
    for (const { name } of report.failures) expect(page.text).toContain(`${name} ·`);
    expect(page.unfoldedText.match(/check \d+ of/g)).toHaveLength(20);
    expect(page.unfoldedText).toContain('10 tests failed.');
  });

  test.each([
    ['t/a b (1)#é?.t', ['t/a%20b%20%281%29%23%C3%A9%3F.t#L14']],
    ['javascript:alert(1)', ['javascript%3Aalert%281%29#L14']],
    ['../../other/repository', []],
    ['//a.test/b', []],
  ])('link to %s only inside the repository', (file, links) => {
    const page = read(reportOf([{ ...RED, failures: [{ file }] }]));
    expect(page.links).toEqual(links);
    expect(page.text).toContain(`${file}:14`);
  });

  test('say so where the line is unknown', () => {
    const page = read(reportOf([{ ...RED, failures: [{ name: '', line: null, message: '' }] }]), { sourceUrl });
    expect(page.text).toContain('unnamed test · line unknown');
    expect([page.links, page.blocks]).toEqual([[], []]);
  });

  test('show the start of a long message, and fold the whole', () => {
    const message = times(100, (number) => `line ${number}`).join('\n');
    const page = read(reportOf([{ ...RED, failures: [{ message }] }]));
    expect(page.unfoldedText).toContain('line 25\n[… cut]');
    expect(page.blocks.at(-1)).toBe(message);
  });

  test('colour a diff', () => {
    const message = '--- expected\n+++ actual\n@@ -1 +1 @@\n-a\n+b';
    expect(renderSummary(reportOf([{ ...RED, failures: [{ message }] }]))).toContain(`\`\`\`diff\n${message}\n`);
  });
});

describe('a file that died', () => {
  test('has its problems, its cause with a link, and what came before that on standard error', () => {
    const page = read(reportOf([{ ...DIED, stderr: `a warning\n${DIED.stderr}` }]), { sourceUrl });
    expect(page.unfoldedText).toContain('no plan found; exited with status 255 · lib/Invoice.pm:31');
    expect(page.links).toEqual([`${sourceUrl}/lib/Invoice.pm#L31`]);
    expect(page.blocks).toEqual([DIED.cause.message, 'a warning']);
  });

  test('of no known cause shows the end of its standard error at once', () => {
    const stderr = times(40, (number) => `noise ${number}.`).join('\n');
    const { unfoldedText } = read(reportOf([{ ...DIED, cause: undefined, stderr }]));
    expect(unfoldedText).toContain('noise 40.');
    expect(unfoldedText).not.toContain('noise 1.');
  });

  test('of the same error as many others shows it once', () => {
    const victims = times(30, (number) => ({
      ...DIED,
      name: `t/${number}.t`,
      cause: { ...DIED.cause, message: `${DIED.cause.message}\nCompilation failed at t/${number}.t` },
    }));
    const { unfoldedText } = read(reportOf([...victims, RED]));
    expect(unfoldedText).toContain('t/1.t and 29 more files');
    expect(unfoldedText.match(/syntax error/g)).toHaveLength(1);
    expect(unfoldedText).toContain('adds tax');
  });
});

test('a flaky file has a section with its first failure', () => {
  const page = read(reportOf([FLAKY]));
  expect(page.unfoldedText).toMatch(/Flaky: t\/queue.t\nPassed on attempt 2\..*\ndrains in time · t\/queue.t:22/);
});

test('a cancelled file is not blamed for its missing plan', () => {
  const { text } = read(reportOf([CANCELLED], { cancelled: true }));
  expect(text).toContain('The run was cancelled');
  expect(text).not.toContain('no plan');
});

test('passing TODO tests, problems of the run, warnings and notes are all told', () => {
  const facts = { problems: ['Could not preload:\n  no Moose'], warnings: ['xt/*.t matches nothing'] };
  const report = reportOf([{ ...GREEN, todoPassed: ['handles VAT'] }], facts);
  const page = read(report, { notes: ['The cache is read-only.'], annotationsLeftOut: 7 });
  for (const told of ['handles VAT · t/tax.t', 'xt/*.t matches nothing', 'is read-only.', '7 annotations']) {
    expect(page.unfoldedText).toContain(told);
  }
  expect(page.blocks).toEqual(['  no Moose']);
});

describe('merged legs', () => {
  const legs = ['perl 5.26', 'perl 5.36', 'perl 5.40'];

  test('make a table of files by leg, and show a failure of all legs once', () => {
    const page = read(
      reportOf(
        legs.flatMap((leg, index) => [
          { ...(index ? { name: DIED.name } : DIED), leg },
          { ...RED, leg },
        ]),
      ),
    );
    expect(page.text).toContain('in 2 files on 3 legs');
    expect(page.rows).toEqual([
      ['File', '❌ perl 5.26', '❌ perl 5.36', '❌ perl 5.40'],
      ['t/invoice.t', '❌ failed (died)', '✅ 3 passed', '✅ 3 passed'],
      ['t/cart.t', '❌ 1 of 4 failed', '❌ 1 of 4 failed', '❌ 1 of 4 failed'],
    ]);
    expect(page.text.match(/adds tax.*/g)).toEqual([`adds tax · t/cart.t:14 · on all 3 legs: ${legs.join('; ')}`]);
    expect(page.text).toContain('lib/Invoice.pm:31 · on perl 5.26\n');
  });

  test('keep the values of a leg that differs', () => {
    const files = legs.map((leg, index) => ({ ...RED, leg, failures: [{ message: index === 1 ? 'got 2' : 'got 1' }] }));
    expect(read(reportOf(files)).blocks).toEqual(['got 1\n\nBut on perl 5.36:\ngot 2']);
  });

  test('get a row each where there are too many for columns', () => {
    const { rows } = read(reportOf(times(20, (number) => ({ ...GREEN, leg: `leg ${number}` }))));
    expect(rows[20].slice(0, 2)).toEqual(['t/tax.t (leg 20)', '✅ passed']);
  });
});

describe('with a history', () => {
  const readAfter = (earlier: ReturnType<typeof reportOf>[], report: ReturnType<typeof reportOf>) => {
    const place = { branch: 'main', commit: '9fceb02d0ae5' };
    const history = earlier.reduce((sum, run) => recordRun(sum, run, place), emptyHistory());
    return read(report, { insights: insightsOf(history, report, { baseBranch: 'main' }) });
  };

  test('failures are new or already failing, against a commit that is named', () => {
    const now = reportOf([{ ...RED, failures: [...RED.failures, { name: 'rounds', line: 20 }] }]);
    const { text } = readAfter([reportOf([RED])], now);
    expect(text).toContain('adds tax · t/cart.t:14 · already failing on main');
    expect(text).toContain('rounds · t/cart.t:20 · 🆕 new failure');
    expect(text).toContain('compared with main at 9fceb02.');
  });

  test('nothing is claimed on the first run', () => {
    expect(readAfter([], reportOf([RED, FLAKY])).text).not.toMatch(/new|already|compared|its last/);
  });

  test('a repeat flake is named, whether or not it flakes now', () => {
    const [flaky, steady] = [reportOf([FLAKY]), reportOf([{ name: FLAKY.name }])];
    const earlier = [...times(30, () => steady), flaky, flaky];
    expect(readAfter(earlier, flaky).text).toContain('flaky in 3 of its last 20 runs');
    expect(readAfter(earlier, steady).text).toContain('t/queue.t was flaky in 2 of its last 20 runs');
  });

  test('the slowest files have bars', () => {
    const run = (slowMs: number) =>
      reportOf([
        { ...GREEN, durationMs: 500 },
        { name: 't/slow.t', durationMs: slowMs },
      ]);
    expect(readAfter([run(900)], run(2000)).rows.slice(-2)).toEqual([
      ['t/slow.t', '█'.repeat(20), '2.0\u00a0s', '900\u00a0ms'],
      ['t/tax.t', '█'.repeat(5), '500\u00a0ms', '500\u00a0ms'],
    ]);
  });
});
