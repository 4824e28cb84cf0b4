import { noCounts } from './counts.js';
import { FAULTS, type Fault } from './faults.js';
import { LIMITS } from './limits.js';
import { NumbersSeen } from './numbers-seen.js';
import type { PlanResult, TestResult } from './results.js';

/** The plan and the points of one level: the stream itself, or one subtest. */
export class Level {
  /** Leaves here and in the subtests that have closed. */
  readonly counts = noCounts();
  readonly faults: Fault[] = [];
  plan: PlanResult | undefined;
  planned: number | undefined;
  pointsRun = 0;
  isStrict = false;
  planIsMisplaced = false;
  readonly #isTop: boolean;
  readonly #numbers = new NumbersSeen();
  /** What earlier documents in the stream planned, since each numbers from 1. */
  #offset = 0;
  #awaitsFurtherPlan = false;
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

  /** Lets a further plan add to the one so far: the kernel prints a document for each module. */
  startDocument(): void {
    this.#awaitsFurtherPlan = this.planned !== undefined;
  }

  addPlan(plan: PlanResult): void {
    if (this.planned !== undefined) {
      if (this.#awaitsFurtherPlan) {
        this.#offset = this.planned;
        this.planned += plan.testsPlanned;
        if (this.#offset === 0) this.plan = plan;
      } else if (this.#isTop) this.addFault(FAULTS.secondPlan());
      this.#awaitsFurtherPlan = false;
      return;
    }
    this.plan = plan;
    this.planned = plan.testsPlanned;
    this.#planCameAfterPoints = this.pointsRun > 0;
    if (plan.todoList.length > 0) this.#todoNumbers = new Set(plan.todoList);
  }

  /** Counts the point, and gives it what only its level knows: a number, an old plan's TODO, being unplanned. */
  addPoint(point: TestResult, version: number): void {
    const due = ++this.pointsRun;
    // As in prove, an old plan's TODO reaches only points that print their number.
    if (this.#todoNumbers?.delete(point.number)) point.directive = 'TODO';
    point.number = point.number < 0 ? due : point.number + this.#offset;
    this.#numbers.add(point.number);
    if (this.#isTop && version < 14 && point.number !== due) this.addFault(FAULTS.outOfSequence(point.number, due));
    if (point.number < this.#lowestNumber) this.#lowestNumber = point.number;
    if (point.number > this.#highestNumber) this.#highestNumber = point.number;

    if (this.planned === undefined) return;
    point.isUnplanned = due > this.planned;
    if (this.#planCameAfterPoints && this.#isTop && !this.planIsMisplaced) {
      this.planIsMisplaced = true;
      this.addFault(FAULTS.planInTheMiddle(this.planned));
    }
  }

  /** What is wrong with the plan, once all points are in. A subtest may do without one. */
  planFault(version: number): Fault | undefined {
    const { planned } = this;
    if (planned === undefined) return this.#isTop ? FAULTS.noPlan() : undefined;
    if (planned !== this.pointsRun) return FAULTS.planNotMet(planned, this.pointsRun);
    // There, any wrong number was out of sequence already.
    if (version < 14 && this.#isTop) return undefined;
    const { repeated, firstMissing } = this.#numbers;
    if (repeated !== undefined) return FAULTS.neverReported(firstMissing, repeated);
    // Before TAP 14, nothing says that a subtest numbers from 1.
    if (version < 14 && this.#highestNumber - this.#lowestNumber < planned) return undefined;
    if (this.#lowestNumber < 1) return FAULTS.outsidePlan(this.#lowestNumber, planned);
    return this.#highestNumber > planned ? FAULTS.outsidePlan(this.#highestNumber, planned) : undefined;
  }
}
