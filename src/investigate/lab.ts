import { setTimeout as sleep } from 'node:timers/promises';
import { steadyNow } from '../base/clock.js';
import { durationMsOf } from '../execute/attempt/attempt.js';
import { Spool } from '../execute/attempt/spool.js';
import { type BuildOutcome, runBuild } from '../execute/build.js';
import type { ScratchCopy } from '../git/scratch/scratch-copy.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { FailedFile } from './failed-file.js';
import type { Observation } from './observation.js';
import { MAKE_AGAIN, Rerunner } from './rerun.js';
import type { EditGroup } from './search/blocks.js';
import { OutOfTime } from './search/trials.js';

/** What each file did in one experiment. */
export type Observations = Map<FailedFile, Observation>;

/** The time that the whole search has. */
export interface TimeAllowed {
  /** On the steady clock. */
  endMs: number;
  /** Aborts at the end, and if the run is cancelled. */
  signal: AbortSignal;
}

/** How one experiment differs from the usual. */
interface Manner {
  /** Whether to run also what has run with these edits undone before. */
  isRepeat?: boolean;
  /** Time that must be left afterwards. */
  reserveMs?: number;
}

const NOT_RUN: Observation = {
  mended: new Set(),
  replaced: new Set(),
  failing: new Set(),
  same: new Set(),
  broken: Number.POSITIVE_INFINITY,
  passesWhole: false,
};
/** A run is taken to hang when it has lasted this many times as long as is usual, and the grace besides. */
const HANG = { factor: 5, graceMs: 3000, graceOfBuildMs: 30_000 };

/** Runs experiments in the scratch copy, within the time, and remembers them. */
export class Lab {
  /** How the latest build went. */
  build: BuildOutcome | undefined;
  /** When the copy was made, in milliseconds since 1970. */
  filledAt = 0;
  readonly #rerunner: Rerunner;
  readonly #known = new Map<string, Observations>();
  #fillMs = 0;
  #longestOverheadMs: number | undefined;
  /** What the latest experiment took besides its tests. */
  #overheadMs = 0;
  #builtAt = 0;
  /** Which edits the copy now lacks. */
  #undoneKey = '';

  constructor(
    readonly copy: ScratchCopy,
    private readonly spec: RunSpec,
    readonly deadline: TimeAllowed,
    private readonly onExperiment: () => void,
  ) {
    this.#rerunner = new Rerunner(copy, spec);
  }

  /** Whether experiments make files of their own from the sources. */
  get builds(): boolean {
    return this.spec.build !== undefined || this.spec.wrap !== undefined;
  }

  get leftMs(): number {
    return this.deadline.signal.aborted ? 0 : this.deadline.endMs - steadyNow();
  }

  /** About how long a fresh copy and some runs of these files take. */
  costOf(files: readonly FailedFile[], runs: number): number {
    const durations = files.map((file) => Math.max(file.durationMs, file.fullDurationMs ?? 0));
    const sum = durations.reduce((total, each) => total + each, 0);
    return (
      this.#fillMs + runs * (this.#overheadMs + (this.builds ? 1000 : 0) + Math.max(sum / this.spec.jobs, ...durations))
    );
  }

  /** Makes the copy anew, without what earlier experiments have left in it. */
  async refill(): Promise<void> {
    const started = steadyNow();
    await this.copy.fill({ willBuild: this.builds, signal: this.deadline.signal });
    this.filledAt = this.#builtAt = Date.now();
    this.#undoneKey = '';
    this.#fillMs = steadyNow() - started;
  }

