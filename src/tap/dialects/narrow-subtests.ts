import { isPlanLine, isPointLine, SUBTEST_INDENT } from '../grammar.js';
import type { Question } from './lookahead.js';

/** The indentation of each level in KTAP, and of RSpec's groups. */
export const NARROW_INDENT = 2;

/** So many points are no stray output, even if their plan is still to come. */
const CONVINCING_POINTS = 100;

/**
 * Asks whether subtests are indented by two, if this line suggests it. One such line may be anything that a test
 * printed, so it takes both a plan and a point before the next of either at the top level.
 */
export function askAboutNarrowSubtests(first: string, margin: number): Question | undefined {
  if (margin % SUBTEST_INDENT !== NARROW_INDENT) return undefined;
  let hasPlan = isPlanLine(first);
  let points = Number(isPointLine(first));
  if (!hasPlan && points === 0) return undefined;
  return (text, indent) => {
    if (text.startsWith('Bail out!')) return false;
    const [isPlan, isPoint] = [isPlanLine(text), isPointLine(text)];
    if (!isPlan && !isPoint) return undefined;
    if (indent === 0) return false;
    if (isPlan && indent === margin) hasPlan = true;
    if (isPoint && indent >= margin) points++;
    return points >= (hasPlan ? 1 : CONVINCING_POINTS) || undefined;
  };
}
