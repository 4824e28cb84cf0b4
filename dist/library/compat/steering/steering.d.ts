import type { Test } from '../../spec/test.js';
import { Harness, type HarnessOptions } from '../harness/harness.js';
import { Aggregator } from '../parser/aggregator.js';
/** How a `Steering` runs its tests and writes its stream. */
export interface SteeringOptions {
    /** Put the file's name before each description. */
    addPrefix?: boolean | undefined;
    /** Write a comment before each file. */
    announce?: boolean | undefined;
    /** Options for every `includeTests`. */
    defaults?: HarnessOptions | undefined;
    /** Where the stream goes; by default standard output. */
    out?: {
        write(text: string): unknown;
    } | undefined;
    /** The class that runs the tests. */
    harness?: (new (options: HarnessOptions) => Harness) | undefined;
}
/** A file, folder, glob or `!glob`; a file with a description of its own; options for the harness; or a list of these. */
export type Inclusion = string | Test | HarnessOptions | readonly Inclusion[];
/** Test::Steering: lets one test script stand for many, by writing their TAP as one renumbered stream. */
export declare class Steering {
    #private;
    readonly addPrefix: boolean;
    readonly announce: boolean;
    readonly defaults: HarnessOptions;
    constructor({ addPrefix, announce, defaults, out, harness }?: SteeringOptions);
    /**
     * Runs tests into the stream, each once, with the options among them merged over `defaults`. After a bail-out it
     * runs nothing.
     */
    includeTests(...inclusions: Inclusion[]): Promise<Aggregator>;
    /** The tests that have run, each once, in the order they were included. */
    testsRun(): string[];
    /** Writes the plan, once, after the tests that still run. It is also called at exit. With no file run, it fails. */
    endPlan(): void;
}
/** `includeTests` of one `Steering` that the whole process shares, and that writes to standard output. */
export declare function includeTests(...inclusions: Inclusion[]): Promise<Aggregator>;
/** `endPlan` of that `Steering`. */
export declare function endPlan(): void;
/** `testsRun` of that `Steering`. */
export declare function testsRun(): string[];
