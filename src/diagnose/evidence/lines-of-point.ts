import { SUBTEST_INDENT } from '../../tap/grammar.js';
import { indentOf } from '../../tap/text.js';
import { dedent, isBlank, isComment, linesUntil, trimLines, uncomment } from '../lines.js';

const SUMMARY =
  /^ *# (?:(?:tests|pass|fail|skip|todo) +\d+$|(?:not )?ok(?: - \S+)?$|Looks like you|failed \d+ among|still have \d|TAP results for |(?:Start|End) of \S+ tests$|random seed: |rng-seed: )/;

/** Whether a line is a comment on the run or on a group, and so belongs to no point. */
export function isSummary(line: string): boolean {
  return SUMMARY.test(line);
}

/** A point's diagnostics are all comments or all indented. What breaks the pattern was printed by the next test. */
export function ownLines(after: readonly string[]): readonly string[] {
  const lines = trimLines(after.slice(0, after.findLastIndex((line) => !isBlank(line) && !isSummary(line)) + 1));
  const [first = ''] = lines;
  if (startsWithComment(lines)) return lines.filter((line) => isComment(line));
  return first.startsWith(' ') ? linesUntil(lines, (line) => !line.startsWith(' ') && !isBlank(line)) : lines;
}

/** Mocha indents a message by two, and that may itself start with `#`. */
function startsWithComment([first = '']: readonly string[]): boolean {
  return isComment(first) && indentOf(first) % SUBTEST_INDENT === 0;
}

/** Diagnostics without their `#` or their indentation. */
export function textOf(lines: readonly string[]): string[] {
  return startsWithComment(lines) || lines.every(isComment) ? lines.map(uncomment) : dedent(lines);
}
