import type { Replayable } from '../../tap/lines.js';
/** One stream's bytes in a spool. */
export interface Track {
    write(chunk: Uint8Array): void;
    /** Moves what waits in memory to the disk. */
    flush(): void;
    replay: Replayable;
}
/** Keeps the output of a whole run on disk, in one file that has no name and so cannot be left behind. */
export declare class Spool {
    #private;
    /** Why some output could not be kept. The tests go on, but what is made from the spool is then incomplete. */
    failure: string | undefined;
    constructor(directory?: string);
    newTrack(): Track;
    close(): void;
}
/** The bytes of an open file from `start` up to `end`, a block at a time. */
export declare function readRange(descriptor: number, start: number, end: number): Generator<Buffer>;
