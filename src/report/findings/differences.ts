import { diffWordsWithSpace } from 'diff';

const DIFF_START = '--- expected';
const [EXPECTED, ACTUAL] = ['expected: ', '  actual: '];
const LONGEST_MARKED_LINE = 2000;
const MOST_EDITS = 60;

/** What a line of a comparison stands for. */
export type LineRole = 'expected' | 'actual' | 'removed' | 'added' | 'hunk' | 'plain';

/** A line of a message or a change, ready to be coloured. */
export interface ComparedLine {
  role: LineRole;
  /** Its sign or label, which is no part of the value. */
  lead: string;
  /** Those are marked that its counterpart lacks. */
  pieces: { text: string; isMarked: boolean }[];
}

/** A failure's message, with the values or the diff at its start told apart. */
export function compareMessage(message: string): ComparedLine[] {
  const texts = message.split('\n');
  const [first = '', second = ''] = texts;
  const lines = texts.map((text) => lineOf('plain', '', text));
  if (first === DIFF_START) {
    const end = texts.includes('') ? texts.indexOf('') : texts.length;
    const body = texts.slice(2, end).map((text) => signedLine(text, 'expected', 'actual'));
    lines.splice(0, end, lineOf('expected', first, ''), lineOf('actual', second, ''), ...body);
  } else if (first.startsWith(EXPECTED) && second.startsWith(ACTUAL)) {
    lines[0] = lineOf('expected', EXPECTED, first.slice(EXPECTED.length));
    lines[1] = lineOf('actual', ACTUAL, second.slice(ACTUAL.length));
  }
  return withMarks(lines);
}

/** A change to the code, in lines that start with `-`, `+` or `@@`. */
export function compareChange(texts: readonly string[]): ComparedLine[] {
  return withMarks(texts.map((text) => signedLine(text, 'removed', 'added')));
}

function lineOf(role: LineRole, lead: string, text: string): ComparedLine {
  return { role, lead, pieces: [{ text, isMarked: false }] };
}

function signedLine(text: string, minus: LineRole, plus: LineRole): ComparedLine {
  const [lead = ''] = text;
  if (lead === '-' || lead === '+') return lineOf(lead === '-' ? minus : plus, lead, text.slice(1));
  return lineOf(lead === ' ' ? 'plain' : 'hunk', '', text);
}

/** Where some lines give way to as many others, each is compared with its counterpart. */
function withMarks(lines: ComparedLine[]): ComparedLine[] {
  const signs = { expected: '-', removed: '-', actual: '+', added: '+', hunk: ' ', plain: ' ' };
  const runs = lines
    .map(({ role }) => signs[role])
    .join('')
    .matchAll(/(-+)(\+*)/g);
  for (const { 1: old = '', 2: fresh = '', index } of runs) {
    for (let at = index; old.length === fresh.length && at < index + old.length; at++) {
      const [before, after] = [lines[at], lines[at + old.length]];
      if (before && after) markWords(before, after);
    }
  }
  return lines;
}

function markWords(before: ComparedLine, after: ComparedLine): void {
  const [one = '', other = ''] = [before.pieces[0]?.text, after.pieces[0]?.text];
  const isShort = one.length + other.length <= LONGEST_MARKED_LINE;
  const changes = isShort ? diffWordsWithSpace(one, other, { maxEditLength: MOST_EDITS }) : undefined;
  // Lines with nothing in common gain nothing from marks.
  if (!changes?.some(({ added, removed, value }) => !added && !removed && value.trim())) return;
  const without = (side: 'added' | 'removed'): ComparedLine['pieces'] =>
    changes
      .filter((each) => !each[side])
      .map(({ added, removed, value }) => ({ text: value, isMarked: added || removed }));
  [before.pieces, after.pieces] = [without('added'), without('removed')];
}
