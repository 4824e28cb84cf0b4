import type { Attempt, Progress } from '../../execute/attempt/attempt.js';
import type { Result } from '../../tap/results.js';
import type { Display } from '../terminal/display.js';
import { HeldText } from '../terminal/held-text.js';
import type { ConsoleStyle } from '../terminal/style.js';
import { bailOutLine, fileResultOf, isShownAsSkipped } from './file-result.js';
import { lineFormatter } from './line-formatter.js';

/** Prints all of a test together when it ends: for pipes, and for tests that run beside others. */
export function blockDisplay(style: ConsoleStyle, description: string, progress: Progress): Display {
  const held = new HeldText();
  const format = lineFormatter(style, progress);
  let hasBailedOut = false;

  const result = (each: Result): void => {
    hasBailedOut ||= each.type === 'bailout';
    if (!hasBailedOut) held.add(format(each));
  };

  const end = (attempt: Attempt, willRetry: boolean): void => {
    const { bailOutReason } = attempt;
    if (bailOutReason !== undefined && !style.silent) {
      style.write(style.palette.failure(bailOutLine(bailOutReason)));
    }
    if (style.reallyQuiet) return;
    const name = style.formatName(description);
    const verdict = fileResultOf(attempt, style, willRetry);
    if (isShownAsSkipped(attempt)) style.write(name + verdict);
    else if (held.isEmpty) style.write(`${name}${attempt.hasFailed && !style.live ? '\n' : ''}${verdict}`);
    else {
      style.write(`${name}\n`);
      for (const piece of held.pieces()) style.write(piece);
      style.write(verdict);
    }
    held.close();
  };

  return style.showsResults ? { result, end } : { end };
}
