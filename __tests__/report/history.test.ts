import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  durationsOf,
  emptyHistory,
  HISTORY_LIMITS,
  type History,
  insightsOf,
  parseHistory,
  type RunPlace,
  recordRun,
} from '../../src/report/history.js';
import { CANCELLED, DIED, FLAKY, reportOf, times } from './markdown-samples.js';

type Files = Parameters<typeof reportOf>[0];

const MAIN = { branch: 'main' };
const PULL_REQUEST = {};
const cart = (...failures: Files[number]['failures']) => [{ name: 't/cart.t', failures }];

/** The history after some runs, stored and read again after each. */
function historyOf(...runs: [Files, RunPlace][]): History {
  return runs.reduce(
    (history, [files, place]) => parseHistory(JSON.stringify(recordRun(history, reportOf(files), place))),
    emptyHistory(),
  );
}

/** What is claimed of each failure, and then of each file with problems. */
function claims(history: History, files: Files): string[] {
  const report = reportOf(files);
  const { standings } = insightsOf(history, report, { baseBranch: 'main' });
  return [...report.failures, ...report.files.filter((file) => file.problems.length > 0)]
    .map((subject) => standings.get(subject))
    .map((standing) => (standing ? (standing.isNew ? 'new' : 'old') : 'nothing'));
}

describe('a stored history', () => {
  test('of version 1 still opens, and means the same', () => {
    const history = parseHistory(readFileSync(new URL('../fixtures/stored/history-1.json', import.meta.url), 'utf8'));
    expect(Object.fromEntries(durationsOf(history))).toEqual({ 't/cart.t': 120, 't/queue.t': 2400 });
    expect(claims(history, cart({}, { name: 'rounds', line: 20 }))).toEqual(['old', 'new']);
    const report = reportOf([FLAKY]);
    expect(insightsOf(history, report).records.get(report.files[0])).toEqual({ runs: 4, flakyRuns: 2, usualMs: 2400 });
  });

  test.each([
    ['', /damaged: it is not JSON/],
    ['{"version":1,"fil', /damaged: it is not JSON/],
    ['null', /damaged: its top level/],
    ['{"version":1}', /damaged: files is/],
    [
      '{"version":1,"files":[{"name":"a","outcomes":"p","durationsMs":[-1],"baselines":[]}]}',
      /files\.0\.durationsMs\.0/,
    ],
    ['{"version":2,"anything":true}', /version 2, which is newer.*Update the action/],
  ])('%s is refused', (text, message) => {
    expect(() => parseHistory(text)).toThrow(message);
  });

  test('holds nothing that a test printed', () => {
    expect(JSON.stringify(historyOf([cart({ name: 'hunter2', message: 'hunter2' }), MAIN]))).not.toContain('hunter2');
  });
});

