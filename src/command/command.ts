import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Harness, type HarnessOptions } from '../classic/harness.js';
import { watchForLeaks } from '../classic/leaks.js';
import type { Aggregator } from '../harness/aggregator.js';
import { messageOf, UsageError } from '../harness/errors.js';
import type { FoundTests } from '../harness/find.js';
import type { HarnessCallbacks } from '../harness/harness-options.js';
import { Spool } from '../harness/spool.js';
import type { State } from '../harness/state/state.js';
import type { Results } from '../report/report.js';
import type { Archive } from './archive.js';
import { type CommandContext, completeContext } from './context.js';
import { consoleOf, harnessOptionsFor } from './harness-options.js';
import { EXIT, exitStatusOf, type Outcome } from './outcome.js';
import { translatePerlWriters } from './perl-names.js';
import { type Plan, planRun } from './plan.js';
import { readRcFile } from './rc-files.js';
import { readSettings } from './read-settings.js';
import type { Settings } from './settings.js';
import { findSuite, inRunningOrder } from './suite.js';

/** What a plug-in's `load` is given. */
export interface PluginCall {
  command: Command;
  /** `a` and `b`, for `-P name=a,b`. */
  args: string[];
}

type RunOutcome = Omit<Outcome, 'fruitless' | 'suiteSize'>;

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

  /** Does what the settings say. Failing tests are an outcome; a `UsageError` means that none ran. */
  async run(): Promise<Outcome> {
    const { context } = this;
    const nothingRan = { exitStatus: EXIT.passed, fruitless: [], suiteSize: 0, errors: [] };
    if (this.settings.show) {
      context.stdout.write((await import('./help.js')).textFor(this.settings.show));
      return nothingRan;
    }
    if (!this.settings.dry) await this.#loadPlugins();
    const { settings } = this;
    translatePerlWriters(settings, context.env);
    await this.#checkSettings();

    if (settings.mergeReports.length > 0) {
      const results = (await import('./merge.js')).mergeAndShow(settings, context);
      return {
        ...nothingRan,
        suiteSize: results.report.files.length,
        ...(await this.#report(results, EXIT.passed, [])),
      };
    }
    await this.#openState();
    const { tests: suite, fruitless } = await this.findTests();
    const plan = await planRun(suite, settings, context);
    if (!settings.dry) return { fruitless, suiteSize: suite.length, ...(await this.#runPlan(plan)) };
    const names = inRunningOrder(plan.tests, settings).map(({ description }) => `${description}\n`);
    context.stdout.write(names.join(''));
    return { ...nothingRan, fruitless, suiteSize: suite.length };
  }

  /** The whole suite, before it is sharded or shuffled. */
  findTests(): Promise<FoundTests> {
    return findSuite(this.settings, this.context, this.state);
  }

  /** The settings as options for the harness. */
  harnessOptions(): Promise<HarnessOptions> {
    return harnessOptionsFor(this.settings, this.context);
  }

  /** Makes the harness: a `Harness`, or the class that the settings name. */
  async makeHarness(options: HarnessOptions): Promise<Harness> {
    const name = this.settings.harness;
    if (!name) return new Harness(options);
    const harnessClass = await (await import('../classic/named-classes.js')).loadHarness(name, this.context.cwd);
    return new harnessClass(options);
  }

  /** For each word that looks like a flag, and is neither one nor a file: what is wrong, and what to write. */
  async explainBadFlags(): Promise<string[]> {
    const bad = [...this.settings.badFlags].filter(([word]) => !existsSync(resolve(this.context.cwd, word)));
    if (bad.length === 0) return [];
    const { explainBadFlag } = await import('./bad-flags.js');
    return bad.map(([word, fault]) => explainBadFlag(word, fault, this.#argv));
  }

  async #loadPlugins(): Promise<void> {
    for (const [flag, key] of [['-M', 'modules'] as const, ['-P', 'plugins'] as const]) {
      for (const name of this.settings[key]) {
        await (await import('./plugins.js')).loadPlugin(flag, name, this.context.cwd, this);
      }
    }
  }

  async #checkSettings(): Promise<void> {
    const { reports, mergeReports } = this.settings;
    if (reports.filter(({ file }) => file === '-').length > 1) {
      throw new UsageError('Only one report can go to standard output. Give the others a file: --report FORMAT=FILE.');
    }
    // Otherwise a bad flag is a missing file, as in prove, and fails the run at its turn.
    const [badFlag] = this.context.isUnattended || mergeReports.length > 0 ? await this.explainBadFlags() : [];
    if (badFlag) throw new UsageError(badFlag);
  }

  async #openState(): Promise<void> {
    const { state: switches, statefile: store } = this.settings;
    if (switches.length === 0) return;
    this.state ??= new (await import('../harness/state/state.js')).State({ store, cwd: this.context.cwd });
    this.state.applySwitch(...switches);
  }

  async #runPlan(plan: Plan): Promise<RunOutcome> {
    const { settings, context } = this;
    const tests = inRunningOrder(plan.tests, settings);
    const archive = settings.archive
      ? new (await import('./archive.js')).Archive(settings.archive, tests, context.cwd)
      : undefined;
    const needsResults = Boolean(context.spool || settings.reportDirectory || settings.reports.length > 0);
    const spool = context.spool ?? new Spool();
    try {
      const recordTo = needsResults || archive ? spool : undefined;
      const harness = await this.makeHarness({
        durationOf: plan.durationOf,
        ...(await this.harnessOptions()),
        recordTo,
      });
      this.#setUp(harness);
      const aggregator = await harness.runTests(tests);
      const problems = await this.#keep(aggregator, archive);
      const errors = spool.failure ? [...problems, spool.failure] : problems;
      const exitStatus = exitStatusOf(aggregator) || (errors.length > 0 ? EXIT.failed : EXIT.passed);
      if (!needsResults) return { aggregator, exitStatus, errors };
      const results = (await import('./reports.js')).resultsOf(
        { plan, aggregator, spool, problems },
        settings,
        context,
      );
      return { aggregator, ...(await this.#report(results, exitStatus, errors)) };
    } finally {
      if (spool !== context.spool) spool.close();
    }
  }

  #setUp(harness: Harness): void {
    const { state, settings, context } = this;
    if (settings.leakFolder) watchForLeaks(harness, settings.leakFolder, consoleOf(settings, context));
    if (state) {
      harness.callback('afterTest', (test, parser) => {
        // A test that we stopped for another's sake has neither passed nor failed.
        if (!test.isCommand && !parser.problems.some(({ kind }) => kind === 'cancelled'))
          state.observeTest(test, parser);
      });
    }
    for (const setUp of this.#harnessSetUps) setUp(harness);
  }

  /** Saves the state and the archive, each whatever becomes of the other, and gives the errors. */
  async #keep(aggregator: Aggregator, archive: Archive | undefined): Promise<string[]> {
    const writeArchive = async (): Promise<void> => {
      await archive?.write(aggregator);
      if (!archive || aggregator.halt || this.settings.verbosity < -1) return;
      consoleOf(this.settings, this.context).write(`\nTAP Archive created at ${archive.place}\n`);
    };
    const steps = await Promise.allSettled([(async () => this.state?.commit())(), writeArchive()]);
    return steps.flatMap((step) => (step.status === 'rejected' ? [messageOf(step.reason)] : []));
  }

  async #report(results: Results, status: number, earlier: readonly string[]): Promise<RunOutcome> {
    const errors = [...earlier, ...(await import('./reports.js')).writeReports(results, this.settings, this.context)];
    return { results, errors, exitStatus: status || (results.report.status === 'FAIL' ? EXIT.failed : EXIT.passed) };
  }
}
