import { cutText, stripColour } from '../../base/text.js';
import type { Trace } from '../conventions/trace.js';
import type { Scope } from '../scope.js';

/** How an error starts: with GCC and its like, Microsoft and TypeScript, Go, a linker, Meson and make, and CMake. */
const ERRORS = [
  /^(\S.*?):(\d+)(?::\d+)?(?::| -) (?:fatal )?error\b/,
  /^(\S.*?)\((\d+)(?:,\d+)?\) ?: (?:fatal )?error\b/,
  /^(\S+\.go):(\d+):\d+: /,
  /^(\S.*?):(\d+): undefined reference to /,
  /^(\S+):(\d+):(?:\d+: ERROR:| \*\*\*) /,
  /^CMake Error at (.+):(\d+) \(/,
];
const RUST_ERROR = /^error(?:\[E\d+\])?: /;
const RUST_PLACE = /^ +--> (.+):(\d+):\d+$/;
const EXCERPT = /^\s|^\d+ +\|/;
const LONGEST_LINE = 2000;
const MOST_LINES = 12;

/** A compiler's first error, with the source that it quotes. The later ones mostly follow from it. */
export function findCompileError(lines: Iterable<string>, scope: Scope): Trace | undefined {
  let error: { frames: Trace['frames']; remarks: string[] } | undefined;
  let previous = '';
  for (const printed of lines) {
    const line = cutText(stripColour(printed), LONGEST_LINE);
    if (error) {
      if (!EXCERPT.test(line) || error.remarks.push(line) === MOST_LINES) break;
      continue;
    }
    const isRust = RUST_ERROR.test(previous) && RUST_PLACE.test(line);
    const place = (isRust ? [RUST_PLACE] : ERRORS).map((pattern) => pattern.exec(line)).find(Boolean);
    if (place) error = { frames: scope.frameAt(place[1], place[2]), remarks: isRust ? [previous, line] : [line] };
    previous = line;
  }
  return error;
}
