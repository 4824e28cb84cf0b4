import type { Reader } from './trace.js';

const ASSERTION = /(?:^|[\s:])ERROR:(\S.{0,500}?):(\d+):[^\s:]*: /;
const LONGEST_PREFIX = 1000;

/** Whether a line is the message of a failed GLib assertion: `Domain:ERROR:FILE:LINE:function: message`. */
export function isGlibAssertion(line: string): boolean {
  return assertionIn(line) !== null;
}

/** GLib's assertions. Where they are not fatal, one test can fail several, and the first counts. */
export const readGlibAssertion: Reader = (lines, scope) => {
  const matches = lines.map(assertionIn);
  const first = matches.find(Boolean);
  if (!first) return undefined;
  const frames = scope.frameAt(first[1], first[2]);
  const remarks = lines.map((line, index) =>
    matches[index] === first && frames.length > 0 ? line.slice(first.index + first[0].length) : line,
  );
  return { frames, remarks };
};

function assertionIn(line: string): RegExpExecArray | null {
  return ASSERTION.exec(line.slice(0, LONGEST_PREFIX));
}
