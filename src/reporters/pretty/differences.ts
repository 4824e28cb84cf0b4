import { diffWordsWithSpace } from 'diff';
import type { Paint } from './screen.js';

const [EXPECTED, ACTUAL] = ['expected: ', '  actual: '];
/** Lines that differ in more words than this are simply different. */
const MOST_EDITS = 60;

/** A failure's message with the expected side green, the actual one red, and what differs within a line marked. */
export function paintDifferences(message: string, paint: Paint): string {
  const lines = message.split('\n');
  const painted = [...lines];
  const pair = (one: number, other: number, labelLength: number): void => {
    const [expected = '', actual = ''] = [lines[one], lines[other]];
    const marked = markWords(expected.slice(labelLength), actual.slice(labelLength), paint);
    painted[one] = paint.green(expected.slice(0, labelLength) + marked[0]);
    painted[other] = paint.red(actual.slice(0, labelLength) + marked[1]);
  };
  let isInDiff = false;
  for (const [index, line] of lines.entries()) {
    isInDiff = line !== '' && (isInDiff || /^(?:@@ |--- expected)/.test(line));
    if (line.startsWith(ACTUAL) && lines[index - 1]?.startsWith(EXPECTED)) pair(index - 1, index, ACTUAL.length);
    if (!isInDiff) continue;
    if (/^[@\\]/.test(line)) painted[index] = paint.dim(line);
    else if (line.startsWith('-')) painted[index] = paint.green(line);
    else if (line.startsWith('+')) {
      painted[index] = paint.red(line);
      const partner = line === '+++ actual' ? undefined : partnerOf(lines, index);
      if (partner !== undefined) pair(partner, index, 1);
    }
  }
  return painted.join('\n');
}

/** The `-` line that has the same place in its run as this `+` line has in the next. */
function partnerOf(lines: readonly string[], index: number): number | undefined {
  let firstAdded = index;
  while (lines[firstAdded - 1]?.startsWith('+')) firstAdded--;
  let firstRemoved = firstAdded;
  while (lines[firstRemoved - 1]?.startsWith('-')) firstRemoved--;
  const partner = firstRemoved + index - firstAdded;
  return partner < firstAdded ? partner : undefined;
}

/** Both texts, with the words marked that the other lacks; unmarked if they share none. */
function markWords(one: string, other: string, paint: Paint): [string, string] {
  const parts = diffWordsWithSpace(one, other, { maxEditLength: MOST_EDITS }) ?? [];
  if (!parts.some(({ added, removed, value }) => !added && !removed && value.trim())) return [one, other];
  const side = (own: 'added' | 'removed', foreign: 'added' | 'removed'): string =>
    parts.map((part) => (part[foreign] ? '' : part[own] ? paint.inverse(part.value) : part.value)).join('');
  return [side('removed', 'added'), side('added', 'removed')];
}
