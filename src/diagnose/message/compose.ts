import { dedent, isBlank, trimLines } from '../lines.js';
import type { Frame } from '../scope.js';
import type { Values } from '../values/values.js';
import { showValues } from './show-values.js';

const MOST_FRAMES = 5;
/** The message of a failure that has none of its own. */
export const NOTHING_SAID = 'The test failed, and printed no diagnostics.';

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
