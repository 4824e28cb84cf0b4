import { addCounts, totalOf } from './counts.js';
import { FAULTS } from './faults.js';
import { Level } from './level.js';
import { Point } from './point.js';
import type { PlanResult, Result, TestResult, YamlResult } from './results.js';

// Bounds what waits in memory for a point to be settled.
const MOST_HELD_RESULTS = 100;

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

interface OpenSubtest extends Subtest {
  level: Level;
  /** The point whose `{` opened it. */
  opener: Point | undefined;
}

/** Nests results into subtests, and counts the leaves. */
export class Tree {
  readonly top = new Level(true);
  version = 12;
  /** The last point read, at any depth. */
  lastPoint: Point | undefined;
  hasSubtests = false;
  readonly #listener: TreeListener | undefined;
  readonly #open: OpenSubtest[] = [];
  /** The names from `# Subtest:` comments, by the depth of the comment. */
  readonly #announced: (string | undefined)[] = [];
  /** A point waits here for its YAML, and to see whether its `{` opens a subtest. */
  #pending: Point | undefined;
  /** The subtest that the pending point closes. */
  #pendingChild: Level | undefined;
  #heldAfterPending: Result[] = [];

  constructor(listener?: TreeListener) {
    this.#listener = listener;
  }

  /** The level that a line of this depth belongs to; for an unopened depth, the innermost one. */
  levelAt(depth: number): Level {
    if (depth === 0) return this.top;
    return (this.#open[depth - 1] ?? this.#open.at(-1))?.level ?? this.top;
  }

  /** @param groups the headings over it, if the stream has any */
  addPoint(result: TestResult, groups?: readonly string[]): void {
    const { depth } = result;
    this.descendTo(depth);
    const point = new Point(result);
    if (groups) point.groups = groups;
    this.lastPoint = point;
    this.levelAt(depth).addPoint(result, this.version);
    while (this.#open.length > depth + 1 || this.#open[depth]?.opener) this.#closeWithoutNewPoint();
    this.#pendingChild = this.#open.length > depth ? this.#close(point) : undefined;
    this.#pending = point;
    if (this.#announced.length > depth) this.#announced.length = depth;
  }

  addPlan(plan: PlanResult): void {
    this.descendTo(plan.depth);
    this.levelAt(plan.depth).addPlan(plan);
    this.#listener?.text(plan);
  }

  addYaml(block: YamlResult): void {
    const point = this.#pending;
    if (point?.result.depth === block.depth && point.blocks.length < MOST_HELD_RESULTS) {
      if (this.#listener) point.blocks = [...point.blocks, block];
    } else {
      this.addText(block);
    }
  }

  /** Adds a line that is neither point nor plan. */
  addText(result: Result): void {
    const announced = result.type === 'comment' ? result.subtestName : undefined;
    const opener = this.#possibleOpener();
    if (opener && result.type === 'comment' && result.depth > opener.result.depth) {
      this.descendTo(opener.result.depth + 1);
    } else if (opener && announced === undefined && this.#heldAfterPending.length < MOST_HELD_RESULTS) {
      // Test2 prints the further lines of a name between the `{` and the children.
      this.#heldAfterPending.push(result);
      return;
    }
    this.#settle();
    if (announced !== undefined) this.#announced[result.depth] = announced;
    this.#listener?.text(result);
  }

  /** Takes a lone `{`, which older node-tap prints after a point's YAML. False if no point is waiting for it. */
  openBraces(depth: number): boolean {
    if (this.#pending?.result.depth !== depth || this.#pendingChild) return false;
    this.#openSubtest(this.#pending);
    return true;
  }

  /** Takes a lone `}`. False if no braces are open at that depth. */
  closeBraces(depth: number): boolean {
    if (this.#possibleOpener()?.result.depth === depth) this.descendTo(depth + 1);
    const opener = this.#open[depth]?.opener;
    if (!opener) return false;
    this.#settle();
    while (this.#open.length > depth + 1) this.#closeWithoutNewPoint();
    opener.openedBraces = true;
    this.#pendingChild = this.#close(opener);
    this.#pending = opener;
    return true;
  }

  /** Settles the pending point, and opens subtests down to `depth`. */
  descendTo(depth: number): void {
    const opener = depth > this.#open.length ? this.#possibleOpener() : undefined;
    if (opener) this.#openSubtest(opener);
    this.#settle();
    while (this.#open.length < depth) this.#openSubtest(undefined);
  }

  /** Closes every subtest, as the depths that they were given no longer hold. */
  closeAll(): void {
    this.#settle();
    while (this.#open.length > 0) this.#closeWithoutNewPoint();
  }

  end(): void {
    this.#settle();
    for (let subtest = this.#open.at(-1); subtest; subtest = this.#open.at(-1)) {
      const { level, opener } = subtest;
      if (opener && (level.plan || level.pointsRun > 0)) this.top.addFault(FAULTS.subtestCutShort(opener.name));
      this.#closeWithoutNewPoint();
    }
    const planFault = this.top.planFault(this.version);
    if (planFault) this.top.faults.push(planFault);
  }

  #possibleOpener(): Point | undefined {
    return this.#pending?.mayOpenBraces && !this.#pendingChild ? this.#pending : undefined;
  }

  #openSubtest(opener: Point | undefined): void {
    if (opener) {
      this.#pending = undefined;
      opener.openedBraces = true;
    }
    const depth = this.#open.length;
    // Old versions of Test::More indent the announcement with the children.
    const announcedAt = this.#announced[depth] === undefined ? depth + 1 : depth;
    const name = opener?.name ?? this.#announced[announcedAt] ?? '';
    if (!opener) this.#announced[announcedAt] = undefined;
    const subtest = { name, isExcused: false, level: new Level(false), opener };
    this.#open.push(subtest);
    this.hasSubtests = true;
    this.#listener?.open(subtest);
    this.#releaseHeld();
  }

  /** Closes the innermost subtest with its opener if it has one, else with no point at all. */
  #closeWithoutNewPoint(): void {
    const subtest = this.#open.at(-1);
    const opener = subtest?.opener;
    if (opener && !subtest.level.plan && subtest.level.pointsRun === 0) opener.openedBraces = false;
    this.#pendingChild = this.#close(opener);
    this.#pending = opener;
    this.#settle();
  }

  /** Closes the innermost subtest, and hands its counts and faults to its parent. */
  #close(closing: Point | undefined): Level | undefined {
    const subtest = this.#open.pop();
    if (!subtest) return undefined;
    const { level } = subtest;
    const parent = this.levelAt(this.#open.length);
    if (closing?.result.hasSkip) closing.borrowedName = subtest.name;
    subtest.name = closing?.name || subtest.name;
    subtest.isExcused = closing?.result.hasTodo ?? false;

    if (subtest.isExcused) {
      level.counts.todo += level.counts.failed;
      level.counts.failed = 0;
    } else {
      const closesAsFailed = closing?.ownOutcome === 'failed';
      const planFault = closesAsFailed ? undefined : level.planFault(this.version);
      if (planFault) level.addFault(planFault);
      for (const fault of level.faults) parent.addFault(FAULTS.inSubtest(subtest.name, fault));
      if (parent === this.top && level.counts.failed > 0 && !closesAsFailed) {
        parent.addFault(FAULTS.subtestFails(subtest.name));
      }
    }
    addCounts(parent.counts, level.counts);
    this.#listener?.close(subtest, closing);
    return level;
  }

  /** Counts the pending point, unless its children speak for it. */
  #settle(): void {
    const point = this.#pending;
    if (!point) return;
    const children = this.#pendingChild?.counts;
    const outcome = point.ownOutcome;
    if (!children || totalOf(children) === 0 || (outcome === 'failed' && children.failed === 0)) {
      point.outcome = outcome;
      this.levelAt(point.result.depth).counts[outcome]++;
    }
    this.#pending = undefined;
    this.#pendingChild = undefined;
    this.#listener?.point(point);
    this.#releaseHeld();
  }

  #releaseHeld(): void {
    if (this.#heldAfterPending.length === 0) return;
    for (const result of this.#heldAfterPending) this.#listener?.text(result);
    this.#heldAfterPending = [];
  }
}
