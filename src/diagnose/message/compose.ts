import { structuredPatch } from 'diff';
import { LIMITS } from '../../tap/limits.js';
import { cutText } from '../../tap/text.js';
import { dedent, isBlank, trimLines } from '../lines.js';
import type { Frame } from '../scope.js';
import type { Value, Values } from '../values/values.js';

// So that a huge expected value leaves room for the actual one.
const VALUE_BYTES = Math.floor(LIMITS.diagnosticBytes / 3);
/** A diff costs its edits times its lines. */
const DIFF_STEPS = 2_000_000;
const MOST_EDITS = 400;
const MOST_FRAMES = 5;
const NOTHING_SAID = 'The test failed, and printed no diagnostics.';

/**
 * What a reader is told of a failure: the values or their diff, then what else the producer said.
 * @param calls the project's frames between the failure and the annotated line, innermost first
 */
export function composeMessage(
  values: Values | undefined,
  remarks: readonly string[],
  calls: readonly Frame[],
): string {
  const rest = [...tidy(remarks), ...showFrames(calls)].join('\n');
  return [values && showValues(values), rest].filter(Boolean).join('\n\n') || NOTHING_SAID;
}

/** The first few frames, as lines of a message. */
export function showFrames(frames: readonly Frame[]): string[] {
  return [...new Set(frames.map(({ file, line }) => `  at ${file}:${line}`))].slice(0, MOST_FRAMES);
}

/** Lines without their shared indentation, blanks at their ends, or more than one empty line in a row. */
export function tidy(lines: readonly string[]): string[] {
  const kept = lines.filter((line, index) => !isBlank(line) || !isBlank(lines[index - 1] ?? ''));
  return dedent(trimLines(kept)).map((line) => line.trimEnd());
}

function showValues({ expected, actual }: Values): string {
  const hasLines = expected.text.includes('\n') || actual.text.includes('\n');
  const diff = hasLines ? diffOf(expected.text, actual.text) : undefined;
  if (diff) return diff;
  // Quotes matter where they are all that tells '1' from 1, or shows a blank.
  const needsQuotes = expected.text === actual.text || [expected, actual].some(({ text }) => hasUnseenEnds(text));
  const show = (value: Value): string => cutText(needsQuotes ? withQuotes(value) : value.text, VALUE_BYTES);
  return `expected: ${show(expected)}\n  actual: ${show(actual)}`;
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
    ...hunk.lines,
  ]);
  return ['--- expected', '+++ actual', ...body].join('\n');
}
