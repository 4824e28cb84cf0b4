import type { Open } from './compat/reports.js';
import type * as stored from './report/report.js';
export { type MultiplexedBatch, type MultiplexedResult, Multiplexer } from './compat/parser/multiplexer.js';
export { Parser, type ParserCallbacks, type ParserOptions, type ResultCallbacks } from './compat/parser/parser.js';
export type { Recording } from './execute/attempt/attempt.js';
export type { InputOptions } from './execute/attempt/input.js';
export type { ListName } from './execute/attempt/number-lists.js';
export type { Problem } from './execute/attempt/problems.js';
export type { Counts } from './tap/counts.js';
export { BailoutResult, BaseResult, CommentResult, type Directive, PlanResult, PragmaResult, type Result, type ResultType, TestResult, UnknownResult, VersionResult, YamlResult, } from './tap/results.js';
export type { Times } from './base/clock.js';
export { UsageError } from './base/errors.js';
export type { HarnessClass } from './compat/extensions/named-classes.js';
export { type FormatterClass, Harness, type HarnessOptions } from './compat/harness/harness.js';
export type { HarnessCallbacks, HarnessFormatter, Session } from './compat/harness/harness-options.js';
export { Aggregator, type SumName } from './compat/parser/aggregator.js';
export { State } from './compat/state.js';
export { Spool } from './execute/attempt/spool.js';
export type { Halt } from './execute/events.js';
export type { Ending, OpenSource } from './execute/process/supervise.js';
export { Job, Scheduler, type SchedulerOptions, type Spinner } from './execute/scheduler.js';
export { ExecutableHandler } from './execute/source/executable.js';
export type { FileFacts } from './execute/source/file-facts.js';
export { JavaScriptHandler } from './execute/source/javascript.js';
export { PerlHandler } from './execute/source/perl.js';
export { FileHandler, StreamHandler, TextHandler } from './execute/source/recorded.js';
export { type RawSource, Source, SourceHandler, type SourceOptions } from './execute/source/source.js';
export type { DurationOf } from './select/durations.js';
export { type FindOptions, type FoundTests, findTests } from './select/find.js';
export type { StateOptions } from './select/state/state.js';
export { StateResult, TestState } from './select/state/state-result.js';
export type { RuleItem, Rules } from './spec/rules/rules.js';
export type { Test, TestSpec } from './spec/test.js';
export { type HarnessVariables, readHarnessVariables } from './spec/variables.js';
export { ClassicFormatter, ConsoleFormatter, Formatter } from './compat/harness/formatters.js';
export type { Output } from './reporters/terminal/output.js';
export type { Palette } from './reporters/terminal/palette.js';
export type { FormatterOptions } from './reporters/terminal/style.js';
export { endPlan, type Inclusion, includeTests, Steering, type SteeringOptions, testsRun, } from './compat/steering/steering.js';
export { Straps, type StrapsDetail, type StrapsOptions, type StrapsResults } from './compat/test-harness/straps.js';
export { type ExecuteOptions, executeTests, runTests, TestsFailedError } from './compat/test-harness/test-harness.js';
export type { Execution, ExecutionTotals, FileTotals } from './compat/test-harness/totals.js';
export { type CommandClass, runCommand } from './cli/run-command.js';
export { Command, type Outcome, type PluginCall } from './compat/command/command.js';
export type { CommandContext } from './compat/command/context.js';
export type { Settings, SourceSetting } from './spec/settings.js';
export type { SourceConfig } from './spec/source-config.js';
export { collectResults, type Destination, mergeReports, type PublishOptions, type ResultsOptions, writeCtrf, writeFlatTap, writeHtml, writeJson, writeJunit, writeMarkdown, writeReport, writeReportFolder, writeTap, } from './compat/reports.js';
export type { FileStatus, Totals } from './report/report.js';
export type { FormatName } from './spec/reports.js';
/** The error that ended a file. */
export type Cause = Open<stored.Cause>;
/** A failing leaf. */
export type Failure = Open<stored.Failure>;
/** One test file, or one `run` command. */
export type FileReport = Open<stored.FileReport>;
/** Which part of a larger run a report is, for merging. */
export type Origin = Open<stored.Origin>;
/** A whole run, as `report.json` stores it. All its text is redacted and within the limits. */
export type Report = Open<stored.Report>;
/** A report with the output behind it, from which the formats that list every test are streamed. */
export type Results = Open<stored.Results>;
