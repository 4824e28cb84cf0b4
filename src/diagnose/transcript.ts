import { LIMITS } from '../tap/limits.js';
import { CUT_MARK, cutText, detach, indentOf, stripColour } from '../tap/text.js';

// These are well above what a report keeps, so these cuts seldom show.
const HEAD_CHARACTERS = LIMITS.yamlCharacters;
const HEAD_LINES = 30_000;
const HEAD_LINE_BYTES = 2 * LIMITS.diagnosticBytes;
const TAIL_LINES = 300;
const TAIL_LINE_BYTES = 4096;
/** Lines up to this many may stay views of the chunks that they were read from. */
const VIEWS = 50;

/** Any number of lines in bounded memory: the start, where the values are, and the end, where the stack is. */
export class Transcript {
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

/** Whether a line holds only white space. */
export function isBlank(line: string): boolean {
  return line.trim() === '';
}

/** Whether a line is a TAP comment, at any depth. */
export function isComment(line: string): boolean {
  return line[indentOf(line)] === '#';
}

/** A comment's text with its own indentation. Any other line stays as it is. */
export function uncomment(line: string): string {
  const hash = indentOf(line);
  if (line[hash] !== '#') return line;
  return line.slice(line[hash + 1] === ' ' ? hash + 2 : hash + 1);
}

/** Removes the indentation that all lines share. */
export function dedent(lines: readonly string[]): string[] {
  const margin = sharedMarginOf(lines);
  return lines.map((line) => line.slice(margin));
}

/** The least margin of the lines that are not blank. */
export function sharedMarginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, marginOf(line))), Infinity);
}

/** The number of leading spaces and tabs. */
export function marginOf(line: string): number {
  let margin = 0;
  while (line[margin] === ' ' || line[margin] === '\t') margin++;
  return margin;
}

/** Drops the blank lines at both ends. */
export function trimLines(lines: readonly string[]): string[] {
  const hasText = (line: string): boolean => !isBlank(line);
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
}

/** The lines before the first one that ends them. */
export function linesUntil(lines: readonly string[], isEnd: (line: string) => boolean): readonly string[] {
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines : lines.slice(0, end);
}
