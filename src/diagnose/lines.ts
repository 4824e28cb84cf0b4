import { indentOf } from '../base/text.js';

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
export function linesUntil(lines: readonly string[], isEnd: (line: string) => boolean, from = 0): readonly string[] {
  const end = lines.findIndex((line, index) => index >= from && isEnd(line));
  return end < 0 ? lines : lines.slice(0, end);
}
