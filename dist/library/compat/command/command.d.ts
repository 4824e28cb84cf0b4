import type { FoundTests } from '../../select/find.js';
import type { Settings } from '../../spec/settings.js';
import { Harness, type HarnessOptions } from '../harness/harness.js';
import type { HarnessCallbacks } from '../harness/harness-options.js';
import { type Aggregator } from '../parser/aggregator.js';
import type { OpenResults } from '../reports.js';
import { State } from '../state.js';
import { type CommandContext } from './context.js';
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
export declare class Command {
    #private;
    readonly context: CommandContext;
    /** Until `processArgs` is called, those of an empty command line without rc files. */
    settings: Settings;
    /** Made when a run with `--state` starts, unless one has been put here. */
    state: State | undefined;
    constructor(context?: Partial<CommandContext>);
    /** Has `processArgs` read the flags in this file before all others. */
    addRcFile(file: string): this;
    /** Replaces `settings` by those of a command line, the rc files and the variables. */
    processArgs(argv: readonly string[]): this;
    /** Adds a callback to the harness that will be made. */
    callback<Name extends keyof HarnessCallbacks>(name: Name, callback: NonNullable<HarnessCallbacks[Name]>): this;
    /** Does what the settings say. Failing tests are an outcome; a `UsageError` means that the run could not go ahead. */
    run(): Promise<Outcome>;
    /** The whole suite, before it is sharded or shuffled. */
    findTests(): Promise<FoundTests>;
    /** The settings as options for the harness. */
    harnessOptions(): Promise<HarnessOptions>;
    /** Makes the harness: a `Harness`, or the class that the settings name. */
    makeHarness(options: HarnessOptions): Promise<Harness>;
    /** For each word that looks like a flag, and is neither one nor a file: what is wrong, and what to write. */
    explainBadFlags(): Promise<string[]>;
}
