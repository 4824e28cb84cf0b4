import { messageOf, UsageError } from '../../base/errors.js';
import { mayRunAgain } from '../../execute/clearing.js';
import { findTests } from '../../select/find.js';
import type { Test } from '../../spec/test.js';
import { TapWriter } from '../../tap/writer.js';
import { Harness, type HarnessOptions } from '../harness/harness.js';
import { Aggregator } from '../parser/aggregator.js';
import { Renumberer } from './renumber.js';

/** How a `Steering` runs its tests and writes its stream. */
export interface SteeringOptions {
  /** Put the file's name before each description. */
  addPrefix?: boolean | undefined;
  /** Write a comment before each file. */
  announce?: boolean | undefined;
  /** Options for every `includeTests`. */
  defaults?: HarnessOptions | undefined;
  /** Where the stream goes; by default standard output. */
  out?: { write(text: string): unknown } | undefined;
  /** The class that runs the tests. */
  harness?: (new (options: HarnessOptions) => Harness) | undefined;
}

/** A file, folder, glob or `!glob`; a file with a description of its own; options for the harness; or a list of these. */
export type Inclusion = string | Test | HarnessOptions | readonly Inclusion[];

/** For each stream that still lacks its plan, what ends it. */
const unended = new Set<() => void>();

/** Test::Steering: lets one test script stand for many, by writing their TAP as one renumbered stream. */
export class Steering {
  readonly addPrefix: boolean;
  readonly announce: boolean;
  readonly defaults: HarnessOptions;
  readonly #harness: NonNullable<SteeringOptions['harness']>;
  readonly #tap: TapWriter;
  readonly #testsRun = new Set<string>();
  #hasHalted = false;
  /** Calls take turns, so that the stream holds even if one is not awaited. */
  #lastCall: Promise<unknown> = Promise.resolve();
  #callsLeft = 0;
  #stage: 'new' | 'open' | 'ending' | 'ended' = 'new';

  constructor({ addPrefix = false, announce = false, defaults = {}, out, harness = Harness }: SteeringOptions = {}) {
    this.addPrefix = addPrefix;
    this.announce = announce;
    this.defaults = defaults;
    this.#harness = harness;
    this.#tap = new TapWriter((text) => (out ?? process.stdout).write(text));
  }

  /**
   * Runs tests into the stream, each once, with the options among them merged over `defaults`. After a bail-out it
   * runs nothing.
   */
  async includeTests(...inclusions: Inclusion[]): Promise<Aggregator> {
    if (this.#stage === 'ending' || this.#stage === 'ended') {
      throw new UsageError('The plan has been written, so no test can follow. Call endPlan last, or not at all.');
    }
    this.#open();
    this.#callsLeft++;
    const call = this.#lastCall.then(() => this.#takeTurn(inclusions));
    this.#lastCall = call.catch(() => {});
    return call;
  }

  /** The tests that have run, each once, in the order they were included. */
  testsRun(): string[] {
    return [...this.#testsRun];
  }

  /** Writes the plan, once, after the tests that still run. It is also called at exit. With no file run, it fails. */
  endPlan(): void {
    if (this.#stage === 'ended') return;
    this.#open();
    this.#stage = 'ending';
    if (this.#callsLeft === 0) this.#writePlan();
  }

  /** No version is declared: under TAP 13, prove would stop at any YAML that its own small reader does not know. */
  #open(): void {
    if (this.#stage !== 'new') return;
    this.#stage = 'open';
    if (unended.size === 0) listenForExit('on');
    unended.add(this.#endAtExit);
  }

  async #takeTurn(inclusions: readonly Inclusion[]): Promise<Aggregator> {
    try {
      return this.#hasHalted ? new Aggregator() : await this.#include(inclusions);
    } catch (error) {
      // The caller may catch this, but the stream must not pass without these tests.
      this.#tap.point({ ok: false, name: `the tests could not be run: ${messageOf(error)}` });
      throw error;
    } finally {
      if (--this.#callsLeft === 0 && this.#stage === 'ending') this.#writePlan();
    }
  }

  async #include(inclusions: readonly Inclusion[]): Promise<Aggregator> {
    const items = flatten(inclusions);
    const options: HarnessOptions = Object.assign({}, this.defaults, ...items.filter((item) => !isTest(item)));
    const tests = await this.#find(items.filter(isTest), options.cwd);
    const { addPrefix, announce } = this;
    const { verbosity } = options;
    const mayRetry = mayRunAgain(options);
    const formatter = new Renumberer(this.#tap, { addPrefix, announce, mayRetry, verbosity });
    const harness = new this.#harness({ ...options, formatter });
    harness.callback('afterTest', ({ description }, parser) => formatter.settle(description, parser));
    const aggregator = await harness.runTests(tests);
    for (const { description } of tests) if (aggregator.has(description)) this.#testsRun.add(description);
    this.#hasHalted = aggregator.halt?.kind === 'bail-out';
    return aggregator;
  }

  async #find(wanted: readonly (string | Test)[], cwd: string | undefined): Promise<Test[]> {
    const exclusions = wanted.filter((item) => typeof item === 'string').filter((item) => item.startsWith('!'));
    const found = new Map<string, Test>();
    for (const item of wanted) {
      const { tests, fruitless } =
        typeof item === 'string'
          ? await findTests([item, ...exclusions], { cwd, recurse: true })
          : { tests: [item], fruitless: [] };
      for (const pattern of fruitless) this.#tap.comment(`No test matches ${pattern}`);
      for (const test of tests) found.set(test.description, test);
    }
    return [...found.values()];
  }

  readonly #endAtExit = (): void => {
    if (this.#callsLeft > 0) this.#tap.point({ ok: false, name: 'the script ended while its tests still ran' });
    this.#callsLeft = 0;
    this.endPlan();
  };

  #writePlan(): void {
    this.#stage = 'ended';
    unended.delete(this.#endAtExit);
    if (unended.size === 0) listenForExit('off');
    if (this.#tap.count === 0 && this.#testsRun.size === 0) this.#tap.point({ ok: false, name: 'no test was run' });
    this.#tap.plan('every test was skipped');
  }
}

/** At `beforeExit` a stream to a file can still write; `exit` is all that follows `process.exit` or an error. */
function listenForExit(how: 'on' | 'off'): void {
  process[how]('beforeExit', endAll);
  process[how]('exit', endAll);
}

function endAll(): void {
  for (const end of unended) end();
}

function flatten(inclusions: readonly Inclusion[]): (string | Test | HarnessOptions)[] {
  return inclusions.flatMap((item) => (Array.isArray(item) ? flatten(item) : (item as string | Test | HarnessOptions)));
}

function isTest(item: string | Test | HarnessOptions): item is string | Test {
  return typeof item === 'string' || 'name' in item;
}

let shared: Steering | undefined;

function sharedSteering(): Steering {
  shared ??= new Steering();
  return shared;
}

/** `includeTests` of one `Steering` that the whole process shares, and that writes to standard output. */
export function includeTests(...inclusions: Inclusion[]): Promise<Aggregator> {
  return sharedSteering().includeTests(...inclusions);
}

/** `endPlan` of that `Steering`. */
export function endPlan(): void {
  sharedSteering().endPlan();
}

/** `testsRun` of that `Steering`. */
export function testsRun(): string[] {
  return sharedSteering().testsRun();
}
