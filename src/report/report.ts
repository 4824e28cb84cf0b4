import type { Problem } from '../execute/attempt/problems.js';
import type { Culprit, Investigation } from '../investigate/findings.js';
import type { Counts } from '../tap/counts.js';
import type { Replayable } from '../tap/lines.js';
import type { RunStatus } from './judge.js';
import { judge } from './judge.js';

export type { Culprit, Investigation, Problem };

/** The version of `report.json` and of the report folder. Fields may be added; any other change needs a migration. */
export const SCHEMA_VERSION = 1;

/** A whole run, as `report.json` stores it. All its text is redacted and within the limits. */
export interface Report {
  readonly schemaVersion: typeof SCHEMA_VERSION;
  readonly status: RunStatus;
  /** Whether the run was interrupted. Its status is then `FAIL`. */
  readonly cancelled: boolean;
  /** In ISO 8601. */
  readonly startedAt: string;
  readonly durationMs: number;
  readonly totals: Totals;
  /** What fails the run but belongs to no file, such as a missing shard. */
  readonly problems: readonly string[];
  /** What a reader should know, though it fails nothing. */
  readonly warnings: readonly string[];
  readonly origin: Origin;
  /** In the order given. Where legs were merged, a file appears once for each leg. */
  readonly files: readonly FileReport[];
  /** One for each failing leaf, by file and then in the order printed. */
  readonly failures: readonly Failure[];
  /** Where `find-culprit` searched: the changes that caused failures, the one that explains most first. */
  readonly culprits?: readonly Culprit[];
}

/** Sums over a run. `files` and `flaky` count files, the rest leaves. */
export interface Totals extends Counts {
  files: number;
  tests: number;
  flaky: number;
}

/** Which part of a larger run a report is, for merging. */
export interface Origin {
  /** What sets this job apart from the others of its run: `{ job: 'test', perl: '5.36' }`. */
  readonly leg?: Record<string, string>;
  /** The workflow run's attempt, from 1. */
  readonly attempt?: number;
  /** `split` is a digest of which file went to which shard, equal in all shards of one split. */
  readonly shard?: { index: number; count: number; split: string };
  /** The commit that the places' lines belong to, where that need not be the one that the report is shown on. */
  readonly commit?: string;
  /** Whether its job failed because no test ran. */
  readonly failedAsEmpty?: boolean;
  /** Whether it is itself the result of a merge. */
  readonly isMerged?: boolean;
  /** What a merge was made of, so that a later one can take it apart again. */
  readonly parts?: readonly PartRecord[];
}

/** One job's report within a merge, without its files. */
export interface PartRecord extends Pick<Report, 'cancelled' | 'startedAt' | 'durationMs' | 'problems'> {
  /** What messages call it. */
  readonly name: string;
  /** The name of its artifact or folder. */
  readonly source: string;
  readonly isArtifact: boolean;
  /** The earlier merge that it came out of. */
  merge?: string;
  /** Of its `report.json`. */
  readonly digest: string;
  readonly origin: Omit<Origin, 'parts'>;
}

/** When an attempt ran, and in which of the jobs that ran at once. */
export interface AttemptSpan {
  /** From the start of the report or, in a merge, of the file's part. */
  readonly startMs: number;
  readonly durationMs: number;
  /** From 0. */
  readonly slot: number;
}

/** How a file ended. */
export type FileStatus = 'passed' | 'failed' | 'skipped' | 'flaky' | 'not-run';

