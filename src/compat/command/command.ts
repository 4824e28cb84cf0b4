import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import type { FoundTests } from '../../select/find.js';
import type { State } from '../../select/state/state.js';
import { findSuite, inRunningOrder } from '../../select/suite.js';
import { translatePerlWriters } from '../../spec/perl-names.js';
import { readRcFile } from '../../spec/rc-files.js';
import { readSettings } from '../../spec/read-settings.js';
import type { Settings } from '../../spec/settings.js';
import { Harness, type HarnessOptions } from '../harness/harness.js';
import type { HarnessCallbacks } from '../harness/harness-options.js';
import { type CommandContext, completeContext } from './context.js';
import { execute } from './execute.js';
import { harnessOptionsFor } from './harness-options.js';
import { EXIT, type Outcome } from './outcome.js';
import { planRun } from './plan.js';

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
    const { context } = this;
    const nothingRan = { exitStatus: EXIT.passed, fruitless: [], suiteSize: 0, errors: [] };
    if (this.settings.show) {
      context.stdout.write((await import('../../spec/flags/help.js')).textFor(this.settings.show));
      return nothingRan;
    }
    if (!this.settings.dry) await this.#loadPlugins();
    const { settings } = this;
    translatePerlWriters(settings, context.env);
    await this.#checkSettings();
    if (settings.mergeReports.length > 0) return (await import('./merge.js')).merge(settings, context);

    await this.#openState();
    const { tests: suite, fruitless } = await this.findTests();
    const found = { fruitless, suiteSize: suite.length };
    const plan = await planRun(suite, settings, context);
    if (settings.dry) {
      const names = inRunningOrder(plan.tests, settings).map(({ description }) => `${description}\n`);
      context.stdout.write(names.join(''));
      return { ...nothingRan, ...found };
    }
    const makeHarness = (options: HarnessOptions): Promise<Harness> => this.#readyHarness(options);
    return { ...found, ...(await execute(plan, { settings, context, state: this.state, makeHarness })) };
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
    const harnessClass = await (await import('../extensions/named-classes.js')).loadHarness(name, this.context.cwd);
    return new harnessClass(options);
  }

  /** For each word that looks like a flag, and is neither one nor a file: what is wrong, and what to write. */
  async explainBadFlags(): Promise<string[]> {
    const bad = [...this.settings.badFlags].filter(([word]) => !existsSync(resolve(this.context.cwd, word)));
    if (bad.length === 0) return [];
    const { explainBadFlag } = await import('../../spec/flags/bad-flags.js');
    return bad.map(([word, fault]) => explainBadFlag(word, fault, this.#argv));
  }

  async #loadPlugins(): Promise<void> {
    for (const [flag, key] of [['-M', 'modules'] as const, ['-P', 'plugins'] as const]) {
      for (const name of this.settings[key]) {
        await (await import('../extensions/plugins.js')).loadPlugin(flag, name, this.context.cwd, this);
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
    this.state ??= new (await import('../../select/state/state.js')).State({ store, cwd: this.context.cwd });
    this.state.applySwitch(...switches);
  }

  async #readyHarness(options: HarnessOptions): Promise<Harness> {
    const harness = await this.makeHarness({ ...options, ...(await this.harnessOptions()) });
    for (const setUp of this.#harnessSetUps) setUp(harness);
    return harness;
  }
}
