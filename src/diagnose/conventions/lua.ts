import { linesUntil } from '../lines.js';
import { matchShort, type Reader } from './trace.js';

const DECLARATION = /^(.+) @ (\d+)$/;
const LABEL = /^(?:Failure message: |\S*lua[\w.]*: )/;
const RAISED_AT = /^(.{1,1000}?):(\d+): /;
const FRAME = /^\s+(.+?):(\d+): in (?:\w+ '([^']+)')?/;

/** A Lua error, `FILE:LINE: message`, with its traceback or with busted's `FILE @ LINE` for the test. */
export const readLuaError: Reader = (lines, scope) => {
  const error = linesUntil(lines, (line) => line === 'stack traceback:');
  const start = error.findLastIndex((line) => LABEL.test(line));
  if (error.length === lines.length && !error[start]?.startsWith('Failure')) return undefined;

  const [first = '', ...rest] = error.slice(Math.max(start, 0));
  const message = first.replace(LABEL, '');
  const [prefix = '', file, line] = RAISED_AT.exec(message) ?? [];
  const [raised] = scope.frameAt(file, line);
  const stack = lines.slice(error.length).flatMap((text) => {
    const [, file, line, name = ''] = matchShort(FRAME, text) ?? [];
    return scope.frameAt(file, line, name);
  });
  // `error(message, 2)` blames a caller, so the frames below that one do not count.
  const blamed = stack.findIndex((frame) => frame.file === raised?.file && frame.line === raised.line);
  const declared = matchShort(DECLARATION, error[start - 1] ?? '');
  return {
    frames: raised && blamed < 0 ? [raised, ...stack] : stack.slice(Math.max(blamed, 0)),
    declaration: scope.frameAt(declared?.[1], declared?.[2])[0],
    remarks: [raised ? message.slice(prefix.length) : message, ...rest],
  };
};
