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
export declare class LineDecoder {
    #private;
    constructor(onLine: (line: string, wasCut: boolean) => void);
    write(chunk: Uint8Array): void;
    end(): void;
}
/** Drops a byte order mark, which joined files have on later lines too. */
export declare function withoutByteOrderMark(line: string): string;
/** The lines of some output, one chunk's worth in memory at a time. */
export declare function linesOf(chunks: Iterable<Uint8Array>): Generator<string>;
/** The text of a file however it was saved, with LF for each line end. */
export declare function decodeText(bytes: Uint8Array): string;
