import type { Outcome } from './counts.js';
import { type TestResult, type YamlResult } from './results.js';
/** A test point in its place: with its YAML blocks, and with whether it counts. */
export declare class Point {
    #private;
    readonly result: TestResult;
    blocks: readonly YamlResult[];
    /** How it counts as a leaf; `undefined` if it only closes a subtest. */
    outcome: Outcome | undefined;
    /** Whether its `{` opened a subtest, and so is not part of its name. */
    openedBraces: boolean;
    constructor(result: TestResult);
    /** Whether a `{` ends the line, or stands just before the directive, as Test2 has it. */
    get mayOpenBraces(): boolean;
    get name(): string;
    /** Why it is skipped or TODO. */
    get reason(): string;
    /** From `# time=` or from `duration_ms`, which is found without parsing the YAML: node:test gives every point one. */
    get durationMs(): number | undefined;
    /** How it would count if it were a leaf. */
    get ownOutcome(): Outcome;
}
