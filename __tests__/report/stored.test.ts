// The samples are what releases have stored. They are never edited; new fields get a new sample.

import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { insightsOf, parseHistory } from '../../src/report/history.js';
import { mergeReports } from '../../src/report/merge/merge.js';
import { readReport } from '../../src/report/read.js';
import { writeFormat } from '../../src/report/save.js';
import { readTimings } from '../../src/run/timings.js';
import { FIXTURES } from '../support/processes.js';
import { readJson, readText } from '../support/project.js';

const STORED = join(FIXTURES, 'stored');
const names = readdirSync(STORED, { recursive: true, encoding: 'utf8' });

test.each(names.filter((name) => name.endsWith('report.json')))('%s opens whole, and merges to itself', (name) => {
  const path = join(STORED, name);
  const stored = readJson(path);
  expect(readReport(path)).toEqual(stored);
  expect([...readTimings(path)]).toEqual(
    stored.files.filter(({ status }) => status !== 'not-run').map(({ name, durationMs }) => [name, durationMs]),
  );

  const merged = mergeReports([dirname(path)]);
  const { status, totals, files, failures, culprits } = stored;
  expect(merged.report).toMatchObject({ status, totals, files, failures, ...(culprits && { culprits }) });
  const tap = [];
  writeFormat({ ...merged, report: { ...merged.report, problems: stored.problems } }, 'tap', (text) => tap.push(text));
  expect(tap.join('')).toBe(readText(dirname(path), 'results.tap'));
});

test('a stored merge is still known to be made of its shards', () => {
  const folder = join(STORED, 'report-1-with-parts');
  const { report } = mergeReports(['merged', 'shards'].map((name) => ({ name, path: join(folder, name) })));
  expect(report).toMatchObject({
    totals: readJson(folder, 'merged/report.json').totals,
    problems: [],
    warnings: ['What merged had merged from shards/1, shards/2 was passed over there, to count it once.'],
  });
});

test.each(names.filter((name) => name.startsWith('history-')))('%s opens whole', (name) => {
  expect(parseHistory(readText(STORED, name))).toEqual(readJson(STORED, name));
});

test('a stored history with whole names still knows its failures', () => {
  const history = parseHistory(readText(STORED, 'history-1-with-whole-names.json'));
  const report = readReport(join(STORED, 'report-1-with-parts/merged/report.json'));
  const { standings } = insightsOf(history, report, { baseBranch: 'main' });
  expect(standings.get(report.failures[0])).toEqual({ isNew: false, branch: 'main', commit: 'fd0dbb8' });
});
