import { UsageError } from '../../base/errors.js';
import { Dispatcher, type Launcher } from '../../execute/dispatcher.js';
import type { PreloadHandler } from '../../execute/preload/handler.js';
import { type Job, Scheduler } from '../../execute/scheduler.js';
import { argumentsFor, inputFor, perlSwitches, testEnvironment } from '../../execute/test-input.js';
import { ruleGlob } from '../../spec/rules/rule-glob.js';
import { type Test, type TestSpec, toTests } from '../../spec/test.js';
import { Aggregator } from '../parser/aggregator.js';
import { Parser, type ParserOptions } from '../parser/parser.js';
import type { EngineOptions, HarnessFormatter, Session } from './harness-options.js';

/** Runs tests and tells a formatter. `Harness` is this with prove's console output and `testrules.yml` as defaults. */
export class Engine implements Launcher {
  readonly options: Readonly<EngineOptions>;
  readonly formatter: HarnessFormatter;
  #env: NodeJS.ProcessEnv | undefined;
  #preload: PreloadHandler | undefined;

  constructor(options: EngineOptions, formatter: HarnessFormatter) {
    const { jobs = 1 } = options;
    if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`The option jobs is ${jobs}, but must be 1 or more.`);
    this.options = options;
    this.formatter = formatter;
  }

  get jobs(): number {
    return this.options.jobs ?? 1;
  }

  /** Runs the tests and prints the summary. Failures, a bail-out and a cancellation are all results: see `status`. */
  async runTests(tests: readonly TestSpec[]): Promise<Aggregator> {
    const { aggregatorClass = Aggregator, callbacks } = this.options;
    const aggregator = new aggregatorClass();
    await callbacks?.beforeRunTests?.(aggregator);
    aggregator.start();
    await this.aggregateTests(aggregator, tests);
    aggregator.stop();
    await this.summary(aggregator);
    await callbacks?.afterRunTests?.(aggregator);
    return aggregator;
  }

  /** Runs tests into an aggregator, so that groups with different options can share one summary. */
  async aggregateTests(aggregator: Aggregator, tests: readonly TestSpec[]): Promise<Aggregator> {
    const scheduler = await this.makeScheduler(toTests(tests));
    this.#env = testEnvironment(this.options.env ?? process.env, (this.formatter.verbosity ?? 0) > 0);
    try {
      if (this.options.preload?.length && tests.length > 0) await this.#startPreload(this.options.preload, this.#env);
      this.formatter.prepare(scheduler.getAll().map((job) => job.description));
      await new Dispatcher(scheduler, aggregator, this, this.options).run();
    } finally {
      this.#preload?.close();
      this.#preload = undefined;
    }
    return aggregator;
  }

  /** Has the formatter print its summary. */
  async summary(aggregator: Aggregator): Promise<void> {
    await this.formatter.summary(aggregator);
  }

  /** Makes the scheduler for a group of tests. */
  async makeScheduler(tests: readonly Test[]): Promise<Scheduler> {
    const { schedulerClass = Scheduler, rules, exclusive = [], durationOf, cwd = '.' } = this.options;
    if (this.jobs === 1) return new schedulerClass({ tests, rules });
    const isExclusive = exclusive.length > 0 ? await exclusiveMatcher(exclusive, cwd) : undefined;
    return new schedulerClass({ tests, rules, isExclusive, durationOf });
  }

  /** Starts one attempt at a job. */
  makeParser({ test }: Job): { parser: Parser; session: Session } {
    const { sources = [], merge, ignoreExit, timeoutMs, cwd, stdin, stderr, recordTo, version } = this.options;
    const { parserClass = Parser, callbacks } = this.options;
    const options: ParserOptions = {
      sources: this.#preload ? [...sources, this.#preload] : sources,
      merge,
      ignoreExit,
      timeoutMs,
      cwd,
      stdin,
      stderr,
      recordTo,
      version,
      ...inputFor(test, this.options),
      env: { ...this.#env },
      switches: perlSwitches(this.options),
      testArgs: argumentsFor(test, this.options),
    };
    callbacks?.parserArgs?.(options, test);
    const parser = new parserClass(options);
    try {
      callbacks?.madeParser?.(parser, test);
      return { parser, session: this.formatter.openTest(test.description, parser) ?? {} };
    } catch (error) {
      parser.stop();
      throw error;
    }
  }

  /** Ends one attempt. */
  finishParser(_parser: Parser, session: Session, willRetry: boolean): void {
    session.closeTest?.({ willRetry });
  }

  /** Tells the user of something that fails no test. */
  notice(message: string): void {
    const { notice = (text: string) => process.stderr.write(`${text}\n`) } = this.options.callbacks ?? {};
    notice(message);
  }

  async #startPreload(modules: readonly string[], env: NodeJS.ProcessEnv): Promise<void> {
    const { cwd = process.cwd(), stdin = 'inherit', exec, timeoutMs, signal } = this.options;
    const { PreloadHandler, whyNoPreload } = await import('../../execute/preload/handler.js');
    const surroundings = { cwd, env, stdin, switches: perlSwitches(this.options) };
    const obstacle = Array.isArray(exec) ? 'exec decides how tests start' : whyNoPreload(surroundings);
    if (obstacle) this.notice(`Nothing is preloaded, as ${obstacle}.`);
    if (obstacle || signal?.aborted) return;
    this.#preload = new PreloadHandler(modules, surroundings);
    const printed = await this.#preload.loaded(timeoutMs, signal);
    if (printed) this.notice(`The preloaded modules printed: ${printed}`);
  }
}

/** Globs may be written as for finding files or as for rules: running one test too many alone does no harm. */
async function exclusiveMatcher(patterns: readonly string[], cwd: string): Promise<(test: Test) => boolean> {
  const matches = (await import('../../select/globs.js')).matcherFor(patterns, cwd);
  const asRules = patterns.map(ruleGlob);
  return ({ name }) => matches(name) || asRules.some((pattern) => pattern.test(name));
}