  /** What the files do with some edits undone. Throws `OutOfTime` rather than give less. */
  async observe(files: readonly FailedFile[], undone: EditGroup, manner: Manner = {}): Promise<Observations> {
    const key = undone
      .map(({ id }) => id)
      .sort((a, b) => a - b)
      .join();
    const known: Observations = this.#known.get(key) ?? new Map();
    this.#known.set(key, known);
    const missing = files.filter((file) => manner.isRepeat || !known.has(file));
    if (missing.length > 0) {
      if (key !== this.#undoneKey) await this.#outlastBuild();
      this.#undoneKey = key;
      this.copy.undo(undone);
      for (const [file, observation] of await this.#experiment(missing, manner)) known.set(file, observation);
    }
    return new Map(files.map((file) => [file, known.get(file) ?? NOT_RUN]));
  }

  /** The same for one file. */
  async observeOne(file: FailedFile, undone: EditGroup, manner?: Manner): Promise<Observation> {
    return (await this.observe([file], undone, manner)).get(file) ?? NOT_RUN;
  }

  /** What the files do, with nothing undone, while some others hold what no language can read. */
  async observeSpoilt(files: readonly FailedFile[], spoilt: readonly string[], build: boolean): Promise<Observations> {
    await this.#outlastBuild();
    this.#undoneKey = '';
    this.copy.undo([]);
    return this.copy.whileReplaced(spoilt, ') ] } spoilt for an experiment\nexit 97 "\n', async () => {
      const observations = await this.#experiment(files, {}, build);
      await this.#outlastBuild();
      return observations;
    });
  }

  async #experiment(files: readonly FailedFile[], { reserveMs = 0 }: Manner, build = true): Promise<Observations> {
    const allowedMs = Math.floor(this.leftMs - reserveMs);
    if (allowedMs <= 0) throw new OutOfTime();
    this.onExperiment();
    const started = steadyNow();
    const timeoutMs = Math.ceil(Math.max(...files.map((file) => this.#limitFor(file))));
    // A build or a wrapped command can hang too.
    const patienceMs =
      HANG.factor * (this.#longestOverheadMs ?? allowedMs) + HANG.graceOfBuildMs + timeoutMs * files.length;
    const { signal, release } = limited(this.deadline.signal, Math.min(allowedMs, patienceMs));
    const recordTo = new Spool(this.copy.folder);
    try {
      const isBuilt = !build || (await this.#build(signal));
      const reruns = await this.#rerunner.run(isBuilt ? files.map(({ run }) => run) : [], {
        timeoutMs,
        signal,
        recordTo,
      });
      if (this.deadline.signal.aborted || (signal.aborted && allowedMs <= patienceMs)) throw new OutOfTime();
      if (recordTo.failure) throw new Error(recordTo.failure);
      const observations = new Map(
        files.map((file) => [file, file.note(reruns.get(file.run), this.copy.root) ?? NOT_RUN]),
      );
      const durations = [...reruns.values()].map(({ standing }) => durationMsOf(standing));
      if (files.length === 1 && durations[0] !== undefined) {
        this.#overheadMs = steadyNow() - started - durations[0];
        this.#longestOverheadMs = Math.max(this.#longestOverheadMs ?? 0, this.#overheadMs);
      }
      return observations;
    } finally {
      this.#builtAt = Date.now();
      release();
      recordTo.close();
    }
  }

  async #build(signal: AbortSignal): Promise<boolean> {
    const { build, cwd, env, shell } = this.spec;
    if (build === undefined) return true;
    const { move } = this.copy;
    const options = { cwd: move(cwd), env: this.#rerunner.moveEnvironment(env), shell, signal };
    this.build = await runBuild(move(build), options);
    if (this.build.failure && MAKE_AGAIN.test(this.build.output)) this.build = await runBuild(move(build), options);
    return !this.build.failure;
  }

  /** Module::Build and some makes compare whole seconds, and would miss a source written in that of the last build. */
  async #outlastBuild(): Promise<void> {
    const waitMs = Math.floor(this.#builtAt / 1000 + 1) * 1000 + 20 - Date.now();
    if (this.builds && waitMs > 0) await sleep(Math.min(waitMs, 1020));
  }

  /** A file that died early has shown nothing of how long it needs once it is mended. */
  #limitFor({ run, durationMs, fullDurationMs }: FailedFile): number {
    const own = run.options.timeoutMs ?? Number.POSITIVE_INFINITY;
    // To be seen to time out, it must be given as long as at first.
    if (run.standing.problems.some(({ kind }) => kind === 'timeout') && run.options.timeoutMs) return own;
    const usual = HANG.factor * Math.max(durationMs, fullDurationMs ?? 0) + HANG.graceMs;
    return Math.min(own, fullDurationMs === undefined ? Math.max(usual, this.spec.culpritTimeoutMs / 6) : usual);
  }
}

/** A signal that aborts with another, or after some time. */
export function limited(outer: AbortSignal | undefined, ms: number): { signal: AbortSignal; release(): void } {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, ms);
  if (outer?.aborted) abort();
  outer?.addEventListener('abort', abort);
  const release = (): void => {
    clearTimeout(timer);
    outer?.removeEventListener('abort', abort);
  };
  return { signal: controller.signal, release };
}