/** One test file, or one `run` command. */
export interface FileReport {
  /** The file's path from the root, or the command. */
  readonly name: string;
  /** Where an annotation without a place goes: the name again, or `null` if that is no file in the checkout. */
  readonly file: string | null;
  /** The leg's label, where legs were merged. */
  readonly leg?: string;
  /** Its index in the whole suite, where this is one shard. */
  readonly position?: number;
  /** Its index in `origin.parts`, where this is a merge. */
  readonly part?: number;
  readonly status: FileStatus;
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly durationMs: number;
  readonly attempts: number;
  /** One for each attempt. */
  readonly timeline?: readonly AttemptSpan[];
  readonly counts: Counts;
  /** What fails it besides its points. An exit status that only echoes failing points is left out. */
  readonly problems: readonly Problem[];
  /** Where it has problems: what its output says of why it died, and where. */
  readonly cause?: Cause;
  /** Where it has problems: the end of its standard error. */
  readonly stderr?: string;
  /** Why its plan skips it. */
  readonly skipReason?: string;
  /** The names of its first TODO tests that pass. */
  readonly todoPassed?: readonly string[];
  /** Where it failed or is flaky: a shell command that runs it again, from the root. */
  readonly rerun?: string;
  /** Where it is flaky: how its first attempt failed. */
  readonly firstAttempt?: { failures: readonly Failure[]; problems: readonly Problem[]; cause?: Cause };
  /** Where it failed and `find-culprit` searched. */
  readonly investigation?: Investigation;
}

/** The error that ended a file. */
export interface Cause {
  readonly message: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly source?: SourceExcerpt;
}

/** The source around a place, as it was tested, so that a job without a checkout can show it. */
export interface SourceExcerpt {
  /** The number of the first line in the commit that was tested. It stays when the place moves to another commit. */
  startLine: number;
  lines: string[];
  /** The index in `lines` of the place's own line. */
  marked: number;
}

/** A failing leaf. */
export interface Failure {
  /** The name of its `FileReport`. */
  readonly test: string;
  /** The leg's label, where legs were merged. */
  readonly leg?: string;
  /** The enclosing subtests. */
  readonly path: readonly string[];
  /** The point's description; empty if it has none. */
  readonly name: string;
  /** Plain text for a reader: the values or their diff first, then what else the producer said. */
  readonly message: string;
  /** `null` where the place is not known for certain, and then so is `line`. */
  readonly file: string | null;
  readonly line: number | null;
  readonly expected: string | null;
  readonly actual: string | null;
  /** The diagnostics as printed, without colour. */
  readonly details: string;
  readonly source?: SourceExcerpt;
}

/** A report with the output behind it, from which the formats that list every test are streamed. */
export interface Results {
  readonly report: Report;
  /** The TAP of the attempt that counts for a file, not yet redacted. */
  outputOf(file: FileReport): Replayable;
  /** Takes the secrets out of text from that output. */
  redact(text: string): string;
}

/** What a report is before its sums and verdict. */
export type ReportDraft = Omit<Report, 'schemaVersion' | 'status' | 'totals'> & { failOnFlaky?: boolean | undefined };

/** Adds the sums and the verdict. */
export function completeReport({ failOnFlaky, ...draft }: ReportDraft): Report {
  const { status, totals, problems } = judge(draft, { failOnFlaky });
  return { schemaVersion: SCHEMA_VERSION, ...draft, status, totals, problems };
}

/** Results with another report in their place, which has the same files in the same order. */
export function withReport(results: Results, report: Report): Results {
  const originals = new Map(report.files.map((file, index) => [file, results.report.files[index] ?? file]));
  return { ...results, report, outputOf: (file) => results.outputOf(originals.get(file) ?? file) };
}

/** Finds each file's failures without a search of the whole list. */
export function indexFailures(report: Pick<Report, 'failures'>): (file: FileReport) => readonly Failure[] {
  const byFile = new Map<string, Failure[]>();
  const keyOf = (name: string, leg = ''): string => `${leg}\0${name}`;
  for (const failure of report.failures) {
    const key = keyOf(failure.test, failure.leg);
    const failures = byFile.get(key);
    if (failures) failures.push(failure);
    else byFile.set(key, [failure]);
  }
  return (file) => byFile.get(keyOf(file.name, file.leg)) ?? [];
}

/** A test's name with its subtests: `totals › adds tax`. */
export function titleOf(path: readonly string[], name: string): string {
  const ownName = name || 'unnamed test';
  return path.length === 0 ? ownName : [...path.filter(Boolean), ownName].join(' › ');
}

/** A file's name with its leg, if it has one: `t/cart.t (perl 5.36)`. */
export function labelOf(file: Pick<FileReport, 'name' | 'leg'>): string {
  return file.leg === undefined ? file.name : `${file.name} (${file.leg})`;
}
