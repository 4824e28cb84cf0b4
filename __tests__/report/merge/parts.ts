import { join } from 'node:path';
import { mergeReports } from '../../../src/report/merge/merge.js';
import { completeReport } from '../../../src/report/report.js';
import { saveReports } from '../../../src/report/save.js';
import { project } from '../../support/project.js';

const root = project();
let made = 0;

/** Stores what a merge reads, and gives the folder as `mergeReports` takes it. */
export function store(results, { name = `folder-${++made}x`, ...rest } = {}) {
  const path = join(root, `${++made}`);
  const files = { json: 'report.json', tap: 'results.tap' };
  const targets = Object.entries(files).map(([format, file]) => ({ format, file: join(path, file) }));
  const [error] = saveReports(results, targets);
  if (error) throw new Error(error);
  return { path, name, ...rest };
}

/** The results of a job that never ran. `outcomes` gives each file's status, or its fields; its one test is called `mark`. */
export function resultsOf(
  outcomes,
  { mark = 'test', problems = [], warnings = [], cancelled = false, ...origin } = {},
) {
  const files = Object.entries(outcomes).map(([name, outcome]) => {
    const { status, ...rest } = typeof outcome === 'string' ? { status: outcome } : outcome;
    const counts = { passed: Number(status === 'passed'), failed: Number(status === 'failed'), skipped: 0, todo: 0 };
    const ending = { exitCode: 0, signal: null, durationMs: ++made, attempts: 1 };
    return { name, file: name, status, ...ending, counts, problems: [], ...rest };
  });
  const unexplained = { path: [], message: '', file: null, line: null, expected: null, actual: null, details: '' };
  const failures = files
    .filter(({ counts }) => counts.failed)
    .map(({ name }) => ({ test: name, name: mark, ...unexplained }));
  const times = { startedAt: new Date(++made).toISOString(), durationMs: 1 };
  const report = completeReport({ cancelled, ...times, problems, warnings, origin, files, failures });
  const tapOf = ({ counts: { passed, failed, skipped } }) =>
    passed + failed + skipped ? `1..1\n${failed ? 'not ' : ''}ok 1 - ${mark}${skipped ? ' # SKIP' : ''}\n` : '';
  return { report, redact: (text) => text, outputOf: (file) => () => [Buffer.from(tapOf(file))] };
}

export const folder = (name, outcomes, origin) => store(resultsOf(outcomes, origin), { name });
export const artifact = (name, outcomes, origin) => store(resultsOf(outcomes, origin), { name, source: name });
export const merged = (name, folders, options) => store(mergeReports(folders, options), { name });
export const shardOf = (index, count = 2, split = 'even') => ({ index, count, split });
