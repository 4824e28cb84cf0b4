import * as v from 'valibot';
import { wasCancelled } from './findings/findings.js';
import { type Fingerprint, fingerprintOf, recognise, recogniseReworded } from './findings/recognition.js';
import { type Failure, type FileReport, indexFailures, labelOf, type Report } from './report.js';

/** The version of a stored history. */
const HISTORY_VERSION = 1;

/** How much is kept. */
export const HISTORY_LIMITS = {
  /** Of the whole, as JSON. The files that ran longest ago go first. */
  bytes: 4 * 1024 * 1024,
  outcomesPerFile: 20,
  durationsPerFile: 5,
  /** A cache entry descends from the default branch's and the base branch's at most. */
  branchesPerFile: 3,
  failuresPerFile: 100,
} as const;

/** What earlier runs left for later ones. It is stored as plain JSON. */
export interface History {
  version: typeof HISTORY_VERSION;
  /** The most recently run first. */
  files: FileHistory[];
}

/** One file's earlier runs. Lists have the newest first. */
export interface FileHistory {
  name: string;
  /** A letter for each run: `p`assed, `f`ailed or fla`k`y. */
  outcomes: string;
  durationsMs: number[];
  baselines: BranchResult[];
}

/** How a file last ended on a branch. Pull requests carry these along, and never change them. */
export interface BranchResult {
  branch: string;
  commit?: string;
  failures: Fingerprint[];
  /** Whether problems of its own failed it. */
  hadProblems: boolean;
  /** Whether a test that is not in `failures` is known not to have failed. */
  isComplete: boolean;
  /** Absent where the first release, which named tests otherwise, recorded it. */
  hasWholeNames?: boolean;
}

/** Where a run took place. */
export interface RunPlace {
  /** The branch whose own code ran. Leave it out for a pull request, which says nothing about any branch. */
  branch?: string;
  commit?: string;
}

/** What a history says about one report, by that report's own objects. */
export interface Insights {
  /** Only where there is evidence. */
  standings: ReadonlyMap<Tracked, Standing>;
  /** For files that ran before. */
  records: ReadonlyMap<FileReport, TrackRecord>;
}

/** A failure, or a file for its own problems. */
export type Tracked = Failure | FileReport;

/** Whether something failed in the last recorded run of the base branch. */
export interface Standing {
  isNew: boolean;
  branch: string;
  commit?: string;
}

/** A file's recent runs. The counts include the present one. */
export interface TrackRecord {
  runs: number;
  flakyRuns: number;
  usualMs: number;
}

const OUTCOME_LETTERS: Partial<Record<FileReport['status'], string>> = { passed: 'p', failed: 'f', flaky: 'k' };

const BaselineSchema = v.object({
  branch: v.string(),
  commit: v.optional(v.string()),
  failures: v.array(v.object({ title: v.string(), message: v.string(), line: v.nullable(v.number()) })),
  hadProblems: v.boolean(),
  isComplete: v.boolean(),
  hasWholeNames: v.optional(v.boolean()),
});

const HistorySchema: v.GenericSchema<History> = v.object({
  version: v.literal(HISTORY_VERSION),
  files: v.array(
    v.object({
      name: v.string(),
      outcomes: v.pipe(v.string(), v.regex(/^[pfk]+$/)),
      durationsMs: v.pipe(v.array(v.pipe(v.number(), v.finite(), v.minValue(0))), v.nonEmpty()),
      baselines: v.array(BaselineSchema),
    }),
  ),
});

/** The history before any run. */
export function emptyHistory(): History {
  return { version: HISTORY_VERSION, files: [] };
}

/** Reads what `JSON.stringify` made of a history. Throws if it is damaged or of a newer version. */
export function parseHistory(text: string): History {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  if (!parsed.success) throw new Error('The stored history is damaged: it is not JSON.');
  const stored = parsed.output;
  if (v.is(v.object({ version: v.number() }), stored) && stored.version > HISTORY_VERSION) {
    throw new Error(
      `The stored history has version ${stored.version}, which is newer than this release reads (${HISTORY_VERSION}). ` +
        'Update the action to use it.',
    );
  }
  const checked = v.safeParse(HistorySchema, stored, { abortEarly: true });
  if (checked.success) return checked.output;
  throw new Error(`The stored history is damaged: ${v.getDotPath(checked.issues[0]) ?? 'its top level'} is not valid.`);
}

