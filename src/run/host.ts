import type { Spool } from '../execute/attempt/spool.js';
import type { ExecutionListener, Halt } from '../execute/events.js';
import type { SourceHandler } from '../execute/source/source.js';
import type { SuiteOptions } from '../execute/suite-options.js';
import type { SummaryOptions } from '../report/markdown/summary.js';
import type { Redactor } from '../report/redaction/redactor.js';
import type { Origin, Report } from '../report/report.js';
import type { DurationOf } from '../select/durations.js';
import type { FoundTests } from '../select/find.js';
import type { SavedState } from '../select/state/state.js';
import type { Test } from '../spec/test.js';
import type { Reporter } from './events.js';

/** Runs the selected tests, tells of all that happens, and gives why it stopped early, if it did. */
export type Executor = (
  tests: readonly Test[],
  options: SuiteOptions,
  listen: ExecutionListener,
) => Promise<Halt | undefined>;

/** What a run is given besides its spec: whom it tells, and what its caller knows or does in its own way. */
export interface RunHost {
  reporters: readonly Reporter[];
  /** Cancels the run. The summary and the reports are still written. */
  signal?: AbortSignal | undefined;
  /** For a report to `-`. */
  stdout?: { write(text: string): unknown } | undefined;
  /** Shows the tests' standard error, where that passes through us to be recorded. */
  showStderr?: ((chunk: Uint8Array) => void) | undefined;
  /** With it there is always a report, whose output can be read until the caller closes the spool. */
  spool?: Spool | undefined;
  /** By default one that knows the secrets in the spec's variables. */
  redactor?: Redactor | undefined;
  /** By default from `GITHUB_RUN_ATTEMPT` and `RUNNER_OS`. The shard is added. */
  origin?: Origin | undefined;
  /** What fails the run already. */
  problems?: readonly string[] | undefined;
  /** Handlers besides the built-in ones. */
  sources?: readonly SourceHandler[] | undefined;

  /** What earlier runs say of the tests. It is asked only where the order is free, and never affects shards. */
  recall?: (() => Promise<Recollection | undefined>) | undefined;
  /** In place of the spec's files and commands. */
  findTests?: (() => Promise<FoundTests>) | undefined;
  /** In place of the spec's state file. The caller then notes each result in it. */
  state?: SavedState | undefined;
  executor?: Executor | undefined;
  /** Gives the report to write in place of this one, with the same files in the same order. Redaction follows. */
  amend?: ((report: Report) => Promise<Report>) | undefined;
  /** Gives what the summary of the final report is written with. */
  summarise?: ((report: Report) => Promise<SummaryOptions>) | undefined;
}

/** What earlier runs say of the tests. */
export interface Recollection {
  durationOf?: DurationOf | undefined;
  /** `undefined` for a test that is not known. */
  failedLastTime?: ((test: Test) => boolean | undefined) | undefined;
  /** Absolute paths, besides those that Git names. */
  changedFiles?: readonly string[];
}
