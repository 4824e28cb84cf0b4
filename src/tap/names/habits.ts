import type { Replayable } from '../lines.js';
import { TapReader } from '../reader.js';
import type { Result } from '../results.js';
import { hasWordedTime } from './decorations.js';

/** What no single line can tell about the names in a stream. */
export interface Habits {
  /** Whether a comment names the test that the points after it belong to, as with tape, zora and Catch2. */
  hasHeadings: boolean;
  /** Whether each name ends with its time, as `in 316ms`. */
  isTimedInWords: boolean;
}

const STOCK_NAME = /^should (?:not )?(?:be (?:\w+ )?(?:equal|equivalent|truthy|falsy)|throw)$/;
const TALLY = /^tests +\d+$/;

const known = new WeakMap<Replayable, Habits>();

/** The name that a line gives if it is a heading. An indented comment is a log or some code. */
export function headingIn(result: Result): string | undefined {
  return result.type === 'comment' && result.depth === 0 && /^# \S/.test(result.raw) ? result.comment : undefined;
}

/** Reads finished output for its habits, once, and only as far as it may have any. */
export function habitsOf(output: Replayable): Habits {
  let habits = known.get(output);
  if (!habits) {
    habits = survey(output);
    known.set(output, habits);
  }
  return habits;
}

function survey(output: Replayable): Habits {
  let [mayHaveHeadings, mayBeTimed] = [true, true];
  let [points, headedPoints] = [0, 0];
  let [isLikeTape, isLikeCatch, followsHeading] = [false, false, false];
  const onResult = (result: Result): void => {
    if (result.depth > 0 && result.type === 'test') [mayHaveHeadings, mayBeTimed] = [false, false];
    else if (result.type === 'test') {
      points++;
      if (followsHeading) headedPoints++;
      followsHeading = false;
      if (headedPoints === 0) mayHaveHeadings = false;
      if (STOCK_NAME.test(result.name)) isLikeTape = true;
      if (result.description.includes(' for: ')) isLikeCatch = true;
      // A test that was skipped, or whose set-up failed, has no time.
      const needsTime = result.ok && !result.hasDirective;
      if (result.description.startsWith('- ') || (needsTime && !hasWordedTime(result.description))) mayBeTimed = false;
    } else if (result.type === 'comment') {
      if (result.subtestName !== undefined) mayHaveHeadings = false;
      if (TALLY.test(result.comment)) isLikeTape = true;
      followsHeading = headingIn(result) !== undefined;
    }
  };
  const reader = new TapReader({ onResult }, output.version);
  const isHeadedByVersion = (): boolean => reader.version === 13 || (reader.version === 12 && headedPoints === points);
  for (const chunk of output()) {
    reader.write(chunk);
    if (!mayBeTimed && !(mayHaveHeadings && isHeadedByVersion())) break;
  }
  reader.end();
  const isHeaded = (reader.version === 13 && isLikeTape) || (isLikeCatch && headedPoints === points);
  return { hasHeadings: mayHaveHeadings && isHeaded && isHeadedByVersion(), isTimedInWords: mayBeTimed };
}
