import { Level } from './level.js';
import { Point } from './point.js';
import type { PlanResult, Result, TestResult, YamlResult } from './results.js';
/** A subtest as the stream reveals it. Its name and excuse are final only once it closes. */
export interface Subtest {
    name: string;
    /** Whether TODO on its closing point excuses the failures inside. */
    isExcused: boolean;
}
/** Hears the structure of a stream. A closing point always comes after its subtest, also where braces put it first. */
export interface TreeListener {
    open(subtest: Subtest): void;
    close(subtest: Subtest, closing: Point | undefined): void;
    point(point: Point): void;
    /** Any other line, and a YAML block that does not follow its point directly. */
    text(result: Result): void;
}
/** Nests results into subtests, and counts the leaves. */
export declare class Tree {
    #private;
    readonly top: Level;
    version: number;
    /** The last point read, at any depth. */
    lastPoint: Point | undefined;
    hasSubtests: boolean;
    constructor(listener?: TreeListener);
    /** The level that a line of this depth belongs to; for an unopened depth, the innermost one. */
    levelAt(depth: number): Level;
    /** @param groups the headings over it, if the stream has any */
    addPoint(result: TestResult, groups?: readonly string[]): void;
    addPlan(plan: PlanResult): void;
    addYaml(block: YamlResult): void;
    /** Adds a line that is neither point nor plan. */
    addText(result: Result): void;
    /** Takes a lone `{`, which older node-tap prints after a point's YAML. False if no point is waiting for it. */
    openBraces(depth: number): boolean;
    /** Takes a lone `}`. False if no braces are open at that depth. */
    closeBraces(depth: number): boolean;
    /** Settles the pending point, and opens subtests down to `depth`. */
    descendTo(depth: number): void;
    /** Closes every subtest, as the depths that they were given no longer hold. */
    closeAll(): void;
    end(): void;
}
