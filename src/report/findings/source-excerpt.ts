import type { Cause, SourceExcerpt } from '../report.js';

/** A place with the source around it: a failure, a cause or a finding. */
export type Excerpted = Pick<Cause, 'line' | 'source'>;

/** One line of an excerpt, as it is shown. */
export interface SourceRow {
  /** `undefined` where it is not known for certain. */
  number: number | undefined;
  /** Without the indentation that all rows share. */
  text: string;
  isMarked: boolean;
}

const LINES_AROUND = 2;

/** A line of a file, counted from 1, with up to two on each side, but none beyond a blank one. */
export function excerptOf(lines: readonly string[], line: number): SourceExcerpt | undefined {
  const hasText = (number: number): boolean => Boolean(lines[number - 1]?.trim());
  if (!hasText(line)) return undefined;
  let [first, last] = [line, line];
  while (line - first < LINES_AROUND && hasText(first - 1)) first--;
  while (last - line < LINES_AROUND && hasText(last + 1)) last++;
  return { startLine: first, lines: lines.slice(first - 1, last), marked: line - first };
}

/** The rows to show. Once `line` has moved to another commit, its neighbours there may be others, and get no number. */
export function sourceRowsOf({ line, source }: Excerpted): SourceRow[] {
  if (!source || line === null) return [];
  const { startLine, lines, marked } = source;
  const hasMoved = startLine + marked !== line;
  const margin = sharedMarginOf(lines);
  return lines.map((text, index) => ({
    number: index === marked ? line : hasMoved ? undefined : startLine + index,
    text: text.slice(margin),
    isMarked: index === marked,
  }));
}

/** The rows as plain text, such as `> 14 | is $total, 107;`. Empty where there is no source. */
export function showSource(place: Excerpted): string {
  const rows = sourceRowsOf(place);
  const width = Math.max(...rows.map(({ number }) => String(number ?? '').length));
  return rows
    .map(({ number = '', text, isMarked }) => `${isMarked ? '>' : ' '} ${String(number).padStart(width)} | ${text}`)
    .join('\n');
}

function sharedMarginOf([first = '', ...others]: readonly string[]): number {
  let margin = first.slice(0, first.length - first.trimStart().length);
  while (!others.every((text) => text.startsWith(margin))) margin = margin.slice(0, -1);
  return margin.length;
}
