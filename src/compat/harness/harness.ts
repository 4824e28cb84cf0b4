import { UsageError } from '../../base/errors.js';
import { Dispatcher } from '../../execute/dispatcher.js';
import type { ExecutionListener } from '../../execute/events.js';
import { schedulingOf } from '../../execute/execute-suite.js';
import { type Job, Scheduler } from '../../execute/scheduler.js';
import { Starter } from '../../execute/starter.js';
import type { FormatterOptions } from '../../reporters/terminal/style.js';
import { type RulesFileOptions, readRulesFile } from '../../spec/rules/rules-file.js';
import type { Test, TestSpec } from '../../spec/test.js';
import { toTests } from '../../spec/test.js';
import { Aggregator } from '../parser/aggregator.js';
import type { ParserOptions } from '../parser/parser.js';
import { Parser } from '../parser/parser.js';
import { ConsoleFormatter, Formatter } from './formatters.js';
import type { EngineOptions, HarnessCallbacks, HarnessFormatter, Session } from './harness-options.js';
import { ParserLauncher } from './parser-launcher.js';

/** A formatter's class, which is given the formatter's options. */
export type FormatterClass = new (options: FormatterOptions) => HarnessFormatter;

/** How a `Harness` runs tests and shows them. */
export interface HarnessOptions extends EngineOptions, FormatterOptions, RulesFileOptions {
  /** A formatter or its class. A `Formatter` also takes such of its options as are given here. */
  formatter?: HarnessFormatter | FormatterClass | undefined;
  /** What to make a formatter from, if none is given; by default `ConsoleFormatter`. */
  formatterClass?: FormatterClass | undefined;
  /** Let Ctrl-C cancel `runTests`, so that it still prints a summary, and not end the program. */
  trap?: boolean | undefined;
}

// As records, so that the compiler sees to it that no name is missing.
const FORMATTER_OPTIONS: Record<keyof FormatterOptions, true> = {
  verbosity: true,
  timer: true,
  failures: true,
  comments: true,
  directives: true,
  errors: true,
  normalize: true,
  color: true,
  showCount: true,
  live: true,
  jobs: true,
  stdout: true,
  env: true,
};
const OPTIONS: Record<keyof HarnessOptions, true> = {
  ...FORMATTER_OPTIONS,
  formatter: true,
  formatterClass: true,
  trap: true,
  version: true,
  rules: true,
  rulesfile: true,
  exclusive: true,
  durationOf: true,
  retries: true,
  failFast: true,
  priorityOf: true,
  exec: true,
  shell: true,
  lib: true,
  switches: true,
  preload: true,
  testArgs: true,
  sources: true,
  merge: true,
  ignoreExit: true,
  timeoutMs: true,
  cwd: true,
  stdin: true,
  stderr: true,
  recordTo: true,
  haltAtMissingFile: true,
  signal: true,
  silenceNoticeMs: true,
  callbacks: true,
  aggregatorClass: true,
  multiplexerClass: true,
  parserClass: true,
  schedulerClass: true,
};
const CALLBACKS: Record<keyof HarnessCallbacks, true> = {
  parserArgs: true,
  madeParser: true,
  beforeRunTests: true,
  afterRunTests: true,
  afterTest: true,
  notice: true,
};

type AnyCallback = (...args: never[]) => unknown;

/** Runs tests, prints prove's output and gives an `Aggregator`; after TAP::Harness. */
export class Harness {
  readonly options: Readonly<EngineOptions>;
  readonly formatter: HarnessFormatter;
  readonly #callbacks: Partial<Record<keyof HarnessCallbacks, AnyCallback>>;
  readonly #trap: AbortController | undefined;
  #starter: Starter | undefined;