describe('recording', () => {
  const lasting = (durationMs: number): [Files, RunPlace] => [[{ name: 't/a.t', durationMs }], MAIN];

  test('one slow run does not move the usual duration, but a lasting change does', () => {
    expect(durationsOf(historyOf(...[10, 12, 900].map(lasting))).get('t/a.t')).toBe(12);
    expect(durationsOf(historyOf(...[10, 10, 10, 10, 10, 900, 900, 900].map(lasting))).get('t/a.t')).toBe(900);
  });

  test('a partial, sharded or cancelled run erases nothing', () => {
    const names = ['t/other-shard.t', CANCELLED.name, 't/waiting.t', 't/skipped.t'];
    const before = historyOf([names.map((name) => ({ name, failures: [{}] })), MAIN]);
    const partial = reportOf([
      CANCELLED,
      { name: 't/waiting.t', status: 'not-run' },
      { name: 't/skipped.t', status: 'skipped' },
    ]);
    expect(recordRun(before, partial, MAIN)).toEqual(before);
  });

  test('a file’s record stops growing', () => {
    const failures = times(150, (line) => ({ line }));
    const [file] = historyOf(
      ...times(30, (run): [Files, RunPlace] => [cart(...failures), { branch: `b${run}` }]),
    ).files;
    const sizes = [file.outcomes, file.durationsMs, file.baselines, file.baselines[0].failures].map(
      ({ length }) => length,
    );
    expect(sizes).toEqual([20, 5, 3, 100]);
  });

  test('past the size limit, the files that ran longest ago go', () => {
    const run = (folder: string): [Files, RunPlace] => [
      times(3000, (file) => ({ name: `${folder.repeat(900)}/${file}.t` })),
      MAIN,
    ];
    const history = historyOf(run('a'), run('b'));
    expect(Buffer.byteLength(JSON.stringify(history))).toBeLessThanOrEqual(HISTORY_LIMITS.bytes);
    expect(history.files.filter(({ name }) => name.startsWith('b'))).toHaveLength(3000);
    expect(history.files.length).toBeGreaterThan(3000);
  });

  test('legs are kept apart', () => {
    const history = historyOf([
      [
        { name: 't/cart.t', leg: 'old', failures: [{}] },
        { name: 't/cart.t', leg: 'new' },
      ],
      MAIN,
    ]);
    expect(
      claims(
        history,
        ['old', 'new'].map((leg) => ({ name: 't/cart.t', leg, failures: [{}] })),
      ),
    ).toEqual(['old', 'new']);
  });
});

describe('against the base branch', () => {
  test('a failure stays new however often the pull request has had it', () => {
    expect(
      claims(historyOf([cart(), MAIN], [cart({}), PULL_REQUEST], [cart({}), { branch: 'topic' }]), cart({})),
    ).toEqual(['new']);
  });

  test('a failure stays old though the pull request once mended it', () => {
    expect(claims(historyOf([cart({}), MAIN], [cart(), PULL_REQUEST]), cart({}))).toEqual(['old']);
  });

  test('only the base’s last run counts', () => {
    expect(claims(historyOf([cart({}), MAIN], [cart(), MAIN]), cart({}))).toEqual(['new']);
  });

  test('a failure is known again after its line or its values change', () => {
    const history = historyOf([cart({}), MAIN]);
    expect([...claims(history, cart({ line: 30 })), ...claims(history, cart({ message: 'other' }))]).toEqual([
      'old',
      'old',
    ]);
  });

  test('an old failure vouches for just one of its namesakes', () => {
    expect(claims(historyOf([cart({}), MAIN]), cart({ line: 9 }, {}, { line: 30 }))).toEqual([
      'nothing',
      'old',
      'nothing',
    ]);
  });

  test('a file that dies is new or old as a whole', () => {
    expect(claims(historyOf([[{ name: DIED.name }], MAIN]), [DIED])).toEqual(['new']);
    expect(claims(historyOf([[DIED], MAIN]), [DIED])).toEqual(['old']);
  });

  test.each<[string, History, Files]>([
    ['there is no history', emptyHistory(), cart({})],
    ['only pull requests ran', historyOf([cart({}), PULL_REQUEST]), cart({})],
    ['only another branch ran', historyOf([cart(), { branch: 'release' }]), cart({})],
    ['the base never ran the file', historyOf([[{ name: 't/tax.t' }], MAIN]), cart({})],
    ['the file died on the base', historyOf([[{ ...DIED, name: 't/cart.t' }], MAIN]), cart({})],
    ['the file was flaky on the base', historyOf([[{ ...FLAKY, name: 't/cart.t' }], MAIN]), cart({})],
    [
      'the base had too many to keep',
      historyOf([cart(...times(101, (n) => ({ name: `${n}` }))), MAIN]),
      cart({ name: '101' }),
    ],
    ['it has no name and no line', historyOf([cart({ name: '', line: null }), MAIN]), cart({ name: '', line: null })],
    ['it has no name and another line', historyOf([cart({ name: '' }), MAIN]), cart({ name: '', line: 9 })],
  ])('nothing is claimed where %s', (_, history, files) => {
    expect(claims(history, files)).toEqual(['nothing']);
  });
});
