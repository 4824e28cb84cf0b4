import { indentOf } from '../../base/text.js';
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
const TAB_WIDTH = 8;

/** A line of a file, counted from 1, with up to two on each side. It neither starts nor ends with a blank one. */
export function excerptOf(lines: readonly string[], line: number): SourceExcerpt | undefined {
  const hasText = (number: number): boolean => /\S/.test(lines[number - 1] ?? '');
  if (!hasText(line)) return undefined;
  let [first, last] = [line - LINES_AROUND, line + LINES_AROUND];
  while (!hasText(first)) first++;
  while (!hasText(last)) last--;
  return { startLine: first, lines: lines.slice(first - 1, last), marked: line - first };
}

/** The rows to show. Once `line` has moved to another commit, its neighbours there may be others, and get no number. */
export function sourceRowsOf({ line, source }: Excerpted): SourceRow[] {
  if (!source || line === null) return [];
  const { startLine, marked } = source;
  const lines = source.lines.map(withoutTabs);
  const hasMoved = startLine + marked !== line;
  const margin = Math.min(...lines.filter(Boolean).map(indentOf));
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
    .map(({ number = '', text, isMarked }) =>
      `${isMarked ? '>' : ' '} ${String(number).padStart(width)} | ${text}`.trimEnd(),
    )
    .join('\n');
}

/** After a line's number, a tab would stop elsewhere than in the file. */
function withoutTabs(line: string): string {
  return line.split('\t').reduce((done, next) => done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + next);
}
