import { Spool } from '../execute/attempt/spool.js';

const MEMORY_BYTES = 256 * 1024;
/** A test that prints without end must not fill the disk while nobody reads. */
const DISK_BYTES = 1024 ** 3;

/** Bytes that wait for a slow reader, first in, first out. All but the newest are on disk. */
export class Backlog {
  readonly #spool: Spool;
  readonly #older: Iterator<Uint8Array>[] = [];
  #newest: Uint8Array[] = [];
  #newestBytes = 0;
  #spooledBytes = 0;

  constructor(spool = new Spool()) {
    this.#spool = spool;
  }

  /** Keeps the bytes in any case, and says whether there is room for more. */
  add(bytes: Uint8Array): boolean {
    this.#newest.push(Buffer.from(bytes));
    this.#newestBytes += bytes.length;
    if (this.#newestBytes < MEMORY_BYTES) return true;
    const track = this.#spool.newTrack();
    for (const chunk of this.#newest) track.write(chunk);
    track.flush();
    if (this.#spool.failure) return false;
    this.#older.push(track.replay()[Symbol.iterator]());
    this.#spooledBytes += this.#newestBytes;
    this.#forgetNewest();
    return this.#spooledBytes < DISK_BYTES;
  }

  /** Some of the oldest bytes, if any are left. */
  take(): Uint8Array | undefined {
    for (; this.#older[0]; this.#older.shift()) {
      const step = this.#older[0].next();
      if (!step.done) return step.value;
    }
    const bytes = this.#newestBytes > 0 ? Buffer.concat(this.#newest) : undefined;
    this.#forgetNewest();
    return bytes;
  }

  close(): void {
    this.#spool.close();
  }

  #forgetNewest(): void {
    this.#newest = [];
    this.#newestBytes = 0;
  }
}
