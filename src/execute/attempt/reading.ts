import { EventEmitter } from 'node:events';
import { reasonOf } from '../../base/errors.js';
import { TapReader, type TapSummary } from '../../tap/reader.js';
import type { Result } from '../../tap/results.js';
import { failedEnding } from '../process/start.js';
import type { Ending, OpenSource } from '../process/supervise.js';
import type { Track } from './spool.js';

type Chunk = Uint8Array | string;

/** One pass over an open source: chunks in, batches of results out, and at last its ending. */
export class Reading {
  /** Set once the source is over. */
  ending: Ending | undefined;
  readonly #source: OpenSource;
  readonly #chunks: AsyncIterator<Chunk> | Iterator<Chunk>;
  readonly #track: Track | undefined;
  readonly #reader: TapReader;
  #batch: Result[] = [];
  #isAbandoned = false;
  #abandon: (() => void) | undefined;

  constructor(source: OpenSource, track: Track | undefined, version?: number) {
    const { output } = source;
    // An error before the first read would end the program. The read reports it.
    if (output instanceof EventEmitter) output.on('error', () => {});
    this.#source = source;
    this.#chunks = Symbol.asyncIterator in output ? output[Symbol.asyncIterator]() : output[Symbol.iterator]();
    this.#track = track;
    this.#reader = new TapReader({ onResult: (result) => this.#batch.push(result) }, version);
  }

  get tap(): TapSummary {
    return this.#reader.summary();
  }

  get isProcess(): boolean {
    return this.#source.hasExited !== undefined;
  }

  setPragma(name: string, isOn: boolean): void {
    this.#reader.setPragma(name, isOn);
  }

  get hasExited(): boolean {
    return this.#source.hasExited?.() ?? false;
  }

  /** The results of the next chunk, which may be none. The last batch comes with `ending` set. */
  async read(): Promise<Result[]> {
    let failure: string | undefined;
    const chunk = await this.#nextChunk().catch((error: unknown) => {
      failure = `cannot read it: ${reasonOf(error)}`;
      return undefined;
    });
    if (chunk !== undefined) {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      this.#track?.write(bytes);
      this.#reader.write(bytes);
    } else {
      this.#reader.end();
      this.ending = failure ? failedEnding(failure) : ((await this.#source.ended) ?? { exitCode: 0, signal: null });
    }
    const batch = this.#batch;
    this.#batch = [];
    return batch;
  }

  stop(): void {
    if (this.#source.stop) {
      this.#source.stop();
      return;
    }
    this.#isAbandoned = true;
    this.#abandon?.();
    Promise.resolve(this.#chunks.return?.()).catch(() => {});
  }

  #nextChunk(): Promise<Chunk | undefined> {
    return new Promise((resolve, reject) => {
      this.#abandon = () => resolve(undefined);
      if (this.#isAbandoned) resolve(undefined);
      else Promise.resolve(this.#chunks.next()).then((step) => resolve(step.done ? undefined : step.value), reject);
    });
  }
}
