import type { Replayable } from '../tap/lines.js';
import { type TapSummary } from '../tap/reader.js';
import type { Result } from '../tap/results.js';
import type { Ending, OpenSource } from './process/supervise.js';
import type { Track } from './spool.js';
/** What a test printed, exactly. */
export interface Recording {
    stdout: Replayable;
    stderr: Replayable;
}
/** One pass over an open source: chunks in, batches of results out, and at last its ending. */
export declare class Reading {
    #private;
    /** Set once the source is over. */
    ending: Ending | undefined;
    constructor(source: OpenSource, track: Track | undefined, version?: number);
    get tap(): TapSummary;
    get isProcess(): boolean;
    setPragma(name: string, isOn: boolean): void;
    get hasExited(): boolean;
    /** The results of the next chunk, which may be none. The last batch comes with `ending` set. */
    read(): Promise<Result[]>;
    stop(): void;
}
