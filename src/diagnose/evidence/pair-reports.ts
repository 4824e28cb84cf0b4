import { detach } from '../../base/text.js';
import type { Replayable } from '../../tap/lines.js';
import type { Point } from '../../tap/point.js';
import { walkTap } from '../../tap/walk.js';
import type { Scope, TestOutput } from '../scope.js';
import { type FailedTest, failedTestsIn, keyOf } from './failed-test.js';
import { linesWithCrOf } from './lines-with-cr.js';

const MOST_UNEVEN_KEYS = 100_000;
const MOST_EARLY_REPORTS = 100;

/** Gives the keys of one stream, in order. It may count, so each stream needs its own. */
type Keyer = (nameKey: string) => string;

/** Reads the reports from their start. */
type Reports = () => Generator<FailedTest, undefined>;

/** How to pair: by equal keys, except for those that one stream has more often than the other. */
interface Scheme {
  reports: Reports;
  newKeyer(): Keyer;
  uneven: ReadonlyMap<string, number>;
}

/**
 * Pairs failing points with the reports on standard error: the nth point of a name with the nth report of that name.
 * Where a name has more of one than of the other, any pair might be wrong, so none is made.
 */
export class Pairing {
  readonly #reports: Iterator<FailedTest, undefined> | undefined;
  /** Reports that came before their turn, as those of forked tests can. */
  readonly #early: { key: string; report: FailedTest }[] = [];
  #keys: { ofPoint: Keyer; ofReport: Keyer; uneven: Scheme['uneven'] } | undefined;

  constructor(output: TestOutput, scope: Scope) {
    const scheme = chooseScheme(output, scope);
    this.#keys = scheme && { ofPoint: scheme.newKeyer(), ofReport: scheme.newKeyer(), uneven: scheme.uneven };
    this.#reports = scheme?.reports();
  }

  /** The report of a point. Ask for every point that `isReported`, in order. */
  reportOf(point: Point): FailedTest | undefined {
    if (!this.#keys || !this.#reports) return undefined;
    const { ofPoint, ofReport, uneven } = this.#keys;
    const wanted = ofPoint(keyOf(point.name));
    if (uneven.has(wanted)) return undefined;
    const index = this.#early.findIndex(({ key }) => key === wanted);
    if (index >= 0) return this.#early.splice(index, 1)[0]?.report;
    for (let report = this.#reports.next().value; report; report = this.#reports.next().value) {
      const key = ofReport(report.key);
      if (key === wanted) return report;
      if (!uneven.has(key) && this.#early.push({ key, report }) > MOST_EARLY_REPORTS) break;
    }
    this.#keys = undefined;
    return undefined;
  }

  /** Lets go of standard error. */
  close(): void {
    this.#reports?.return?.();
  }
}

/** Whether a point gets a report on standard error. Failing parents do; TODO tests get theirs on standard output. */
export function isReported(point: Point): boolean {
  return point.outcome === 'failed' || (point.outcome === undefined && point.ownOutcome === 'failed');
}

/** `undefined` if there is nothing to pair. */
function chooseScheme({ stdout, stderr }: TestOutput, scope: Scope): Scheme | undefined {
  const lines = linesWithCrOf(stderr);
  const all: Reports = () => failedTestsIn(lines());
  const [first] = all();
  if (!first) return undefined;
  const byName: Keyer = first.omitsName ? () => '' : (key) => key;
  const unevenInAll = findUnevenKeys(stdout, all, () => byName);
  if (!unevenInAll?.size) return unevenInAll && { reports: all, newKeyer: () => byName, uneven: unevenInAll };

  // Where reports are too many, those of a test that this one ran are known by their file.
  const reports: Reports = function* (): ReturnType<Reports> {
    for (const report of all()) {
      const isSpare = (unevenInAll.get(byName(report.key)) ?? 0) < 0 && scope.testFile !== undefined;
      if (!isSpare || scope.fileOf(report.file ?? '') === scope.testFile) yield report;
    }
  };
  const names = findUnevenKeys(stdout, reports, () => byName);
  if (!names) return undefined;

  // The names that do pair divide both streams into stretches, in most of which the others pair as well.
  const newKeyer = (): Keyer => {
    let stretch = 0;
    return (key) => {
      if (names.has(byName(key))) return `${stretch} ${byName(key)}`;
      stretch++;
      return key;
    };
  };
  const uneven = findUnevenKeys(stdout, reports, newKeyer);
  return uneven && { reports, newKeyer, uneven };
}

/** The keys whose points and reports differ in number; `undefined` if they are too many to keep. */
function findUnevenKeys(stdout: Replayable, read: Reports, newKeyer: () => Keyer): Map<string, number> | undefined {
  const [ofPoint, ofReport] = [newKeyer(), newKeyer()];
  const balance = new Map<string, number>();
  let isOverrun = false;
  const count = (key: string, change: number): void => {
    const sum = (balance.get(key) ?? 0) + change;
    if (sum === 0) balance.delete(key);
    else if (balance.size < MOST_UNEVEN_KEYS) balance.set(detach(key), sum);
    else isOverrun = true;
  };
  const reports = read();
  const countReport = (): boolean => {
    const report = reports.next().value;
    if (report) count(ofReport(report.key), -1);
    return report !== undefined;
  };
  // In step, so that the two sides cancel as they go and memory stays flat.
  walkTap(stdout, {
    point(point) {
      if (!isReported(point)) return;
      count(ofPoint(keyOf(point.name)), 1);
      countReport();
    },
  });
  while (!isOverrun && countReport());
  reports.return(undefined);
  return isOverrun ? undefined : balance;
}
