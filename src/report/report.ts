import type { Problem } from '../execute/attempt/problems.js';
import type { Culprit, Investigation } from '../investigate/findings.js';
import { addCounts, type Counts, noCounts, totalOf } from '../tap/counts.js';
import type { Replayable } from '../tap/lines.js';
import { plural } from '../tap/text.js';

export type { Culprit, Investigation, Problem };

/** The version of `report.json` and of the report folder. Fields may be added; any other change needs a migration. */
export const SCHEMA_VERSION = 1;

/** A whole run, as `report.json` stores it. All its text is redacted and within the limits. */
export interface Report {
  schemaVersion: typeof SCHEMA_VERSION;
  status: 'PASS' | 'FAIL' | 'NOTESTS';
  /** Whether the run was interrupted. Its status is then `FAIL`. */
  cancelled: boolean;
  /** In ISO 8601. */
  startedAt: string;
  durationMs: number;
  totals: Totals;
  /** What fails the run but belongs to no file, such as a missing shard. */
  problems: string[];
  /** What a reader should know, though it fails nothing. */
  warnings: string[];
  origin: Origin;
  /** In the order given. Where legs were merged, a file appears once for each leg. */
  files: FileReport[];
  /** One for each failing leaf, by file and then in the order printed. */
  failures: Failure[];
  /** Where `find-culprit` searched: the changes that caused failures, the one that explains most first. */
  culprits?: Culprit[];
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
  leg?: Record<string, string>;
  /** The workflow run's attempt, from 1. */
  attempt?: number;
  /** `split` is a digest of which file went to which shard, equal in all shards of one split. */
  shard?: { index: number; count: number; split: string };
  /** The commit that the places' lines belong to, where that need not be the one that the report is shown on. */
  commit?: string;
  /** Whether its job failed because no test ran. */
  failedAsEmpty?: boolean;
  /** Whether it is itself the result of a merge. */
  isMerged?: boolean;
  /** What a merge was made of, so that a later one can take it apart again. */
  parts?: PartRecord[];
}

/** One job's report within a merge, without its files. */
export interface PartRecord extends Pick<Report, 'cancelled' | 'startedAt' | 'durationMs' | 'problems'> {
  /** What messages call it. */
  name: string;
  /** The name of its artifact or folder. */
  source: string;
  isArtifact: boolean;
  /** The earlier merge that it came out of. */
  merge?: string;
  /** Of its `report.json`. */
  digest: string;
  origin: Omit<Origin, 'parts'>;
}

/** When an attempt ran, and in which of the jobs that ran at once. */
export interface AttemptSpan {
  /** From the start of the report or, in a merge, of the file's part. */
  startMs: number;
  durationMs: number;
  /** From 0. */
  slot: number;
}

/** How a file ended. */
export type FileStatus = 'passed' | 'failed' | 'skipped' | 'flaky' | 'not-run';

/** One test file, or one `run` command. */
export interface FileReport {
  /** The file's path from the root, or the command. */
  name: string;
  /** Where an annotation without a place goes: the name again, or `null` if that is no file in the checkout. */
  file: string | null;
  /** The leg's label, where legs were merged. */
  leg?: string;
  /** Its index in the whole suite, where this is one shard. */
  position?: number;
  /** Its index in `origin.parts`, where this is a merge. */
  part?: number;
  status: FileStatus;
  exitCode: number | null;
  signal: string | null;
  durationMs: number;
  attempts: number;
  /** One for each attempt. */
  timeline?: AttemptSpan[];
  counts: Counts;
  /** What fails it besides its points. An exit status that only echoes failing points is left out. */
  problems: Problem[];
  /** Where it has problems: what its output says of why it died, and where. */
  cause?: Cause;
  /** Where it has problems: the end of its standard error. */
  stderr?: string;
  /** Why its plan skips it. */
  skipReason?: string;
  /** The names of its first TODO tests that pass. */
  todoPassed?: string[];
  /** Where it failed or is flaky: a shell command that runs it again, from the root. */
  rerun?: string;
  /** Where it is flaky: how its first attempt failed. */
  firstAttempt?: { failures: Failure[]; problems: Problem[]; cause?: Cause };
  /** Where it failed and `find-culprit` searched. */
  investigation?: Investigation;
}

/** The error that ended a file. */
export interface Cause {
  message: string;
  file: string | null;
  line: number | null;
  source?: SourceExcerpt;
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
  test: string;
  /** The leg's label, where legs were merged. */
  leg?: string;
  /** The enclosing subtests. */
  path: string[];
  /** The point's description; empty if it has none. */
  name: string;
  /** Plain text for a reader: the values or their diff first, then what else the producer said. */
  message: string;
  /** `null` where the place is not known for certain, and then so is `line`. */
  file: string | null;
  line: number | null;
  expected: string | null;
  actual: string | null;
  /** The diagnostics as printed, without colour. */
  details: string;
  source?: SourceExcerpt;
}

/** A report with the output behind it, from which the formats that list every test are streamed. */
export interface Results {
  report: Report;
  /** The TAP of a file's last attempt, not yet redacted. */
  outputOf(file: FileReport): Replayable;
  /** Takes the secrets out of text from that output. */
  redact(text: string): string;
}

/** What a report is before its sums and verdict. */
export type ReportDraft = Omit<Report, 'schemaVersion' | 'status' | 'totals'> & { failOnFlaky?: boolean | undefined };

/** Adds the sums and the verdict. A failing run always has a failed file or a problem, so that every format shows it. */
export function completeReport({ failOnFlaky, cancelled, startedAt, durationMs, ...draft }: ReportDraft): Report {
  const { files, failures, warnings, origin, culprits } = draft;
  const totals = sumFiles(files);
  const problems = [...draft.problems];
  if (failOnFlaky && totals.flaky > 0) {
    problems.push(`${plural(totals.flaky, 'file')} passed only on a retry, and fail-on-flaky is set.`);
  }
  const isShownToFail = problems.length > 0 || totals.failed > 0 || files.some(({ status }) => status === 'failed');
  const isUnfinished = cancelled || files.some(({ status }) => status === 'not-run');
  if (isUnfinished && !isShownToFail) problems.push('The run was stopped before its end.');
  const status = isShownToFail || isUnfinished ? 'FAIL' : totals.tests > 0 ? 'PASS' : 'NOTESTS';
  const verdict = { status, cancelled, startedAt, durationMs, totals, problems, warnings } as const;
  return { schemaVersion: SCHEMA_VERSION, ...verdict, origin, files, failures, ...(culprits && { culprits }) };
}

/** The totals of some files. */
export function sumFiles(files: readonly FileReport[]): Totals {
  const counts = noCounts();
  for (const file of files) addCounts(counts, file.counts);
  const flaky = files.filter((file) => file.status === 'flaky').length;
  return { files: files.length, tests: totalOf(counts), ...counts, flaky };
}

/** Finds each file's failures without a search of the whole list. */
export function indexFailures(report: Report): (file: FileReport) => readonly Failure[] {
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
