import { linesOf, type Replayable } from '../../tap/lines.js';

const CR = 0x0d;
/** Stands for a CR while the lines are split. */
const MASK = '\0CR\0';
const UTF_16_MARK = [0xfe, 0xff];

/** Reads the lines of some output with the CRs left in, since one may be all that two values differ by. */
export function linesWithCrOf(output: Replayable): () => Iterable<string> {
  if (!hasCr(output)) return () => linesOf(output());
  return function* () {
    for (const line of linesOf(masked(output))) yield line.replaceAll(MASK, '\r');
  };
}

/** In UTF-16 a byte is not a character, so there the CRs are given up. */
function hasCr(output: Replayable): boolean {
  let isFirst = true;
  for (const chunk of output()) {
    if (isFirst && UTF_16_MARK.includes(chunk[0] ?? 0)) return false;
    if (chunk.includes(CR)) return true;
    isFirst = false;
  }
  return false;
}

function* masked(output: Replayable): Generator<Uint8Array> {
  for (const chunk of output())
    yield Buffer.from(Buffer.from(chunk).toString('latin1').replaceAll('\r', MASK), 'latin1');
}
