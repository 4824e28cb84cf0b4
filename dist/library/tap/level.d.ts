import { type Fault } from './faults.js';
import type { PlanResult, TestResult } from './results.js';
/** The plan and the points of one level: the stream itself, or one subtest. */
export declare class Level {
    #private;
    /** Leaves here and in the subtests that have closed. */
    readonly counts: import("./counts.js").Counts;
    readonly faults: Fault[];
    plan: PlanResult | undefined;
    planned: number | undefined;
    pointsRun: number;
    isStrict: boolean;
    planIsMisplaced: boolean;
    constructor(isTop: boolean);
    addFault(fault: Fault): void;
    /** Lets a further plan add to the one so far: the kernel prints a document for each module. */
    startDocument(): void;
    addPlan(plan: PlanResult): void;
    /** Counts the point, and gives it what only its level knows: a number, an old plan's TODO, being unplanned. */
    addPoint(point: TestResult, version: number): void;
    /** What is wrong with the plan, once all points are in. A subtest may do without one. */
    planFault(version: number): Fault | undefined;
}
