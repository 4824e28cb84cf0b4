import { type Times, timesBetween, timesNow } from '../../base/clock.js';
import { UsageError } from '../../base/errors.js';
import type { Halt, SuiteRun } from '../../execute/events.js';
import type { SuiteOptions } from '../../execute/suite-options.js';
import { factsOf, judge } from '../../report/judge.js';
import { describeTimes } from '../../reporters/prove/file-result.js';
import type { Test } from '../../spec/test.js';
import { fileRunOf } from './attempts.js';
import type { Parser } from './parser.js';

/** What one test adds to each sum. */
const SHARES = {
  total: (parser: Parser) => parser.testsRun,
  planned: (parser: Parser) => parser.testsPlanned ?? 0,
  passed: (parser: Parser) => parser.count('passed'),
  failed: (parser: Parser) => parser.count('failed'),
  skipped: (parser: Parser) => parser.count('skipped'),
  todo: (parser: Parser) => parser.count('todo'),
  todoPassed: (parser: Parser) => parser.count('todoPassed'),
  parseErrors: (parser: Parser) => parser.parseErrors.length,
  exit: (parser: Parser) => (parser.ignoreExit ? 0 : parser.exit),
  wait: (parser: Parser) => (parser.ignoreExit ? 0 : parser.wait),
  problems: (parser: Parser) => Number(parser.hasProblems || parser.endTime === undefined),
};

/** The sums that an `Aggregator` keeps. `problems` counts the tests that fail, for any reason. */
export type SumName = keyof typeof SHARES;

/** The results of many tests. As in prove, it counts top-level points. */
export class Aggregator {
  /** Why the run ended early, if it did. */
  halt: Halt | undefined;
  readonly #parsers = new Map<string, Parser>();
  readonly #earlierAttempts = new Map<string, readonly Parser[]>();
  readonly #sums = new Map<SumName, number>();
  /** Added before their end, and so not in the sums. */
  readonly #unfinished: Parser[] = [];
  #started: Times | undefined;
  #stopped: Times | undefined;

  /** Adds a test, with the attempts that failed before it. Until it has been read to its end, it counts as failing. */
  add(description: string, parser: Parser, earlierAttempts: readonly Parser[] = []): this {
    if (this.#parsers.has(description)) {
      throw new UsageError(
        `There is a result for "${description}" already. Give each run of a test its own description.`,
      );
    }
    this.#parsers.set(description, parser);
    if (earlierAttempts.length > 0) this.#earlierAttempts.set(description, earlierAttempts);
    if (parser.endTime === undefined) this.#unfinished.push(parser);
    else this.#addToSums(parser);
    return this;
  }

  has(description: string): boolean {
    return this.#parsers.has(description);
  }

  /** The parsers of these tests, or else all in the order added. */
  parsers(...descriptions: string[]): Parser[] {
    if (descriptions.length === 0) return [...this.#parsers.values()];
    return descriptions.map((description) => {
      const parser = this.#parsers.get(description);
      if (!parser) throw new UsageError(`There is no result for "${description}".`);
      return parser;
    });
  }

  /** A test's attempts besides the one that counts. */
  earlierAttempts(description: string): readonly Parser[] {
    return this.#earlierAttempts.get(description) ?? [];
  }

  /** The tests in the order added: all, or those that add to one sum. */
  descriptions(sum?: SumName): string[] {
    const entries = [...this.#parsers].filter(([, parser]) => !sum || SHARES[sum](parser) !== 0);
    return entries.map(([description]) => description);
  }

  start(): void {
    this.#started = timesNow();
    this.#stopped = undefined;
  }
  stop(): void {
    this.#stopped = timesNow();
  }
  /** When `start` was called, in seconds since 1970. */
  get startTime(): number | undefined {
    return this.#started?.wall;
  }
  /** What was spent from `start` to `stop`, or until now. */
  get times(): Times {
    const end = this.#stopped ?? timesNow();
    return timesBetween(this.#started ?? end, end);
  }
  /** The wall-clock seconds of that. */
  get elapsed(): number {
    return this.times.wall;
  }
  /** The times as prove's summary has them. */
  get elapsedTimestr(): string {
    return describeTimes(this.times);
  }

  get total(): number {
    return this.#sum('total');
  }
  get planned(): number {
    return this.#sum('planned');
  }
  /** SKIP and TODO points count here too. */
  get passed(): number {
    return this.#sum('passed');
  }
  get failed(): number {
    return this.#sum('failed');
  }
  get skipped(): number {
    return this.#sum('skipped');
  }
  get todo(): number {
    return this.#sum('todo');
  }
  get todoPassed(): number {
    return this.#sum('todoPassed');
  }
  get parseErrors(): number {
    return this.#sum('parseErrors');
  }
  /** The sum of the exit statuses. */
  get exit(): number {
    return this.#sum('exit');
  }
  /** The sum of the wait statuses. */
  get wait(): number {
    return this.#sum('wait');
  }

  /** Whether any test fails, or the run ended early. */
  get hasErrors(): boolean {
    return judge(factsOf(suiteOf(this))).status === 'FAIL';
  }
  /** Whether there are errors, or TODO tests that pass. */
  get hasProblems(): boolean {
    return this.hasErrors || this.todoPassed > 0;
  }
  /** Whether there were points, and nothing failed. */
  get allPassed(): boolean {
    return this.status === 'PASS';
  }
  get status(): 'PASS' | 'FAIL' | 'NOTESTS' {
    if (this.hasErrors) return 'FAIL';
    return this.total > 0 ? 'PASS' : 'NOTESTS';
  }

  #addToSums(parser: Parser): void {
    for (const name of Object.keys(SHARES) as SumName[]) {
      this.#sums.set(name, (this.#sums.get(name) ?? 0) + SHARES[name](parser));
    }
  }

  #sum(name: SumName): number {
    return this.#unfinished.reduce((sum, parser) => sum + SHARES[name](parser), this.#sums.get(name) ?? 0);
  }
}

/** Counts a test that needed a retry as an error, so that the summary says `FAIL` too. */
export class FlakeRefusingAggregator extends Aggregator {
  override get hasErrors(): boolean {
    return judge(factsOf(suiteOf(this)), { failOnFlaky: true }).status === 'FAIL';
  }
}

/** An aggregator as the engine sees it. Tests that are not among `tests` have their description as their name. */
export function suiteOf(aggregator: Aggregator, tests: readonly Test[] = [], options?: SuiteOptions): SuiteRun {
  const known = new Map(tests.map((test) => [test.description, test]));
  const files = aggregator.descriptions().flatMap((description) => {
    const test = known.get(description) ?? { name: description, description };
    const others = aggregator.earlierAttempts(description);
    return aggregator.parsers(description).map((parser) => fileRunOf(test, parser, others, options));
  });
  const { halt, startTime = Date.now() / 1000, times } = aggregator;
  return { files, halt, startTime, times };
}
