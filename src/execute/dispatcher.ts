import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { cutText } from '../base/text.js';
import type { Test } from '../spec/test.js';
import { LIMITS } from '../tap/limits.js';
import type { Result } from '../tap/results.js';
import { type Attempt, isUndecided, type Progress, type Turn, wasCancelled } from './attempt/attempt.js';
import type { Problem } from './attempt/problems.js';
import { FailedPlaces, mayRunAgain, supersedes } from './clearing.js';
import type { ExecutionListener, Halt } from './events.js';
import type { FileRun } from './file-run.js';
import { PASSED_AFRESH, suspicionOfPreloading } from './preload/failed-forks.js';
import type { Job, Scheduler } from './scheduler.js';
import type { Starter } from './starter.js';
import type { SuiteOptions } from './suite-options.js';

/** After a bail-out, how long the other tests get to finish, and how long the test itself gets to clean up. */
const BAIL_OUT_GRACE_MS = { others: 2000, itself: 5000 };
const SILENCE_NOTICE_MS = 60_000;
const CANCELLED: Problem = { kind: 'cancelled', message: 'cancelled' };

/** An attempt that has been started. */
export type Launched = Progress & { stop(reason: Problem): void };

/** Whom an attempt reports to. */
export interface AttemptWatcher {
  onResults(results: readonly Result[]): void;
  onEnd(attempt: Attempt): void;
  /** Takes what reading, or one of the other two, has thrown. */
  onError(error: unknown): void;
}

/** What a dispatcher works with. */
export interface Dispatch {
  scheduler: Scheduler;
  options: SuiteOptions;
  listen: ExecutionListener;
  launch(job: Job, turn: Turn, watcher: AttemptWatcher): Launched;
  starter: Pick<Starter, 'isOnTrial'>;
  /** Groups that share this stop together. */
  run: { halt: Halt | undefined };
}

/** The attempts at a test so far, with where the one that stands has failed. */
interface Earlier extends Pick<FileRun, 'attempts' | 'standing'> {
  places: FailedPlaces;
}

interface Seat {
  job: Job;
  slot: number;
  launched: Launched;
  earlier: Earlier | undefined;
  places: FailedPlaces;
  silenceTimer?: NodeJS.Timeout;
}

/** Runs one schedule to its end: keeps the jobs busy, retries, and winds down when the run halts. */
export class Dispatcher {
  /** By slot. */
  readonly #seats = new Map<number, Seat>();
  readonly #timers: NodeJS.Timeout[] = [];
  #isOver = false;
  #hasBlamedPreloading = false;
  #finish = (): void => {};
  #fail = (_error: unknown): void => {};

  constructor(private readonly dispatch: Dispatch) {}

