import { Spool, type Track } from '../../execute/attempt/spool.js';

const CHARACTERS_IN_MEMORY = 64 * 1024;

/** Text that waits for a test's end: in memory while it is short, and then on disk. */
export class HeldText {
  #tail = '';
  #disk: { spool: Spool; track: Track } | undefined;

  get isEmpty(): boolean {
    return this.#tail === '' && !this.#disk;
  }

  add(text: string): void {
    this.#tail += text;
    if (this.#tail.length < CHARACTERS_IN_MEMORY) return;
    if (!this.#disk) {
      const spool = new Spool();
      this.#disk = { spool, track: spool.newTrack() };
    }
    this.#disk.track.write(Buffer.from(this.#tail));
    this.#tail = '';
  }

  /** All the text, in pieces. */
  *pieces(): Generator<string> {
    if (this.#disk) {
      const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
      for (const block of this.#disk.track.replay()) yield decoder.decode(block, { stream: true });
      if (this.#disk.spool.failure) yield `\n${this.#disk.spool.failure}\n`;
    }
    yield this.#tail;
  }

  close(): void {
    this.#disk?.spool.close();
  }
}
