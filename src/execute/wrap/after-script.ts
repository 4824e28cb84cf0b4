import type { Test } from '../../spec/test.js';
import type { Recording } from '../attempt/attempt.js';
import type { FreshLogs } from './logs/fresh-logs.js';
import { findUnknownCalls } from './output/echoes.js';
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
  // Searching a large checkout takes time that a Perl project need not spend.
  const mayHaveLogs = own.length === 0 || logs.wereAnnounced || /meson|ninja|check/.test(options.script);
  const logged = mayHaveLogs ? logs.read() : { tests: [], problems: [] };
  // What looks like prove or TAP may be the output of a test, which meson or automake shows.
  const unlogged = calls.filter(({ summary }) => !(summary?.totals && logs.holds(summary.totals.line)));
  const printed = readProveCalls(unlogged, output.stderr, options);
  const others = [...printed.tests, ...logged.tests];
  const isRed = own.some(({ hasFailed }) => hasFailed) || others.some(({ ending }) => ending.verdict);
  // Beside a harness, other TAP is not counted, unless the run would then be green over a failure.
  const isHidden = ({ firstFailure, planned }: PlainStream): boolean =>
    !isRed && planned !== undefined && firstFailure !== undefined && !logs.holds(firstFailure);
  const streams = findStreams(rest.replay, spool);
  const plain = own.length + calls.length + others.length === 0 ? streams : streams.filter(isHidden);
  return {
    tests: [...others, ...asTests(plain, output, options)],
    problems: [...printed.problems, ...logged.problems],
    notices: printed.notices,
  };
}

/** The script as a test. Its name is its first line. */
export function scriptAsTest(options: WrapOptions, suffix = ''): Test {
  const { script, cwd } = options;
  const [first = '', ...more] = script.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line));
  const label = `${first.trim()}${more.length > 0 ? ' …' : ''}${suffix}`;
  return { name: script, description: label, label, isCommand: true, rerun: () => changeTo(options, cwd) + script };
}

function asTests(streams: readonly PlainStream[], output: Recording, options: WrapOptions): RecordedTest[] {
  const claimants = streams.map((stream) => {
    return { ...stream, name: '', hasFailed: stream.firstFailure !== undefined || stream.points !== stream.planned };
  });
  const isAlone = streams.length === 1;
  const shares = shareStderr(isAlone ? [] : [{ lines: plainLines(output.stderr) }], claimants);
  return claimants.map((stream, index) => ({
    test: scriptAsTest(options, isAlone ? '' : ` (${index + 1} of ${streams.length})`),
    stdout: stream.lines.replay,
    stderr: isAlone ? output.stderr : linesAsOutput(() => shares.get(stream) ?? []),
    ending: { exitCode: 0, signal: null, durationMs: 0 },
  }));
}
