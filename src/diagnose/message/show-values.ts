import { structuredPatch } from 'diff';
import { cutText } from '../../base/text.js';
import { LIMITS } from '../../tap/limits.js';
import type { Value, Values } from '../values/values.js';
import { noteOnUnseen, revealerOf } from './unseen-differences.js';

// So that a huge expected value leaves room for the actual one.
const VALUE_BYTES = Math.floor(LIMITS.diagnosticBytes / 3);
/** A diff costs its edits times its lines. */
const DIFF_STEPS = 2_000_000;
const MOST_EDITS = 400;

/** Both values, or their diff if they have several lines, such that any difference can be seen. */
export function showValues(values: Values): string {
  const { expected, actual } = values;
  const reveal = revealerOf(expected.text, actual.text);
  const hasLines = expected.text.includes('\n') || actual.text.includes('\n');
  const diff = hasLines ? diffOf(reveal(expected.text), reveal(actual.text)) : undefined;
  // Quotes matter where they are all that tells '1' from 1, or shows a blank.
  const needsQuotes = expected.text === actual.text || hasUnseenEnds(expected.text) || hasUnseenEnds(actual.text);
  const show = (value: Value): string => cutText(reveal(needsQuotes ? withQuotes(value) : value.text), VALUE_BYTES);
  const shown = diff ?? `expected: ${show(expected)}\n  actual: ${show(actual)}`;
  const note = noteOnUnseen(values);
  return note ? `${shown}\n${note}` : shown;
}

function hasUnseenEnds(text: string): boolean {
  return text === '' || text !== text.trim();
}

function withQuotes({ printed }: Value): string {
  return hasUnseenEnds(printed) ? `'${printed}'` : printed;
}

function diffOf(expected: string, actual: string): string | undefined {
  const lines = expected.split('\n').length + actual.split('\n').length;
  const maxEditLength = Math.min(MOST_EDITS, Math.ceil(DIFF_STEPS / lines));
  // The library remarks on a last line without an end, which matters only where the other side has one.
  const end = expected.endsWith('\n') || actual.endsWith('\n') ? '' : '\n';
  const hunks = structuredPatch('', '', expected + end, actual + end, '', '', { context: 3, maxEditLength })?.hunks;
  if (!hunks?.length) return undefined;
  const body = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines.map(withTrailingBlanksShown),
  ]);
  return ['--- expected', '+++ actual', ...body].join('\n');
}

function withTrailingBlanksShown(line: string): string {
  if (line.startsWith(' ')) return line;
  const text = line.trimEnd();
  return text + line.slice(text.length).replaceAll(' ', '␣').replaceAll('\t', '⇥');
}
