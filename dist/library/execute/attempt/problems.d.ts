import type { TapSummary } from '../../tap/reader.js';
import type { Ending } from '../process/supervise.js';
/** Every kind of problem. */
export declare const PROBLEM_KINDS: readonly ["plan", "parse", "exit", "signal", "bail-out", "timeout", "spawn", "cancelled", "limit"];
/** What fails a file besides its points. */
export interface Problem {
    kind: (typeof PROBLEM_KINDS)[number];
    message: string;
}
/** All that is known of how one attempt went. */
export interface Symptoms {
    tap: TapSummary;
    ending: Ending;
    /** Why we stopped it, if we did. */
    stoppedFor: Problem | undefined;
    ignoreExit: boolean;
}
/** The problems of an attempt, the root cause first. What merely follows from being stopped is left out. */
export declare function problemsOf({ tap, ending, stoppedFor, ignoreExit }: Symptoms): Problem[];
