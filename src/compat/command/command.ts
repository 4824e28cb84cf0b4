import { isUndecided } from '../../execute/attempt/attempt.js';
import { suiteOptionsOf } from '../../execute/options-of-spec.js';
import type { SuiteOptions } from '../../execute/suite-options.js';
import { EXIT, exitStatusOf } from '../../report/judge.js';
import { formatterOptionsOf, REPORTING_FORMATTERS } from '../../reporters/choose.js';
import { noticeInRun } from '../../reporters/notice-reporter.js';
import type { RunEvent } from '../../run/events.js';
import type { Executor } from '../../run/host.js';
import { run } from '../../run/run.js';
import type { FoundTests } from '../../select/find.js';
import { findSuite } from '../../select/suite.js';
import { readRcFile } from '../../spec/rc-files.js';
import { readSettings } from '../../spec/read-settings.js';
import { freezeSpec } from '../../spec/run-spec.js';
import type { Settings } from '../../spec/settings.js';
import { Harness, type HarnessOptions } from '../harness/harness.js';
import { executeWithHarness } from '../harness/harness-executor.js';
import type { HarnessCallbacks } from '../harness/harness-options.js';
import { watchForLeaks } from '../harness/leaks.js';
import { type Aggregator, FlakeRefusingAggregator } from '../parser/aggregator.js';
import { attemptOf } from '../parser/attempts.js';
import type { OpenResults } from '../reports.js';
import { State } from '../state.js';
import { type CommandContext, completeContext } from './context.js';
import type { PreparedRun } from './freeze.js';
import { explainBadFlags, freezeRun, printInstead, sourcesOf } from './freeze.js';

/** How a command went. */
export interface Outcome {
  exitStatus: number;
  /** Absent if no tests were to run: for `--dry`, `--help` and `--merge-reports`. */
  aggregator?: Aggregator;
  /** Present after a merge, and after a run that had reports to write or was given a spool. */
  results?: OpenResults;
  /** What has gone wrong besides tests, such as a report that could not be written. */
  errors: string[];
  /** The globs and folders that gave no test. */
  fruitless: string[];
  /** How many tests there are in all shards together. */
  suiteSize: number;
}

/** What a plug-in's `load` is given. */
export interface PluginCall {
  command: Command;
  /** `a` and `b`, for `-P name=a,b`. */
  args: string[];
}

/**
 * `tap-harness` as a class; after App::Prove. Call `processArgs`, change `settings` as you like, and `run`.
 * A subclass can override `findTests`, `harnessOptions` and `makeHarness`. Code that few runs need is loaded on demand.
 */
export class Command {
  readonly context: CommandContext;
  /** Until `processArgs` is called, those of an empty command line without rc files. */
  settings: Settings;
  /** Made when a run with `--state` starts, unless one has been put here. */
  state: State | undefined;
  readonly #rcWords: string[] = [];
  readonly #harnessSetUps: ((harness: Harness) => void)[] = [];
  #argv: readonly string[] = [];
  #aggregator: Aggregator | undefined;

  constructor(context: Partial<CommandContext> = {}) {
    this.context = completeContext(context);
    this.settings = readSettings(['--norc'], this.context);
  }

  /** Has `processArgs` read the flags in this file before all others. */
  addRcFile(file: string): this {
    this.#rcWords.push(...readRcFile(file, this.context.cwd));
    return this;
  }

