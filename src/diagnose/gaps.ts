import type { Replayable } from '../tap/lines.js';
import type { Point } from '../tap/point.js';
import { walkTap } from '../tap/walk.js';
import { Transcript } from './transcript.js';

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
  let transcript: Transcript | undefined;
  const close = (next: Point | undefined, path: readonly string[]): void => {
    visit({ previous, lines: transcript?.lines ?? NONE, next, path });
    previous = next;
    transcript = undefined;
  };
  walkTap(output, {
    point: close,
    text(result) {
      transcript ??= new Transcript();
      if (result.type !== 'yaml') transcript.add(result.raw);
      else for (const line of result.raw.split('\n')) transcript.add(line);
    },
  });
  close(undefined, NONE);
}
