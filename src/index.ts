// The command starts from this module too, so what it imports statically is evaluated at every start.

// Parsing

export { type MultiplexedBatch, type MultiplexedResult, Multiplexer } from './harness/multiplexer.js';
export type { ListName } from './harness/number-lists.js';
export { Parser, type ParserCallbacks, type ParserOptions } from './harness/parser.js';
export type { InputOptions, ResultCallbacks } from './harness/parser-options.js';
export type { Problem } from './harness/problems.js';
export type { Recording } from './harness/reading.js';
export type { Counts } from './tap/counts.js';
export {
  BailoutResult,
  BaseResult,
  CommentResult,
  type Directive,
  PlanResult,
  PragmaResult,
  type Result,
  type ResultType,
  TestResult,
  UnknownResult,
  VersionResult,
  YamlResult,
} from './tap/results.js';

// Sources

export type { Ending, OpenSource } from './harness/process/supervise.js';
export { ExecutableHandler } from './harness/source/executable.js';
export type { FileFacts } from './harness/source/file-facts.js';
export { JavaScriptHandler } from './harness/source/javascript.js';
export { PerlHandler } from './harness/source/perl.js';
export { FileHandler, StreamHandler, TextHandler } from './harness/source/recorded.js';
export { type RawSource, Source, SourceHandler, type SourceOptions } from './harness/source/source.js';

// Running

export { type FormatterClass, Harness, type HarnessOptions } from './classic/harness.js';
export type { HarnessClass } from './classic/named-classes.js';
export { type HarnessVariables, readHarnessVariables } from './classic/variables.js';
export { Aggregator, type Halt, type SumName } from './harness/aggregator.js';
export type { Times } from './harness/clock.js';
export { UsageError } from './harness/errors.js';
export { type FindOptions, type FoundTests, findTests } from './harness/find.js';
export type { HarnessCallbacks, HarnessFormatter, Session } from './harness/harness-options.js';
export type { DurationOf } from './harness/schedule/durations.js';
export type { RuleItem, Rules } from './harness/schedule/rules.js';
export { Job, Scheduler, type SchedulerOptions, type Spinner } from './harness/schedule/scheduler.js';
export { Spool } from './harness/spool.js';
export { State, type StateOptions } from './harness/state/state.js';
export { StateResult, TestState } from './harness/state/state-result.js';
export type { Test, TestSpec } from './harness/test.js';

// Formatters

export { ClassicFormatter } from './console/classic.js';
export { ConsoleFormatter } from './console/console-formatter.js';
export { Formatter, type FormatterOptions } from './console/formatter.js';
export type { Output } from './console/output.js';
export type { Palette } from './console/palette.js';

// Test::Harness, Straps and Steering

export {
  endPlan,
  type Inclusion,
  includeTests,
  Steering,
  type SteeringOptions,
  testsRun,
} from './classic/steering.js';
export { Straps, type StrapsDetail, type StrapsOptions, type StrapsResults } from './classic/straps.js';
export type { Execution, ExecutionTotals, FileTotals } from './classic/totals.js';
export { type ExecuteOptions, executeTests, runTests, TestsFailedError } from './command/test-harness.js';

// The command

export { Command, type PluginCall } from './command/command.js';
export type { CommandContext } from './command/context.js';
export type { Outcome } from './command/outcome.js';
export { type CommandClass, runCommand } from './command/run-command.js';
export type { Settings, SourceSetting } from './command/settings.js';
export type { SourceConfig } from './command/source-config.js';

// Reports

export {
  collectResults,
  type Destination,
  mergeReports,
  type PublishOptions,
  type ResultsOptions,
  writeCtrf,
  writeFlatTap,
  writeJson,
  writeJunit,
  writeMarkdown,
  writeReport,
  writeReportFolder,
  writeTap,
} from './pipeline/library-reports.js';
export type { FormatName } from './report/format-names.js';
export type { Cause, Failure, FileReport, FileStatus, Origin, Report, Results, Totals } from './report/report.js';
