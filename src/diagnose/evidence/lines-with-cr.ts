import { linesOf } from '../../tap/lines.js';

const CR = 0x0d;
/** Stands for a CR while the lines are split. */
const MASK = '\0CR\0';
const UTF_16_MARK = [0xfe, 0xff];

/** The lines of some output with the CRs left in, since one may be all that two values differ by. */
export function* linesWithCrOf(chunks: Iterable<Uint8Array>): Generator<string> {
  for (const line of linesOf(masked(chunks))) yield line.includes(MASK) ? line.replaceAll(MASK, '\r') : line;
}

function* masked(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let isUtf16: boolean | undefined;
  for (const chunk of chunks) {
    isUtf16 ??= UTF_16_MARK.includes(chunk[0] ?? 0);
    if (isUtf16 || !chunk.includes(CR)) yield chunk;
    else yield Buffer.from(Buffer.from(chunk).toString('latin1').replaceAll('\r', MASK), 'latin1');
  }
}
