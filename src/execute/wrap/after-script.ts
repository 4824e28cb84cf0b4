import type { Test } from '../../spec/test.js';
import type { Recording } from '../attempt/attempt.js';
import type { FreshLogs } from './logs/fresh-logs.js';
import { findStreams, type PlainStream } from './output/plain-streams.js';
import { failureOf } from './output/prove-file.js';
import type { PrintedCall } from './output/prove-lines.js';
import { filesOf, findProveCalls, plainLines, readProveCalls } from './output/prove-output.js';
import { shareStderr } from './output/share-stderr.js';
import type { KnownCall } from './perl/harness-calls.js';
import { changeTo } from './placing.js';
import { type Found, keptLines, linesAsOutput, type RecordedTest } from './recorded-test.js';
import type { WrapOptions } from './wrap-options.js';

/** The tests that a script has run without us, by what it printed and the logs that it left. */
export function readAfterScript(
  output: Recording,
  known: readonly KnownCall[],
  logs: FreshLogs,
  options: WrapOptions,
): Found {
  const spool = options.suite.recordTo;
  const rest = keptLines(spool);
  const calls = withoutEchoes(findProveCalls(output, spool, rest.add), known);
  const own = known.filter(({ isForeign }) => !isForeign);
  // Searching a large checkout takes time that a Perl project need not spend.
  const logged = own.length === 0 || logs.wereAnnounced ? logs.read() : { tests: [], problems: [], notices: [] };
  // Under meson or automake, what looks like prove or TAP is a test's output that they show.
  const isLogged = logged.tests.length > 0;
  const printed = readProveCalls(
    calls.filter(({ summary }) => !(summary?.totals && logs.holds(summary.totals.line))),
    output.stderr,
    options,
  );
  const streams = isLogged ? [] : findStreams(rest.replay, spool);
  // Beside a harness, other TAP is not counted, unless the run would then be green over a failure.
  const isRed = own.some(({ hasFailed }) => hasFailed) || printed.tests.some(({ ending }) => ending.verdict);
  const isHidden = ({ hasFailed, planned }: PlainStream): boolean => !isRed && hasFailed && planned !== undefined;
  const plain = own.length + calls.length === 0 ? streams : streams.filter(isHidden);
  return {
    tests: [...printed.tests, ...logged.tests, ...asTests(plain, output, options)],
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

/** A harness that called us has printed its lines all the same. Each call accounts for one such passage. */
function withoutEchoes(calls: readonly PrintedCall[], known: readonly KnownCall[]): PrintedCall[] {
  const unheard = new Map<string, KnownCall[]>();
  for (const call of known) for (const name of call.names) unheard.set(name, [...(unheard.get(name) ?? []), call]);
  const hear = (name: string, hasFailed: boolean): boolean => {
    const index = unheard.get(name)?.findIndex((call) => !hasFailed || call.hasFailed || call.isForeign) ?? -1;
    return index >= 0 && unheard.get(name)?.splice(index, 1) !== undefined;
  };
  return calls.filter((call) => {
    const files = filesOf(call);
    if (files.length === 0) return known.length === 0;
    return !files.map((file) => hear(file.name, failureOf(file) !== undefined)).every(Boolean);
  });
}

function asTests(streams: readonly PlainStream[], output: Recording, options: WrapOptions): RecordedTest[] {
  const claimants = streams.map((stream) => {
    return { ...stream, name: '', hasFailed: stream.hasFailed || stream.points !== stream.planned };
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
