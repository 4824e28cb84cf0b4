import { indentOf } from '../../base/text.js';
import { SUBTEST_INDENT } from '../../tap/grammar.js';
import { dedent, isBlank, isComment, linesUntil, trimLines, uncomment } from '../lines.js';

const STRUCTURE = /^ *(?:1\.\.\d+(?: #|$)|# Subtest(?::|$)|Bail out!|K?TAP version \d)/;
const SUMMARY =
  /^ *# (?:(?:tests|pass|fail|skip|todo) +\d+$|(?:not )?ok(?: - \S+)?$|Looks like you|(?:test|group): .* \{$|failed \d+ among|still have \d|TAP results for |(?:Start|End) of \S+ tests$|module: \w+$|random seed: |rng-seed: |Seeded srand|(?:\S+ )?[Pp]ass:? ?\d+,? fail:? ?\d)|^Looks like you |^(?:X?PASS|X?FAIL|SKIP): \S+ \d+\b/;
const TOTAL = /\b(\d+) (?:tests?|specs?|examples?|checks?)\b|\b(?:total|tests|checks)[:= ]+(\d+)\b/i;
const COUNTS_FAILURES = /\bfailures[:=] ?\d|\d failures?\b/i;
const STARTS_WITH_PLACE = /^\s*[^\s:]+:\d+:/;
const OPENS_REASON = /\bfail(?:ed|ure)\b|\berror:/i;
const GUTTER = /^[A-Z][a-z]+\| /;
const MOST_CLOSING_LINES = 8;

/** Whether a line is a plan, a version, a bail-out or the start of a subtest. */
export function isStructure(line: string): boolean {
  return STRUCTURE.test(line);
}

/** Whether a line is a remark on the run or on a group, or only repeats a result, and so belongs to no point. */
export function isSummary(line: string): boolean {
  return SUMMARY.test(line);
}

/** The last lines of a stream, up to its closing words. Those are known by giving the number of its tests. */
export function withoutTotals(lines: readonly string[], tests: number): readonly string[] {
  const end = lines.findIndex((line, index) => {
    const total = index >= lines.length - MOST_CLOSING_LINES || COUNTS_FAILURES.test(line) ? TOTAL.exec(line) : null;
    return total !== null && Number(total[1] ?? total[2]) === tests;
  });
  return end < 0 ? lines : lines.slice(0, end);
}

/** Diagnostics after a point are all comments or all indented. What breaks the pattern was printed by the next test. */
export function diagnosticsAfter(after: readonly string[]): readonly string[] {
  const isSaid = (line: string): boolean => !isBlank(line) && !isSummary(line);
  const lines = after.slice(Math.max(after.findIndex(isSaid), 0), after.findLastIndex(isSaid) + 1);
  const [first = ''] = lines;
  if (startsWithComment(lines)) return lines.filter((line) => isComment(line));
  if (!first.startsWith(' ')) return lines;
  // A message of several lines may be indented only on its first. Then indented comments enclose it.
  const enclosed = isComment(first) ? lines.findLastIndex((line) => isCommentLike(line, first)) : 0;
  return linesUntil(lines, (line) => !line.startsWith(' ') && !isBlank(line), enclosed);
}

/**
 * Diagnostics before a point are comments, lines that start with `FILE:LINE:`, and all that follows word of a failure.
 * @param keepsPlain whether other plain lines count too
 */
export function diagnosticsBefore(before: readonly string[], keepsPlain = false): string[] {
  let isInReason = keepsPlain;
  const lines = before.filter((line) => {
    if (isStructure(line) || isSummary(line)) return false;
    const isMarked = isComment(line) || STARTS_WITH_PLACE.test(line);
    isInReason ||= isMarked && OPENS_REASON.test(line);
    return isMarked || isInReason;
  });
  return trimLines(lines);
}

/** Mocha indents a message by two, and that may itself start with `#`. */
function startsWithComment([first = '']: readonly string[]): boolean {
  return isComment(first) && indentOf(first) % SUBTEST_INDENT === 0;
}

function isCommentLike(line: string, other: string): boolean {
  return isComment(line) && indentOf(line) === indentOf(other);
}

/** Diagnostics without their `#` and the blanks that they all start with. A tab stays, as it marks echoed code. */
export function textOf(lines: readonly string[]): string[] {
  const isCommented = startsWithComment(lines) || (isComment(lines[0] ?? '') && isComment(lines.at(-1) ?? ''));
  if (!isCommented) return dedent(lines);
  const text = withoutGutter(dedent(lines).map(uncomment));
  return text.some((line) => line.startsWith('\t')) ? text : dedent(text);
}

/** Takes off a label that marks several lines as one text, as in `Exception| Traceback`. */
function withoutGutter(lines: string[]): string[] {
  const gutter = GUTTER.exec(lines.find((line) => GUTTER.test(line)) ?? '')?.[0];
  if (!gutter || lines.filter((line) => line.startsWith(gutter)).length < 2) return lines;
  return lines.map((line) => (line.startsWith(gutter) ? line.slice(gutter.length) : line));
}
