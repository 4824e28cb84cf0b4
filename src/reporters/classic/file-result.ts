import { plural } from '../../base/text.js';
import type { Attempt } from '../../execute/attempt/attempt.js';
import { statusesOf } from '../../execute/attempt/attempt.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { crashOf } from '../../execute/process/windows/crashes.js';
import { rangesOf } from '../prove/ranges.js';

const CAUSES_SHOWN = 5;

/** How Test::Harness 2 sees a test that fails. */
export interface ClassicFailure {
  /** The points that it answers for. */
  max: number;
  /** How many failed, or were planned and never ran. */
  count: number;
  /** Their numbers, as `2-4` and `7`. */
  ranges: string[];
}

/** The points that a test answers for: those planned, or more if it ran more. */
export function pointsDue(attempt: Attempt): number {
  return Math.max(attempt.planned ?? 0, attempt.points.size);
}

/** Whether its wait status fails it. */
export function isDubious(attempt: Attempt): boolean {
  return statusesOf(attempt.ending).wait !== 0 && !attempt.ignoreExit;
}

/** Its failing points, and those that it never reached. These are not listed one by one: a plan can be of any size. */
export function failureOf(attempt: Attempt): ClassicFailure {
  const [failed, testsRun] = [attempt.points.list('failed'), attempt.points.size];
  const max = pointsDue(attempt);
  const unrun = max - testsRun;
  const ranges = rangesOf(unrun > 0 ? [...failed.filter((number) => number <= testsRun), testsRun + 1] : failed);
  if (unrun > 1) ranges.push(`${Number.parseInt(ranges.pop() ?? '', 10)}-${max}`);
  return { max, count: failed.length + unrun, ranges };
}

/** `57.14`, for a part of a whole. */
export function percent(part: number, whole: number): string {
  return ((100 * part) / whole).toFixed(2);
}

/** What follows the name of a test that passes. `time` is the timer's text, if any. */
export function describePass(attempt: Attempt, skipReasons: ReadonlySet<string>, time: string): string[] {
  if (attempt.points.size === 0) return ['skipped', `        all skipped: ${attempt.skipReason || 'no reason given'}`];
  const [skipped, bonus] = [attempt.points.count('skipped'), attempt.points.count('todoPassed')];
  const [onlyReason] = skipReasons;
  const reason = skipReasons.size > 1 ? 'various reasons' : onlyReason || 'no reason given';
  const remarks = [
    ...(skipped > 0 ? [`${skipped}/${attempt.points.size} skipped: ${reason}`] : []),
    ...(bonus > 0 ? [`${bonus}/${attempt.points.size} unexpectedly succeeded`] : []),
  ];
  return [`ok${time}`, ...(remarks.length > 0 ? [`        ${remarks.join(', ')}`] : [])];
}

/** What follows the name of a test that fails. */
export function describeFailure(attempt: Attempt, showsAllCauses: boolean): string[] {
  const failure = failureOf(attempt);
  const lines = isDubious(attempt) ? describeDeath(attempt, failure) : describePoints(attempt, failure);
  const causes = otherCauses(attempt);
  const shown = showsAllCauses ? causes : causes.slice(0, CAUSES_SHOWN);
  const rest = shown.length < causes.length ? [`and ${causes.length - shown.length} more, which -p shows`] : [];
  return [...lines, ...[...shown, ...rest].map((cause) => `\t${cause}`)];
}

function describeDeath(attempt: Attempt, failure: ClassicFailure): string[] {
  const { exit, wait } = statusesOf(attempt.ending);
  const lines = ['dubious', `\tTest returned status ${exit} (wstat ${wait}, 0x${wait.toString(16)})`];
  const crash = crashOf(exit);
  if (crash) lines.push(`\tCrashed (${crash})`);
  if (failure.count === 0) {
    return attempt.isGoodPlan && failure.max > 0
      ? [...lines, '\tafter all the subtests completed successfully']
      : lines;
  }
  const [first, ...rest] = describePoints(attempt, failure);
  return [...lines, `DIED. ${first}`, ...rest];
}

function describePoints(attempt: Attempt, { max, count, ranges }: ClassicFailure): string[] {
  if (max === 0) return ['FAILED before any test output arrived'];
  if (count === 0) {
    return [
      `Don't know which tests failed: got ${attempt.points.count('passed')} ok, expected ${attempt.planned ?? 0}`,
    ];
  }
  const skipped = attempt.points.count('skipped');
  const okay = Math.max(max - count - skipped, 0);
  const less = skipped > 0 ? ` (less ${plural(skipped, 'skipped test')}: ${okay} okay, ${percent(okay, max)}%)` : '';
  return [
    `FAILED ${count === 1 ? 'test' : 'tests'} ${ranges.join(', ')}`,
    `\tFailed ${count}/${max} tests, ${percent(max - count, max)}% okay${less}`,
  ];
}

/** What fails the test, though neither its status nor its list of numbers shows it. */
function otherCauses(attempt: Attempt): readonly string[] {
  const { problems, planned: testsPlanned } = attempt;
  const testsRun = attempt.points.size;
  if (problems.length === 0 && attempt.points.count('failed') === 0) return attempt.parseErrors;
  const isPlanShown = testsPlanned === undefined ? testsRun === 0 : testsPlanned !== testsRun;
  const isShown = ({ kind }: Problem): boolean =>
    kind === 'exit' || kind === 'signal' || kind === 'bail-out' || (kind === 'plan' && isPlanShown);
  return problems.filter((problem) => !isShown(problem)).map(({ message }) => message);
}
