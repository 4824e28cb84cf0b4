import { matchShort, type Reader } from './trace.js';

/** The ways of giving a call as one line with its function and its place. */
const CALLS = [
  // Ruby. The innermost call of an uncaught error goes on with the message.
  /^\s*(?:from |- )?(?<file>[^\s#].*?):(?<line>\d+):in [`'](?<name>[^']*)'(?:: (?<message>.*))?$/,
  // Shell libraries, from BASH_SOURCE, BASH_LINENO and FUNCNAME.
  /^\s*(?<file>[^\s:]+):(?<line>\d+):(?<name>[\w:.-]+)\(\)$/,
  // Raku.
  /^\s+in \w+ (?<name>\S*) at (?<file>.+?)(?: \(\S+\))? line (?<line>\d+)$/,
  // The JVM.
  /^\s*at (?<name>[\w$./<>]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)$/,
  // Sanitizers and gdb.
  /^\s*#\d+ +0x\w+ in (?<name>[^\s(]+)(?:.*\))?(?: at)? (?<file>\S+?):(?<line>\d+)(?::\d+)?$/,
];

/** The parts of a line that is one call of a stack. */
export function callIn(line: string): Partial<Record<'file' | 'line' | 'name' | 'message', string>> | undefined {
  for (const pattern of CALLS) {
    const call = matchShort(pattern, line);
    if (call) return call.groups;
  }
  return undefined;
}

/** A stack with a line for each call, innermost first. */
export const readCallLines: Reader = (lines, scope) => {
  const calls = lines.map(callIn);
  if (!calls.some(Boolean)) return undefined;
  return {
    frames: calls.flatMap((call) => scope.frameAt(call?.file, call?.line, call?.name)),
    remarks: lines.flatMap((line, index) => (calls[index] ? (calls[index].message ?? []) : line)),
  };
};