  /** Replaces `settings` by those of a command line, the rc files and the variables. */
  processArgs(argv: readonly string[]): this {
    this.#argv = argv;
    this.settings = readSettings(argv, { ...this.context, firstWords: this.#rcWords });
    return this;
  }

  /** Adds a callback to the harness that will be made. */
  callback<Name extends keyof HarnessCallbacks>(name: Name, callback: NonNullable<HarnessCallbacks[Name]>): this {
    this.#harnessSetUps.push((harness) => harness.callback(name, callback));
    return this;
  }

  /** Does what the settings say. Failing tests are an outcome; a `UsageError` means that the run could not go ahead. */
  async run(): Promise<Outcome> {
    const prepared = await this.prepare(this.#argv);
    const found = await printInstead(prepared, this.context);
    if (found) return { exitStatus: EXIT.passed, errors: [], ...found };
    const { verdict, suite, selection, results, errors } = await run(prepared.spec, prepared.host);
    const { fruitless = [], suiteSize = verdict.totals.files } = selection ?? {};
    return {
      ...{ exitStatus: exitStatusOf(verdict, suite), errors: [...errors], fruitless, suiteSize },
      ...(suite && this.#aggregator && { aggregator: this.#aggregator }),
      ...(results && { results: results as OpenResults }),
    };
  }

  /**
   * Loads the plug-ins, and gives a run in which this command finds the tests and its harness executes them.
   * @internal
   */
  async prepare(argv: readonly string[]): Promise<PreparedRun> {
    this.#argv = argv;
    if (!this.settings.dry && !this.settings.show) await this.#loadPlugins();
    const { spec, host, outputs } = await freezeRun(this.settings, this.context, argv, true);
    if (spec.state.length > 0 && !spec.show && !spec.isMerge) {
      this.state ??= new State({ store: spec.statefile, cwd: spec.cwd });
      this.state.applySwitch(...spec.state);
    }
    const executor: Executor = async (tests, options, listen) => {
      this.#aggregator = await executeWithHarness(await this.#readyHarness(options), tests, options, listen, spec);
      return this.#aggregator.halt;
    };
    // The harness's formatter sums up its own tests alone, and before the reports are written.
    const correctResult = (event: RunEvent): void => {
      const isOverruled = event.type === 'finished' && event.result.verdict.status === 'FAIL';
      if (isOverruled && this.#aggregator?.hasErrors === false) outputs.stdout.write('Result: FAIL\n');
    };
    const hasSummary = spec.verbosity > -3 && !REPORTING_FORMATTERS.includes(spec.formatter ?? '');
    const reporters = [...host.reporters, ...(hasSummary ? [{ onEvent: correctResult }] : [])];
    const findTests = (): Promise<FoundTests> => this.findTests();
    return { spec, outputs, host: { ...host, reporters, state: this.state, findTests, executor } };
  }

  /** The whole suite, before it is sharded or shuffled. */
  findTests(): Promise<FoundTests> {
    return findSuite(freezeSpec(this.settings, this.context), this.state);
  }

  /** The settings as options for the harness. */
  async harnessOptions(): Promise<HarnessOptions> {
    const { context } = this;
    const spec = freezeSpec(this.settings, context);
    const { isVerbose: _, ...running } = suiteOptionsOf(spec);
    const showing = formatterOptionsOf(spec, context);
    const formatter = spec.formatter
      ? await (await import('../extensions/named-classes.js')).loadFormatter(spec.formatter, spec.cwd)
      : context.formatter?.(showing);
    const sources = await sourcesOf(spec);
    return {
      ...{ ...running, ...showing, env: { ...spec.env }, signal: context.signal },
      ...(formatter && { formatter }),
      ...(sources && { sources }),
      ...(spec.failOnFlaky && { aggregatorClass: FlakeRefusingAggregator }),
      callbacks: { notice: (message) => noticeInRun(message, context) },
    };
  }

  /** Makes the harness: a `Harness`, or the class that the settings name. */
  async makeHarness(options: HarnessOptions): Promise<Harness> {
    const name = this.settings.harness;
    if (!name) return new Harness(options);
    const harnessClass = await (await import('../extensions/named-classes.js')).loadHarness(name, this.context.cwd);
    return new harnessClass(options);
  }

  /** For each word that looks like a flag, and is neither one nor a file: what is wrong, and what to write. */
  explainBadFlags(): Promise<string[]> {
    return explainBadFlags(this.settings, this.context.cwd, this.#argv);
  }

  async #loadPlugins(): Promise<void> {
    for (const [flag, key] of [['-M', 'modules'] as const, ['-P', 'plugins'] as const]) {
      for (const name of this.settings[key]) {
        await (await import('../extensions/plugins.js')).loadPlugin(flag, name, this.context.cwd, this);
      }
    }
  }

  async #readyHarness({ durationOf, priorityOf, recordTo, stderr }: SuiteOptions): Promise<Harness> {
    const { context, state } = this;
    const order = { durationOf, ...(priorityOf && { priorityOf }) };
    const harness = await this.makeHarness({ ...order, recordTo, ...(await this.harnessOptions()) });
    for (const setUp of this.#harnessSetUps) setUp(harness);
    const spec = freezeSpec(this.settings, context);
    if (spec.leakFolder) watchForLeaks(harness, spec.leakFolder, formatterOptionsOf(spec, context).stdout);
    harness.callback('parserArgs', (options) => {
      if (options.recordTo) options.stderr ??= stderr ?? context.showStderr;
    });
    harness.callback('madeParser', (parser) => {
      // Before a formatter shows what it has held back.
      for (const output of Object.values(parser.recording ?? {})) {
        parser.callback('EOF', () => context.redactor?.learnFrom(output));
      }
    });
    harness.callback('afterTest', (test, parser) => {
      if (!test.isCommand && !isUndecided(attemptOf(parser))) state?.observeTest(test, parser);
    });
    return harness;
  }
}
