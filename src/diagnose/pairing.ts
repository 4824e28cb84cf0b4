import { linesOf, type Replayable } from '../tap/lines.js';
import type { Point } from '../tap/point.js';
import { detach, stripColour } from '../tap/text.js';
import { walkTap } from '../tap/walk.js';
import { type FailedTest, failedTestsIn, keyOf } from './failed-test.js';
import type { TestOutput } from './scope.js';

const MOST_UNEVEN_NAMES = 100_000;
const MOST_EARLY_REPORTS = 100;

/**
 * Pairs failing points with the reports on standard error: the nth point of a name with the nth report of that name.
 * Where a name has more of one than of the other, any pair might be wrong, so none is made.
 */
export class Pairing {
  readonly #reports: Iterator<FailedTest, undefined>;
  readonly #uneven: ReadonlyMap<string, number> | undefined;
  /** Reports that came before their turn, as those of forked tests can. */
  readonly #early: FailedTest[] = [];
  #isLost = false;

  constructor(output: TestOutput) {
    this.#uneven = findUnevenNames(output);
    this.#reports = reportsIn(output.stderr);
  }

  /** The report of a point. Ask for every point that `isReported`, in order. */
  reportOf(point: Point): FailedTest | undefined {
    if (!this.#uneven || this.#isLost) return undefined;
    const key = keyOf(point.name);
    if (this.#uneven.has(key)) return undefined;
    const index = this.#early.findIndex((report) => report.key === key);
    if (index >= 0) return this.#early.splice(index, 1)[0];
    for (let report = this.#reports.next().value; report; report = this.#reports.next().value) {
      if (report.key === key) return report;
      if (!this.#uneven.has(report.key) && this.#early.push(report) > MOST_EARLY_REPORTS) break;
    }
    this.#isLost = true;
    return undefined;
  }

  /** Lets go of standard error. */
  close(): void {
    this.#reports.return?.();
  }
}

/** Follows a stream's points, to tell which have a report on standard error. Those of TODO tests go to standard output. */
export function isReported(point: Point): boolean {
  return point.outcome === 'failed' || (point.outcome === undefined && point.ownOutcome === 'failed');
}

/** The names whose points and reports differ in number; `undefined` if there is nothing to pair. */
function findUnevenNames({ stdout, stderr }: TestOutput): Map<string, number> | undefined {
  const balance = new Map<string, number>();
  let isOverrun = false;
  const count = (key: string, change: number): void => {
    const sum = (balance.get(key) ?? 0) + change;
    if (sum === 0) balance.delete(key);
    else if (balance.size < MOST_UNEVEN_NAMES) balance.set(detach(key), sum);
    else isOverrun = true;
  };
  const reports = reportsIn(stderr);
  const countReport = (): boolean => {
    const report = reports.next().value;
    if (report) count(report.key, -1);
    return report !== undefined;
  };
  if (!countReport()) return undefined;
  // In step, so that the two sides cancel as they go and memory stays flat.
  walkTap(stdout, {
    point(point) {
      if (!isReported(point)) return;
      count(keyOf(point.name), 1);
      countReport();
    },
  });
  while (countReport());
  return isOverrun ? undefined : balance;
}

function* reportsIn(stderr: Replayable): Generator<FailedTest, undefined> {
  yield* failedTestsIn(colourless(linesOf(stderr())));
}

function* colourless(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield stripColour(line);
}
