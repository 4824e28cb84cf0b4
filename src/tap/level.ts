import { noCounts } from './counts.js';
import { FAULTS, type Fault } from './faults.js';
import { LIMITS } from './limits.js';
import type { PlanResult, TestResult } from './results.js';

/** The plan and the points of one level: the stream itself, or one subtest. */
export class Level {
  /** Leaves here and in the subtests that have closed. */
  readonly counts = noCounts();
  readonly faults: Fault[] = [];
  plan: PlanResult | undefined;
  pointsRun = 0;
  isStrict = false;
  planIsMisplaced = false;
  readonly #isTop: boolean;
  #todoNumbers: Set<number> | undefined;
  #planCameAfterPoints = false;
  #lowestNumber = Number.POSITIVE_INFINITY;
  #highestNumber = 0;

  constructor(isTop: boolean) {
    this.#isTop = isTop;
  }

  addFault(fault: Fault): void {
    if (this.faults.length < LIMITS.errorsPerFile) this.faults.push(fault);
  }

  addPlan(plan: PlanResult): void {
    if (this.plan) {
      if (this.#isTop) this.addFault(FAULTS.secondPlan());
      return;
    }
    this.plan = plan;
    this.#planCameAfterPoints = this.pointsRun > 0;
    if (plan.todoList.length > 0) this.#todoNumbers = new Set(plan.todoList);
  }

  /** Counts the point, and gives it what only its level knows: a number, an old plan's TODO, being unplanned. */
  addPoint(point: TestResult, version: number): void {
    const due = ++this.pointsRun;
    // As in prove, an old plan's TODO reaches only points that print their number.
    if (this.#todoNumbers?.delete(point.number)) point.directive = 'TODO';
    if (point.number < 0) point.number = due;
    if (this.#isTop && version < 14 && point.number !== due) this.addFault(FAULTS.outOfSequence(point.number, due));
    if (point.number < this.#lowestNumber) this.#lowestNumber = point.number;
    if (point.number > this.#highestNumber) this.#highestNumber = point.number;

    if (!this.plan) return;
    point.isUnplanned = due > this.plan.testsPlanned;
    if (this.#planCameAfterPoints && this.#isTop && !this.planIsMisplaced) {
      this.planIsMisplaced = true;
      this.addFault(FAULTS.planInTheMiddle(this.plan.testsPlanned));
    }
  }

  /** What is wrong with the plan, once all points are in. A subtest may do without one. */
  planFault(version: number): Fault | undefined {
    if (!this.plan) return this.#isTop ? FAULTS.noPlan() : undefined;
    const planned = this.plan.testsPlanned;
    if (planned !== this.pointsRun) return FAULTS.planNotMet(planned, this.pointsRun);
    if (version < 14) return undefined;
    if (this.#lowestNumber < 1) return FAULTS.outsidePlan(this.#lowestNumber, planned);
    return this.#highestNumber > planned ? FAULTS.outsidePlan(this.#highestNumber, planned) : undefined;
  }
}
