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
export declare class Multiplexer<Stash = unknown> implements AsyncIterable<MultiplexedResult<Stash>> {
    #private;
    /** The number of parsers that have not ended. */
    get parsers(): number;
    /** `stash` is anything that the caller wants back with this parser's results. */
    add(parser: Parser, ...[stash]: undefined extends Stash ? [stash?: Stash] : [stash: Stash]): void;
    /** The next result of any parser, or `undefined` when all have ended. */
    next(): Promise<MultiplexedResult<Stash> | undefined>;
    /** The same in batches, as the harness reads them. */
    nextBatch(): Promise<MultiplexedBatch<Stash> | undefined>;
    /** Leaving the loop early stops the tests that have not ended. To pause instead, read with `next`. */
    [Symbol.asyncIterator](): AsyncGenerator<MultiplexedResult<Stash>>;
}
