import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reasonOf } from '../../base/errors.js';
import type { Replayable } from '../../tap/lines.js';

const BLOCK_BYTES = 64 * 1024;

/** One stream's bytes in a spool. */
export interface Track {
  write(chunk: Uint8Array): void;
  /** Moves what waits in memory to the disk. */
  flush(): void;
  replay: Replayable;
}

/** Keeps the output of a whole run on disk, in one file that has no name and so cannot be left behind. */
export class Spool {
  /** Why some output could not be kept. The tests go on, but what is made from the spool is then incomplete. */
  failure: string | undefined;
  readonly #directory: string;
  #descriptor: number | undefined;
  #size = 0;

  constructor(directory: string = tmpdir()) {
    this.#directory = directory;
  }

  newTrack(): Track {
    const extents: { start: number; end: number }[] = [];
    let waiting: Uint8Array[] = [];
    let waitingBytes = 0;
    const flush = (): void => {
      if (waitingBytes === 0) return;
      const start = this.#size;
      this.#append(waiting.length === 1 && waiting[0] ? waiting[0] : Buffer.concat(waiting));
      waiting = [];
      waitingBytes = 0;
      const last = extents.at(-1);
      if (last?.end === start) last.end = this.#size;
      else extents.push({ start, end: this.#size });
    };
    const write = (chunk: Uint8Array): void => {
      waiting.push(chunk);
      waitingBytes += chunk.length;
      if (waitingBytes >= BLOCK_BYTES) flush();
    };
    const replay = (): Iterable<Uint8Array> => {
      flush();
      return this.#read(extents);
    };
    return { write, flush, replay };
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #append(bytes: Uint8Array): void {
    if (this.failure) return;
    try {
      this.#descriptor ??= this.#open();
      for (let done = 0; done < bytes.length; ) {
        const written = writeSync(this.#descriptor, bytes, done, bytes.length - done, this.#size);
        done += written;
        this.#size += written;
      }
    } catch (error) {
      this.failure = `The tests' output could not be kept in ${this.#directory}: ${reasonOf(error)}. Free some space there, or choose another temporary folder.`;
    }
  }

  #open(): number {
    const path = join(this.#directory, `tap-harness-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return descriptor;
  }

  *#read(extents: readonly { start: number; end: number }[]): Generator<Uint8Array> {
    for (const { start, end } of extents) {
      if (end === start) continue;
      if (this.#descriptor === undefined) throw new Error('The output cannot be read after its spool is closed.');
      yield* readRange(this.#descriptor, start, end);
    }
  }
}

/** The bytes of an open file from `start` up to `end`, a block at a time. */
export function* readRange(descriptor: number, start: number, end: number): Generator<Buffer> {
  for (let position = start; position < end; ) {
    const block = Buffer.allocUnsafe(Math.min(BLOCK_BYTES, end - position));
    const length = readSync(descriptor, block, 0, block.length, position);
    if (length === 0) return;
    position += length;
    yield block.subarray(0, length);
  }
}
