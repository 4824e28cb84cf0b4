import { plural } from '../../base/text.js';
import type { Test } from '../../spec/test.js';
import type { Replayable } from '../../tap/lines.js';
import type { Recording } from '../attempt/attempt.js';
import type { FreshLogs } from './logs/fresh-logs.js';
import { findUnknownCalls, outputsOf, printedOf } from './output/echoes.js';
import { findStreams, type PlainStream } from './output/plain-streams.js';
import { plainLines, readProveCalls } from './output/prove-output.js';
import { shareStderr } from './output/share-stderr.js';
import type { KnownCall } from './perl/harness-calls.js';
import { changeTo } from './placing.js';
import { type Found, linesAsOutput, type RecordedTest } from './recorded-test.js';
import type { WrapOptions } from './wrap-options.js';

/** The tests that a script has run without us, by what it printed and the logs that it left. */
export function readAfterScript(
  output: Recording,
  known: readonly KnownCall[],
  logs: FreshLogs,
  options: WrapOptions,
): Found {
  const spool = options.suite.recordTo;
  const { calls, rest } = findUnknownCalls(output, known, spool);
  const own = known.filter(({ isForeign }) => !isForeign);
  const streams = findStreams(rest.replay, spool);
  const logged = logs.read(streams.some(({ program, firstFailure }) => program && firstFailure));
  // What looks like prove or TAP may be the output of a test, which meson or automake shows.
  const ofLogs = printedOf(
    logs.outputs,
    calls.flatMap(({ summary }) => summary?.totals?.line ?? []),
  );
  const unlogged = calls.filter(({ summary }) => !(summary?.totals && ofLogs.has(summary.totals.line)));
  const printed = readProveCalls(unlogged, output.stderr, options);
  const others = [...printed.tests, ...logged.tests];
  const isAlone = own.length + calls.length + others.length === 0;
  const beside = isAlone ? undefined : besideHarness(streams, [...outputsOf(known), ...logs.outputs]);
  const tests = [...others, ...asTests(beside?.failing ?? streams, output, options, isAlone)];
  return {
    tests,
    problems: [...printed.problems, ...logged.problems],
    // Without any tests, the advice says as much.
    notices: [...printed.notices, ...(own.length + tests.length > 0 ? logged.notices : []), ...(beside?.notices ?? [])],
  };
}

/** Beside a harness, other TAP is not counted, but no failure in it is passed over. */
function besideHarness(
  streams: readonly PlainStream[],
  ofTests: readonly Replayable[],
): { failing: PlainStream[]; notices: string[] } {
  const markOf = ({ firstFailure, lastPoint }: PlainStream): string => firstFailure ?? lastPoint?.raw ?? '';
  const sure = streams.filter((stream) => markOf(stream) && (stream.planned !== undefined || stream.isNumbered));
  const echoed = printedOf(ofTests, sure.map(markOf));
  const own = sure.filter((stream) => !echoed.has(markOf(stream)));
  const failing = own.filter(
    ({ firstFailure, points, planned = 0, isPlanLast }) => firstFailure || (!isPlanLast && points < planned),
  );
  const passing = own.filter((stream) => stream.points === stream.planned && !failing.includes(stream));
  const count = passing.reduce((sum, { points }) => sum + points, 0);
  const notice = `Beside its harness, the wrapped command printed TAP with ${plural(count, 'passing test')}, which the totals leave out. To count such TAP, give its command to the input run.`;
  return { failing, notices: count > 0 ? [notice] : [] };
}

/** The script as a test. Its name is its first line. */
export function scriptAsTest(options: WrapOptions, suffix = ''): Test {
  const { script, cwd } = options;
  const [first = '', ...more] = script.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line));
  const label = `${first.trim()}${more.length > 0 ? ' …' : ''}${suffix}`;
  return { name: script, description: label, label, isCommand: true, rerun: () => changeTo(options, cwd) + script };
}

function asTests(
  streams: readonly PlainStream[],
  output: Recording,
  options: WrapOptions,
  areAll: boolean,
): RecordedTest[] {
  const claimants = streams.map((stream) => {
    return { ...stream, name: '', hasFailed: stream.firstFailure !== undefined || stream.points !== stream.planned };
  });
  const hasStderrAlone = areAll && streams.length === 1;
  const shares = shareStderr(hasStderrAlone ? [] : [{ lines: plainLines(output.stderr) }], claimants);
  return claimants.map((stream, index) => ({
    test: {
      ...scriptAsTest(options, streams.length === 1 ? '' : ` (${index + 1} of ${streams.length})`),
      ...(stream.program && { description: stream.program, label: stream.program }),
    },
    stdout: stream.lines.replay,
    stderr: hasStderrAlone ? output.stderr : linesAsOutput(() => shares.get(stream) ?? []),
    ending: { exitCode: 0, signal: null, durationMs: 0 },
  }));
}
