import type { Replayable } from '../../tap/lines.js';
import type { Point } from '../../tap/point.js';
import { walkTap } from '../../tap/walk.js';
import { BoundedLines } from './bounded-lines.js';

/** What stands between two points, apart from the YAML that belongs to the first. */
export interface Gap {
  /** `undefined` at the start of the stream. */
  previous: Point | undefined;
  lines: readonly string[];
  /** `undefined` at the end of the stream. */
  next: Point | undefined;
  /** The subtests around `next`. It is reused, so copy it to keep it. */
  path: readonly string[];
}

const NONE: readonly string[] = [];

/** Visits the gap before each point, and the one after the last. */
export function walkGaps(output: Replayable, visit: (gap: Gap) => void): void {
  let previous: Point | undefined;
  let kept: BoundedLines | undefined;
  const close = (next: Point | undefined, path: readonly string[]): void => {
    visit({ previous, lines: kept?.lines ?? NONE, next, path });
    previous = next;
    kept = undefined;
  };
  walkTap(output, {
    point: close,
    text(result) {
      kept ??= new BoundedLines();
      if (result.type !== 'yaml') kept.add(result.raw);
      else for (const line of result.raw.split('\n')) kept.add(line);
    },
  });
  close(undefined, NONE);
}

/** Whether a point may have diagnostics beside it, as a failing TODO has too. One that closes a subtest has none. */
export function isFailingLeaf(point: Point | undefined): boolean {
  return point?.result.ok === false && point.outcome !== undefined;
}