  async run(): Promise<void> {
    const { options, run } = this.dispatch;
    const cancel = (): void => {
      run.halt = { kind: 'cancelled' };
      this.#stopAll(CANCELLED);
    };
    if (options.signal?.aborted) cancel();
    options.signal?.addEventListener('abort', cancel);
    try {
      await new Promise<void>((finish, fail) => {
        [this.#finish, this.#fail] = [finish, fail];
        this.#fill();
      });
    } finally {
      this.#isOver = true;
      options.signal?.removeEventListener('abort', cancel);
      // Tests are still running only if a listener threw.
      this.#stopAll(CANCELLED);
      for (const timer of this.#timers) clearTimeout(timer);
      for (const { silenceTimer } of this.#seats.values()) clearTimeout(silenceTimer);
    }
  }

  #fill(): void {
    const { scheduler, options, run } = this.dispatch;
    const { jobs = 1, haltAtMissingFile, exec, cwd = '.' } = options;
    for (let slot = 0; !run.halt && this.#seats.size < jobs; slot++) {
      if (this.#seats.has(slot)) continue;
      const job = scheduler.getJob();
      if (job?.isSpinner && this.#seats.size === 0) {
        throw new UsageError('The scheduler holds tests back, though none is running that it could wait for.');
      }
      if (!job || job.isSpinner) break;
      const isFile = !job.test.isCommand && !job.test.isRecorded;
      if (haltAtMissingFile && !exec && isFile && !existsSync(resolve(cwd, job.filename))) {
        run.halt = { kind: 'missing-file', description: job.description };
      } else {
        this.#start(job, slot);
      }
    }
    if (this.#seats.size === 0) this.#finish();
  }

  #start(job: Job, slot: number, earlier?: Earlier): void {
    const { options, listen, launch } = this.dispatch;
    const { test } = job;
    const reason = options.isExperiment ? 'experiment' : earlier && !isTrial(earlier) ? 'retry' : 'first';
    const turn: Turn = { reason, slot, cwd: resolve(options.cwd ?? '.') };
    const places = new FailedPlaces(earlier?.places);
    const launched = launch(job, turn, {
      onResults: (results) => {
        if (this.#isOver) return;
        listen({ type: 'results', test, results });
        if (mayRunAgain(options)) places.hear(results);
        const bailOut = results.find((result) => result.type === 'bailout');
        if (bailOut && !test.isRecorded) this.#bailOut(seat, bailOut.explanation);
      },
      onEnd: (attempt) => {
        if (!this.#isOver) this.#end(seat, attempt);
      },
      onError: (error) => this.#fail(error),
    });
    const seat: Seat = { job, slot, launched, earlier, places };
    this.#seats.set(slot, seat);
    if (!options.timeoutMs) this.#watchForSilence(seat);
    listen({ type: 'started', test, turn, progress: launched });
  }

  #end({ job, slot, silenceTimer, earlier, places }: Seat, attempt: Attempt): void {
    const { options, listen, run } = this.dispatch;
    const { test } = job;
    clearTimeout(silenceTimer);
    this.#seats.delete(slot);
    const soFar = withAttempt(earlier, attempt, places);
    if (isTrial(soFar) && !run.halt) {
      listen({ type: 'attempt-ended', test, attempt, willRetry: true });
      this.#start(job, slot, soFar);
      return;
    }
    const { attempts, standing } = soFar;
    const retries = test.isRecorded ? 0 : (options.retries ?? 0);
    const willRetry = standing.hasFailed && attempts.length <= retries && !run.halt;
    listen({ type: 'attempt-ended', test, attempt, willRetry });
    if (attempt.ending.leftPipeOpen) {
      const cure = 'Stop that process, or redirect its output.';
      this.#notice(test, `has ended, but a process that it started still holds its output open. ${cure}`);
    }
    if (earlier && isTrial(earlier) && !standing.hasFailed) this.#notice(test, PASSED_AFRESH);
    if (attempt.hasFailed && !this.#hasBlamedPreloading) this.#blamePreloading(test, attempt);
    // The job keeps its place until its last attempt, so that the rules hold for retries too.
    if (willRetry) this.#start(job, slot, soFar);
    else this.#settle(job, { test, options, attempts, standing });
  }

  #settle(job: Job, file: FileRun): void {
    const { options, listen, run } = this.dispatch;
    const { standing, test } = file;
    const countsAsNotRun = run.halt?.kind === 'fail-fast' && isUndecided(standing);
    if (!countsAsNotRun) listen({ type: 'file-ended', file });
    if (options.failFast && standing.hasFailed && !run.halt) {
      run.halt = { kind: 'fail-fast', description: test.description };
      this.#stopAll({ kind: 'cancelled', message: `stopped because ${test.description} failed` });
    }
    job.finish();
    this.#fill();
  }

  #blamePreloading(test: Test, attempt: Attempt): void {
    const suspicion = suspicionOfPreloading(attempt);
    if (suspicion) this.#notice(test, `failed. ${suspicion}`);
    this.#hasBlamedPreloading = suspicion !== undefined;
  }

  #bailOut({ job: { description, test }, launched }: Seat, reason: string): void {
    const stopIt = (): void => launched.stop({ kind: 'bail-out', message: 'bailed out' });
    // Only the fresh start that follows can halt the run.
    if (this.dispatch.starter.isOnTrial(test)) setTimeout(stopIt, BAIL_OUT_GRACE_MS.itself).unref();
    if (this.dispatch.starter.isOnTrial(test) || this.#timers.length > 0) return;
    this.dispatch.run.halt ??= { kind: 'bail-out', description, reason: cutText(reason, LIMITS.nameBytes) };
    const problem: Problem = { kind: 'cancelled', message: `stopped because ${description} bailed out` };
    this.#timers.push(
      setTimeout(() => this.#stopAll(problem, launched), BAIL_OUT_GRACE_MS.others),
      setTimeout(stopIt, BAIL_OUT_GRACE_MS.itself),
    );
  }

  #stopAll(problem: Problem, except?: Launched): void {
    for (const { launched } of this.#seats.values()) if (launched !== except) launched.stop(problem);
  }

  #watchForSilence(seat: Seat): void {
    const { silenceNoticeMs: limit = SILENCE_NOTICE_MS } = this.dispatch.options;
    const check = (): void => {
      const { silenceMs } = seat.launched;
      // A timer may fire a moment early.
      const isSilent = silenceMs >= limit * 0.99;
      if (isSilent) {
        const silence = `has been silent for ${Math.round(silenceMs / 1000)} s`;
        this.#notice(seat.job.test, `is still running, and ${silence}. A timeout would stop a test that hangs.`);
      }
      seat.silenceTimer = setTimeout(check, isSilent ? limit : limit - silenceMs);
    };
    seat.silenceTimer = setTimeout(check, limit);
  }

  #notice(test: Test, words: string): void {
    this.dispatch.listen({ type: 'notice', message: `${test.description} ${words}` });
  }
}

/** Whether all there is, is a failed fork that a fresh start is to check. */
function isTrial({ attempts, standing }: Earlier): boolean {
  return attempts.length === 1 && standing.hasFailed && standing.ending.fork?.isTrial === true;
}

/** A fresh start that overrules a trial leaves no trace of it. As with a retry, only really running clears a failure. */
function withAttempt(earlier: Earlier | undefined, attempt: Attempt, places: FailedPlaces): Earlier {
  const alone = { attempts: [attempt], standing: attempt, places };
  if (!earlier) return alone;
  const stands = supersedes(attempt, earlier.standing, places);
  if (isTrial(earlier) && (stands || (attempt.hasFailed && !wasCancelled(attempt)))) return alone;
  return { ...(stands ? alone : earlier), attempts: [...earlier.attempts, attempt] };
}
