import { CUT_MARK, cutText, detach, stripColour } from '../../base/text.js';
import { LIMITS } from '../../tap/limits.js';
import { isBlank } from '../lines.js';

// These are well above what a report keeps, so these cuts seldom show.
const HEAD_CHARACTERS = LIMITS.yamlCharacters;
const HEAD_LINES = 30_000;
const HEAD_LINE_BYTES = 2 * LIMITS.diagnosticBytes;
const TAIL_LINES = 300;
const TAIL_LINE_BYTES = 4096;
/** Lines up to this many may stay views of the chunks that they were read from. */
const VIEWS = 50;
const LAST_LINES = 10;

/** Any number of lines in bounded memory: the start, where the values are, and the end, where the stack is. */
export class BoundedLines {
  readonly #head: string[] = [];
  #tail: string[] = [];
  #characters = 0;
  #wasCut = false;

  add(line: string): void {
    if (this.#characters < HEAD_CHARACTERS && this.#head.length < HEAD_LINES) {
      const kept = cutText(stripColour(line), HEAD_LINE_BYTES);
      this.#head.push(this.#head.length < VIEWS ? kept : detach(kept));
      this.#characters += kept.length + 1;
      return;
    }
    this.#tail.push(cutText(stripColour(line), TAIL_LINE_BYTES));
    if (this.#tail.length < 2 * TAIL_LINES) return;
    this.#tail = this.#tail.slice(-TAIL_LINES);
    this.#wasCut = true;
  }

  /** What was kept, without colour. */
  get lines(): readonly string[] {
    if (this.#tail.length === 0) return this.#head;
    return this.#head.concat(this.#wasCut ? [CUT_MARK] : [], this.#tail);
  }
}

/** Adds a line, unless it is blank, to a list that keeps only its last few. */
export function keepLast(lines: string[], line: string): void {
  if (!isBlank(line) && lines.push(cutText(line, TAIL_LINE_BYTES)) > LAST_LINES) lines.shift();
}
