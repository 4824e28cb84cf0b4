import { detach } from '../../base/text.js';
import type { Replayable } from '../../tap/lines.js';
import type { Point } from '../../tap/point.js';
import { isGlibAssertion } from '../conventions/glib.js';
import { readMentions, speaksOfFailure } from '../conventions/mention.js';
import { isComment, linesUntil, uncomment } from '../lines.js';
import type { Scope } from '../scope.js';
import { isFailingLeaf as fails, walkGaps } from './between-points.js';
import { diagnosticsAfter, diagnosticsBefore, isStructure, withoutTotals } from './lines-of-point.js';

/** How a stream uses its comments. Between two failing points, only this tells whose they are. */
export interface PrintingHabits {
  /** The side of a point on which its diagnostics stand; `undefined` if nothing tells. */
  side: Side | undefined;
  /** Whether one comment stands before each point, to name its test case. */
  hasHeadings: boolean;
  /** Whether places are printed that belong to no failure. */
  logsPlaces: boolean;
  /** The first words of the comments that are printed though nothing fails, such as `RUN` and `Starting`. */
  routineWords: ReadonlySet<string>;
  leaves: number;
  /** The ordinal of the failure after which no test ran, if there is one. */
  finalFailure: number | undefined;
}

type Side = 'before' | 'after';

/** How many gaps of a kind are enough to go by. */
const SAMPLE = 5000;
const MOST_LINES = 20;
const GLIB_SEED = '# random seed: R02S';
/** Those who copy this label from Test::More also copy where it stands. */
const GOT = /^\s*#\s+got: /i;
const FIRST_WORD = /^\s*#\s+([A-Z][A-Za-z]{1,20}) /;
/** Unlike a heading, which can well speak of errors, a reason has a label, a comparison or a verdict. */
const REASON =
  /^\s*(?:left|right|wanted|seen|expected|got|actual|have|want|error|reason) ?:|\bexpected\b.*\b(?:got|but)\b| [!=]= |\bfailed(?::|$)/i;

/** Learns the habits from the gaps that have a failure on one side only, or on neither. */
export function surveyHabits(stdout: Replayable, scope: Scope): PrintingHabits {
  const votes = { before: new Votes(), after: new Votes() };
  const gapsRead = { besideFailures: 0, elsewhere: 0 };
  const routineWords = new Set<string>();
  const count = { leaves: 0, failures: 0 };
  let finalFailure: number | undefined;
  let isGlib = false;
  let hasHeadings = true;
  let logsPlaces = false;
  walkGaps(stdout, ({ previous, lines, next }) => {
    if (next?.outcome) {
      count.leaves++;
      finalFailure = next.outcome === 'failed' ? count.failures++ : undefined;
    }
    const comments = lines.filter(isComment).length;
    hasHeadings &&= next ? comments === 1 || (comments > 1 && !previous) : comments === 0;
    if (lines.length === 0) return;
    if (fails(previous) && fails(next)) {
      if (lines.slice(0, MOST_LINES).some((line) => GOT.test(line))) votes.after.texts++;
      return;
    }
    if (gapsRead[fails(previous) || fails(next) ? 'besideFailures' : 'elsewhere']++ >= SAMPLE) return;
    if (previous && fails(previous)) {
      const own = linesUntil(next ? lines : withoutTotals(lines, count.leaves), isStructure);
      votes.after.add(diagnosticsAfter(own).map(uncomment), previous, scope);
      return;
    }
    const text = diagnosticsBefore(lines).map(uncomment);
    isGlib ||= previous === undefined && lines.some((line) => line.startsWith(GLIB_SEED));
    if (next && fails(next)) {
      isGlib ||= text.some(isGlibAssertion);
      votes.before.add(text, next, scope);
      return;
    }
    logsPlaces ||= readMentions(text, scope) !== undefined;
    for (const line of lines.slice(0, MOST_LINES)) routineWords.add(detach(FIRST_WORD.exec(line)?.[1] ?? ''));
  });
  const side = isGlib ? 'before' : sideOf(votes);
  logsPlaces ||= isGlib || (votes.before.places > 0 && votes.after.places > 0);
  hasHeadings &&= side !== 'before';
  return { side, hasHeadings, logsPlaces, routineWords, leaves: count.leaves, finalFailure };
}

/** Whether a line is one that a stream prints whether or not a test fails. */
export function isRoutine(line: string, { routineWords }: PrintingHabits): boolean {
  const word = FIRST_WORD.exec(line)?.[1];
  return word !== undefined && routineWords.has(word) && !speaksOfFailure(line.replace(/\S*[._/:]\w\S*/g, ''));
}

/** The signs that diagnostics stand on one side, from the surest down. */
class Votes {
  places = 0;
  verdicts = 0;
  reasons = 0;
  texts = 0;

  add(text: readonly string[], { name }: Point, scope: Scope): void {
    const lines = text.slice(-MOST_LINES);
    // A line that speaks of failing outweighs one that might be a log's.
    if (readMentions(text, scope)) this.places += readMentions(text, scope, true) ? 3 : 1;
    if (name && lines.some((line) => line.includes(name) && /\bFAIL/.test(line.replace(name, '')))) this.verdicts++;
    if (lines.some((line) => REASON.test(line.slice(0, 1000)))) this.reasons++;
    if (lines.length > 0) this.texts++;
  }
}

function sideOf({ before, after }: Record<Side, Votes>): Side | undefined {
  for (const sign of ['verdicts', 'places'] as const) {
    if (before[sign] !== after[sign]) return before[sign] > after[sign] ? 'before' : 'after';
  }
  if (before.reasons > 0 && after.reasons === 0 && after.places === 0) return 'before';
  return after.texts > 0 ? 'after' : undefined;
}
