import type { Turn } from '../../execute/attempt/attempt.js';
import { supersedes } from '../../execute/clearing.js';
import type { ExecutionListener } from '../../execute/events.js';
import type { FileRun } from '../../execute/file-run.js';
import type { SuiteOptions } from '../../execute/suite-options.js';
import { factsOf, judge, type Policy } from '../../report/judge.js';
import type { Test } from '../../spec/test.js';
import { type Aggregator, suiteOf } from '../parser/aggregator.js';
import { attemptOf, fileRunOf } from '../parser/attempts.js';
import type { Parser } from '../parser/parser.js';
import type { Harness } from './harness.js';

/**
 * Runs tests with a harness, whose callbacks become events. It uses nothing else of it, as that may be a user's class
 * on another copy of this library. Its aggregator can add to the failures, but excuse none.
 */
export async function executeWithHarness(
  harness: Harness,
  tests: readonly Test[],
  options: SuiteOptions,
  listen: ExecutionListener,
  policy: Policy,
): Promise<Aggregator> {
  const known = new Map(tests.map((test) => [test.description, test]));
  const running = new Map<Test, { parsers: Parser[]; turn: Turn }>();
  const announced = new Map<string, FileRun>();
  const endAttempt = (test: Test, willRetry: boolean): void => {
    const { parsers = [], turn } = running.get(test) ?? {};
    const last = parsers.at(-1);
    if (last) listen({ type: 'attempt-ended', test, attempt: attemptOf(last, turn), willRetry });
  };
  const announce = (latest: FileRun): void => {
    const earlier = announced.get(latest.test.description);
    if (earlier?.attempts.includes(latest.standing)) return;
    const file = earlier?.standing.hasFailed ? asRetryOf(earlier, latest) : latest;
    announced.set(file.test.description, file);
    listen({ type: 'file-ended', file });
  };

  harness.callback('madeParser', (parser, made) => {
    const test = known.get(made.description) ?? made;
    known.set(test.description, test);
    endAttempt(test, true);
    const earlier = running.get(test);
    let slot = earlier?.turn.slot ?? 0;
    while (!earlier && [...running.values()].some(({ turn }) => turn.slot === slot)) slot++;
    const turn: Turn = { reason: earlier ? 'retry' : 'first', slot, cwd: options.cwd ?? process.cwd() };
    running.set(test, { parsers: [...(earlier?.parsers ?? []), parser], turn });
    parser.callback('ALL', (result) => listen({ type: 'results', test, results: [result] }));
    parser.callback('EOF', () => attemptOf(parser, turn));
    listen({ type: 'started', test, turn, progress: parser });
  });
  harness.callback('afterTest', (ended, parser) => {
    const test = known.get(ended.description) ?? ended;
    endAttempt(test, false);
    const others = running.get(test)?.parsers.filter((other) => other !== parser && !other.ending?.fork?.isTrial) ?? [];
    running.delete(test);
    announce(fileRunOf(test, parser, others, options));
  });

  listen({ type: 'planned', tests, options });
  const aggregator = await harness.runTests(tests);
  for (const test of running.keys()) endAttempt(test, false);
  const suite = suiteOf(aggregator, [...known.values()], options);
  for (const file of suite.files) announce(file);
  const left = aggregator.halt ? [] : tests.filter(({ description }) => !announced.has(description));
  if (left.length > 0) listen({ type: 'dropped', tests: left });
  const ran = new Set([...announced.values()].map(({ test }) => test.name));
  for (const { name, description } of left) {
    if (!ran.has(name)) listen({ type: 'notice', message: `The harness left ${description} out.` });
  }
  if (aggregator.hasErrors && judge(factsOf(suite), policy).status !== 'FAIL') {
    listen({ type: 'problem', message: "The harness's aggregator counts the run as failing." });
  }
  for (const [description, { standing }] of aggregator.hasErrors ? [] : announced) {
    if (standing.hasFailed)
      listen({ type: 'notice', message: `${description} fails the run, whatever the aggregator says.` });
  }
  return aggregator;
}

/** A harness that runs a failed test again has retried it, and is held to the same rule. */
function asRetryOf(earlier: FileRun, later: FileRun): FileRun {
  const { standing } = supersedes(later.standing, earlier.standing) ? later : earlier;
  return { ...later, standing, attempts: [...earlier.attempts, ...later.attempts] };
}
