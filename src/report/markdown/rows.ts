import { type Extent, headOf } from '../findings/excerpt.js';
import { type EntryRow, isShort } from '../findings/rows.js';
import { cell, codeBlock, sentence, title } from './escape.js';
import { isWorthFolding, type OutlinePart, PRIORITY } from './outline.js';
import { tableRow } from './table.js';

const OPEN_ROWS = 5;
const MOST_ROWS = 200;
const MESSAGE: Extent = { lines: 12, bytes: 1000 };

/** The rows of an entry: the first few to stand under it, and the rest in a fold. */
export function showRows(rows: readonly EntryRow[]): { open: string; children: OutlinePart[] } {
  if (rows.length === 0) return { open: '', children: [] };
  const show = layoutFor(rows);
  if (!isWorthFolding(rows.length - OPEN_ROWS)) return { open: show(rows), children: [] };
  const unlisted = rows.length > MOST_ROWS ? `The other ${rows.length - MOST_ROWS} are in report.json.\n\n` : '';
  const rest: OutlinePart = {
    fold: `${rows.length - OPEN_ROWS} more like these`,
    open: show(rows.slice(OPEN_ROWS, MOST_ROWS)) + unlisted,
    priority: PRIORITY.fullText,
    is: 'long list',
  };
  return { open: show(rows.slice(0, OPEN_ROWS)), children: [rest] };
}

/** A table or a list, whichever suits all the rows. */
function layoutFor(all: readonly EntryRow[]): (rows: readonly EntryRow[]) => string {
  if (all.every(({ values }) => values)) {
    return (rows) => table(['Expected', 'Actual'], rows, ({ values }) => [values?.expected, values?.actual]);
  }
  if (all.every(({ message }) => message === '')) return (rows) => `${rows.map(nameOf).join(' · ')}\n\n`;
  if (all.every(({ message }) => isShort(message)))
    return (rows) => table(['Message'], rows, ({ message }) => [message]);
  const paragraph = (row: EntryRow): string =>
    isShort(row.message)
      ? `${nameOf(row)}${row.message && `: ${sentence(row.message)}`}\n\n`
      : `${nameOf(row)}:\n\n${codeBlock(headOf(row.message, MESSAGE))}`;
  return (rows) => rows.map(paragraph).join('');
}

function nameOf(row: EntryRow): string {
  return `${title(row.title)}${row.note && ` (${sentence(row.note)})`}`;
}

function table(heads: string[], rows: readonly EntryRow[], cellsOf: (row: EntryRow) => (string | undefined)[]): string {
  const body = rows.map((row) => {
    const name = `${cell(row.title)}${row.note && ` (${cell(row.note)})`}`;
    return tableRow([name, ...cellsOf(row).map((value) => (value ? cell(value) : ''))]);
  });
  return `${tableRow(['Test', ...heads])}${tableRow([':--', ...heads.map(() => ':--')])}${body.join('')}\n`;
}
