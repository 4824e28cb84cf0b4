import { UsageError } from '../../base/errors.js';
import { ConsoleFormatter } from '../../reporters/prove/console-formatter.js';
import { Formatter, type FormatterOptions } from '../../reporters/prove/formatter.js';
import { type RulesFileOptions, readRulesFile } from '../../spec/rules/rules-file.js';
import type { TestSpec } from '../../spec/test.js';
import type { Aggregator } from '../parser/aggregator.js';
import { Engine } from './engine.js';
import type { EngineOptions, HarnessCallbacks, HarnessFormatter } from './harness-options.js';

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
  exec: true,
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
export class Harness extends Engine {
  readonly #callbacks: Partial<Record<keyof HarnessCallbacks, AnyCallback>>;
  readonly #trap: AbortController | undefined;

  constructor(options: HarnessOptions = {}) {
    refuseUnknown('option', Object.keys(options), OPTIONS);
    refuseUnknown('callback', Object.keys(options.callbacks ?? {}), CALLBACKS);
    const callbacks = { ...options.callbacks };
    const trap = options.trap ? new AbortController() : undefined;
    const signals = [options.signal, trap?.signal].filter((signal) => signal !== undefined);
    const signal = signals.length > 1 ? AbortSignal.any(signals) : signals[0];
    const rules = options.rules ?? readRulesFile(options);
    super({ ...options, rules, callbacks, signal }, formatterFor(options));
    this.#callbacks = callbacks;
    this.#trap = trap;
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

  override async runTests(tests: readonly TestSpec[]): Promise<Aggregator> {
    const cancel = (): void => this.#trap?.abort();
    if (this.#trap) process.on('SIGINT', cancel);
    try {
      return await super.runTests(tests);
    } finally {
      process.off('SIGINT', cancel);
    }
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
