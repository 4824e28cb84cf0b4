import type { LeafOutcome } from './counts.js';
import { type TestResult, type YamlResult } from './results.js';
/** A test point in its place: with its YAML blocks, and with whether it counts. */
export declare class Point {
    #private;
    readonly result: TestResult;
    blocks: readonly YamlResult[];
    /** How it counts as a leaf; `undefined` if it only closes a subtest. */
    outcome: LeafOutcome | undefined;
    /** Whether its `{` opened a subtest, and so is not part of its name. */
    openedBraces: boolean;
    /** The headings over it, in a stream that has those in place of subtests. */
    groups: readonly string[];
    /** Whether an `in 316ms` at its end is its time. */
    isTimedInWords: boolean;
    /** The name of the subtest that it skips, where it has none itself. */
    borrowedName: string;
    constructor(result: TestResult);
    /** Whether a `{` ends the line, or stands just before the directive, as Test2 has it. */
    get mayOpenBraces(): boolean;
    get name(): string;
    /** Why it is skipped or TODO. */
    get reason(): string;
    /** From the name, `# time=` or `duration_ms`, which is found without parsing the YAML: node:test gives every point one. */
    get durationMs(): number | undefined;
    /** How it would count if it were a leaf. */
    get ownOutcome(): LeafOutcome;
}
