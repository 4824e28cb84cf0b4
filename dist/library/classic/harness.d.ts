import { type FormatterOptions } from '../console/formatter.js';
import type { Aggregator } from '../harness/aggregator.js';
import { Engine } from '../harness/engine.js';
import type { EngineOptions, HarnessCallbacks, HarnessFormatter } from '../harness/harness-options.js';
import { type RulesFileOptions } from '../harness/schedule/rules-file.js';
import type { TestSpec } from '../harness/test.js';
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
/** Runs tests, prints prove's output and gives an `Aggregator`; after TAP::Harness. */
export declare class Harness extends Engine {
    #private;
    constructor(options?: HarnessOptions);
    /** Adds a callback, after any that is there. */
    callback<Name extends keyof HarnessCallbacks>(name: Name, callback: NonNullable<HarnessCallbacks[Name]>): void;
    runTests(tests: readonly TestSpec[]): Promise<Aggregator>;
}
