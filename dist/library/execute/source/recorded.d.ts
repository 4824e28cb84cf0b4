import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler } from './source.js';
/** Reads files that hold TAP. */
export declare class FileHandler extends SourceHandler {
    #private;
    constructor({ extensions }?: {
        extensions?: readonly string[];
    });
    canHandle({ file }: Source): number;
    open({ file }: Source): OpenSource;
}
/** Reads TAP that is given as text, bytes or lines. */
export declare class TextHandler extends SourceHandler {
    canHandle({ raw, file }: Source): number;
    open({ raw }: Source): OpenSource;
}
/** Reads TAP from a stream, or any other async iterable of chunks. */
export declare class StreamHandler extends SourceHandler {
    canHandle({ raw }: Source): number;
    open({ raw }: Source): OpenSource;
}
