import type { Frame, Scope } from '../scope.js';

/** What some diagnostics say, with their places taken out. */
export interface Trace {
  /** The frames that are in the project, innermost first. */
  frames: Frame[];
  /** Where the test starts. */
  declaration?: Frame;
  /** The rest of the text. */
  remarks: readonly string[];
}

/** Reads one convention from lines without their `#`. `undefined` means that they do not follow it. */
export type Reader = (lines: readonly string[], scope: Scope) => Trace | undefined;

const LONGEST_PLACE = 2000;

/** Matches a line that is short enough to be a place, which bounds the work that a pattern can do. */
export function matchShort(pattern: RegExp, line: string): RegExpExecArray | null {
  return line.length > LONGEST_PLACE ? null : pattern.exec(line);
}
