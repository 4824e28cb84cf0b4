import { steadyNow, type Times, timesNow } from '../../base/clock.js';
import { UsageError } from '../../base/errors.js';
import type { TapSummary } from '../../tap/reader.js';
import { type Result, UnknownResult } from '../../tap/results.js';
import type { Ending } from '../process/supervise.js';
import type { Attempt, Progress, Recording, Turn } from './attempt.js';
import { type InputOptions, openInput } from './input.js';
import { NumberLists } from './number-lists.js';
import { type Problem, problemsOf } from './problems.js';
import { Reading } from './reading.js';
import type { Track } from './spool.js';
import { limitTime } from './time-limit.js';

const VERSIONS = [12, 13, 14];

/** What an attempt reads, and how it is judged. */
export interface AttemptOptions extends InputOptions {
  /** Let neither an exit status nor a signal fail the test. */
  ignoreExit?: boolean | undefined;
  /** Stop the test, with all that it started, after this long. */
  timeoutMs?: number | undefined;
  /** The TAP version of a stream that declares none; 12 by default. */
  version?: number | undefined;
}

/** A test from its start to its end. Call `read`, then `take` for each of its results, until there is an `ending`. */
export class RunningAttempt implements Progress {
  readonly ignoreExit: boolean;
  readonly merge: boolean;
  readonly isProcess: boolean;
  readonly recording: Recording | undefined;
  readonly started: Times = timesNow();
  /** Those that have been taken. */
  readonly points = new NumberLists();
  testsPlanned: number | undefined;
  readonly #tracks: Track[] = [];
  readonly #liftLimit: (() => void) | undefined;
  /** Exchanged for its summary at the end, as a run keeps thousands. */
  #input: Reading | { tap: TapSummary; ending: Ending };
  #stoppedFor: Problem | undefined;
  #lastOutputAt = steadyNow();

  /** Starts the test at once. One that cannot be started gives no results, and has a `spawn` problem. */
  constructor(options: AttemptOptions) {
    const { recordTo, timeoutMs, version } = options;
    if (version !== undefined && !VERSIONS.includes(version)) {
      throw new UsageError(`The TAP version to assume is ${version}, but must be one of ${VERSIONS.join(', ')}.`);
    }
    this.ignoreExit = options.ignoreExit ?? false;
    this.merge = options.merge ?? false;
    if (recordTo) this.#tracks.push(recordTo.newTrack(), recordTo.newTrack());
    const [stdout, stderr] = this.#tracks;
    this.recording = stdout && stderr && { stdout: Object.assign(stdout.replay, { version }), stderr: stderr.replay };
    this.#input = new Reading(openInput(options, this.#stderrListener(options.stderr, stderr)), stdout, version);
    this.isProcess = this.#input.isProcess;
    if (timeoutMs) {
      const problem: Problem = { kind: 'timeout', message: `timed out after ${timeoutMs / 1000} s` };
      this.#liftLimit = limitTime(timeoutMs, () => this.stop(problem));
    }
  }

  get testsRun(): number {
    return this.points.size;
  }

  get silenceMs(): number {
    return steadyNow() - this.#lastOutputAt;
  }

  /** All that has been read, taken or not. */
  get tap(): TapSummary {
    return this.#input.tap;
  }

  get ending(): Ending | undefined {
    return this.#input.ending;
  }

  /** Whatever fails the test besides its points; known at the end. */
  get problems(): Problem[] {
    const { tap, ending } = this.#input;
    return ending ? problemsOf({ tap, ending, stoppedFor: this.#stoppedFor, ignoreExit: this.ignoreExit }) : [];
  }

  get hasFailed(): boolean {
    const { faults, counts } = this.tap;
    return this.points.count('failed') > 0 || counts.failed > 0 || faults.length > 0 || this.problems.length > 0;
  }

  /** The results of the next chunk, which may be none. */
  async read(): Promise<Result[]> {
    const reading = this.#input;
    if (!(reading instanceof Reading)) return [];
    const results = await reading.read();
    this.#lastOutputAt = steadyNow();
    if (reading.ending) {
      this.#liftLimit?.();
      this.#input = { tap: reading.tap, ending: reading.ending };
      for (const track of this.#tracks) track.flush();
    }
    return results;
  }

  /** Counts a result, and gives it as prove sees it: a subtest's lines are `unknown`, with their meaning in `nested`. */
  take(read: Result): Result {
    const result = asTopLevel(read);
    if (result.type === 'test') this.points.add(result);
    else if (result.type === 'plan') this.testsPlanned ??= this.tap.planned ?? result.testsPlanned;
    return result;
  }

  /** Reads to the end, in batches. */
  async finish(turn: Turn, onResults: (results: Result[]) => void): Promise<Attempt> {
    for (;;) {
      const results = (await this.read()).map((result) => this.take(result));
      if (results.length > 0) onResults(results);
      if (this.ending) return this.#asAttempt(turn, this.ending);
    }
  }

  /** Ends the test and all that it started, and so fails it. What it has printed can still be read. */
  stop(reason: Problem): void {
    if (!(this.#input instanceof Reading) || this.#input.ending || this.#stoppedFor) return;
    // A test that has exited keeps its own verdict; only what it left behind is stopped.
    if (!this.#input.hasExited) this.#stoppedFor = reason;
    this.#input.stop();
  }

  /** For the output that has not arrived yet. */
  setPragma(name: string, isOn: boolean): void {
    if (this.#input instanceof Reading) this.#input.setPragma(name, isOn);
  }

  #asAttempt(turn: Turn, ending: Ending): Attempt {
    const { started, ignoreExit, points, problems, hasFailed, recording } = this;
    const { counts, planned, isGoodPlan, version, skipReason, bailOutReason, faults } = this.tap;
    const parseErrors = faults.map((fault) => fault.proveMessage);
    const stream = { counts, points, planned, isGoodPlan, version, skipReason, bailOutReason, parseErrors };
    return { ...turn, started, ended: timesNow(), ending, ignoreExit, ...stream, problems, hasFailed, recording };
  }

  #stderrListener(shown: InputOptions['stderr'], track: Track | undefined): ((chunk: Uint8Array) => void) | undefined {
    const isInherited = shown === undefined || shown === 'inherit';
    if (isInherited && !track) return undefined;
    return (chunk) => {
      this.#lastOutputAt = steadyNow();
      track?.write(chunk);
      if (isInherited) process.stderr.write(chunk);
      else if (shown !== 'ignore') shown(chunk);
    };
  }
}

function asTopLevel(result: Result): Result {
  if (result.type === 'bailout' || result.type === 'unknown') return result;
  const isNested = result.depth > 0 || (result.type === 'comment' && result.raw.startsWith(' '));
  return isNested ? new UnknownResult(result.raw, result.depth, result) : result;
}
