import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { recordingOf } from '../execute/attempt/attempt.js';
import type { Spool } from '../execute/attempt/spool.js';
import type { Redactor } from '../report/redaction/redactor.js';
import type { Results } from '../report/report.js';
import type { ReportTarget } from '../spec/reports.js';
import { FORMAT_NAMES, type FormatName } from '../spec/reports.js';
import { type Test, type TestSpec, toTest } from '../spec/test.js';
import type { Aggregator } from './parser/aggregator.js';
import { suiteOf } from './parser/aggregator.js';

// The report code is imported only when it is called for, as the command starts from the library's bundle.

/** The engine never changes a report, but one that a caller has been given is the caller's to change. */
export type Open<Value> = Value extends (...args: infer Args) => infer Returned
  ? (...args: { [Index in keyof Args]: Open<Args[Index]> }) => Returned
  : { -readonly [Key in keyof Value]: Open<Value[Key]> };

/** A report with the output behind it. */
export type OpenResults = Open<Results>;

/** What is kept out of a report, and what fails it. */
export interface PublishOptions {
  /** Values to redact, besides those of variables with names such as `TOKEN`, and those given to `::add-mask::`. */
  mask?: readonly string[] | undefined;
  /** Let a test that passed only on a retry fail the report. */
  failOnFlaky?: boolean | undefined;
}

/** What a report is made from, besides the aggregator. */
export interface ResultsOptions extends PublishOptions {
  /** The harness's `recordTo`. It must stay open while the results are written. */
  spool: Spool;
  /** What was to run, in the order for the report. A result that is not here follows, with its description as its file. */
  tests?: readonly TestSpec[] | undefined;
  /** Where the tests ran; by default the current folder. */
  cwd?: string | undefined;
  /** What paths are relative to; by default `cwd`. */
  root?: string | undefined;
}

/** A file's path, or a stream. */
export type Destination = string | { write(text: string): unknown };

/** Turns a run that was recorded into results to write, with each failure's message, values, file and line. */
export async function collectResults(aggregator: Aggregator, options: ResultsOptions): Promise<OpenResults> {
  if (!options?.spool || aggregator.parsers().some(({ recording }) => !recording)) {
    throw new UsageError(
      "A report needs the tests' output. Give one new Spool() to the harness as recordTo, and here as spool.",
    );
  }
  const { spool, failOnFlaky } = options;
  const cwd = resolve(options.cwd ?? '.');
  const redactor = await redactorFor(options.mask);
  const { Assembler } = await import('../report/assemble/assembler.js');
  const tests = withAllResults((options.tests ?? []).map(toTest), aggregator).map(toTest);
  const suite = suiteOf(aggregator, tests);
  const assembler = new Assembler({ root: resolve(options.root ?? cwd), redactor, startTime: suite.startTime });
  // Before any text is taken in, since one test may mask what another prints.
  const recordings = suite.files.flatMap(({ attempts }) => attempts.map(recordingOf));
  for (const output of recordings.flatMap(Object.values)) redactor.learnFrom(output);
  assembler.plan(tests, cwd);
  for (const file of suite.files) assembler.settle(file);
  const problems = spool.failure ? [spool.failure] : [];
  return assembler.assemble(suite, { problems, warnings: [], origin: {}, failOnFlaky }) as OpenResults;
}

/** Several report folders as one run. A missing shard or a damaged folder fails the result, and is named in it. */
export async function mergeReports(folders: readonly string[], options: PublishOptions = {}): Promise<OpenResults> {
  const { redact } = await redactorFor(options.mask);
  return (await import('../report/merge/merge.js')).mergeReports(folders, {
    redact,
    failOnFlaky: options.failOnFlaky,
  }) as OpenResults;
}

/** Writes one report, in a format named as for `--report`. */
export async function writeReport(results: Results, format: FormatName, to: Destination): Promise<void> {
  if (!FORMAT_NAMES.includes(format)) {
    throw new UsageError(`There is no format "${format}". Choose from ${FORMAT_NAMES.join(', ')}.`);
  }
  if (typeof to === 'string') await save(results, [{ format, file: to }]);
  else (await import('../report/save.js')).writeFormat(results, format, (text) => to.write(text));
}

/** Writes `results.tap`, `junit.xml`, `report.json`, `summary.md` and `report.html`: a folder that `mergeReports` can read. */
export async function writeReportFolder(results: Results, folder: string): Promise<void> {
  await save(results, (await import('../report/save.js')).targetsInFolder(folder));
}

type Writer = (results: Results, to: Destination) => Promise<void>;

/** Writes JUnit XML. */
export const writeJunit: Writer = (results, to) => writeReport(results, 'junit', to);
/** Writes TAP 14, with one subtest for each file. */
export const writeTap: Writer = (results, to) => writeReport(results, 'tap', to);
/** Writes all leaves as one renumbered stream, for readers of TAP 12 and 13. */
export const writeFlatTap: Writer = (results, to) => writeReport(results, 'tap-flat', to);
/** Writes `report.json`. */
export const writeJson: Writer = (results, to) => writeReport(results, 'json', to);
/** Writes the Common Test Report Format. */
export const writeCtrf: Writer = (results, to) => writeReport(results, 'ctrf', to);
/** Writes the summary, as GitHub-flavoured Markdown. */
export const writeMarkdown: Writer = (results, to) => writeReport(results, 'markdown', to);
/** Writes one self-contained page for a browser. */
export const writeHtml: Writer = (results, to) => writeReport(results, 'html', to);

/** So that no failure can be left out of a report. */
function withAllResults(tests: readonly Test[], aggregator: Aggregator): TestSpec[] {
  const { halt } = aggregator;
  const listed = new Set(tests.map(({ description }) => description));
  const known = [...aggregator.descriptions(), ...(halt?.kind === 'missing-file' ? [halt.description] : [])];
  return [...tests, ...known.filter((description) => !listed.has(description))];
}

async function save(results: Results, targets: readonly ReportTarget[]): Promise<void> {
  const errors = (await import('../report/save.js')).saveReports(results, targets);
  if (errors.length > 0) throw new UsageError(errors.join('\n'));
}

async function redactorFor(mask: readonly string[] = []): Promise<Redactor> {
  const [{ Redactor }, { secretsIn }] = await Promise.all([
    import('../report/redaction/redactor.js'),
    import('../report/redaction/secrets.js'),
  ]);
  return new Redactor([...secretsIn(process.env), ...mask]);
}
