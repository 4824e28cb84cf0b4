import type { Scope } from '../scope.js';
import { readCallChain } from './bats.js';
import { readCallLines } from './call-lines.js';
import { readLuaError } from './lua.js';
import { readPytest, readTraceback } from './python.js';
import type { Reader, Trace } from './trace.js';
import { readV8Stack } from './v8.js';

// Those that go on to quote a test's own output come first, since that can hold a trace of any other kind.
const RANKED: readonly Reader[] = [readCallChain, readPytest, readLuaError, readTraceback, readCallLines, readV8Stack];

/** Reads a stack trace by the first convention that fits, even if none of its frames is in the project. */
export function readStack(lines: readonly string[], scope: Scope): Trace | undefined {
  for (const read of RANKED) {
    const trace = read(lines, scope);
    if (trace) return trace;
  }
  return undefined;
}
