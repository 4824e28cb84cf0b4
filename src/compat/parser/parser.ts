import { type Times, timesNow } from '../../base/clock.js';
import { UsageError } from '../../base/errors.js';
import { type Recording, statusesOf } from '../../execute/attempt/attempt.js';
import type { InputOptions } from '../../execute/attempt/input.js';
import type { ListName } from '../../execute/attempt/number-lists.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { type AttemptOptions, RunningAttempt } from '../../execute/attempt/running-attempt.js';
import type { Ending } from '../../execute/process/supervise.js';
import type { Counts } from '../../tap/counts.js';
import type { Result, ResultType } from '../../tap/results.js';

const CALLBACK_NAMES = 'version plan pragma test comment yaml bailout unknown ELSE ALL EOF'.split(' ');

/** Called for each result by its type. `ELSE` gets those with no callback of their own, and `ALL` every one. */
export type ResultCallbacks = { [Type in ResultType]?: (result: Extract<Result, { type: Type }>) => void } & {
  ELSE?: (result: Result) => void;
  ALL?: (result: Result) => void;
};

/** A `Parser`'s callbacks: one for each type of result, `ELSE`, `ALL`, and `EOF` after the last. */
export type ParserCallbacks = ResultCallbacks & { EOF?: (parser: Parser) => void };

/** What a `Parser` reads, and whom it tells. */
export interface ParserOptions extends AttemptOptions {
  callbacks?: ParserCallbacks | undefined;
  /** Gets a copy of each line that is read. */
  spool?: { write(text: string): unknown } | undefined;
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
  readonly startTimes: Times;
  readonly #running: RunningAttempt;
  readonly #callbacks: ParserCallbacks = {};
  #spool: ParserOptions['spool'];
  #unread: Result[] = [];
  #nextUnread = 0;
  #pulling: Promise<void> | undefined;
  #inTodo = false;
  #endTimes: Times | undefined;

  /** Starts the test at once. One that cannot be started gives no results, and has a `spawn` problem. */
  constructor(options: ParserOptions) {
    checkInput(options);
    const { callbacks = {}, spool } = options;
    if (spool && typeof spool.write !== 'function') {
      throw new UsageError('The option spool must have a write method, as fs.createWriteStream(path) has.');
    }
    for (const name of Object.keys(callbacks) as (keyof ParserCallbacks)[]) this.#addCallback(name, callbacks[name]);
    this.#spool = spool;
    const running = new RunningAttempt(options);
    this.#running = running;
    this.ignoreExit = running.ignoreExit;
    this.merge = running.merge;
    this.isProcess = running.isProcess;
    this.recording = running.recording;
    this.startTimes = running.started;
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
    this.#running.stop(reason);
  }

  /** The numbers of the points that count as passing, SKIP and TODO among them. */
  get passed(): number[] {
    return this.#running.points.list('passed');
  }
  get failed(): number[] {
    return this.#running.points.list('failed');
  }
  /** The points that say `ok`, whatever their directive. */
  get actualPassed(): number[] {
    return this.#running.points.list('actualPassed');
  }
  get actualFailed(): number[] {
    return this.#running.points.list('actualFailed');
  }
  get todo(): number[] {
    return this.#running.points.list('todo');
  }
  get todoPassed(): number[] {
    return this.#running.points.list('todoPassed');
  }
  get skipped(): number[] {
    return this.#running.points.list('skipped');
  }
  /** The length of one of those lists, without making it. */
  count(list: ListName): number {
    return this.#running.points.count(list);
  }
  /** The counts of the reports: leaves at any depth. */
  get leafCounts(): Counts {
    return this.#running.tap.counts;
  }
  /** Whether the last point was a TODO. */
  get inTodo(): boolean {
    return this.#inTodo;
  }

  /** As `1..5`, or empty. */
  get plan(): string {
    return this.testsPlanned === undefined ? '' : `1..${this.testsPlanned}`;
  }
  get testsPlanned(): number | undefined {
    return this.#running.testsPlanned;
  }
  get testsRun(): number {
    return this.#running.points.size;
  }
  get isGoodPlan(): boolean {
    return this.#running.tap.isGoodPlan;
  }
  /** The reason, if the plan skips the whole test. */
  get skipAll(): string | undefined {
    return this.skipReason === '' ? '(no reason given)' : this.skipReason;
  }
  /** The same, but empty where none is given. */
  get skipReason(): string | undefined {
    return this.#running.testsPlanned === undefined ? undefined : this.#running.tap.skipReason;
  }
  /** The reason, perhaps empty, if the test bailed out. */
  get bailOutReason(): string | undefined {
    return this.#running.tap.bailOutReason;
  }
  get version(): number {
    return this.#running.tap.version;
  }
  /** The names of the pragmas that are on. */
  get pragmas(): readonly string[] {
    return this.#running.tap.pragmas;
  }
  /** Whether a pragma is on. With `isOn`, sets it first, for the output that has not arrived yet. */
  pragma(name: string, isOn?: boolean): boolean {
    if (isOn !== undefined) this.#running.setPragma(name, isOn);
    return this.pragmas.includes(name);
  }

  /** What is wrong with the TAP, its plan included, in prove's words. */
  get parseErrors(): string[] {
    return this.#running.tap.faults.map((fault) => fault.proveMessage);
  }
  /** Whatever fails the test besides its points; known at the end. */
  get problems(): Problem[] {
    return this.#running.problems;
  }
  /** Whether the test fails, for any reason. */
  get hasProblems(): boolean {
    return this.#running.hasFailed;
  }

  /** How the process ended; known at the end. */
  get ending(): Ending | undefined {
    return this.#running.ending;
  }
  /** The exit status; 0 after a signal, as in Perl. */
  get exit(): number {
    return statusesOf(this.ending).exit;
  }
  /** The status as Perl's `$?` has it: 256 times the exit status, plus the number of a signal. */
  get wait(): number {
    return statusesOf(this.ending).wait;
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
    return this.#running.silenceMs;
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

  /** Reads on. Callers that wait at the same time share one read. */
  #pull(): Promise<void> {
    if (this.#running.ending && !this.#pulling) return Promise.resolve(this.#finish());
    this.#pulling ??= this.#running.read().then((results) => {
      this.#unread = results;
      this.#nextUnread = 0;
      this.#pulling = undefined;
    });
    return this.#pulling;
  }

  #finish(): void {
    this.#endTimes = timesNow();
    this.#unread = [];
    this.#nextUnread = 0;
    this.#callbacks.EOF?.(this);
  }

  #handOut(read: Result): Result {
    const result = this.#running.take(read);
    if (result.type === 'test') this.#inTodo = result.directive === 'TODO';
    this.#spool?.write(`${result.raw}\n`);
    const callback = this.#callbacks[result.type] ?? this.#callbacks.ELSE;
    (callback as ((result: Result) => void) | undefined)?.(result);
    this.#callbacks.ALL?.(result);
    return result;
  }
}

/** Throws unless the options name exactly one input, and handlers that can be asked. */
function checkInput({ tap, source, exec, shell, sources = [] }: InputOptions = {}): void {
  if (!Array.isArray(sources) || sources.some((handler) => typeof handler?.canHandle !== 'function')) {
    throw new UsageError('The option sources must be a list of SourceHandler objects, such as [new MyHandler()].');
  }
  if ([tap, source, exec, shell].filter((input) => input !== undefined).length !== 1) {
    throw new UsageError('A Parser needs exactly one of the options tap, source, exec and shell.');
  }
}
