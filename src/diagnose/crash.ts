import { basename } from 'node:path';
import { isGlibAssertion } from './readers/glib.js';
import { readLuaError } from './readers/lua.js';
import { mentionIn } from './readers/mention.js';
import { isPythonFrame, readTraceback } from './readers/python.js';
import { matchShort, type Reader } from './readers/trace.js';
import { isV8Frame, readV8Stack } from './readers/v8.js';
import type { Frame, Scope } from './scope.js';
import { isBlank, trimLines } from './transcript.js';

const NODE_TRAILER = /^Node\.js v\d|^\(Use `node --trace-/;
const THROWN_AT = /^\s*(?:Exception during run: )?(\S.*):(\d+)$/;
const ERROR_HEADING = /^\s?(?:\S[^:]{0,40}: )?[\w.]*(?:Error|Exception)\b/;
const MISSING_IMPORT = /Cannot find (?:package|module) '([^']+)' imported from (.+)$/;
const WARNING = /\bwarn(?:ing)?\b|Warning:|\b(?:NOTICE|INFO|DEBUG|note):|deprecated/i;
const SHELL_ERROR = /^[^:]+: (?:line )?\d+: /;
const FATAL =
  /^[\w.]*(?:Error|Exception): |terminate called|Segmentation fault|\bpanic|\bfatal\b|out of memory|Sanitizer|not found$|No such file or directory|Permission denied|\berror: /i;
/** How far from the end an error can stand and still be what ended the program. */
const LAST_LINES = 6;

/** Node's report of an uncaught exception: the place, its source with a caret, the error and its stack. */
const readNodeCrash: Reader = (all, scope) => {
  const lines = trimLines(all.filter((line) => !NODE_TRAILER.test(line)));
  const hasTrailer = all.some((line) => NODE_TRAILER.test(line));
  if (!hasTrailer && !lines.slice(-LAST_LINES).some(isV8Frame)) return undefined;
  const caret = lines.findLastIndex(
    (line, index) => /^\^+$/.test(line.trim()) && matchShort(THROWN_AT, lines[index - 2] ?? ''),
  );
  const heading = lines.findLastIndex((line) => ERROR_HEADING.test(line));
  if (caret < 0 && heading < 0) return undefined;

  const [, file, line] = matchShort(THROWN_AT, lines[caret - 2] ?? '') ?? [];
  const error = lines.slice(caret < 0 ? heading : caret + 1);
  const trace = readV8Stack(error, scope) ?? { frames: [], remarks: error };
  return { ...trace, frames: [...scope.frameAt(file, line), ...trace.frames, ...missingImport(error, scope)] };
};

/** For an ES module, Node names the importing file but not the line. */
function missingImport(error: readonly string[], scope: Scope): Frame[] {
  const [, module, importer] = error.map((line) => matchShort(MISSING_IMPORT, line)).find(Boolean) ?? [];
  const file = importer && scope.fileOf(importer);
  if (!module || !file) return [];
  const frames = scope.sourceOf(file).lines.flatMap((code, index) => {
    const specifier = matchShort(/\b(?:from|import) ?\(?['"]([^'"]+)['"]/, code)?.[1];
    return specifier && basename(specifier) === basename(module) ? [{ file, line: index + 1 }] : [];
  });
  return frames.length === 1 ? frames : [];
}

const readPythonCrash: Reader = (lines, scope) => {
  const last = lines.findLastIndex(isPythonFrame);
  if (last < 0 || lines.slice(last + 1).filter((line) => /^\S/.test(line)).length > LAST_LINES) return undefined;
  const start = lines.findLastIndex((line, index) => index <= last && /^\S/.test(line));
  return readTraceback(lines.slice(Math.max(start, 0)), scope);
};

/** One line from a shell, psql, a C `assert` or the like. */
const readLastError: Reader = (all, scope) => {
  // After its first error, PostgreSQL refuses each statement of the transaction. GLib bails out if an assertion is fatal.
  const lines = all.filter(
    (line) => !isBlank(line) && !line.includes('transaction is aborted') && !isGlibAssertion(line),
  );
  for (let index = lines.length - 1; index >= Math.max(lines.length - LAST_LINES, 0); index--) {
    const line = lines[index] ?? '';
    const mention = WARNING.test(line) ? undefined : mentionIn(line, scope);
    if (!mention || !(mention.isFailure || SHELL_ERROR.test(line))) continue;
    // bash quotes the line of a syntax error in a second message.
    const start = /: `.*'$/.test(line.slice(-1000)) ? Math.max(index - 1, 0) : index;
    return { frames: [mention.frame], remarks: lines.slice(start) };
  }
  const start = lines.findLastIndex((line) => FATAL.test(line) && !WARNING.test(line) && !line.startsWith('ERROR: '));
  return start < 0 || start < lines.length - LAST_LINES ? undefined : { frames: [], remarks: lines.slice(start) };
};

/** The error with which some output ends, in any language but Perl. Its first frame is the place that it names. */
export const readCrash: Reader = (lines, scope) =>
  readNodeCrash(lines, scope) ??
  readPythonCrash(lines, scope) ??
  readLuaError(lines, scope) ??
  readLastError(lines, scope);

/** Whether a line calls itself a warning. */
export function isWarning(line: string): boolean {
  return WARNING.test(line);
}
