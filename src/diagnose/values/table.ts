import { isBlank, linesUntil } from '../lines.js';
import { bare, inspected, type Value, type ValuesInText } from './values.js';

const SIDE_BY_SIDE = /^\| *(?:Ln|Elt)\|Got *\|Expected *\|$/;
const CONTAINER = /^<(?:HASH|ARRAY|OBJECT|BAG|META CHECKS)>$/;
const EQUALITY = /^(?:eq|==|IS|)$/;
const INEQUALITY = /^(?:[<>]=?|![=~]|ne|[lg][te]|ISNT)$/;
const ESCAPE = /\\(?:N\{U\+([\dA-F]{1,5})\}|([rt]))/g;
const ESCAPED: Readonly<Record<string, string>> = { r: '\r', t: '\t' };

interface Difference {
  path: string;
  got: string;
  operator: string;
  check: string;
}

/** Values in the columns of a table. */
export function readTable(lines: readonly string[]): ValuesInText | undefined {
  return readTest2Table(lines) ?? readSideBySide(lines);
}

/** A diff in two columns that has one row. With more, it is clearer than the values that it is of. */
function readSideBySide(lines: readonly string[]): ValuesInText | undefined {
  const top = lines.findIndex((line) => SIDE_BY_SIDE.test(line));
  if (top < 0) return undefined;
  const [heading = '', border, row = '', end] = lines.slice(top, top + 4);
  if (border !== end || row.length !== heading.length) return undefined;
  const [got, expected] = [heading.indexOf('|Got'), heading.indexOf('|Expected')];
  const cell = (start: number, stop: number): Value => inspected(row.slice(start + 1, stop).trimEnd());
  return {
    values: { actual: cell(got, expected), expected: cell(expected, -1) },
    remarks: lines.toSpliced(top - 1, 5),
  };
}

/** The first difference in one of Test2's tables. The table stays, unless that is all it says. */
function readTest2Table(lines: readonly string[]): ValuesInText | undefined {
  const top = lines.findIndex((line) => line.startsWith('| ') && line.includes('| GOT ') && line.includes('| CHECK '));
  const border = lines[top - 1];
  if (!border?.startsWith('+-')) return undefined;
  const body = linesUntil(lines.slice(top + 2), (line) => !line.startsWith('|'));
  const differences = rowsOf(lines[top] ?? '', body, border).filter(({ check }) => !CONTAINER.test(check));
  const [row] = differences;
  if (!row || INEQUALITY.test(row.operator)) return undefined;

  const summary = row.path ? [`Structures differ at: ${row.path}`] : [];
  const saysMore = differences.length > 1 || !EQUALITY.test(row.operator);
  return {
    values: { expected: bare(row.check), actual: bare(row.got) },
    remarks: saysMore ? lines : [...lines.slice(0, top - 1), ...summary, ...lines.slice(top + 3 + body.length)],
  };
}

/** A row goes on until a line that has a path or an operator. */
function rowsOf(heading: string, body: readonly string[], border: string): Difference[] {
  const names = cellsOf(heading, border).map((name) => name.trim());
  const cell = (cells: readonly string[], name: string): string => cells[names.indexOf(name)] ?? '';
  const rows: string[][][] = [];
  for (const cells of body.map((line) => cellsOf(line, border))) {
    if (rows.length === 0 || !isBlank(cell(cells, 'PATH') + cell(cells, 'OP'))) rows.push([]);
    rows.at(-1)?.push(cells);
  }
  return rows.map((row) => {
    const column = (name: string): string => unwrap(row.map((cells) => cell(cells, name)));
    return { path: column('PATH'), got: column('GOT'), operator: column('OP'), check: column('CHECK') };
  });
}

/** Cells with their padding. A cell can hold `|`, so the border is the better guide where the widths agree. */
function cellsOf(line: string, border: string): string[] {
  if (line.length !== border.length) return line.slice(2, -2).split(' | ');
  let start = 0;
  return border
    .slice(1, -1)
    .split('+')
    .map(({ length }) => {
      start += length + 1;
      return line.slice(start - length + 1, start - 1);
    });
}

/** Joins the lines of a cell. One that does not fill its width was broken at a blank or a line end. */
function unwrap(pieces: readonly string[]): string {
  const joined = pieces.map((piece) => {
    const text = piece.trimEnd();
    if (text.endsWith('\\n')) return `${text.slice(0, -2)}\n`;
    return text === piece || text === '' ? text : `${text} `;
  });
  return joined
    .join('')
    .replace(/ $/, '')
    .replace(ESCAPE, (_, code?: string, letter: string = '') =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : (ESCAPED[letter] ?? ''),
    );
}
