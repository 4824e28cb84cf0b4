// All text that we did not write goes through this file.
//
// Backslashes would not do: GitHub looks for mentions, references, emoji and formulas in the rendered page, where they
// are gone. It does leave code alone, so whatever is not plainly harmless becomes code.

import { cutText } from '../../base/text.js';
import { visible, visibleLine } from '../findings/excerpt.js';

/** Also too short to hold runs of backticks of every length up to 80, past which GitHub sees no code span. */
const INLINE_BYTES = 2000;
/** GitHub takes any longer fence for one of this length. */
const LONGEST_FENCE = 255;

const UNUSUAL_CHARACTER = /[^\p{L}\p{M}\p{N} ,.;:'"()%+=?!/_›‘’“”…–—-]/u;
const MEANINGFUL = [
  /^$|^ | $| {2}/, // blanks that would not show
  /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u, // emphasis
  /:[^ ]/, // an emoji or an address
  /www\.|gh-\d|\b[\da-f]{7,40}\b/i, // an address, an issue or a commit
];
const LIST_OR_RULE = /^(?:[-+=]|\d+[.)](?: |$))/;

/** A name: as it is if it is ordinary, and otherwise as code. */
export function text(raw: string): string {
  const line = inline(raw);
  return isOrdinary(line) && !LIST_OR_RULE.test(line) ? line : codeSpan(line);
}

/** A test's title, of which only the unusual names become code. */
export function title(raw: string): string {
  return inline(raw).split(' › ').map(text).join(' › ');
}

/** A value, always as code. */
export function code(raw: string): string {
  return codeSpan(inline(raw));
}

/** A name in a table's cell. */
export function cell(raw: string): string {
  // Renderers disagree on a backslash before an escaped bar, so the two never meet.
  const pieces = inline(raw).split(/(?<=\\)(?=\|)/);
  return pieces.map((piece) => text(piece).replaceAll('|', '\\|')).join('<!-- -->');
}

/** A sentence, of which only the unusual words become code. */
export function sentence(raw: string): string {
  const line = inline(raw);
  const words = line.split(' ');
  if (words.includes('') || LIST_OR_RULE.test(line)) return codeSpan(line);
  return words.map((word) => (isOrdinary(word) ? word : codeSpan(word))).join(' ');
}

/** A command: in the line if it fits there unchanged, and otherwise as a block after it. */
export function command(raw: string): string {
  return inline(raw) === raw ? codeSpan(raw) : `\n\n${codeBlock(raw).trimEnd()}`;
}

/** Any number of lines, as a block. */
export function codeBlock(raw: string, language = ''): string {
  const lines = visible(raw);
  let length = 3;
  for (const run of backtickRunsIn(lines)) length = Math.max(length, run + 1);
  if (length > LONGEST_FENCE) {
    return `<pre><code>${lines.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}\n</code></pre>\n\n`;
  }
  const fence = '`'.repeat(length);
  return `${fence}${language}\n${lines}\n${fence}\n\n`;
}

/** A link to an address that is already encoded. `label` is Markdown. */
export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[\0- ()<>\\`|]/g, percentEncode)})`;
}

/** A path as part of an address. */
export function encodePath(path: string): string {
  return path.replace(/[^\w./-]+/g, percentEncode);
}

function percentEncode(raw: string): string {
  return Buffer.from(raw).toString('hex').toUpperCase().replace(/../g, '%$&');
}

function inline(raw: string): string {
  return cutText(visibleLine(raw), INLINE_BYTES);
}

function isOrdinary(line: string): boolean {
  return !UNUSUAL_CHARACTER.test(line) && !MEANINGFUL.some((pattern) => pattern.test(line));
}

function codeSpan(line: string): string {
  const runs = backtickRunsIn(line);
  let length = 1;
  while (runs.has(length)) length++;
  const ticks = '`'.repeat(length);
  // Markdown takes one space off each end, unless there is nothing but spaces.
  const padding = /^[` ]|[` ]$/.test(line) && /[^ ]/.test(line) ? ' ' : '';
  return `${ticks}${padding}${line || ' '}${padding}${ticks}`;
}

function backtickRunsIn(raw: string): Set<number> {
  return new Set(raw.match(/`+/g)?.map((run) => run.length));
}
