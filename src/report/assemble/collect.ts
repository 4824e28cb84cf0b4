import { resolve } from 'node:path';
import type { Aggregator } from '../../compat/parser/aggregator.js';
import type { Parser } from '../../compat/parser/parser.js';
import { Checkout } from '../../diagnose/checkout.js';
import type { Spool } from '../../execute/attempt/spool.js';
import { reportNameOf } from '../../select/names.js';
import { type Test, type TestSpec, toTest } from '../../spec/test.js';
import { noCounts, totalOf } from '../../tap/counts.js';
import type { Replayable } from '../../tap/lines.js';
import { Intake } from '../redaction/intake.js';
import { Redactor } from '../redaction/redactor.js';
import { completeReport, type Failure, type FileReport, type Origin, type Results } from '../report.js';
import { endOf, explainAttempt, passingTodos, recordingOf, type Subject } from './explain-attempt.js';

/** What a report is made from, besides the aggregator. */
export interface CollectOptions {
  /** All that was to run, in the order given; by default what did run. */
  tests?: readonly TestSpec[] | undefined;
  /** The harness's `recordTo`. It must stay open while the results are written. */
  spool: Spool;
  /** Where the tests ran; by default the current folder. */
  cwd?: string | undefined;
  /** What paths are relative to; by default `cwd`. */
  root?: string | undefined;
  redactor?: Redactor | undefined;
  origin?: Origin | undefined;
  /** For a shard: each test's index in the whole suite. */
  positions?: ReadonlyMap<Test, number> | undefined;
  problems?: readonly string[] | undefined;
  warnings?: readonly string[] | undefined;
  failOnFlaky?: boolean | undefined;
  /** The shell command that runs one test again, from the root. */
  rerun?: ((test: Test) => string) | undefined;
}

/** Turns a finished run into a report: diagnoses its failures from the spooled output, and redacts. */
export function collectResults(aggregator: Aggregator, options: CollectOptions): Results {
  const { redactor = new Redactor(), origin = {}, spool, failOnFlaky } = options;
  const cwd = resolve(options.cwd ?? '.');
  const root = resolve(options.root ?? cwd);
  learnSecrets(aggregator, redactor);
  const checkout = new Checkout({ root, workingDirectory: cwd });
  const intake = new Intake(redactor.redact);
  const outputs = new Map<FileReport, Replayable>();
  const failures: Failure[][] = [];
  const names = new Set<string>();

  for (const test of (options.tests ?? aggregator.descriptions()).map(toTest)) {
    const name = claim(names, reportNameOf(test, { root, cwd }));
    const path = test.isCommand ? undefined : resolve(cwd, test.name);
    const [parser] = aggregator.has(test.description) ? aggregator.parsers(test.description) : [];
    const command = test.isCommand ? test.name : undefined;
    const subject: Subject = { name, path, command, cwd, checkout, keep: (failure) => intake.failure(failure) };
    const { ownFailures, ...outcome } = parser
      ? describeRun(parser, aggregator.earlierAttempts(test.description), subject)
      : describeAbsence(test, aggregator);
    const needsRerun = outcome.status === 'failed' || outcome.status === 'flaky';
    const file = intake.file({
      name,
      file: (path && checkout.pathOf(path)) ?? null,
      ...(options.positions && { position: options.positions.get(test) ?? 0 }),
      ...outcome,
      ...(needsRerun && options.rerun && { rerun: options.rerun(test) }),
    });
    outputs.set(file, recordingOf(parser).stdout);
    failures.push(ownFailures);
  }

  const problems = [...(options.problems ?? []), ...(spool.failure ? [spool.failure] : [])];
  const report = completeReport({
    cancelled: aggregator.halt?.kind === 'cancelled',
    startedAt: new Date(aggregator.startTime === undefined ? Date.now() : aggregator.startTime * 1000).toISOString(),
    durationMs: Math.round(aggregator.elapsed * 1000),
    problems: problems.map((problem) => intake.line(problem)),
    warnings: (options.warnings ?? []).map((warning) => intake.line(warning)),
    origin: { ...origin, ...(origin.leg && { leg: redactValues(origin.leg, intake) }) },
    files: [...outputs.keys()],
    failures: failures.flat(),
    failOnFlaky,
  });
  return { report, redact: redactor.redact, outputOf: (file) => outputs.get(file) ?? (() => []) };
}

type Outcome = Omit<FileReport, 'name' | 'file'> & { ownFailures: Failure[] };

function describeRun(parser: Parser, earlier: readonly Parser[], subject: Subject): Outcome {
  const { failures, problems, cause } = explainAttempt(parser, subject);
  const { leafCounts: counts, skipReason } = parser;
  const isSkipped = skipReason !== undefined && totalOf(counts) === 0;
  const status = parser.hasProblems ? 'failed' : earlier[0] ? 'flaky' : isSkipped ? 'skipped' : 'passed';
  const stderr = problems.length > 0 ? endOf(recordingOf(parser).stderr) : '';
  const todoPassed = passingTodos(parser);
  return {
    status,
    exitCode: parser.ending?.exitCode ?? null,
    signal: parser.ending?.signal ?? null,
    durationMs: Math.round(((parser.endTime ?? parser.startTime) - parser.startTime) * 1000),
    attempts: earlier.length + 1,
    counts,
    problems,
    ...(cause && { cause }),
    ...(stderr && { stderr }),
    ...(isSkipped && { skipReason }),
    ...(todoPassed.length > 0 && { todoPassed }),
    ...(status === 'flaky' && earlier[0] && { firstAttempt: explainAttempt(earlier[0], subject) }),
    ownFailures: failures,
  };
}

function describeAbsence({ description }: Test, { halt }: Aggregator): Outcome {
  const isMissing = halt?.kind === 'missing-file' && halt.description === description;
  return {
    status: isMissing ? 'failed' : 'not-run',
    exitCode: null,
    signal: null,
    durationMs: 0,
    attempts: 0,
    counts: noCounts(),
    problems: isMissing ? [{ kind: 'spawn', message: 'there is no such file' }] : [],
    ownFailures: [],
  };
}

/** Before any text is taken in, since one test may mask what another prints. */
function learnSecrets(aggregator: Aggregator, redactor: Redactor): void {
  const earlier = aggregator.descriptions().flatMap((description) => aggregator.earlierAttempts(description));
  for (const { stdout, stderr } of [...earlier, ...aggregator.parsers()].map(recordingOf)) {
    redactor.learnFrom(stdout);
    redactor.learnFrom(stderr);
  }
}

/** One file can be given under two names, or run with two descriptions. */
function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let repeat = 2; taken.has(name); repeat++) name = `${wanted} (${repeat})`;
  taken.add(name);
  return name;
}

function redactValues(values: Record<string, string>, intake: Intake): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, intake.line(value)]));
}
