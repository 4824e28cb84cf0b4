import type { Result } from '../tap/results.js';
import { type Attempt, wasCancelled } from './attempt/attempt.js';
import type { SuiteOptions } from './suite-options.js';

/** Whether a failed attempt may be followed by another: a retry, or a fresh start after a fork. */
export function mayRunAgain({ retries, preload }: Pick<SuiteOptions, 'retries' | 'preload'>): boolean {
  return Boolean(retries || preload?.length);
}

/** Follows where an attempt fails, and whether it gets to where an earlier one did. `3.2` is test 2 of subtest 3. */
export class FailedPlaces {
  private readonly own = new Set<string>();
  readonly #untried: Set<string>;
  /** How many points each open level has had. */
  readonly #counts: number[] = [];

  constructor(earlier?: FailedPlaces) {
    this.#untried = new Set(earlier?.own);
  }

  get hasTriedEarlier(): boolean {
    return this.#untried.size === 0;
  }

  hear(results: readonly Result[]): void {
    for (const result of results) {
      const point = result.type === 'unknown' ? result.nested : result;
      if (point?.type !== 'test') continue;
      const { depth, number, ok, hasDirective, isUnplanned } = point;
      this.#counts.length = depth + 1;
      this.#counts[depth] = (this.#counts[depth] ?? 0) + 1;
      if (hasDirective || (ok && this.hasTriedEarlier)) continue;
      const place = [...Array.from(this.#counts.slice(0, depth), (count = 0) => count + 1), number].join('.');
      this.#untried.delete(place);
      if (!ok && !isUnplanned) this.own.add(place);
    }
  }
}

/**
 * Whether a retry's result takes the place of the failed attempt before it. It must really have run what that one ran:
 * a test that has taken its server down often skips itself the next time.
 */
export function supersedes(retry: Attempt, failed: Attempt, places = new FailedPlaces()): boolean {
  if (wasCancelled(retry) || (hasTimedOut(retry) && !hasTimedOut(failed)) || !places.hasTriedEarlier) return false;
  const gain = testsTried(retry) - testsTried(failed);
  // Where it got no further, what it skips may be what the other died of.
  if (gain < 0 || (gain === 0 && retry.counts.skipped > failed.counts.skipped)) return false;
  return retry.hasFailed || testsTried(retry) > 0;
}

function hasTimedOut({ problems }: Attempt): boolean {
  return problems.some(({ kind }) => kind === 'timeout');
}

/** Points beyond the plan are ones that only a failure prints, and are not asked of a retry. */
function testsTried({ counts, points, planned = points.size }: Attempt): number {
  return counts.passed + counts.failed - Math.max(0, points.size - planned);
}
