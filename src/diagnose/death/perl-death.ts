import { isPythonFrame } from '../conventions/python.js';
import type { Trace } from '../conventions/trace.js';
import { isBlank, isComment, linesUntil } from '../lines.js';
import type { Frame, Scope } from '../scope.js';

const LINE_NUMBER = / line (\d+)(?=[.,]|$)/g;
const ENDS_WITH_PLACE = / line \d+(?:, <[^>]{0,100}> (?:line|chunk) \d+)?\.$/;
/** Lines that only say how an earlier error spread. */
const ABORTED =
  /^(?:BEGIN (?:failed|not safe)|Compilation failed in require|Execution of .* aborted|\S+ has too many errors)/;
const COMPILE_ERROR =
  /^(?:syntax error|Global symbol|Bareword ".*" not allowed|Missing right|Unmatched|Not enough|Too many|Can't modify|Type of arg|No such class|Experimental .* forbidden|Can't find string terminator)/;
const WARNING =
  /^(?:Use of uninitialized|Wide character|Subroutine \S+ redefined|Useless use|Odd number of|Argument .* isn't numeric|"(?:my|our)" variable|Name ".*" used only once|\t\(in cleanup\))|is (?:deprecated|experimental)|during global destruction\.$/;
const EXITED = /^\s*# Looks like your test exited with/;
const TEST_VERDICT = /^\s*# +(?:Failed test|Looks like your? |Tests were run|Did not follow plan|No tests run)/;
const LONGEST_PATH = 1000;

/** Whether some output ends with a message of Perl's own form, `at FILE line N.` */
export function endsAsPerl(lines: readonly string[]): boolean {
  const last = lines.findLast((line) => !isBlank(line) && !isComment(line)) ?? '';
  // Another language's error can quote one of Perl's.
  if (/^[\w.]*(?:Error|Exception): /.test(last) && lines.some(isPythonFrame)) return false;
  return ENDS_WITH_PLACE.test(last) || /^Execution of |too many errors\.$|^\t.* called at /.test(last);
}

/** Whether some output has the comments of Test::Builder, or of one of its ports to other languages. */
export function hasBuilderVerdict(lines: readonly string[]): boolean {
  return lines.some((line) => TEST_VERDICT.test(line));
}

/**
 * The message of the `die` or the compile error with which some output ends. A warning looks the same, so it takes
 * Test::Builder's word, a compiler's, or else the exit status.
 */
export function readPerlDeath(all: readonly string[], scope: Scope, hasFailingExit: boolean): Trace | undefined {
  const lines = all.filter((line) => !isBlank(line) && !WARNING.test(line.slice(0, LONGEST_PATH)));
  const end = lines.findLastIndex((line) => !isComment(line)) + 1;
  const verdicts = lines.slice(end);
  if (verdicts.some((line) => line.includes('Failed test'))) return undefined;
  // A syntax error quotes the code near it, comments and all.
  const isEnd = (line: string): boolean =>
    TEST_VERDICT.test(line) || (isComment(line) && !lines[end - 1]?.startsWith('Execution of'));
  const paragraph = lines.slice(lines.slice(0, end).findLastIndex(isEnd) + 1, end);
  const last = paragraph.findLastIndex((line) => !line.startsWith('\t') && !ABORTED.test(line));
  const wasAborted = paragraph.slice(last + 1).some((line) => !line.startsWith('\t'));
  const exitedOnItsOwn = hasFailingExit && !verdicts.some((line) => TEST_VERDICT.test(line));
  if (last < 0 || !(wasAborted || exitedOnItsOwn || verdicts.some((line) => EXITED.test(line)))) return undefined;

  const compileError = paragraph.findIndex((line) => COMPILE_ERROR.test(line.slice(0, LONGEST_PATH)));
  const afterWarnings =
    paragraph.slice(0, last).findLastIndex((line) => ENDS_WITH_PLACE.test(line) || line.startsWith('\t')) + 1;
  const isCompileError = compileError >= 0 && (wasAborted || compileError === last);
  const error = readPerlError(paragraph.slice(isCompileError ? compileError : afterWarnings), scope);
  const { frames } = error;
  const code = frames[0] ? (scope.sourceOf(frames[0].file).line(frames[0].line) ?? '') : '';
  if (!wasAborted && /\b(?:warn|carp|cluck)\b/.test(code) && !/\b(?:die|croak|confess)\b/.test(code)) return undefined;
  return error;
}

/** Some lines that start with one of Perl's errors. Of a compile error's messages, the later follow from the first. */
export function readPerlError(lines: readonly string[], scope: Scope): Trace {
  const isPlaced = (line: string): boolean => framesIn(line, scope).length > 0;
  const frames = lines.flatMap((line) => framesIn(line, scope));
  const [first = ''] = lines;
  if (
    !COMPILE_ERROR.test(first.slice(0, LONGEST_PATH)) &&
    !(isPlaced(first) && lines.some((line) => ABORTED.test(line)))
  ) {
    return { frames, remarks: lines.filter((line) => !line.startsWith('\t') || isPlaced(line)) };
  }
  const startsMessage = (line: string): boolean => line.search(LINE_NUMBER) >= 0 || ABORTED.test(line);
  const message = [first, ...linesUntil(lines.slice(1), startsMessage)];
  // An error in a dependency needs the line that says where the project loads it.
  return { frames, remarks: isPlaced(first) ? message : [...message, ...lines.filter(isPlaced).slice(0, 1)] };
}

function framesIn(line: string, scope: Scope): Frame[] {
  return [...line.matchAll(LINE_NUMBER)].slice(0, 10).flatMap((number) => {
    const head = ` ${line.slice(Math.max(number.index - LONGEST_PATH, 0), number.index)}`;
    const at = head.lastIndexOf(' at ');
    return at < 0 ? [] : scope.frameAt(head.slice(at + ' at '.length), number[1]);
  });
}
