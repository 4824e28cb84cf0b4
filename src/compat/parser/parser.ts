import { constants } from 'node:os';
import { steadyNow, type Times, timesNow } from '../../base/clock.js';
import { UsageError } from '../../base/errors.js';
import { checkInput, type InputOptions, openInput, type ResultCallbacks } from '../../execute/attempt/input.js';
import { type ListName, NumberLists } from '../../execute/attempt/number-lists.js';
import { type Problem, problemsOf } from '../../execute/attempt/problems.js';
import { Reading, type Recording } from '../../execute/attempt/reading.js';
import type { Track } from '../../execute/attempt/spool.js';
import type { Ending } from '../../execute/process/supervise.js';
import type { Counts } from '../../tap/counts.js';
import type { TapSummary } from '../../tap/reader.js';
import { type PlanResult, type Result, UnknownResult } from '../../tap/results.js';

const VERSIONS = [12, 13, 14];
const CALLBACK_NAMES = 'version plan pragma test comment yaml bailout unknown ELSE ALL EOF'.split(' ');

/** A `Parser`'s callbacks: one for each type of result, `ELSE`, `ALL`, and `EOF` after the last. */
export type ParserCallbacks = ResultCallbacks & { EOF?: (parser: Parser) => void };

/** What a `Parser` reads, and whom it tells. */
export interface ParserOptions extends InputOptions {
  callbacks?: ParserCallbacks | undefined;
  /** Gets a copy of each line that is read. */
  spool?: { write(text: string): unknown } | undefined;
  /** Let neither an exit status nor a signal fail the test. */
  ignoreExit?: boolean | undefined;
  /** Stop the test, with all that it started, after this long. */
  timeoutMs?: number | undefined;
  /** The TAP version of a stream that declares none; 12 by default. */
  version?: number | undefined;
}

/**
 * Runs or reads one test, and gives its results as they come. As in prove, only the top level is typed and counted:
 * a subtest's lines are `unknown`, with their meaning in `nested`. The totals grow with the results handed out.
 */
export class Parser implements AsyncIterable<Result> {
  readonly ignoreExit: boolean;
  /** Whether standard error is read as TAP too. */
  readonly merge: boolean;
  /** Whether the TAP comes from a process, not from a file, text or stream. */
  readonly isProcess: boolean;
  /** What the test printed, if `recordTo` was given. */
  readonly recording: Recording | undefined;
  readonly startTimes: Times = timesNow();
  readonly #callbacks: ParserCallbacks = {};
  #spool: ParserOptions['spool'];
  readonly #tracks: Track[] = [];
  readonly #numbers = new NumberLists();
  readonly #timer: NodeJS.Timeout | undefined;
  /** Exchanged for its summary at the end, as a run keeps thousands of parsers. */
  #input: Reading | { tap: TapSummary; ending: Ending };
  #unread: Result[] = [];
  #nextUnread = 0;
  #pulling: Promise<void> | undefined;
  #plan: Pick<PlanResult, 'testsPlanned' | 'hasSkip' | 'explanation'> | undefined;
  #inTodo = false;
  #stoppedFor: Problem | undefined;
  #endTimes: Times | undefined;
  #lastOutputAt = steadyNow();

  /** Starts the test at once. One that cannot be started gives no results, and has a `spawn` problem. */
  constructor(options: ParserOptions) {
    checkInput(options);
    const { callbacks = {}, spool, recordTo, timeoutMs, version } = options;
    if (spool && typeof spool.write !== 'function') {
      throw new UsageError('The option spool must have a write method, as fs.createWriteStream(path) has.');
    }
    if (version !== undefined && !VERSIONS.includes(version)) {
      throw new UsageError(`The TAP version to assume is ${version}, but must be one of ${VERSIONS.join(', ')}.`);
    }
    for (const name of Object.keys(callbacks) as (keyof ParserCallbacks)[]) this.#addCallback(name, callbacks[name]);
    this.#spool = spool;
    this.ignoreExit = options.ignoreExit ?? false;
    this.merge = options.merge ?? false;

    if (recordTo) this.#tracks.push(recordTo.newTrack(), recordTo.newTrack());
    const [stdout, stderr] = this.#tracks;
    this.recording = stdout && stderr && { stdout: Object.assign(stdout.replay, { version }), stderr: stderr.replay };
    this.#input = new Reading(openInput(options, this.#stderrListener(options.stderr, stderr)), stdout, version);
    this.isProcess = this.#input.isProcess;
    if (timeoutMs) {
      const problem: Problem = { kind: 'timeout', message: `timed out after ${timeoutMs / 1000} s` };
      this.#timer = setTimeout(() => this.stop(problem), timeoutMs);
    }
  }

