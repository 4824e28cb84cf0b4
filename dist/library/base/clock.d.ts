/** Seconds of wall-clock and processor time. The time of ended children is known on Linux only, and is 0 elsewhere. */
export interface Times {
    wall: number;
    user: number;
    system: number;
    childUser: number;
    childSystem: number;
}
/** Milliseconds that never jump. The global `performance` would load eight modules at every start. */
export declare function steadyNow(): number;
/** Sleeps, and the event loop with it. */
export declare function blockFor(milliseconds: number): void;
/** The times so far; `wall` counts from 1970. */
export declare function timesNow(): Times;
/** What was spent between two readings. */
export declare function timesBetween(start: Times, end: Times): Times;
/** Counts a child's ended children as ours. Call the result when it exits: from then on, the system does that. */
export declare function countChildrenOf(pid: number): () => void;
/** The fields of a Linux process's `stat`, from its state on. */
export declare function procStatOf(pid: number | 'self'): string[] | undefined;
