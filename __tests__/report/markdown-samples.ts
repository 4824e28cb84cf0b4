// Reports to render, built from as few facts as a test cares about.

import {
  completeReport,
  type Failure,
  type FileReport,
  type Report,
  type ReportDraft,
} from '../../src/report/report.js';

type FileSample = Partial<Omit<FileReport, 'counts'>> & {
  name: string;
  counts?: Partial<FileReport['counts']>;
  failures?: Partial<Failure>[];
};

/** A failure of `t/cart.t`, at line 14. */
export function failureOf(facts: Partial<Failure> = {}): Failure {
  const test = facts.test ?? 't/cart.t';
  const place = facts.line === null ? { file: null, line: null } : { file: test, line: 14 };
  const values = { message: 'expected: 107\n  actual: 100', expected: '107', actual: '100' };
  return { test, path: [], name: 'adds tax', details: '# Failed test', ...values, ...place, ...facts };
}

/** A report whose statuses, counts and totals follow from its files' failures and problems. */
export function reportOf(samples: FileSample[], facts: Partial<ReportDraft> = {}): Report {
  const failures = samples.flatMap(({ name, leg, failures = [] }) =>
    failures.map((failure) => failureOf({ test: name, leg, ...failure })),
  );
  const run = { cancelled: false, startedAt: '2026-01-01T00:00:00.000Z', durationMs: 4200, origin: {} };
  return completeReport({ ...run, problems: [], warnings: [], files: samples.map(fileOf), failures, ...facts });
}

function fileOf({ failures = [], counts, ...facts }: FileSample): FileReport {
  const hasFailed = failures.length > 0 || Boolean(facts.problems?.length);
  const status = facts.status ?? (hasFailed ? 'failed' : facts.firstAttempt ? 'flaky' : 'passed');
  const passed = status === 'skipped' || status === 'not-run' ? 0 : 3;
  return {
    file: facts.name,
    status,
    exitCode: hasFailed ? 1 : 0,
    signal: null,
    durationMs: 41,
    attempts: status === 'flaky' ? 2 : 1,
    counts: { passed, failed: failures.length, skipped: 0, todo: 0, ...counts },
    problems: [],
    rerun: hasFailed || status === 'flaky' ? `tap-harness -l ${facts.name}` : undefined,
    ...facts,
  };
}

/** A file that does not compile. */
export const DIED = {
  name: 't/invoice.t',
  counts: { passed: 0 },
  problems: [
    { kind: 'plan', message: 'no plan found' },
    { kind: 'exit', message: 'exited with status 255' },
  ],
  cause: { message: 'syntax error at lib/Invoice.pm line 31, near "}"', file: 'lib/Invoice.pm', line: 31 },
  stderr: 'syntax error at lib/Invoice.pm line 31, near "}"\nCompilation failed in require at t/invoice.t line 4.\n',
} satisfies FileSample;

/** A file that passed at its second attempt. */
export const FLAKY = {
  name: 't/queue.t',
  firstAttempt: { failures: [failureOf({ test: 't/queue.t', name: 'drains in time', line: 22 })], problems: [] },
} satisfies FileSample;

/** A file that was running when the job was cancelled. */
export const CANCELLED = {
  name: 't/slow.t',
  problems: [
    { kind: 'cancelled', message: 'cancelled; its last test was "connects"' },
    { kind: 'plan', message: 'no plan found' },
  ],
} satisfies FileSample;

/** `count` of something, numbered from 1. */
export function times<Item>(count: number, make: (number: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index + 1));
}

/** Files `t/1.t`… that each fail at lines 1… */
export function failingFiles(files: number, failuresEach: number): FileSample[] {
  return times(files, (file) => ({
    name: `t/${file}.t`,
    failures: times(failuresEach, (line) => ({ name: `check ${line} of file ${file}`, line })),
  }));
}
