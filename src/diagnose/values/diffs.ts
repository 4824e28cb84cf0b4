import { dedent, isBlank, linesUntil, marginOf, trimLines } from '../lines.js';
import { bare, inspected, type Value, type Values, type ValuesInText } from './values.js';

const LEGEND =
  /^\s*(?:Difference \()?([+-]) (actual|expected|received),? ([+-]) (?:actual|expected|received)(?:\):?)?(?: \.\.\. Lines skipped)?$/i;
/** Deno's legend has no signs, and stands indented above its diff. */
const WORDED_LEGEND = /^\s*\[Diff\] Actual \/ Expected$/;
/** A caret, a note of skipped lines, or one of Node's own frames in an error that is compared. */
const NOISE = /^\s*\^\s*$|^\.\.\. Skipped lines$|^[+-]? +at (?:[^()]{1,200} \()?node:/;
const NAMED_SIDES = /^--- (?:\S*(?:expect|want).*\n\+\+\+ |(?:actual|found|got).*\n\+\+\+ (?:expect|want)).*\n@@ /i;
const FIRST_HUNK = /^@@ -[01]\b/;
const CONTEXT_LINES = 3;
const LEFT_OUT = '...';

/** Both sides of a unified diff. Unless its header says otherwise, it leads from the expected value to the actual. */
export function readUnifiedDiff(text: string): Values | undefined {
  const lines = text.replace(/\n$/, '').split('\n');
  const hasHeader = lines[0]?.startsWith('--- ') && lines[1]?.startsWith('+++ ');
  const isReversed = hasHeader && /^--- (?:actual|found|got)/i.test(lines[0] ?? '');
  const body = lines
    .slice(hasHeader ? 2 : 0)
    .filter((line, index) => !line.startsWith('\\') && (index > 0 || !line.startsWith('@@')))
    .map((line) => (line.startsWith('@@') ? ` ${LEFT_OUT}` : line));
  if (!body.some(isChange)) return undefined;
  const side = (sign: string): string => sideOf(body, sign, 1).join('\n');
  const isPartial = lines.some((line) => line.startsWith('@@') && !FIRST_HUNK.test(line));
  return { expected: bare(side(isReversed ? '+' : '-')), actual: bare(side(isReversed ? '-' : '+')), isPartial };
}

/** The last unified diff in some text whose header says which side was expected, as that of `diff -u expect actual`. */
export function readNamedDiff(lines: readonly string[]): ValuesInText | undefined {
  const start = lines.findLastIndex(
    (line, index) => line.startsWith('--- ') && NAMED_SIDES.test(`${line}\n${lines[index + 1]}\n${lines[index + 2]}`),
  );
  if (start < 0) return undefined;
  const diff = linesUntil(lines.slice(start), (line) => !/^(?:[-+ \\]|@@)/.test(line));
  const values = readUnifiedDiff(diff.join('\n'));
  // With as much context as `diff` ever gives, more may follow.
  const mayGoOn = diff.length - 1 - diff.findLastIndex(isChange) >= CONTEXT_LINES;
  const remarks = lines.toSpliced(start, diff.length);
  return values && { values: { ...values, isPartial: values.isPartial || mayGoOn }, remarks };
}

/** Whether a line heads a diff, as `+ actual - expected` does. */
export function isLegend(line: string): boolean {
  return LEGEND.test(line);
}

/** Both sides of a diff below a legend, as Node's assert and AVA print it. */
export function readLegendDiff(printed: readonly string[]): ValuesInText | undefined {
  const lines = printed.map((line) => line.replace(WORDED_LEGEND, '- actual + expected'));
  const start = lines.findIndex(isLegend);
  const [legend = '', firstSign, firstSide, secondSign] = LEGEND.exec(lines[start] ?? '') ?? [];
  if (!firstSign || !secondSign) return undefined;
  const below = lines.slice(start + 1).map((line) => line.slice(Math.min(marginOf(legend), marginOf(line))));
  const diff = linesUntil(below, (line) => !/^(?:[+-] |[+-]$| |\.\.\.|$)/.test(line));
  const body = trimLines(diff.filter((line) => !NOISE.test(line))).map((line) => line.replace(/^\.\.\./, '  ...'));
  if (!body.some(isChange)) return undefined;
  const read = lines[start] === printed[start] ? inspected : unquotedString;
  const side = (sign: string) => read(dedent(sideOf(body, sign, 2)).join('\n'));
  // The sentence that introduced the diff now stands alone.
  const above = lines.slice(0, start).map((line, index) => (index === start - 1 ? line.replace(/:$/, '.') : line));
  const expectedIsFirst = firstSide?.toLowerCase() === 'expected';
  return {
    values: {
      expected: side(expectedIsFirst ? firstSign : secondSign),
      actual: side(expectedIsFirst ? secondSign : firstSign),
      isPartial: diff.some((line) => line.startsWith(LEFT_OUT)),
    },
    remarks: [...above, ...below.slice(diff.length)].filter((line) => !isBlank(line)),
  };
}

/** Under a worded legend, a string has escapes but no quotes, and each line break follows its own escape. */
function unquotedString(printed: string): Value {
  const joined = printed.replaceAll('\\n\n', '\\n');
  return joined.includes('\n') ? bare(printed) : bare(inspected(`"${joined}"`).text);
}

function isChange(line: string): boolean {
  return line.startsWith('+') || line.startsWith('-');
}

function sideOf(diff: readonly string[], sign: string, gutter: number): string[] {
  return diff.filter((line) => !isChange(line) || line.startsWith(sign)).map((line) => line.slice(gutter));
}
