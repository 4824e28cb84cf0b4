import type { Progress } from '../../execute/attempt/attempt.js';
import type { Result } from '../../tap/results.js';
import type { ConsoleStyle } from '../terminal/style.js';

/** A longer run of blank lines is shown in any case, which bounds the memory. */
const MOST_HELD_CHARACTERS = 4096;

/**
 * Formats one test's results in turn. prove loses the blank lines that end a process's output, unless it merges the
 * streams, so these are held back until something follows them.
 */
export function lineFormatter(style: ConsoleStyle, { isProcess, merge }: Progress): (result: Result) => string {
  let held = '';
  return (result) => {
    const text = held + style.formatResult(result);
    const isHeld = result.raw === '' && isProcess && !merge && text.length < MOST_HELD_CHARACTERS;
    held = isHeld ? text : '';
    return isHeld ? '' : text;
  };
}
