import type { Trace } from '../conventions/trace.js';
import { isBlank } from '../lines.js';
import { readLegendDiff, readNamedDiff } from '../values/diffs.js';
import { readLabelled } from '../values/labels.js';
import { readSentence } from '../values/sentences.js';
import { readTable } from '../values/table.js';
import type { Values } from '../values/values.js';

const SIGN = /^\s*[-+|]/;
const MOST_UNCERTAIN_LINES = 20;

/** What the diagnostics of one failure come to. */
export interface Explanation extends Trace {
  values?: Values;
  /** Whether it names a place, in the project or not. */
  namesPlace?: boolean;
  /** The lines that are its own, as printed. */
  printed: readonly string[];
  /** What to show if it says nothing itself: text that may or may not be about it, under a heading that says so. */
  uncertain?: readonly string[];
}

/** Takes the values out of the remarks, by the first convention that fits. */
export function withValues(explanation: Explanation): Explanation {
  const { remarks } = explanation;
  // Most diagnostics have neither a table nor a diff, each of which has a line that starts with a sign.
  const isDrawn = remarks.some((line) => SIGN.test(line));
  const drawn = isDrawn ? (readTable(remarks) ?? readLegendDiff(remarks) ?? readNamedDiff(remarks)) : undefined;
  const found = drawn ?? readLabelled(remarks) ?? readSentence(remarks);
  return found ? { ...explanation, ...found } : explanation;
}

/** Some lines under a heading that says where they stood; nothing if there are none. */
export function uncertainText(where: string, lines: readonly string[]): string[] {
  if (lines.every(isBlank)) return [];
  return [
    `Printed ${where}, and perhaps not about this test:`,
    ...lines.slice(-MOST_UNCERTAIN_LINES).map((line) => `  ${line}`),
  ];
}
