import { linesUntil } from '../transcript.js';
import { bare, type ValuesInText } from './values.js';

const CONTAINER = /^<(?:HASH|ARRAY|OBJECT|BAG|META CHECKS)>$/;
const EQUALITY = /^(?:eq|==|IS|)$/;
const INEQUALITY = /^(?:[<>]=?|![=~]|ne|[lg][te]|ISNT)$/;
const ESCAPE = /\\(?:N\{U\+([\dA-F]{1,5})\}|([rt]))/g;
const ESCAPED: Readonly<Record<string, string>> = { r: '\r', t: '\t' };

/** The first difference in one of Test2's tables. The table stays, unless that is all it says. */
export function readTable(lines: readonly string[]): ValuesInText | undefined {
  const top = lines.findIndex((line) => line.startsWith('| ') && line.includes('| GOT ') && line.includes('| CHECK '));
  const border = lines[top - 1];
  if (!border?.startsWith('+-')) return undefined;
  const body = linesUntil(lines.slice(top + 2), (line) => !line.startsWith('|'));
  const names = cellsOf(lines[top] ?? '', border).map((name) => name.trim());

  const rows: Map<string, string[]>[] = [];
  for (const line of body) {
    const cells = cellsOf(line, border);
    const startsRow = ['PATH', 'OP'].some((name) => cells[names.indexOf(name)]?.trim());
    if (startsRow || rows.length === 0) rows.push(new Map(names.map((name) => [name, []])));
    for (const [column, name] of names.entries())
      rows
        .at(-1)
        ?.get(name)
        ?.push(cells[column] ?? '');
  }
  const differences = rows.filter((row) => !CONTAINER.test(unwrap(row.get('CHECK'))));
  const [row] = differences;
  const operator = unwrap(row?.get('OP'));
  if (!row || INEQUALITY.test(operator)) return undefined;

  const path = unwrap(row.get('PATH'));
  const summary = path ? [`Structures differ at: ${path}`] : [];
  const saysMore = differences.length > 1 || !EQUALITY.test(operator);
  return {
    values: { expected: bare(unwrap(row.get('CHECK'))), actual: bare(unwrap(row.get('GOT'))) },
    remarks: saysMore ? lines : [...lines.slice(0, top - 1), ...summary, ...lines.slice(top + 3 + body.length)],
  };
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
function unwrap(pieces: readonly string[] = []): string {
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
