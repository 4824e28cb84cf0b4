import type { Replayable } from '../tap/lines.js';
import type { Point } from '../tap/point.js';
import { walkGaps } from './gaps.js';
import { isGlibAssertion } from './readers/glib.js';
import { readMentions } from './readers/mention.js';
import type { Scope } from './scope.js';
import { isComment, uncomment } from './transcript.js';

/** How a stream uses its comments. Between two failing points, only this tells whose they are. */
export interface Layout {
  /** The side of a point on which its diagnostics stand. */
  side: 'before' | 'after';
  /** Whether one comment stands before each point, to name its test case. */
  hasHeadings: boolean;
  /** Whether places are printed that belong to no failure. */
  logsPlaces: boolean;
}

/** Learns the layout from the gaps that have a failure on one side only, or on neither. */
export function surveyLayout(stdout: Replayable, scope: Scope): Layout {
  const votes = { before: 0, after: 0 };
  let isGlib = false;
  let hasHeadings = true;
  let logsPlaces = false;
  walkGaps(stdout, ({ previous, lines, next }) => {
    hasHeadings &&= lines.filter(isComment).length === (next ? 1 : 0);
    if (lines.length === 0 || isGlib) return;
    isGlib = !previous && lines.some((line) => line.startsWith('# random seed: R02S'));
    if (fails(previous) && fails(next)) return;
    const text = lines.map(uncomment);
    if (!fails(previous) && !fails(next)) logsPlaces ||= readMentions(text, scope) !== undefined;
    else if (text.some(isGlibAssertion) && fails(next)) isGlib = true;
    // A line that speaks of failing outweighs one that might be a log's.
    else if (readMentions(text, scope))
      votes[fails(next) ? 'before' : 'after'] += readMentions(text, scope, true) ? 3 : 1;
  });
  const side = isGlib || votes.before > votes.after ? 'before' : 'after';
  const isMixed = votes.before > 0 && votes.after > 0;
  return { side, hasHeadings: hasHeadings && side === 'after', logsPlaces: logsPlaces || isGlib || isMixed };
}

function fails(point: Point | undefined): boolean {
  return point?.result.ok === false;
}
