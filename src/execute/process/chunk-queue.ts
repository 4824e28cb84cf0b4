import type { Readable } from 'node:stream';

const HIGH_WATER_BYTES = 64 * 1024;
// More than any pipe holds, so that all that an ended process wrote fits, however slow our reader is.
const AFTER_EXIT_BYTES = 4 * 1024 * 1024;

/** A process's output for one reader. Unlike a stream's own iterator, it can end while the pipe is still open. */
export class ChunkQueue implements AsyncIterableIterator<Uint8Array> {
  readonly #streams: readonly Readable[];
  #chunks: Buffer[] = [];
  #bytes = 0;
  #limit = HIGH_WATER_BYTES;
  #hasEnded = false;
  #wake: (() => void) | undefined;

  constructor(streams: readonly Readable[]) {
    this.#streams = streams;
    for (const stream of streams) stream.on('data', (chunk: Buffer) => this.#push(chunk, stream));
  }

  /** Takes in what is left in the pipe without waiting for the reader. */
  drain(): void {
    this.#limit = AFTER_EXIT_BYTES;
    this.#resume();
  }

  /** What comes later is read and dropped, so that a daemon neither blocks nor dies on writing. */
  end(): void {
    this.#hasEnded = true;
    this.#resume();
    this.#wake?.();
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    while (this.#chunks.length === 0 && !this.#hasEnded) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    const value = this.#chunks.shift();
    if (!value) return { done: true, value };
    this.#bytes -= value.length;
    if (this.#bytes < this.#limit) this.#resume();
    return { value };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #push(chunk: Buffer, stream: Readable): void {
    if (this.#hasEnded) return;
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    if (this.#bytes >= this.#limit) stream.pause();
    this.#wake?.();
  }

  #resume(): void {
    for (const stream of this.#streams) if (stream.isPaused()) stream.resume();
  }
}