/** The history with one more run. A file that did not run to a verdict keeps all that was known of it. */
export function recordRun(history: History, report: Report, place: RunPlace = {}): History {
  const earlier = indexFiles(history);
  const failuresOf = indexFailures(report);
  const files = new Map<string, FileHistory>();
  for (const file of report.files) {
    const outcome = outcomeOf(file);
    if (!outcome) continue;
    const name = labelOf(file);
    const before = earlier.get(name);
    const durationsMs = [Math.round(file.durationMs), ...(before?.durationsMs ?? [])];
    files.set(name, {
      name,
      outcomes: withOutcome(before, outcome),
      durationsMs: durationsMs.slice(0, HISTORY_LIMITS.durationsPerFile),
      baselines: withBaseline(before?.baselines ?? [], file, failuresOf(file), place),
    });
  }
  const untouched = history.files.filter(({ name }) => !files.has(name));
  return { version: HISTORY_VERSION, files: withinSize([...files.values(), ...untouched]) };
}

/** Each file's usual duration in milliseconds, by its name in the report. */
export function durationsOf(history: History): Map<string, number> {
  return new Map(history.files.map((file) => [file.name, usualDurationOf(file)]));
}

/** Compares a report with the history from before its run was recorded. */
export function insightsOf(history: History, report: Report, { baseBranch }: { baseBranch?: string } = {}): Insights {
  const earlier = indexFiles(history);
  const failuresOf = indexFailures(report);
  const standings = new Map<Tracked, Standing>();
  const records = new Map<FileReport, TrackRecord>();
  for (const file of report.files) {
    const before = earlier.get(labelOf(file));
    if (!before) continue;
    const outcomes = withOutcome(before, outcomeOf(file) ?? '');
    const flakyRuns = [...outcomes].filter((letter) => letter === OUTCOME_LETTERS.flaky).length;
    records.set(file, { runs: outcomes.length, flakyRuns, usualMs: usualDurationOf(before) });
    const baseline = before.baselines.find(({ branch }) => branch === baseBranch);
    if (!baseline) continue;
    for (const [subject, isNew] of compare(file, failuresOf(file), baseline)) {
      standings.set(subject, { isNew, branch: baseline.branch, commit: baseline.commit });
    }
  }
  return { standings, records };
}

/** Whether each thing that fails a file is new. What the baseline does not settle is left out. */
function compare(file: FileReport, failures: readonly Failure[], baseline: BranchResult): [Tracked, isNew: boolean][] {
  const { hadProblems, isComplete } = baseline;
  const own: [Tracked, boolean][] =
    file.problems.length > 0 && (hadProblems || isComplete) ? [[file, !hadProblems]] : [];
  const { known, unknown } = (baseline.hasWholeNames ? recognise : recogniseReworded)(failures, baseline.failures);
  const standing =
    (isNew: boolean) =>
    (failure: Failure): [Tracked, boolean] => [failure, isNew];
  return [...own, ...known.map(standing(false)), ...(isComplete ? unknown.map(standing(true)) : [])];
}

function indexFiles(history: History): Map<string, FileHistory> {
  return new Map(history.files.map((file) => [file.name, file]));
}

function outcomeOf(file: FileReport): string | undefined {
  return wasCancelled(file) ? undefined : OUTCOME_LETTERS[file.status];
}

function withOutcome(before: FileHistory | undefined, outcome: string): string {
  return (outcome + (before?.outcomes ?? '')).slice(0, HISTORY_LIMITS.outcomesPerFile);
}

function withBaseline(
  baselines: BranchResult[],
  file: FileReport,
  failures: readonly Failure[],
  place: RunPlace,
): BranchResult[] {
  const { branch, commit } = place;
  if (!branch) return baselines;
  const hadProblems = file.problems.length > 0;
  const baseline = {
    branch,
    commit: commit?.slice(0, 7),
    failures: failures.slice(0, HISTORY_LIMITS.failuresPerFile).map(fingerprintOf),
    hadProblems,
    isComplete: !hadProblems && file.status !== 'flaky' && failures.length <= HISTORY_LIMITS.failuresPerFile,
    hasWholeNames: true,
  };
  return [baseline, ...baselines.filter((other) => other.branch !== branch)].slice(0, HISTORY_LIMITS.branchesPerFile);
}

/** The median, which one run on a busy machine does not move. */
function usualDurationOf({ durationsMs }: FileHistory): number {
  return durationsMs.toSorted((a, b) => a - b)[Math.floor(durationsMs.length / 2)] ?? 0;
}

function withinSize(files: FileHistory[]): FileHistory[] {
  let bytes = JSON.stringify(emptyHistory()).length;
  return files.filter((file) => {
    bytes += Buffer.byteLength(JSON.stringify(file)) + ','.length;
    return bytes <= HISTORY_LIMITS.bytes;
  });
}
