import { cutText } from '../../base/text.js';
import { totalOf } from '../../tap/counts.js';
import { LIMITS } from '../../tap/limits.js';
import type { Point } from '../../tap/point.js';
import { walkTap } from '../../tap/walk.js';
import { groupBy } from '../findings/findings.js';
import { type Failure, type FileReport, type Results, titleOf } from '../report.js';

/** A test, as the formats that list every one need it. Its text is redacted. */
export interface Leaf {
  point: Point;
  path: readonly string[];
  name: string;
  /** Why it is skipped or TODO. */
  reason: string;
  failure: Failure | undefined;
  /** How it failed in the first attempt of a flaky file. */
  flakyFailures: readonly Failure[];
  isLast: boolean;
}

const NONE: readonly never[] = [];

/** A name or reason from a test's output, made fit to publish. */
export function publishable({ redact }: Results, text: string): string {
  return text === '' ? text : cutText(redact(text), LIMITS.nameBytes);
}

/** Visits a file's leaves in order. First failures whose test did not come again go with the last leaf. */
export function visitLeaves(
  results: Results,
  file: FileReport,
  failures: readonly Failure[],
  visit: (leaf: Leaf) => void,
): void {
  const title = (failure: Failure): string => titleOf(failure.path, failure.name);
  const flaky = new Map(groupBy(file.firstAttempt?.failures ?? [], title).map((group) => [title(group[0]), group]));
  const path: string[] = [];
  let leavesLeft = totalOf(file.counts);
  let failuresSeen = 0;

  const flakyFailuresOf = (name: string, isLast: boolean): readonly Failure[] => {
    if (isLast) return [...flaky.values()].flat();
    const own = flaky.get(titleOf(path, name))?.shift();
    return own ? [own] : NONE;
  };
  walkTap(results.outputOf(file), {
    enter: (name) => path.push(publishable(results, name)),
    leave: () => path.pop(),
    point(point) {
      if (!point.outcome) return;
      const name = publishable(results, point.name);
      const isLast = --leavesLeft === 0;
      visit({
        point,
        path,
        name,
        reason: point.outcome === 'passed' ? '' : publishable(results, point.reason),
        failure: point.outcome === 'failed' ? failures[failuresSeen++] : undefined,
        flakyFailures: flaky.size > 0 ? flakyFailuresOf(name, isLast) : NONE,
        isLast,
      });
    },
  });
}

/** A leaf's name with its subtests. One without a name goes by its number. */
export function fullNameOf({ path, name, point }: Leaf): string {
  return titleOf(path, name || `test ${point.result.number}`);
}
