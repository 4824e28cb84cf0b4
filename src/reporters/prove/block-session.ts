import type { Session } from '../../compat/harness/harness-options.js';
import type { Parser } from '../../compat/parser/parser.js';
import type { Result } from '../../tap/results.js';
import { HeldText } from '../terminal/held-text.js';
import { bailOutLine, isShownAsSkipped, verdictOf } from './file-result.js';
import type { Formatter } from './formatter.js';
import { lineFormatter } from './line-formatter.js';

/** Prints all of a test together when it ends: for pipes, and for tests that run beside others. */
export function blockSession(formatter: Formatter, description: string, parser: Parser): Session {
  const held = new HeldText();
  const format = lineFormatter(formatter, parser);
  let hasBailedOut = false;

  const result = (each: Result): void => {
    hasBailedOut ||= each.type === 'bailout';
    if (!hasBailedOut) held.add(format(each));
  };

  const closeTest = ({ willRetry } = { willRetry: false }): void => {
    const { bailOutReason } = parser;
    if (bailOutReason !== undefined && !formatter.silent) {
      formatter.write(formatter.palette.failure(bailOutLine(bailOutReason)));
    }
    if (formatter.reallyQuiet) return;
    const name = formatter.formatName(description);
    const verdict = verdictOf(parser, formatter, willRetry);
    if (isShownAsSkipped(parser)) formatter.write(name + verdict);
    else if (held.isEmpty) formatter.write(`${name}${parser.hasProblems && !formatter.live ? '\n' : ''}${verdict}`);
    else {
      formatter.write(`${name}\n`);
      for (const piece of held.pieces()) formatter.write(piece);
      formatter.write(verdict);
    }
    held.close();
  };

  // Without `result`, a point costs nothing here.
  return formatter.showsResults ? { result, closeTest } : { closeTest };
}
