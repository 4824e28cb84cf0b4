import type { Aggregator } from './aggregator.js';
import type { EngineOptions, Session } from './harness-options.js';
import type { Parser } from './parser.js';
import type { Job, Scheduler } from './schedule/scheduler.js';
/** Starts and ends attempts for a dispatcher. */
export interface Launcher {
    makeParser(job: Job): {
        parser: Parser;
        session: Session;
    };
    finishParser(parser: Parser, session: Session, willRetry: boolean): void;
    notice(message: string): void;
}
/** Runs one schedule to its end: keeps the jobs busy, retries, and winds down after a bail-out or a cancellation. */
export declare class Dispatcher {
    #private;
    private readonly scheduler;
    private readonly aggregator;
    private readonly launcher;
    private readonly options;
    constructor(scheduler: Scheduler, aggregator: Aggregator, launcher: Launcher, options: EngineOptions);
    run(): Promise<void>;
}
