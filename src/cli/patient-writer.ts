import { writeSync } from 'node:fs';
import { blockFor, steadyNow } from '../base/clock.js';
import { codeOf } from '../base/errors.js';
import { Backlog } from './backlog.js';

/** Tests write to our standard error themselves. To stay in order with them, we wait this long each second for room. */
const PATIENCE_MS = 100;
const RETRY_MS = { soonest: 1, latest: 50 };

/** Writes at once for a reader that keeps up, and in the background for one that does not. */
export class PatientWriter {
  readonly errorListeners: ((error: unknown) => void)[] = [];
  caughtUp: Promise<void> | undefined;
  readonly #descriptor: number;
  /** What is being written. The backlog comes after it. */
  #current: Uint8Array | undefined;
  #backlog: Backlog | undefined;
  #patience = { leftMs: 0, renewAt: 0 };
  #isAbandoned = false;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0 || this.#isAbandoned) return;
    if (!this.#backlog) this.#writeOrKeep(bytes);
    else if (!this.#backlog.add(bytes)) this.#writeAll();
  }

  abandon(): void {
    this.#isAbandoned = true;
    this.#current = undefined;
    this.#closeBacklog();
  }

  #writeOrKeep(bytes: Uint8Array): void {
    this.#current = bytes;
    for (this.#writeWhatFits(); this.#current && this.#waitPatiently(); ) this.#writeWhatFits();
    if (!this.#current) return;
    this.#current = Buffer.from(this.#current);
    this.#backlog = new Backlog();
    this.caughtUp = this.#catchUp(this.#backlog);
  }

  #waitPatiently(): boolean {
    const now = steadyNow();
    if (now >= this.#patience.renewAt) this.#patience = { leftMs: PATIENCE_MS, renewAt: now + 1000 };
    if (this.#patience.leftMs <= 0) return false;
    blockFor(RETRY_MS.soonest);
    this.#patience.leftMs -= steadyNow() - now;
    return true;
  }

  async #catchUp(backlog: Backlog): Promise<void> {
    const writeAll = (): void => this.#writeAll();
    process.on('exit', writeAll);
    for (let waitMs = RETRY_MS.soonest; this.#backlog === backlog; ) {
      await new Promise((resolve) => setTimeout(resolve, waitMs));
      const before = this.#current;
      this.#writeWhatFits();
      waitMs = this.#current === before ? Math.min(2 * waitMs, RETRY_MS.latest) : RETRY_MS.soonest;
    }
    process.off('exit', writeAll);
  }

  #writeAll(): void {
    for (this.#writeWhatFits(); this.#current; this.#writeWhatFits()) blockFor(RETRY_MS.soonest);
  }

  #writeWhatFits(): void {
    try {
      while (this.#current) {
        const written = writeSync(this.#descriptor, this.#current);
        this.#current = written < this.#current.length ? this.#current.subarray(written) : this.#backlog?.take();
      }
      this.#closeBacklog();
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') return;
      this.abandon();
      for (const listener of this.errorListeners) listener(error);
    }
  }

  #closeBacklog(): void {
    this.#backlog?.close();
    this.#backlog = undefined;
  }
}
