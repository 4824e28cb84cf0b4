import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { CUT_MARK, characterStart } from '../base/text.js';
import { LIMITS } from './limits.js';

const LF = 0x0a;
const CR = 0x0d;
const NO_BYTES = Buffer.alloc(0);
// Far below the line limit, so that only a line held over several pieces can pass it.
const PIECE_BYTES = 64 * 1024;

/** Output that can be read from its start as often as needed. */
export interface Replayable {
  (): Iterable<Uint8Array>;
  /** The TAP version that its first reading assumed, so that every later one agrees. */
  readonly version?: number | undefined;
}

/**
 * Bytes to lines, the same wherever the chunks are cut. LF, CRLF and CR end a line. A byte order mark selects UTF-16;
 * otherwise each line is UTF-8 or, failing that, Latin-1. A line past the limit is cut and marked.
 */
export class LineDecoder {
  readonly #onLine: (line: string, wasCut: boolean) => void;
  #opening: Buffer | undefined = NO_BYTES;
  #utf16: TextDecoder | undefined;
  #held: Buffer[] = [];
  #heldBytes = 0;
  #endedWithCr = false;

  constructor(onLine: (line: string, wasCut: boolean) => void) {
    this.#onLine = onLine;
  }

  write(chunk: Uint8Array): void {
    let bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    if (this.#opening) {
      if (this.#opening.length > 0) bytes = Buffer.concat([this.#opening, bytes]);
      this.#opening = bytes.length < 2 ? Buffer.from(bytes) : undefined;
      if (this.#opening) return;
      this.#utf16 = utf16DecoderFor(bytes);
    }
    if (this.#utf16) bytes = Buffer.from(this.#utf16.decode(bytes, { stream: true }));
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      this.#split(bytes.subarray(start, start + PIECE_BYTES));
    }
  }

  end(): void {
    const rest = this.#utf16 ? Buffer.from(this.#utf16.decode()) : this.#opening;
    if (rest?.length) this.#split(rest);
    this.#opening = undefined;
    if (this.#heldBytes > 0) this.#releaseHeld();
  }

  #split(piece: Buffer): void {
    let start = this.#endedWithCr && piece[0] === LF ? 1 : 0;
    this.#endedWithCr = piece[piece.length - 1] === CR;
    const wholeLinesEnd = Math.max(piece.lastIndexOf(LF), piece.lastIndexOf(CR)) + 1;
    if (wholeLinesEnd > start) {
      if (this.#heldBytes > 0) start = this.#completeHeld(piece, start);
      this.#emitWholeLines(piece.subarray(start, wholeLinesEnd));
    }
    this.#hold(piece.subarray(wholeLinesEnd));
  }

  /** Ends the held line with the start of `piece`, and gives the offset of the next line. */
  #completeHeld(piece: Buffer, start: number): number {
    let end = start;
    while (piece[end] !== LF && piece[end] !== CR) end++;
    this.#hold(piece.subarray(start, end));
    this.#releaseHeld();
    return piece[end] === CR && piece[end + 1] === LF ? end + 2 : end + 1;
  }

  #emitWholeLines(bytes: Buffer): void {
    const allUtf8 = isUtf8(bytes);
    let text = bytes.toString(allUtf8 ? 'utf8' : 'latin1');
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf('\n', start);
      const line = text.slice(start, end);
      this.#onLine(allUtf8 ? line : decodeLine(Buffer.from(line, 'latin1')), false);
      start = end + 1;
    }
  }

  #hold(bytes: Buffer): void {
    if (bytes.length === 0 || this.#heldBytes > LIMITS.lineBytes) return;
    this.#held.push(Buffer.from(bytes));
    this.#heldBytes += bytes.length;
  }

  #releaseHeld(): void {
    const bytes = Buffer.concat(this.#held);
    this.#held = [];
    this.#heldBytes = 0;
    if (bytes.length <= LIMITS.lineBytes) this.#onLine(decodeLine(bytes), false);
    else this.#onLine(decodeLine(bytes.subarray(0, characterStart(bytes, LIMITS.lineBytes))) + CUT_MARK, true);
  }
}

function utf16DecoderFor(opening: Buffer): TextDecoder | undefined {
  const mark = opening.readUInt16BE(0);
  if (mark === 0xfffe) return new TextDecoder('utf-16le');
  return mark === 0xfeff ? new TextDecoder('utf-16be') : undefined;
}

function decodeLine(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Drops a byte order mark, which joined files have on later lines too. */
export function withoutByteOrderMark(line: string): string {
  return line.charCodeAt(0) === 0xfeff ? line.slice(1) : line;
}

/** The lines of some output, one chunk's worth in memory at a time. */
export function* linesOf(chunks: Iterable<Uint8Array>): Generator<string> {
  const lines: string[] = [];
  const decoder = new LineDecoder((line) => lines.push(withoutByteOrderMark(line)));
  for (const chunk of chunks) {
    decoder.write(chunk);
    yield* lines.splice(0);
  }
  decoder.end();
  yield* lines;
}

/** The text of a file however it was saved, with LF for each line end. */
export function decodeText(bytes: Uint8Array): string {
  return Array.from(linesOf([bytes]), (line) => `${line}\n`).join('');
}
