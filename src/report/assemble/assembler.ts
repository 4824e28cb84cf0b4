import { resolve } from 'node:path';
import { Checkout } from '../../diagnose/checkout.js';
import { durationMsOf, recordingOf, wasCancelled } from '../../execute/attempt/attempt.js';
import type { Problem } from '../../execute/attempt/problems.js';
import type { Halt, SuiteRun } from '../../execute/events.js';
import type { FileRun } from '../../execute/file-run.js';
import { reportNameOf } from '../../select/names.js';
import type { Test } from '../../spec/test.js';
import { noCounts, totalOf } from '../../tap/counts.js';
import type { Replayable } from '../../tap/lines.js';
import { statusOf } from '../judge.js';
import { Intake } from '../redaction/intake.js';
import type { Redactor } from '../redaction/redactor.js';
import type { Failure, FileReport, ReportDraft, Results } from '../report.js';
import { completeReport } from '../report.js';
import type { TestSubject } from './explain-attempt.js';
import { endOf, explainAttempt, passingTodos } from './explain-attempt.js';

/** What a report is made with, besides the attempts. */
export interface AssemblerOptions {
  /** What paths are relative to. */
  root: string;
  redactor: Redactor;
  /** When the run started, in seconds since 1970. */
  startTime: number;
  /** For a shard: each test's index in the whole suite. */
  positions?: ReadonlyMap<Test, number> | undefined;
  /** The shell command that runs one test again, from the root. */
  rerun?: ((file: FileRun) => string) | undefined;
}

/** One file, diagnosed, and redacted by the secrets known so far. */
export interface DiagnosedFile {
  readonly file: FileReport;
  readonly failures: readonly Failure[];
}

/** What a report says of a run as a whole. */
export type RunOutline = Pick<ReportDraft, 'problems' | 'warnings' | 'origin' | 'failOnFlaky'>;

type FileResult = Omit<FileReport, 'name' | 'file'> & { ownFailures: readonly Failure[] };

/** Builds a run's report: each file as it settles, and the whole at the end. */
export class Assembler {
  readonly #intake: Intake;
  readonly #checkouts = new Map<string, Checkout>();
  /** In the order given. */
  readonly #subjects = new Map<Test, TestSubject>();
  readonly #warnings: string[] = [];
  readonly #names = new Set<string>();
  readonly #settled = new Map<Test, DiagnosedFile & { run: FileRun }>();

  constructor(private readonly options: AssemblerOptions) {
    this.#intake = new Intake(options.redactor.redact);
  }

  /** Gives tests their places in the report, which they keep whether or not they run. */
  plan(tests: readonly Test[], cwd: string): void {
    for (const test of tests) this.#subjectOf(test, cwd);
  }

