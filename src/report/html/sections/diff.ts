import { diffWordsWithSpace } from 'diff';
import { type Fragment, html, type Markup } from '../markup.js';

const DIFF_START = '--- expected';
const [EXPECTED, ACTUAL] = ['expected: ', '  actual: '];
const LONGEST_MARKED_LINE = 2000;
const MOST_EDITS = 60;

type Kind = 'expected' | 'actual' | 'removed' | 'added' | 'hunk' | 'plain';

interface Row {
  kind: Kind;
  /** Its sign or label, which is no part of the value. */
  lead: string;
  text: string;
}

/** A failure's message, with the values or the diff at its start in colour. */
export function showMessage(message: string): Markup {
  const lines = message.split('\n');
  const [first = '', second = ''] = lines;
  const rows = lines.map((text): Row => ({ kind: 'plain', lead: '', text }));
  if (first === DIFF_START) {
    const end = lines.includes('') ? lines.indexOf('') : lines.length;
    const body = lines.slice(2, end).map((line) => diffRow(line, 'expected', 'actual'));
    const key: Row[] = [
      { kind: 'expected', lead: first, text: '' },
      { kind: 'actual', lead: second, text: '' },
    ];
    rows.splice(0, end, ...key, ...body);
  } else if (first.startsWith(EXPECTED) && second.startsWith(ACTUAL)) {
    rows[0] = { kind: 'expected', lead: EXPECTED, text: first.slice(EXPECTED.length) };
    rows[1] = { kind: 'actual', lead: ACTUAL, text: second.slice(ACTUAL.length) };
  }
  return showRows(rows);
}

/** A change to the code, in lines that start with `-`, `+` or `@@`. */
export function showChange(lines: readonly string[]): Markup {
  return showRows(lines.map((line) => diffRow(line, 'removed', 'added')));
}

function diffRow(line: string, minus: Kind, plus: Kind): Row {
  const [lead = ''] = line;
  if (lead === '-' || lead === '+') return { kind: lead === '-' ? minus : plus, lead, text: line.slice(1) };
  return { kind: lead === ' ' ? 'plain' : 'hunk', lead: '', text: line };
}

function showRows(rows: readonly Row[]): Markup {
  const texts: Fragment[] = rows.map(({ text }) => text);
  for (const [before, after] of pairsIn(rows)) {
    [texts[before], texts[after]] = markDifferences(rows[before]?.text ?? '', rows[after]?.text ?? '');
  }
  const shown = rows.map(({ kind, lead }, index) =>
    kind === 'plain'
      ? html`${texts[index]}${'\n'}`
      : html`<span class="${kind}"><span class="lead">${lead}</span>${texts[index]}${'\n'}</span>`,
  );
  return html`<pre class="diff">${shown}</pre>`;
}

/** Where some lines give way to as many others, each is compared with its counterpart. */
function pairsIn(rows: readonly Row[]): [number, number][] {
  const signs = rows.map(
    ({ kind }) => ({ expected: '-', removed: '-', actual: '+', added: '+', hunk: ' ', plain: ' ' })[kind],
  );
  return [...signs.join('').matchAll(/(-+)(\+*)/g)].flatMap(({ 1: old = '', 2: fresh = '', index }) =>
    old.length === fresh.length
      ? Array.from(old, (_, at): [number, number] => [index + at, index + old.length + at])
      : [],
  );
}

function markDifferences(before: string, after: string): [Fragment, Fragment] {
  const isShort = before.length + after.length <= LONGEST_MARKED_LINE;
  const changes = isShort ? diffWordsWithSpace(before, after, { maxEditLength: MOST_EDITS }) : undefined;
  // Lines with nothing in common gain nothing from marks.
  if (!changes?.some(({ added, removed, value }) => !added && !removed && value.trim())) return [before, after];
  const side = (other: 'added' | 'removed'): Fragment =>
    changes
      .filter((change) => !change[other])
      .map(({ added, removed, value }) => (added || removed ? html`<mark>${value}</mark>` : value));
  return [side('added'), side('removed')];
}
