import { UsageError } from './errors.js';
/** Which part of a suite to run: `index` counts from 1. */
export interface Shard {
    index: number;
    count: number;
}
/** The error for a bad value. `setting` is the flag or input as the user knows it. */
export declare function badValue(setting: string, value: string, expected: string): UsageError;
/** A whole number of at least `least`. */
export declare function parseCount(setting: string, value: string, least?: number): number;
/** A number of jobs, or `auto` for one on each usable core. */
export declare function parseJobs(setting: string, value: string): number;
/** `90`, `90s` or `5m`, in milliseconds. */
export declare function parseDuration(setting: string, value: string): number;
/** `2/4` */
export declare function parseShard(setting: string, value: string): Shard;
