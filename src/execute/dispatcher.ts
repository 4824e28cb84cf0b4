import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { EngineOptions, Session } from '../compat/harness/harness-options.js';
import type { Aggregator } from '../compat/parser/aggregator.js';
import { Multiplexer } from '../compat/parser/multiplexer.js';
import type { Parser } from '../compat/parser/parser.js';
import type { Test } from '../spec/test.js';
import type { Problem } from './attempt/problems.js';
import type { Job, Scheduler } from './scheduler.js';

/** After a bail-out, how long the other tests get to finish, and how long the test itself gets to clean up. */
const BAIL_OUT_GRACE_MS = { others: 2000, itself: 5000 };
const SILENCE_NOTICE_MS = 60_000;

/** One attempt at a job. */
interface Attempt {
  job: Job;
  parser: Parser;
  session: Session;
  earlier: Parser[];
  silenceTimer?: NodeJS.Timeout;
}

/** Starts and ends attempts for a dispatcher. */
export interface Launcher {
  makeParser(job: Job): { parser: Parser; session: Session };
  finishParser(parser: Parser, session: Session, willRetry: boolean): void;
  notice(message: string): void;
}

/** Runs one schedule to its end: keeps the jobs busy, retries, and winds down after a bail-out or a cancellation. */
export class Dispatcher {
  readonly #multiplexer: Multiplexer<Attempt>;
  readonly #running = new Set<Attempt>();
  readonly #timers: NodeJS.Timeout[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    private readonly aggregator: Aggregator,
    private readonly launcher: Launcher,
    private readonly options: EngineOptions,
  ) {
    this.#multiplexer = new (options.multiplexerClass ?? Multiplexer)<Attempt>();
  }

  async run(): Promise<void> {
    const { signal } = this.options;
    const cancel = (): void => {
      this.aggregator.halt = { kind: 'cancelled' };
      this.#stopAll({ kind: 'cancelled', message: 'cancelled' });
    };
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    try {
      await this.#dispatch();
    } finally {
      signal?.removeEventListener('abort', cancel);
      // Tests are still running only if a callback or a formatter threw.
      this.#stopAll({ kind: 'cancelled', message: 'cancelled' });
      for (const timer of [...this.#timers, ...Array.from(this.#running, (each) => each.silenceTimer)])
        clearTimeout(timer);
    }
  }

  async #dispatch(): Promise<void> {
    this.#fill();
    for (let batch = await this.#multiplexer.nextBatch(); batch; batch = await this.#multiplexer.nextBatch()) {
      const attempt = batch.stash;
      if (!batch.results) {
        this.#finish(attempt);
        this.#fill();
        continue;
      }
      for (const result of batch.results) {
        attempt.session.result?.(result);
        if (result.type === 'bailout') this.#bailOut(attempt);
      }
    }
  }

  #fill(): void {
    const { jobs = 1, haltAtMissingFile, exec, cwd = '.' } = this.options;
    while (!this.aggregator.halt && this.#running.size < jobs) {
      const job = this.scheduler.getJob();
      if (!job || job.isSpinner) return;
      if (haltAtMissingFile && !exec && !job.test.isCommand && !existsSync(resolve(cwd, job.filename))) {
        this.aggregator.halt = { kind: 'missing-file', description: job.description };
      } else {
        this.#start(job, []);
      }
    }
  }

  #start(job: Job, earlier: Parser[]): void {
    const attempt: Attempt = { job, earlier, ...this.launcher.makeParser(job) };
    this.#running.add(attempt);
    this.#multiplexer.add(attempt.parser, attempt);
    if (!this.options.timeoutMs) this.#watchForSilence(attempt);
  }

  #finish(attempt: Attempt): void {
    const { job, parser, session, earlier } = attempt;
    const { retries = 0, callbacks } = this.options;
    clearTimeout(attempt.silenceTimer);
    this.#running.delete(attempt);
    const willRetry = earlier.length < retries && !this.aggregator.halt && parser.hasProblems;
    this.launcher.finishParser(parser, session, willRetry);
    if (parser.ending?.leftPipeOpen) {
      this.#notice(
        job.test,
        'has ended, but a process that it started still holds its output open. Stop that process, or redirect its output.',
      );
    }
    // The job keeps its place until its last attempt, so that the rules hold for retries too.
    if (willRetry) {
      this.#start(job, [...earlier, parser]);
      return;
    }
    callbacks?.afterTest?.(job.test, parser);
    this.aggregator.add(job.description, parser, earlier);
    job.finish();
  }

  #bailOut({ job, parser }: Attempt): void {
    if (this.#timers.length > 0) return;
    const { description } = job;
    this.aggregator.halt ??= { kind: 'bail-out', description, reason: parser.bailOutReason ?? '' };
    const problem: Problem = { kind: 'cancelled', message: `stopped because ${description} bailed out` };
    this.#timers.push(
      setTimeout(() => this.#stopAll(problem, parser), BAIL_OUT_GRACE_MS.others),
      setTimeout(() => parser.stop({ kind: 'bail-out', message: 'bailed out' }), BAIL_OUT_GRACE_MS.itself),
    );
  }

  #stopAll(problem: Problem, except?: Parser): void {
    for (const { parser } of this.#running) if (parser !== except) parser.stop(problem);
  }

  #watchForSilence(attempt: Attempt): void {
    const { silenceNoticeMs: limit = SILENCE_NOTICE_MS } = this.options;
    const check = (): void => {
      const { silenceMs } = attempt.parser;
      // A timer may fire a moment early.
      const isSilent = silenceMs >= limit * 0.99;
      if (isSilent) {
        const seconds = Math.round(silenceMs / 1000);
        this.#notice(
          attempt.job.test,
          `is still running, and has been silent for ${seconds} s. A timeout would stop a test that hangs.`,
        );
      }
      attempt.silenceTimer = setTimeout(check, isSilent ? limit : limit - silenceMs);
    };
    attempt.silenceTimer = setTimeout(check, limit);
  }

  #notice(test: Test, words: string): void {
    this.launcher.notice(`${test.description} ${words}`);
  }
}
