import { messageOf } from '../../base/errors.js';
import type { Replayable } from '../../tap/lines.js';
import { Intake } from '../redaction/intake.js';
import { completeReport, type Failure, type FileReport, indexFailures, type Results } from '../report.js';
import { openPart, type Part, type ReportFolder, reportFoldersIn } from './folder.js';
import { arrangeLegs, type Leg, overlap } from './legs.js';

/** What a merge needs besides its folders. */
export interface MergeOptions {
  redact?: ((text: string) => string) | undefined;
  failOnFlaky?: boolean | undefined;
  /** What has gone wrong already, such as an artifact that could not be fetched. */
  problems?: readonly string[] | undefined;
}

/**
 * Several report folders as one run. What is missing or damaged becomes a problem of the result, so that it fails and
 * yet shows the rest. The folders must stay in place while the result is written.
 */
export function mergeReports(folders: readonly (string | ReportFolder)[], options: MergeOptions = {}): Results {
  const { redact = (text: string): string => text, failOnFlaky } = options;
  const problems = [...(options.problems ?? [])];
  const arranged = arrangeLegs(openParts(folders, problems));
  const parts = arranged.legs.flatMap((leg) => leg.parts);
  problems.push(...arranged.problems, ...parts.flatMap(problemsOf), ...emptyAmongOthers(parts));
  if (parts.length === 0 && problems.length === 0) problems.push('There are no reports to merge.');

  const intake = new Intake(redact);
  const showsLegs = overlap(parts);
  const outputs = new Map<FileReport, Replayable | undefined>();
  const failures: Failure[] = [];
  for (const leg of arranged.legs) {
    for (const { file, output, ownFailures } of filesOf(leg)) {
      const label = [showsLegs ? leg.label : undefined, file.leg].filter(Boolean).join(', ');
      const onLeg = label === '' ? {} : { leg: label };
      const take = (failure: Failure): Failure => intake.failure({ ...failure, ...onLeg });
      const { position: _, firstAttempt, ...rest } = file;
      const retried = firstAttempt && { firstAttempt: { ...firstAttempt, failures: firstAttempt.failures.map(take) } };
      outputs.set(intake.file({ ...rest, ...onLeg, ...retried }), output);
      for (const failure of ownFailures) failures.push(take(failure));
    }
  }

  const reports = parts.map(({ report }) => report);
  const [commit, ...otherCommits] = new Set(reports.flatMap(({ origin }) => origin.commit ?? []));
  const report = completeReport({
    cancelled: reports.some(({ cancelled }) => cancelled),
    startedAt: new Date(Math.min(Date.now(), ...reports.map(({ startedAt }) => Date.parse(startedAt)))).toISOString(),
    durationMs: Math.max(0, ...reports.map(({ durationMs }) => durationMs)),
    problems: [...new Set(problems)].map((problem) => intake.line(problem)),
    warnings: [...new Set(reports.flatMap(({ warnings }) => warnings))].map((warning) => intake.line(warning)),
    origin: { ...(commit && otherCommits.length === 0 && { commit }), isMerged: true },
    files: [...outputs.keys()],
    failures,
    failOnFlaky,
  });
  return { report, redact, outputOf: (file) => outputs.get(file) ?? (() => []) };
}

function openParts(given: readonly (string | ReportFolder)[], problems: string[]): Part[] {
  const orProblem = <Value>(open: () => Value[]): Value[] => {
    try {
      return open();
    } catch (error) {
      problems.push(messageOf(error));
      return [];
    }
  };
  const folders = given.flatMap((folder) =>
    orProblem(() => reportFoldersIn(typeof folder === 'string' ? { path: folder, name: folder } : folder)),
  );
  const distinct = new Map(folders.map((folder) => [folder.path, folder]));
  return [...distinct.values()].flatMap((folder) => orProblem(() => [openPart(folder)]));
}

function problemsOf({ name, report }: Part): string[] {
  const isExplained = report.problems.length > 0 || report.files.some(({ status }) => status === 'failed');
  if (report.status === 'FAIL' && !isExplained) return [`${name} failed, and does not say why.`];
  return report.problems.map((problem) => `${name}: ${problem}`);
}

/** The others' tests would hide that a job ran none. If no job ran any, the merged report says so itself. */
function emptyAmongOthers(parts: readonly Part[]): string[] {
  if (parts.every(({ report }) => report.totals.tests === 0)) return [];
  return parts
    .filter(({ report }) => report.origin.failedAsEmpty)
    .map(({ name }) => `${name} ran no tests. If that is meant, set fail-on-empty to false in its job.`);
}

/** A leg's files in the order of the whole suite. */
function filesOf({
  parts,
}: Leg): { file: FileReport; output: Replayable | undefined; ownFailures: readonly Failure[] }[] {
  return parts
    .flatMap(({ report, outputs }) => {
      const failuresOf = indexFailures(report);
      return report.files.map((file) => ({ file, output: outputs.get(file), ownFailures: failuresOf(file) }));
    })
    .sort((one, other) => (one.file.position ?? 0) - (other.file.position ?? 0));
}