  /** The next result, or `undefined` after the last. */
  async next(): Promise<Result | undefined> {
    while (this.#nextUnread === this.#unread.length && !this.#endTimes) await this.#pull();
    const result = this.#unread[this.#nextUnread];
    if (!result) return undefined;
    this.#nextUnread++;
    return this.#handOut(result);
  }

  /** All results that have arrived, which is much faster than one by one; `undefined` after the last. */
  async nextBatch(): Promise<Result[] | undefined> {
    while (this.#nextUnread === this.#unread.length && !this.#endTimes) await this.#pull();
    const batch = this.#unread.slice(this.#nextUnread);
    this.#unread = [];
    this.#nextUnread = 0;
    return batch.length === 0 ? undefined : batch.map((result) => this.#handOut(result));
  }

  /** Reads to the end. */
  async run(): Promise<this> {
    try {
      while (await this.nextBatch());
      return this;
    } finally {
      this.#stopProcess();
    }
  }

  /** Leaving the loop early stops a test that still runs. To pause instead, read with `next`. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Result> {
    try {
      for (let result = await this.next(); result; result = await this.next()) yield result;
    } finally {
      this.#stopProcess();
    }
  }

  /** Adds a callback, to be called after those of that name before it. */
  callback<Name extends keyof ParserCallbacks>(name: Name, callback: ParserCallbacks[Name]): void {
    this.#addCallback(name, callback);
  }

  /** Stops copying lines to the `spool`, and gives it back. */
  deleteSpool(): ParserOptions['spool'] {
    const spool = this.#spool;
    this.#spool = undefined;
    return spool;
  }

  /** Ends the test and all that it started, and so fails it. What it has printed can still be read. */
  stop(reason: Problem = { kind: 'cancelled', message: 'cancelled' }): void {
    if (!(this.#input instanceof Reading) || this.#input.ending || this.#stoppedFor) return;
    // A test that has exited keeps its own verdict; only what it left behind is stopped.
    if (!this.#input.hasExited) this.#stoppedFor = reason;
    this.#input.stop();
  }

  /** The numbers of the points that count as passing, SKIP and TODO among them. */
  get passed(): number[] {
    return this.#numbers.list('passed');
  }
  get failed(): number[] {
    return this.#numbers.list('failed');
  }
  /** The points that say `ok`, whatever their directive. */
  get actualPassed(): number[] {
    return this.#numbers.list('actualPassed');
  }
  get actualFailed(): number[] {
    return this.#numbers.list('actualFailed');
  }
  get todo(): number[] {
    return this.#numbers.list('todo');
  }
  get todoPassed(): number[] {
    return this.#numbers.list('todoPassed');
  }
  get skipped(): number[] {
    return this.#numbers.list('skipped');
  }
  /** The length of one of those lists, without making it. */
  count(list: ListName): number {
    return this.#numbers.count(list);
  }
  /** The counts of the reports: leaves at any depth. */
  get leafCounts(): Counts {
    return this.#input.tap.counts;
  }
  /** Whether the last point was a TODO. */
  get inTodo(): boolean {
    return this.#inTodo;
  }

  /** As `1..5`, or empty. */
  get plan(): string {
    return this.#plan ? `1..${this.#plan.testsPlanned}` : '';
  }
  get testsPlanned(): number | undefined {
    return this.#plan?.testsPlanned;
  }
  get testsRun(): number {
    return this.#numbers.size;
  }
  get isGoodPlan(): boolean {
    return this.#input.tap.isGoodPlan;
  }
  /** The reason, if the plan skips the whole test. */
  get skipAll(): string | undefined {
    return this.skipReason === '' ? '(no reason given)' : this.skipReason;
  }
  /** The same, but empty where none is given. */
  get skipReason(): string | undefined {
    return this.#plan?.hasSkip ? this.#plan.explanation : undefined;
  }
  /** The reason, perhaps empty, if the test bailed out. */
  get bailOutReason(): string | undefined {
    return this.#input.tap.bailOutReason;
  }
  get version(): number {
    return this.#input.tap.version;
  }
  /** The names of the pragmas that are on. */
  get pragmas(): readonly string[] {
    return this.#input.tap.pragmas;
  }
  /** Whether a pragma is on. With `isOn`, sets it first, for the output that has not arrived yet. */
  pragma(name: string, isOn?: boolean): boolean {
    if (isOn !== undefined && this.#input instanceof Reading) this.#input.setPragma(name, isOn);
    return this.pragmas.includes(name);
  }

  /** What is wrong with the TAP, its plan included, in prove's words. */
  get parseErrors(): string[] {
    return this.#input.tap.faults.map((fault) => fault.proveMessage);
  }
  /** Whatever fails the test besides its points; known at the end. */
  get problems(): Problem[] {
    const { tap, ending } = this.#input;
    return ending ? problemsOf({ tap, ending, stoppedFor: this.#stoppedFor, ignoreExit: this.ignoreExit }) : [];
  }
  /** Whether the test fails, for any reason. */
  get hasProblems(): boolean {
    const { faults, counts } = this.#input.tap;
    return this.count('failed') > 0 || counts.failed > 0 || faults.length > 0 || this.problems.length > 0;
  }

  /** How the process ended; known at the end. */
  get ending(): Ending | undefined {
    return this.#input.ending;
  }
  /** The exit status; 0 after a signal, as in Perl. */
  get exit(): number {
    return this.ending?.exitCode ?? 0;
  }
  /** The status as Perl's `$?` has it: 256 times the exit status, plus the number of a signal. */
  get wait(): number {
    const signalNumbers: Partial<Record<string, number>> = constants.signals;
    return this.exit * 256 + (signalNumbers[this.ending?.signal ?? ''] ?? 0);
  }

  /** In seconds since 1970. */
  get startTime(): number {
    return this.startTimes.wall;
  }
  get endTime(): number | undefined {
    return this.#endTimes?.wall;
  }
  get endTimes(): Times | undefined {
    return this.#endTimes;
  }
  /** For how long the test has printed nothing that we saw. */
  get silenceMs(): number {
    return steadyNow() - this.#lastOutputAt;
  }

  #addCallback(name: keyof ParserCallbacks, callback: ((argument: never) => void) | undefined): void {
    if (!CALLBACK_NAMES.includes(name)) {
      throw new UsageError(`There is no callback "${name}". Choose from ${CALLBACK_NAMES.join(', ')}.`);
    }
    const earlier = this.#callbacks[name];
    const both = (argument: never): void => {
      earlier?.(argument);
      callback?.(argument);
    };
    Object.assign(this.#callbacks, { [name]: earlier ? both : callback });
  }

  /** A process that nobody reads would block on its pipe, and keep us from ending. */
  #stopProcess(): void {
    if (this.isProcess) this.stop();
  }

  #stderrListener(shown: ParserOptions['stderr'], track: Track | undefined): ((chunk: Uint8Array) => void) | undefined {
    const isInherited = shown === undefined || shown === 'inherit';
    if (isInherited && !track) return undefined;
    return (chunk) => {
      this.#lastOutputAt = steadyNow();
      track?.write(chunk);
      if (isInherited) process.stderr.write(chunk);
      else if (shown !== 'ignore') shown(chunk);
    };
  }

  /** Reads on. Callers that wait at the same time share one read. */
  #pull(): Promise<void> {
    const reading = this.#input;
    if (!(reading instanceof Reading)) return Promise.resolve();
    if (reading.ending) return Promise.resolve(this.#finish(reading.tap, reading.ending));
    this.#pulling ??= reading.read().then((results) => {
      this.#unread = results;
      this.#nextUnread = 0;
      this.#pulling = undefined;
      this.#lastOutputAt = steadyNow();
      if (reading.ending) clearTimeout(this.#timer);
    });
    return this.#pulling;
  }

  #finish(tap: TapSummary, ending: Ending): void {
    this.#input = { tap, ending };
    this.#endTimes = timesNow();
    this.#unread = [];
    this.#nextUnread = 0;
    for (const track of this.#tracks) track.flush();
    this.#callbacks.EOF?.(this);
  }

  #handOut(read: Result): Result {
    const result = asTopLevel(read);
    if (result.type === 'test') {
      this.#numbers.add(result);
      this.#inTodo = result.directive === 'TODO';
    } else if (result.type === 'plan' && !this.#plan) {
      const { planned = result.testsPlanned, skipReason } = this.#input.tap;
      this.#plan = { testsPlanned: planned, hasSkip: skipReason !== undefined, explanation: skipReason ?? '' };
    }
    this.#spool?.write(`${result.raw}\n`);
    const callback = this.#callbacks[result.type] ?? this.#callbacks.ELSE;
    (callback as ((result: Result) => void) | undefined)?.(result);
    this.#callbacks.ALL?.(result);
    return result;
  }
}

function asTopLevel(result: Result): Result {
  if (result.type === 'bailout' || result.type === 'unknown') return result;
  const isNested = result.depth > 0 || (result.type === 'comment' && result.raw.startsWith(' '));
  return isNested ? new UnknownResult(result.raw, result.depth, result) : result;
}
