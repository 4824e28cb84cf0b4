import { basename } from 'node:path';
import { marginOf, sharedMarginOf } from '../lines.js';
import type { Frame, Scope } from '../scope.js';
import { isLegend } from '../values/diffs.js';
import { matchShort, type Reader } from './trace.js';

const FRAME_LINE = /^\s*at .*(?:[^\s\d]\d*:\d+(?::\d+)?\)?|\((?:<anonymous>|native|index \d+)\))(?: \{)?$/;
const POSITION = /:(\d+)(?::\d+)?$/;
const MISSING_IMPORT = /Cannot find (?:package|module) '([^']+)' imported from (.+)$/;
const LEAD_IN = /^[\s=-]*(?:(?:stack|stack ?trace)[\s:=-]*|at <\w+>)?$/i;
const MOST_FRAMES = 200;

/** Whether a line is a frame of a JavaScript stack trace. */
export function isV8Frame(line: string): boolean {
  return matchShort(FRAME_LINE, line) !== null;
}

/** Reads `at name (FILE:LINE:COLUMN)`, where all but the file and the line may be missing. */
function readV8Frame(line: string, scope: Scope): Frame[] {
  const text = line.trim().replace(/^(?:- )?(?:at )?(?:async )?| \{$/g, '');
  const open = text.endsWith(')') ? text.indexOf(' (') : -1;
  const location = open < 0 ? text : text.slice(open + 2, -1);
  const position = location.startsWith('node:') ? null : matchShort(POSITION, location);
  if (!position) return [];
  return scope.frameAt(location.slice(0, position.index), position[1], text.slice(0, Math.max(open, 0)));
}

/** Reads each line that is a frame. */
export function readV8Frames(lines: readonly string[], scope: Scope): Frame[] {
  return lines.slice(-MOST_FRAMES).flatMap((line) => readV8Frame(line, scope));
}

/** JavaScript stack traces in plain text. A message can quote one of its own, so all their frames count. */
export const readV8Stack: Reader = (lines, scope) => {
  const all = lines.filter(isV8Frame);
  // An error that is only compared shows its stack in the diff, further indented.
  const margin = lines.some(isLegend) ? sharedMarginOf(all) : Infinity;
  const stack = all.filter((line) => marginOf(line) <= margin);
  const [first] = stack;
  if (first === undefined) return undefined;
  const frames = readV8Frames(stack, scope);
  const code = frames[0] && scope.sourceOf(frames[0].file).line(frames[0].line);
  return { frames, remarks: withoutEcho(withoutLeadIn(lines.slice(0, lines.indexOf(first)), code)) };
};

/** An error's text without what only leads to its stack: a heading, or the source with a caret. */
function withoutLeadIn(lines: readonly string[], code: string | undefined): readonly string[] {
  const end = lines.findLastIndex((line) => !matchShort(LEAD_IN, line)) + 1;
  const marked = end > 2 && lines[end - 1]?.trim() === '^' ? lines[end - 2]?.trim() : undefined;
  return lines.slice(0, marked && (marked.endsWith(';') || marked === code?.trim()) ? end - 2 : end);
}

/** Mocha prints an error's message, and then its stack, which starts with the message again. */
export function withoutEcho(lines: readonly string[]): readonly string[] {
  const first = lines[0]?.trim();
  const echo = first ? lines.findIndex((line, index) => index > 0 && line.endsWith(`: ${first}`)) : -1;
  return echo < 0 ? lines : lines.slice(echo);
}

/** For an ES module, Node names the importing file but not the line. */
export function findMissingImport(error: readonly string[], scope: Scope): Frame[] {
  const [, module, importer] = error.map((line) => matchShort(MISSING_IMPORT, line)).find(Boolean) ?? [];
  const file = importer && scope.fileOf(importer);
  if (!module || !file) return [];
  const frames = scope.sourceOf(file).lines.flatMap((code, index) => {
    const specifier = matchShort(/\b(?:from|import) ?\(?['"]([^'"]+)['"]/, code)?.[1];
    return specifier && basename(specifier) === basename(module) ? [{ file, line: index + 1 }] : [];
  });
  return frames.length === 1 ? frames : [];
}
