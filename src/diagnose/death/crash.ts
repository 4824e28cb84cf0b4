import { callIn, readCallLines } from '../conventions/call-lines.js';
import { isGlibAssertion } from '../conventions/glib.js';
import { readLuaError } from '../conventions/lua.js';
import { mentionIn } from '../conventions/mention.js';
import { isPythonFrame, readTraceback } from '../conventions/python.js';
import { matchShort, type Reader, type Trace } from '../conventions/trace.js';
import { findMissingImport, isV8Frame, readV8Stack } from '../conventions/v8.js';
import { isBlank, linesUntil, trimLines } from '../lines.js';
import type { Scope } from '../scope.js';

const NODE_TRAILER = /^Node\.js v\d|^\(Use `node --trace-/;
const THROWN_AT = /^\s*(?:Exception during run: )?(\S.*):(\d+)$/;
const ERROR_HEADING = /^\s?(?:\S[^:]{0,40}: )?[\w.]*(?:Error|Exception)\b/;
const WARNING = /\bwarn(?:ing)?\b|Warning:|\b(?:NOTICE|INFO|DEBUG|note):|deprecated/i;
const SANITIZER = /^==\d+==ERROR: \w+Sanitizer/;
const PANIC = /^thread .{1,200} panicked at |^panic: |^(?:PHP )?Fatal error: +Uncaught /;
const AFTER_PANIC = /^(?:stack backtrace:|note: run with|goroutine \d|Stack trace:)/;
const SHELL_ERROR = /^[^:]+: (?:line )?\d+: /;
const ABORT = /Assertion .{1,500} failed\.$|panicked at |^psql:|Fatal error/;
const FATAL = /terminate called|Segmentation fault|\bpanic|\bfatal\b|out of memory|Sanitizer/i;
const ERROR = /^[\w.]*(?:Error|Exception): |not found$|No such file or directory|Permission denied|\berror: /;
/** How far from the end an error can stand and still be what ended the program. */
const LAST_LINES = 6;
const LONGEST_ERROR = 2000;

/** What tells an error that ended a program from one that was only printed. */
export interface CrashSigns {
  /** Whether it exited by itself, with a status other than 0. */
  hasFailingExit: boolean;
  /** Whether tests failed, whose diagnostics may look like errors. */
  hasFailures: boolean;
  /** Whether it printed its plan after its last test, and so got past whatever its shell complained of. */
  hasFinished?: boolean;
}

/** The error with which some output ends, in any language but Perl. Its first frame is the place that it names. */
export function readCrash(lines: readonly string[], scope: Scope, circumstances: CrashSigns): Trace | undefined {
  return readFatalStack(lines, scope, circumstances.hasFailingExit) ?? readLastError(lines, scope, circumstances);
}

/** The same, if the error has a stack. */
export function readFatalStack(lines: readonly string[], scope: Scope, hasFailingExit: boolean): Trace | undefined {
  const sanitizer = lines.findIndex((line) => SANITIZER.test(line));
  if (sanitizer >= 0) return readSanitizer(lines.slice(sanitizer), scope);
  const isCertain = lines.slice(-LAST_LINES).some((line) => NODE_TRAILER.test(line) || line.startsWith('Fatal Python'));
  if (!isCertain && !hasFailingExit) return undefined;
  return (
    readPanic(lines, scope) ??
    readLastCalls(lines, scope) ??
    readNodeCrash(lines, scope) ??
    readPythonCrash(lines, scope) ??
    readLuaError(lines, scope)
  );
}

/** Whether a line calls itself a warning. */
export function isWarning(line: string): boolean {
  return WARNING.test(line);
}

/** Node's report of an uncaught exception: the place, its source with a caret, the error and its stack. */
const readNodeCrash: Reader = (all, scope) => {
  const lines = trimLines(all.filter((line) => !NODE_TRAILER.test(line)));
  const hasTrailer = all.some((line) => NODE_TRAILER.test(line));
  if (!hasTrailer && !lines.slice(-LAST_LINES).some(isV8Frame)) return undefined;
  const caret = lines.findLastIndex(
    (line, index) => /^\^+$/.test(line.trim()) && matchShort(THROWN_AT, lines[index - 2] ?? ''),
  );
  const heading = lines.findLastIndex((line) => ERROR_HEADING.test(line));
  if (caret < 0 && heading < 0 && !hasTrailer) return undefined;

  const [, file, line] = matchShort(THROWN_AT, lines[caret - 2] ?? '') ?? [];
  const error = lines.slice(caret < 0 ? Math.max(heading, 0) : caret + 1);
  const trace = readV8Stack(error, scope) ?? { frames: [], remarks: error };
  return { ...trace, frames: [...scope.frameAt(file, line), ...trace.frames, ...findMissingImport(error, scope)] };
};

const readPythonCrash: Reader = (lines, scope) => {
  const last = lines.findLastIndex(isPythonFrame);
  if (last < 0 || lines.slice(last + 1).filter((line) => /^\S/.test(line)).length > LAST_LINES) return undefined;
  const start = lines.findLastIndex((line, index) => index <= last && /^\S/.test(line));
  return readTraceback(lines.slice(Math.max(start, 0)), scope);
};

/** An error of Ruby, Raku or the JVM. Its message is in its first call, or on the line above. */
const readLastCalls: Reader = (all, scope) => {
  const lines = trimLines(all);
  const last = lines.findLastIndex((line) => callIn(line));
  if (last < 0 || last < lines.length - LAST_LINES) return undefined;
  const above = lines.findLastIndex((line, index) => index <= last && /^\S/.test(line));
  const withMessage = lines.findLastIndex((line, index) => index <= above && callIn(line)?.message !== undefined);
  const isContinued = withMessage >= 0 && above - withMessage < LAST_LINES;
  return readCallLines(lines.slice(isContinued ? withMessage : Math.max(above, 0), last + 1), scope);
};

/** Rust, Go and PHP give the error first, and then a stack of any length. */
const readPanic: Reader = (all, scope) => {
  const start = all.findLastIndex((line) => PANIC.test(line));
  const lines = start < 0 ? [] : all.slice(start);
  const message = linesUntil(lines, (line) => AFTER_PANIC.test(line));
  const isLast = start >= 0 && (message.length < lines.length || lines.length <= LAST_LINES);
  return isLast
    ? { frames: lines.flatMap((line) => mentionIn(line, scope)?.frame ?? []), remarks: message }
    : undefined;
};

/** A sanitizer's first stack is that of the fault. The others say where the memory came from. */
const readSanitizer: Reader = (lines, scope) => {
  const first = lines.findIndex((line) => callIn(line));
  const report = linesUntil(lines, isBlank, Math.max(first, 0)).filter((line) => callIn(line) || !/^\s*#\d/.test(line));
  return readCallLines(report, scope) ?? { frames: [], remarks: report.slice(0, LAST_LINES) };
};

/** One line from a shell, psql, a C `assert` or the like. */
function readLastError(
  all: readonly string[],
  scope: Scope,
  { hasFailingExit, hasFailures, hasFinished }: CrashSigns,
): Trace | undefined {
  // After an error, PostgreSQL refuses the rest of the transaction. GLib would have bailed out for a fatal assertion.
  const lines = all
    .filter((line) => !isBlank(line) && !line.includes('transaction is aborted') && !isGlibAssertion(line))
    .slice(-LAST_LINES);
  const errors = lines.map((line) => (isWarning(line) ? '' : line.slice(0, LONGEST_ERROR)));
  const isSuspect = hasFailingExit && !hasFailures;
  for (const [index, error] of [...errors.entries()].reverse()) {
    const mention = mentionIn(error, scope);
    const isShellError =
      hasFailingExit && !(hasFinished && hasFailures) && index === errors.length - 1 && SHELL_ERROR.test(error);
    if (!mention || !(isShellError || (mention.isFailure && (isSuspect || ABORT.test(error))))) continue;
    // bash quotes the line of a syntax error in a second message.
    const start = error.endsWith("'") && errors[index - 1]?.includes('syntax error') ? index - 1 : index;
    return { frames: [mention.frame], remarks: lines.slice(start) };
  }
  const start = errors.findLastIndex((error) => FATAL.test(error) || (isSuspect && ERROR.test(error)));
  return start < 0 ? undefined : { frames: [], remarks: lines.slice(start) };
}
