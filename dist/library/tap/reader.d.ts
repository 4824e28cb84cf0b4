import type { Counts } from './counts.js';
import { type Fault } from './faults.js';
import { type Result } from './results.js';
import { type TreeListener } from './tree.js';
/** All that is known of a stream so far; final after its end. */
export interface TapSummary {
    version: number;
    /** Leaves. */
    counts: Counts;
    /** Top-level points. */
    pointsRun: number;
    /** The number in the top-level plan. */
    planned: number | undefined;
    isGoodPlan: boolean;
    /** The reason, perhaps empty, if the plan skips the file. */
    skipReason: string | undefined;
    /** The reason, perhaps empty, of the first bail-out. */
    bailOutReason: string | undefined;
    faults: readonly Fault[];
    /** The pragmas that are on at the top level. */
    pragmas: readonly string[];
    hasSubtests: boolean;
    /** The last point at any depth, as `ok 3 - adds tax`. */
    lastPoint: string | undefined;
}
/** Who hears a `TapReader`. */
export interface ReaderListeners {
    /** Each line or YAML block as soon as it is read. */
    onResult?: (result: Result) => void;
    tree?: TreeListener;
}
/** The TAP parser: bytes in, results out, synchronously and in flat memory. */
export declare class TapReader {
    #private;
    /** @param version what to assume of a stream that declares none */
    constructor({ onResult, tree }?: ReaderListeners, version?: number);
    get version(): number;
    /** Turns a pragma on or off, as a line of the stream would. */
    setPragma(name: string, isOn: boolean, depth?: number): void;
    write(chunk: Uint8Array | string): void;
    end(): TapSummary;
    summary(): TapSummary;
}
