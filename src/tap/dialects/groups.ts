import { isPlanLine, isPointLine } from '../grammar.js';
import { LIMITS } from '../limits.js';
import type { Question } from './lookahead.js';
import { NARROW_INDENT } from './narrow-subtests.js';

const OPENING = /^# \w+: (.*) \{$/;

/**
 * Groups that a comment opens, as RSpec's `# test: Cart {`, and a lone `}` closes. They are no subtests: no point
 * closes them, and the plan at the top counts all the points inside.
 */
export class Groups {
  /** The open groups. The list is replaced, never changed, so a point may keep it. */
  names: readonly string[] = [];

  /** The indentation of the innermost group's lines. */
  get margin(): number {
    return this.names.length * NARROW_INDENT;
  }

  /** Asks whether this comment opens a group, which the indentation of the next line of TAP tells. */
  askAbout(comment: string, indent: number): Question | undefined {
    if (indent !== this.margin || this.names.length >= LIMITS.subtestDepth || !OPENING.test(comment)) return undefined;
    return (text, next) => {
      const isContent = isPointLine(text) || isPlanLine(text) || OPENING.test(text);
      if (isContent) return next === indent + NARROW_INDENT;
      return text.startsWith('#') || text.startsWith('Bail out!') ? false : undefined;
    };
  }

  open(comment: string): void {
    this.names = [...this.names, OPENING.exec(comment)?.[1] ?? ''];
  }

  /** Closes the innermost group, if this is its brace. */
  closeAt(text: string, indent: number): void {
    if (indent === this.margin - NARROW_INDENT && text.trimEnd() === '}') this.names = this.names.slice(0, -1);
  }
}
