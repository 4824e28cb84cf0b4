// What the first release recorded of a failure, against what it is called now.

import { expect, test } from 'vitest';
import { emptyHistory, insightsOf, recordRun } from '../../src/report/history.js';
import { reportOf } from './markdown-samples.js';

function claims(before, now, { isReleased = true } = {}) {
  const history = recordRun(emptyHistory(), reportOf([{ name: 't/a.t', failures: before }]), { branch: 'main' });
  if (isReleased) delete history.files[0].baselines[0].hasWholeNames;
  const report = reportOf([{ name: 't/a.t', failures: now }]);
  const { standings } = insightsOf(history, report, { baseBranch: 'main' });
  return report.failures.map((failure) => ({ true: 'new', false: 'old' })[standings.get(failure)?.isNew] ?? 'nothing');
}

const EQUAL = 'should be equal';

test.each([
  ['gained a heading', [{ name: EQUAL }], [{ path: ['adds'], name: EQUAL, line: 20, message: 'other' }], ['old']],
  [
    'is one of two with a stock name',
    [{ name: EQUAL, line: 9 }],
    [
      { path: ['adds'], name: EQUAL, line: 4 },
      { path: ['divides'], name: EQUAL, line: 9 },
    ],
    ['new', 'old'],
  ],
  ['lost its time', [{ name: 'rounds in 12ms' }], [{ name: 'rounds', message: 'other' }], ['old']],
  ['lost its mark', [{ name: '● rounds', line: null }], [{ name: 'rounds' }], ['old']],
  ['lost its time, and had no line', [{ name: 'rounds  (0.01s)', line: null }], [{ name: 'rounds' }], ['nothing']],
  ['has another message and line', [{ line: null }], [{ message: 'other' }], ['old']],
  ['is another one', [{ name: 'rounds' }], [{ name: 'sums', line: 30, message: 'other' }], ['new']],
])('a failure that %s', (_, before, now, expected) => expect(claims(before, now)).toEqual(expected));

test('no such allowance is made for what is recorded now', () => {
  expect(claims([{ name: 'row 1' }], [{ name: 'row 2' }], { isReleased: false })).toEqual(['new']);
});
