import { UsageError } from '../../base/errors.js';
import type { Result } from '../../tap/results.js';
import type { Parser } from './parser.js';

/** One result, and where it came from. `result` is `undefined` once for each parser, at its end. */
export interface MultiplexedResult<Stash> {
  parser: Parser;
  stash: Stash;
  result: Result | undefined;
}

/** The same for all the results that one parser has ready. */
export interface MultiplexedBatch<Stash> {
  parser: Parser;
  stash: Stash;
  results: Result[] | undefined;
}

/** Reads several parsers at once, and gives their results as they arrive. More can be added at any time. */
export class Multiplexer<Stash = unknown> implements AsyncIterable<MultiplexedResult<Stash>> {
  /** Each gives a batch, or throws what a parser's callback threw. */
  readonly #arrived: (() => MultiplexedBatch<Stash>)[] = [];
  readonly #open = new Set<Parser>();
  #wake: (() => void) | undefined;
  /** Its parser is not read on until the caller is back for more, so that its totals match what was handed out. */
  #last: MultiplexedBatch<Stash> | undefined;
  #nextInLast = 0;
  /** Calls of `next` take turns, as only one can wait for a batch. */
  #lastNext: Promise<MultiplexedResult<Stash> | undefined> = Promise.resolve(undefined);

  /** The number of parsers that have not ended. */
  get parsers(): number {
    return this.#open.size;
  }

  /** `stash` is anything that the caller wants back with this parser's results. */
  add(parser: Parser, ...[stash]: undefined extends Stash ? [stash?: Stash] : [stash: Stash]): void {
    if (this.#open.has(parser)) throw new UsageError('This parser is in the multiplexer already. Add each one once.');
    this.#open.add(parser);
    this.#read(parser, stash as Stash);
  }

  /** The next result of any parser, or `undefined` when all have ended. */
  next(): Promise<MultiplexedResult<Stash> | undefined> {
    const take = (): Promise<MultiplexedResult<Stash> | undefined> => this.#takeNext();
    this.#lastNext = this.#lastNext.then(take, take);
    return this.#lastNext;
  }

  /** The same in batches, as the harness reads them. */
  async nextBatch(): Promise<MultiplexedBatch<Stash> | undefined> {
    if (this.#last?.results) this.#read(this.#last.parser, this.#last.stash);
    this.#last = undefined;
    while (this.#open.size > 0 && this.#arrived.length === 0) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    const batch = this.#arrived.shift()?.();
    this.#last = batch;
    this.#nextInLast = batch?.results?.length ?? 0;
    return batch;
  }

  /** Leaving the loop early stops the tests that have not ended. To pause instead, read with `next`. */
  async *[Symbol.asyncIterator](): AsyncGenerator<MultiplexedResult<Stash>> {
    try {
      for (let item = await this.next(); item; item = await this.next()) yield item;
    } finally {
      for (const parser of this.#open) parser.stop();
    }
  }

  async #takeNext(): Promise<MultiplexedResult<Stash> | undefined> {
    const hasMore = this.#nextInLast < (this.#last?.results?.length ?? 0);
    const batch = hasMore ? this.#last : await this.nextBatch();
    if (!batch) return undefined;
    if (!hasMore) this.#nextInLast = 0;
    return { parser: batch.parser, stash: batch.stash, result: batch.results?.[this.#nextInLast++] };
  }

  #read(parser: Parser, stash: Stash): void {
    const announce = (take: () => Result[] | undefined): void => {
      this.#arrived.push(() => {
        const results = take();
        if (!results) this.#open.delete(parser);
        return { parser, stash, results };
      });
      this.#wake?.();
    };
    const fail = (error: unknown): never => {
      parser.stop();
      this.#open.delete(parser);
      throw error;
    };
    parser.nextBatch().then(
      (results) => announce(() => results),
      (error: unknown) => announce(() => fail(error)),
    );
  }
}