  /** Takes those places back, and says so. */
  drop(tests: readonly Test[]): void {
    for (const test of tests) {
      if (this.#subjects.delete(test)) this.#warnings.push(`The harness left ${test.description} out.`);
    }
  }

  /** Diagnoses a file's failures from its spooled output. */
  settle(run: FileRun): DiagnosedFile {
    const { test, standing } = run;
    const subject = this.#subjectOf(test, standing.cwd);
    const result = describeRun(run, subject, this.options.startTime);
    const needsRerun = result.status === 'failed' || result.status === 'flaky';
    const rerun = needsRerun && this.options.rerun?.(run);
    const diagnosed = this.#takeIn(test, subject, { ...result, ...(rerun && { rerun }) });
    this.#settled.set(test, { ...diagnosed, run });
    return diagnosed;
  }

  /** The report, with the output behind it. `redactReport` must follow, for the secrets that were learnt late. */
  assemble({ halt, times }: SuiteRun, outline: RunOutline): Results {
    const outputs = new Map<FileReport, Replayable>();
    const failures: (readonly Failure[])[] = [];
    const warnings = [...outline.warnings, ...this.#warnings];
    for (const [test, subject] of this.#subjects) {
      const settled = this.#settled.get(test);
      const { file, failures: own } = settled ?? this.#takeIn(test, subject, describeAbsence(test, halt));
      outputs.set(file, recordingOf(settled?.run.standing).stdout);
      failures.push(own);
      if (settled) warnings.push(...remarksOnRetries(settled.run, file.name));
    }
    if (halt?.kind === 'fail-fast')
      warnings.push(`The run stopped when ${halt.description} failed, as fail-fast is set.`);
    const report = completeReport({
      ...outline,
      cancelled: halt?.kind === 'cancelled',
      startedAt: new Date(this.options.startTime * 1000).toISOString(),
      durationMs: Math.round(times.wall * 1000),
      problems: outline.problems.map((problem) => this.#intake.line(problem)),
      warnings: warnings.map((warning) => this.#intake.line(warning)),
      files: [...outputs.keys()],
      failures: failures.flat(),
    });
    return { report, redact: this.options.redactor.redact, outputOf: (file) => outputs.get(file) ?? (() => []) };
  }

  #subjectOf(test: Test, ranIn: string): TestSubject {
    const cwd = test.folder ?? ranIn;
    const known = this.#subjects.get(test);
    if (known) return known;
    const { root } = this.options;
    const { copy } = test;
    const checkout = this.#checkouts.get(copy ?? cwd) ?? new Checkout({ root, workingDirectory: cwd, copy });
    this.#checkouts.set(copy ?? cwd, checkout);
    const subject: TestSubject = {
      name: this.#claim(reportNameOf(test, { root, cwd })),
      path: test.isCommand ? undefined : resolve(cwd, test.name),
      command: test.isCommand ? test.name : undefined,
      isWrapped: test.isWrapped ?? false,
      cwd,
      checkout,
      keep: (failure) => this.#intake.failure(failure),
    };
    this.#subjects.set(test, subject);
    return subject;
  }

  /** One file can be given under two names, or run with two descriptions. */
  #claim(wanted: string): string {
    let name = wanted;
    for (let repeat = 2; this.#names.has(name); repeat++) name = `${wanted} (${repeat})`;
    this.#names.add(name);
    return name;
  }

  #takeIn(test: Test, { name, path, checkout }: TestSubject, { ownFailures, ...result }: FileResult): DiagnosedFile {
    const position = this.options.positions?.get(test);
    const place = { name, file: (path && checkout.pathOf(path)) ?? null, ...(position !== undefined && { position }) };
    return { file: this.#intake.file({ ...place, ...result }), failures: ownFailures };
  }
}

function describeRun(run: FileRun, subject: TestSubject, startTime: number): FileResult {
  const { attempts, standing } = run;
  const { failures, problems, cause } = explainAttempt(standing, subject);
  const { counts, skipReason, ending } = standing;
  const status = statusOf(run);
  const stderr = problems.length > 0 ? subject.checkout.withShortPaths(endOf(recordingOf(standing).stderr)) : '';
  const todoPassed = passingTodos(standing);
  return {
    status,
    exitCode: ending.exitCode,
    signal: ending.signal,
    durationMs: Math.round(durationMsOf(standing)),
    attempts: attempts.length,
    timeline: (run.test.isRecorded ? [] : attempts).map((attempt) => ({
      startMs: Math.max(0, Math.round((attempt.started.wall - startTime) * 1000)),
      durationMs: Math.round(durationMsOf(attempt)),
      slot: attempt.slot,
    })),
    counts,
    problems: [...problems, ...problemsOfLaterAttempts(run)],
    ...(cause && { cause }),
    ...(stderr && { stderr }),
    ...(totalOf(counts) === 0 && skipReason !== undefined && { skipReason }),
    ...(todoPassed.length > 0 && { todoPassed }),
    ...(status === 'flaky' && attempts[0] && { firstAttempt: explainAttempt(attempts[0], subject) }),
    ownFailures: failures,
  };
}

/** What ended each retry that got less far than the attempt that stands. Being cancelled is not the file's fault. */
function problemsOfLaterAttempts({ attempts, standing }: FileRun): Problem[] {
  return attempts.flatMap((attempt, index) => {
    const [problem] = index > attempts.indexOf(standing) && !wasCancelled(attempt) ? attempt.problems : [];
    return problem ? [{ kind: problem.kind, message: `on attempt ${index + 1}: ${problem.message}` }] : [];
  });
}

function remarksOnRetries({ attempts, standing }: FileRun, name: string): string[] {
  const last = attempts.at(-1);
  if (!last || last === standing) return [];
  const skip = last.skipReason === undefined ? '' : ` (it skipped itself${last.skipReason && `: ${last.skipReason}`})`;
  const fate = wasCancelled(last) ? 'was stopped' : `did not run the same tests to their end${skip}`;
  return [`The last retry of ${name} ${fate}, so the failure of attempt ${attempts.indexOf(standing) + 1} stands.`];
}

function describeAbsence({ description }: Test, halt: Halt | undefined): FileResult {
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
