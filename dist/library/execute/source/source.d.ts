import { type ProcessOptions } from '../process/start.js';
import type { OpenSource } from '../process/supervise.js';
import { type FileFacts } from './file-facts.js';
/** Where TAP comes from: a file's name, TAP text (a string with a line break) or bytes, a list of lines, or a stream. */
export type RawSource = string | Uint8Array | readonly string[] | AsyncIterable<Uint8Array | string>;
/** How a source is to be run. */
export interface SourceOptions extends ProcessOptions {
    /** Switches for Perl, such as `-Ilib` or `-w`. */
    switches: readonly string[];
    /** Arguments for the test. */
    testArgs: readonly string[];
}
/** Something to get TAP from, with what a `SourceHandler` needs to judge and to open it. */
export declare class Source {
    readonly raw: RawSource;
    readonly options: SourceOptions;
    /** Set if `raw` names a file that can be read. */
    readonly file: FileFacts | undefined;
    /** Set if `raw` is a string that names no such file: why not. */
    readonly fileFailure: string | undefined;
    constructor(raw: RawSource, options: SourceOptions);
    /** Starts a program for this source, with the test's arguments after those given, and with further variables. */
    run(command: readonly string[], variables?: NodeJS.ProcessEnv): OpenSource;
}
/** Knows one kind of source. Each handler votes, and the highest vote opens the source; the first wins a tie. */
export declare abstract class SourceHandler {
    /** From 0, for a source that it cannot open, to 1. The built-in handlers vote 0.9 at most. */
    abstract canHandle(source: Source): number;
    /** Gives the TAP as text or as a stream, or starts a program for it with `source.run(command)`. */
    abstract open(source: Source): OpenSource | string | AsyncIterable<Uint8Array | string>;
}