  constructor(options: HarnessOptions = {}) {
    refuseUnknown('option', Object.keys(options), OPTIONS);
    refuseUnknown('callback', Object.keys(options.callbacks ?? {}), CALLBACKS);
    const callbacks = { ...options.callbacks };
    const trap = options.trap ? new AbortController() : undefined;
    const signals = [options.signal, trap?.signal].filter((signal) => signal !== undefined);
    const signal = signals.length > 1 ? AbortSignal.any(signals) : signals[0];
    const rules = options.rules ?? readRulesFile(options);
    const { jobs = 1 } = options;
    if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`The option jobs is ${jobs}, but must be 1 or more.`);
    this.options = { ...options, rules, callbacks, signal };
    this.formatter = formatterFor(options);
    this.#callbacks = callbacks;
    this.#trap = trap;
  }

  get jobs(): number {
    return this.options.jobs ?? 1;
  }

  /** Adds a callback, after any that is there. */
  callback<Name extends keyof HarnessCallbacks>(name: Name, callback: NonNullable<HarnessCallbacks[Name]>): void {
    refuseUnknown('callback', [name], CALLBACKS);
    const earlier = this.#callbacks[name];
    const added: AnyCallback = callback;
    this.#callbacks[name] = (...args) => {
      const pending = earlier?.(...args);
      return pending instanceof Promise ? pending.then(() => added(...args)) : added(...args);
    };
  }

  /** Runs the tests and prints the summary. Failures, a bail-out and a cancellation are all results: see `status`. */
  async runTests(tests: readonly TestSpec[]): Promise<Aggregator> {
    const { aggregatorClass = Aggregator, callbacks } = this.options;
    const cancel = (): void => this.#trap?.abort();
    if (this.#trap) process.on('SIGINT', cancel);
    try {
      const aggregator = new aggregatorClass();
      await callbacks?.beforeRunTests?.(aggregator);
      aggregator.start();
      await this.aggregateTests(aggregator, tests);
      aggregator.stop();
      await this.summary(aggregator);
      await callbacks?.afterRunTests?.(aggregator);
      return aggregator;
    } finally {
      process.off('SIGINT', cancel);
    }
  }

  /** Runs tests into an aggregator, so that groups with different options can share one summary. */
  async aggregateTests(aggregator: Aggregator, specs: readonly TestSpec[]): Promise<Aggregator> {
    const { options } = this;
    const tests = toTests(specs);
    const scheduler = await this.makeScheduler(tests);
    const launcher = new ParserLauncher((job) => this.makeParser(job), options.multiplexerClass);
    const listen: ExecutionListener = (event) => {
      if (event.type === 'notice') this.notice(event.message);
      else if (event.type === 'attempt-ended') {
        const { parser, session } = launcher.sittingOf(event.attempt);
        this.finishParser(parser, session, event.willRetry);
      } else if (event.type === 'file-ended') {
        const { test, attempts, standing } = event.file;
        const others = attempts.filter((each) => each !== standing).map((each) => launcher.sittingOf(each).parser);
        const { parser } = launcher.sittingOf(standing);
        options.callbacks?.afterTest?.(test, parser);
        aggregator.add(test.description, parser, others);
      }
    };
    const starter = this.#newStarter();
    this.#starter = starter;
    try {
      await starter.prepare(tests, (message) => this.notice(message));
      this.formatter.prepare(scheduler.getAll().map((job) => job.description));
      await new Dispatcher({ scheduler, options, listen, launch: launcher.launch, starter, run: aggregator }).run();
    } finally {
      this.#starter = undefined;
      await starter.close();
    }
    return aggregator;
  }

  /** Has the formatter print its summary. */
  async summary(aggregator: Aggregator): Promise<void> {
    await this.formatter.summary(aggregator);
  }

  /** Makes the scheduler for a group of tests. */
  async makeScheduler(tests: readonly Test[]): Promise<Scheduler> {
    const { schedulerClass = Scheduler } = this.options;
    return new schedulerClass(await schedulingOf(tests, this.options));
  }

  /** Starts one attempt at a job. */
  makeParser({ test }: Job): { parser: Parser; session: Session } {
    const { parserClass = Parser, callbacks } = this.options;
    const options: ParserOptions = (this.#starter ?? this.#newStarter()).optionsFor(test);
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

  #newStarter(): Starter {
    return new Starter({ ...this.options, isVerbose: (this.formatter.verbosity ?? 0) > 0 });
  }
}

function formatterFor(options: HarnessOptions): HarnessFormatter {
  const formatter = options.formatter ?? options.formatterClass ?? ConsoleFormatter;
  const given = Object.entries(options).filter(([name, value]) => name in FORMATTER_OPTIONS && value !== undefined);
  const formatterOptions: FormatterOptions = Object.fromEntries(given);
  if (formatter instanceof Formatter) return Object.assign(formatter, formatterOptions);
  return typeof formatter === 'function' ? new formatter(formatterOptions) : formatter;
}

function refuseUnknown(kind: string, names: readonly string[], known: Record<string, true>): void {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return;
  throw new UsageError(`A Harness has no ${kind} "${unknown}". Choose from ${Object.keys(known).sort().join(', ')}.`);
}
