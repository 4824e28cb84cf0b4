import type { Scheduler, SchedulerOptions } from '../../execute/scheduler.js';
import type { RawSource } from '../../execute/source/source.js';
import type { DurationOf } from '../../select/durations.js';
import type { Rules } from '../../spec/rules/rules.js';
import type { Test } from '../../spec/test.js';
import type { Result } from '../../tap/results.js';
import type { Aggregator } from '../parser/aggregator.js';
import type { Multiplexer } from '../parser/multiplexer.js';
import type { Parser, ParserOptions } from '../parser/parser.js';

/** Shows one attempt at one test. */
export interface Session {
  /** Each result as it comes. */
  result?(result: Result): void;
  /** After the last. `willRetry` is true if the test failed and is run again. */
  closeTest?(next: { willRetry: boolean }): void;
}

/** What a harness needs of a formatter. */
export interface HarnessFormatter {
  /** Above 0, tests get `HARNESS_IS_VERBOSE`. */
  readonly verbosity?: number;
  /** Before a group of tests runs, with their descriptions. */
  prepare(descriptions: readonly string[]): void;
  openTest(description: string, parser: Parser): Session | undefined;
  summary(aggregator: Aggregator): void | Promise<void>;
}

/** Moments in a run. */
export interface HarnessCallbacks {
  /** May change the options before the parser is made. */
  parserArgs?: (options: ParserOptions, test: Test) => void;
  madeParser?: (parser: Parser, test: Test) => void;
  beforeRunTests?: (aggregator: Aggregator) => unknown;
  afterRunTests?: (aggregator: Aggregator) => unknown;
  /** After a test's last attempt. */
  afterTest?: (test: Test, parser: Parser) => void;
  /** Something fails no test but should be known, such as a long silence. By default that goes to standard error. */
  notice?: (message: string) => void;
}

/** The `ParserOptions` that a harness gives to each test. */
type SharedOptions = Pick<
  ParserOptions,
  'sources' | 'merge' | 'ignoreExit' | 'timeoutMs' | 'cwd' | 'env' | 'stdin' | 'stderr' | 'recordTo' | 'version'
>;

/** How tests are run. */
export interface EngineOptions extends SharedOptions {
  /** Tests at once; 1 by default. */
  jobs?: number | undefined;
  rules?: Rules | undefined;
  /** Names, folders and globs of the tests that run with nothing else beside them. */
  exclusive?: readonly string[] | undefined;
  /** With several jobs, the slowest tests start first. */
  durationOf?: DurationOf | undefined;
  /** Further attempts for a test that fails. */
  retries?: number | undefined;
  /**
   * The interpreter for every file; an empty list runs the file itself. A function gives the whole command for a file,
   * or its TAP as text or a stream, or nothing to have it run the usual way.
   */
  exec?: string | readonly string[] | ((file: string) => RawSource | undefined) | undefined;
  /** Folders for Perl to find modules in. */
  lib?: string | readonly string[] | undefined;
  /** Switches for Perl. */
  switches?: string | readonly string[] | undefined;
  /** Perl modules to load once and fork each test from. */
  preload?: readonly string[] | undefined;
  /** Arguments for every test, or for each by its description. */
  testArgs?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
  /** As prove does, end the run at a file that does not exist. By default that file fails, and the run goes on. */
  haltAtMissingFile?: boolean | undefined;
  /** Cancels the run: running tests are stopped, and what there is gets summed up. */
  signal?: AbortSignal | undefined;
  /** How long a test may be silent before a notice names it; a minute by default. */
  silenceNoticeMs?: number | undefined;
  callbacks?: HarnessCallbacks | undefined;
  aggregatorClass?: (new () => Aggregator) | undefined;
  multiplexerClass?: (new <Stash>() => Multiplexer<Stash>) | undefined;
  parserClass?: (new (options: ParserOptions) => Parser) | undefined;
  schedulerClass?: (new (options: SchedulerOptions) => Scheduler) | undefined;
}
