import type { Attempt, Turn } from '../../execute/attempt/attempt.js';
import type { FileRun } from '../../execute/file-run.js';
import type { SuiteOptions } from '../../execute/suite-options.js';
import type { Test } from '../../spec/test.js';
import type { Parser } from './parser.js';

const attempts = new WeakMap<Parser, Attempt>();

/**
 * A parser as the engine sees it. It is read through its public members, as it may be a subclass's or another copy's
 * of this library. Until it has been read to its end, it counts as failing.
 */
export function attemptOf(parser: Parser, turn: Turn = { reason: 'first', slot: 0, cwd: process.cwd() }): Attempt {
  const { startTimes: started, endTimes, ending = { exitCode: null, signal: null } } = parser;
  const known = attempts.get(parser);
  if (known) return known;
  const { ignoreExit, isGoodPlan, version, skipReason, bailOutReason, parseErrors, problems, recording } = parser;
  const attempt: Attempt = {
    ...{ ...turn, started, ending, ignoreExit, isGoodPlan, version, skipReason, bailOutReason, parseErrors },
    ended: endTimes ?? started,
    counts: parser.leafCounts,
    points: { size: parser.testsRun, count: (name) => parser.count(name), list: (name) => parser[name] },
    planned: parser.testsPlanned,
    problems,
    hasFailed: parser.hasProblems || !endTimes,
    recording,
  };
  if (endTimes) attempts.set(parser, attempt);
  return attempt;
}

/** One test's parsers as the engine sees them. */
export function fileRunOf(test: Test, parser: Parser, others: readonly Parser[], options: SuiteOptions = {}): FileRun {
  const standing = attemptOf(parser);
  const all = [...others.map((other) => attemptOf(other)), standing];
  return { test, options, standing, attempts: all.sort((one, other) => one.started.wall - other.started.wall) };
}
