import type { Replayable } from '../../tap/lines.js';
import type { Point } from '../../tap/point.js';
import { isGlibAssertion } from '../conventions/glib.js';
import { readMentions } from '../conventions/mention.js';
import { isComment, uncomment } from '../lines.js';
import type { Scope } from '../scope.js';
import { walkGaps } from './between-points.js';
import { isStructure } from './gather.js';

/** How a stream uses its comments. Between two failing points, only this tells whose they are. */
export interface PrintingHabits {
  /** The side of a point on which its diagnostics stand. */
  side: 'before' | 'after';
  /** Whether one comment stands before each point, to name its test case. */
  hasHeadings: boolean;
  /** Whether places are printed that belong to no failure. */
  logsPlaces: boolean;
}

/** How many gaps of a kind are enough to go by. */
const SAMPLE = 5000;
const GLIB_SEED = 'random seed: R02S';
const STARTS_WITH_PLACE = /^\s*[^\s:]+:\d+:/;

/** The lines before a point that can be its diagnostics: comments, and lines that start with `FILE:LINE:`. */
export function diagnosticsBefore(lines: readonly string[]): string[] {
  return lines.filter((line) => (isComment(line) ? !isStructure(line) : STARTS_WITH_PLACE.test(line)));
}

/** Learns the habits from the gaps that have a failure on one side only, or on neither. */
export function surveyHabits(stdout: Replayable, scope: Scope): PrintingHabits {
  const votes = { before: 0, after: 0 };
  const gapsRead = { besideFailures: 0, elsewhere: 0 };
  let isGlib = false;
  let hasHeadings = true;
  let logsPlaces = false;
  walkGaps(stdout, ({ previous, lines, next }) => {
    const comments = lines.filter(isComment).length;
    hasHeadings &&= next ? comments === 1 || (comments > 1 && !previous) : comments === 0;
    const kind = fails(previous) || fails(next) ? 'besideFailures' : 'elsewhere';
    if (lines.length === 0 || isGlib || gapsRead[kind]++ >= SAMPLE) return;
    const text = (fails(previous) ? lines : diagnosticsBefore(lines)).map(uncomment);
    isGlib = previous ? false : text.some((line) => line.startsWith(GLIB_SEED));
    if (fails(previous) && fails(next)) return;
    if (fails(next) && text.some(isGlibAssertion)) isGlib = true;
    if (!readMentions(text, scope)) return;
    // A line that speaks of failing outweighs one that might be a log's.
    const weight = readMentions(text, scope, true) ? 3 : 1;
    if (kind === 'besideFailures') votes[fails(next) ? 'before' : 'after'] += weight;
    else logsPlaces = true;
  });
  const side = isGlib || votes.before > votes.after ? 'before' : 'after';
  const isMixed = votes.before > 0 && votes.after > 0;
  return { side, hasHeadings: hasHeadings && side === 'after', logsPlaces: logsPlaces || isGlib || isMixed };
}

function fails(point: Point | undefined): boolean {
  return point?.result.ok === false;
}
