import { linesOf, type Replayable } from '../../../tap/lines.js';
import { escapeText } from '../../../tap/writer.js';
import type { Ending } from '../../process/supervise.js';
import { endingOfWait } from '../../process/wait-status.js';
import { asOutput, linesAsOutput, singleTest, writtenTap } from '../recorded-test.js';
import type { PrintedFile } from './prove-lines.js';
import type { SummedFile } from './prove-summary.js';
import { unmerge } from './unmerge.js';

const FAILED_TEST = /^((?: {4})*)#\s+Failed test(?: '(.*)'$)?/;
const PLANNED = /^Bad plan\. +You planned (\d+) tests/;
const MOST_POINTS = 5_000_000;

/** All that prove said of one file. */
export interface FileEvidence {
  name: string;
  /** Absent under `-Q`. */
  printed: PrintedFile | undefined;
  summed: SummedFile | undefined;
  bailOut: string | undefined;
}

/** Whether prove printed all its TAP, as under `-v`. `--failures` and its like print a part. */
export function isVerbose({ printed, summed }: FileEvidence): boolean {
  if (!printed || printed.planned !== undefined) return printed !== undefined;
  return printed.points > 0 && (summed ? summed.tests === printed.points : printed.verdict?.kind !== 'passed');
}

/** Why prove takes it for failed, if it does. */
export function failureOf({ printed, summed, bailOut }: FileEvidence): string | undefined {
  if (summed?.parseErrors[0]) return `prove failed it: ${summed.parseErrors[0]}`;
  if (printed && !printed.verdict && bailOut === undefined) return "prove's output ends before its verdict";
  // Under --ignore-exit, the summary still names a status.
  const hasFailed = printed ? printed.verdict?.kind === 'failed' : Boolean(summed?.wait);
  return hasFailed || summed?.failures || bailOut !== undefined ? 'prove failed it' : undefined;
}

/** How it ended. */
export function endingOf(file: FileEvidence): Ending {
  const { printed, summed } = file;
  const failure = failureOf(file);
  return {
    ...endingOfWait(failure ? (summed?.wait ?? printed?.verdict?.wait ?? 0) : 0),
    durationMs: printed?.verdict?.durationMs ?? 0,
    ...(failure && { verdict: { kind: 'exit', message: failure } }),
  };
}

/** Its TAP, or else as much of it as prove's lines, its summary and standard error give. */
export function tapOf(file: FileEvidence, stderr: readonly string[]): Replayable {
  const body = (): Iterable<string> => unmerge(linesOf(file.printed?.body.replay() ?? []), 'stdout');
  const tap = isVerbose(file) ? linesAsOutput(body) : rebuild(file, stderr);
  if (file.bailOut === undefined) return tap;
  const bailOut = asOutput(`Bail out! ${file.bailOut}\n`);
  return function* () {
    yield* tap();
    yield* bailOut();
  };
}

function rebuild(file: FileEvidence, stderr: readonly string[]): Replayable {
  const { name, printed, summed } = file;
  if (printed?.verdict?.kind === 'skipped') return writtenTap((writer) => writer.plan(printed.verdict?.reason));
  if (!summed) return failureOf(file) ? asOutput('1..0\n') : singleTest({ ok: true, name });
  const failures = failuresIn(stderr);
  const isNamed = failures.length === summed.failures;
  const has = (ranges: SummedFile['failed'], number: number): boolean =>
    ranges.some(([first, last]) => first <= number && number <= last);
  return writtenTap((writer) => {
    for (let number = 1; number <= Math.min(summed.tests, MOST_POINTS); number++) {
      const ok = !has(summed.failed, number);
      const failure = !ok && isNamed ? failures.shift() : undefined;
      for (const line of failure?.subtests ?? []) writer.line(line);
      writer.point({ ok, name: failure?.name ?? '', directive: has(summed.todoPassed, number) ? 'TODO' : '' });
    }
    const planned = summed.parseErrors.map((error) => PLANNED.exec(error)?.[1]).find(Boolean) ?? summed.tests;
    if (!summed.parseErrors.some((error) => error.startsWith('No plan'))) writer.line(`1..${planned}`);
  });
}

/** The top-level failures that Test::More reports, each with the failing points inside it. */
function failuresIn(stderr: readonly string[]): { name: string; subtests: string[] }[] {
  const subtests: string[] = [];
  return stderr.flatMap((line) => {
    const [, indent, name = ''] = FAILED_TEST.exec(line) ?? [];
    if (indent) subtests.push(`${indent}not ok - ${escapeText(name)}`);
    return indent === '' ? { name, subtests: subtests.splice(0) } : [];
  });
}
