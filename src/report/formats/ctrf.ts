import type { LeafOutcome } from '../../tap/counts.js';
import { type Failure, type FileReport, indexFailures, labelOf, type Results } from '../report.js';
import { listProblems } from './failure-text.js';
import { fullNameOf, type Leaf, visitLeaves } from './leaves.js';

type CtrfTest = Record<string, unknown>;

const STATUS: Record<LeafOutcome, string> = { passed: 'passed', failed: 'failed', skipped: 'skipped', todo: 'pending' };

/** The Common Test Report Format: a test for each leaf, and a failed one for a file's or the run's problems. */
export function writeCtrf(results: Results, write: (text: string) => void): void {
  const { totals, files, problems, startedAt, durationMs } = results.report;
  const failuresOf = indexFailures(results.report);
  const listed = { tests: 0, flaky: 0 };
  const add = (test: CtrfTest): void => {
    write(`${listed.tests++ === 0 ? '' : ','}\n${JSON.stringify(test)}`);
    if (test.flaky) listed.flaky++;
  };

  write('{"reportFormat":"CTRF","specVersion":"0.0.0","results":{"tool":{"name":"tap-harness"},"tests":[');
  for (const file of files) {
    visitLeaves(results, file, failuresOf(file), (leaf) => add(describeLeaf(leaf, file)));
    if (file.problems.length > 0) add(describeProblems(file));
  }
  for (const message of problems) add({ name: message, status: 'failed', duration: 0, message });

  const { passed, skipped, todo: pending } = totals;
  const failed = listed.tests - passed - skipped - pending;
  const start = Date.parse(startedAt);
  const summary = {
    ...listed,
    passed,
    failed,
    skipped,
    pending,
    other: 0,
    start,
    stop: start + Math.round(durationMs),
  };
  write(`\n],"summary":${JSON.stringify(summary)}}}\n`);
}

function describeLeaf(leaf: Leaf, file: FileReport): CtrfTest {
  const { point, path, reason, failure, flakyFailures, isLast } = leaf;
  const firstProblems = (isLast && file.firstAttempt?.problems) || [];
  const [flaky] = flakyFailures;
  const firstAttempt = flaky
    ? describeFailure(flaky)
    : firstProblems.length > 0 && { message: listProblems(firstProblems) };
  return {
    name: fullNameOf(leaf),
    status: STATUS[point.outcome ?? 'passed'],
    duration: Math.round(point.durationMs ?? 0),
    suite: [labelOf(file), ...path],
    filePath: failure?.file ?? file.file ?? undefined,
    ...(failure ? describeFailure(failure) : { message: reason || undefined }),
    ...(firstAttempt && {
      flaky: true,
      retries: file.attempts - 1,
      retryAttempts: [{ attempt: 1, status: 'failed', ...firstAttempt }],
    }),
  };
}

function describeFailure({ message, details, line }: Failure): CtrfTest {
  return { message, trace: details || undefined, line: line ?? undefined };
}

function describeProblems(file: FileReport): CtrfTest {
  return {
    name: labelOf(file),
    status: 'failed',
    duration: Math.round(file.durationMs),
    suite: [labelOf(file)],
    filePath: file.cause?.file ?? file.file ?? undefined,
    line: file.cause?.line ?? undefined,
    message: listProblems(file.problems),
    trace: file.cause?.message ?? file.stderr,
  };
}
