import { messageOf } from '../../base/errors.js';
import type { ReportFolder } from '../../spec/reports.js';
import type { Replayable } from '../../tap/lines.js';
import { Intake } from '../redaction/intake.js';
import { redactResults } from '../redaction/redact-report.js';
import { completeReport, type Failure, type FileReport, type Origin, type Results } from '../report.js';
import { mergeCulprits } from './culprits.js';
import { findFolders } from './find-folders.js';
import { type OpenFolder, openFolder } from './folder.js';
import { arrangeLegs, type Leg } from './legs.js';
import { isRemainder, type Part, type PartFile, recordedIn, takenOutOf, wholeOf } from './parts.js';
import { passOver } from './pass-over.js';

/** What a merge needs besides its folders. */
export interface MergeOptions {
  redact?: ((text: string) => string) | undefined;
  failOnFlaky?: boolean | undefined;
  /** What has gone wrong already, such as an artifact that could not be fetched. */
  problems?: readonly string[] | undefined;
  /** The absolute paths of the files that the result will be written to. None is read. */
  outputs?: readonly string[] | undefined;
  /** The job that merges. */
  origin?: Pick<Origin, 'leg' | 'attempt'> | undefined;
}

/**
 * Several report folders as one run. What is missing or damaged becomes a problem of the result, so that it fails and
 * yet shows the rest. The folders must stay in place while the result is written.
 */
export function mergeReports(given: readonly (string | ReportFolder)[], options: MergeOptions = {}): Results {
  const { redact = (text: string): string => text, failOnFlaky } = options;
  const named = given.map((folder) => (typeof folder === 'string' ? { path: folder, name: folder } : folder));
  const found = findFolders(named, options.outputs ?? []);
  const problems = [...(options.problems ?? []), ...found.problems];
  const folders = found.folders.flatMap((folder) => {
    try {
      return [openFolder(folder)];
    } catch (error) {
      problems.push(messageOf(error));
      return [];
    }
  });
  if (folders.length === 0 && problems.length === 0) problems.push('There are no reports to merge.');

  const { parts, warnings: passedOver, problems: uncleared } = passOver(folders.flatMap(partsIn));
  const arranged = arrangeLegs(parts);
  const digests = new Set(parts.map(({ digest }) => digest));
  const inherited = folders.flatMap(({ digest, report }) =>
    digests.has(digest) || report.origin.parts ? report.warnings : [],
  );
  const warnings = [...found.warnings, ...passedOver, ...inherited];

  const intake = new Intake(redact);
  const { outputs, failures, indices } = gatherFiles(arranged.legs, parts, intake);
  const culprits = mergeCulprits(folders, parts, indices);
  const jobs = parts.filter((part) => !isRemainder(part));
  const [commit, ...otherCommits] = new Set(jobs.flatMap(({ origin }) => origin.commit ?? []));
  const report = completeReport({
    cancelled: parts.some(({ cancelled }) => cancelled),
    startedAt: new Date(Math.min(Date.now(), ...jobs.map(({ startedAt }) => Date.parse(startedAt)))).toISOString(),
    durationMs: Math.max(0, ...jobs.map(({ durationMs }) => durationMs)),
    problems: [...new Set([...problems, ...uncleared, ...arranged.problems])].map((problem) => intake.line(problem)),
    warnings: [...new Set(warnings)].map((warning) => intake.line(warning)),
    origin: {
      ...options.origin,
      ...(commit && otherCommits.length === 0 && { commit }),
      isMerged: true,
      parts: parts.map(({ files: _, container: __, ...record }) => record),
    },
    files: [...outputs.keys()],
    failures,
    ...(folders.some(({ report }) => report.culprits) && { culprits }),
    failOnFlaky,
  });
  return redactResults({ report, redact, outputOf: (file) => outputs.get(file) ?? (() => []) });
}

/** A merged folder is taken apart. What its parts do not account for stays, as a part without files. */
function partsIn(folder: OpenFolder): Part[] {
  const whole = wholeOf(folder);
  const records = folder.report.origin.parts;
  if (!records) return [whole];
  const parts = recordedIn(whole, records);
  const explained = new Set(arrangeLegs(parts).problems);
  const remainder = {
    ...whole,
    cancelled: whole.cancelled && !parts.some(({ cancelled }) => cancelled),
    problems: whole.problems.filter((problem) => !explained.has(problem)),
    files: [],
  };
  return [...parts.map((part) => takenOutOf(whole, part)), remainder];
}

/** The files leg by leg, each leg's in the order of its whole suite. */
function gatherFiles(
  legs: readonly Leg[],
  parts: readonly Part[],
  intake: Intake,
): { outputs: Map<FileReport, Replayable | undefined>; failures: Failure[]; indices: Map<Failure, number> } {
  const outputs = new Map<FileReport, Replayable | undefined>();
  const failures: Failure[] = [];
  const indices = new Map<Failure, number>();
  for (const leg of legs) {
    const files = leg.parts
      .flatMap((part) => part.files.map((each): [PartFile, number] => [each, parts.indexOf(part)]))
      .sort(([one], [other]) => (one.file.position ?? 0) - (other.file.position ?? 0));
    for (const [{ file, output, failures: own }, part] of files) {
      const label = [leg.label, file.leg].filter(Boolean).join(', ');
      const onLeg = label === '' ? {} : { leg: label };
      const take = ({ leg: _, ...failure }: Failure): Failure => intake.failure({ ...failure, ...onLeg });
      const { firstAttempt } = file;
      const retried = firstAttempt && { firstAttempt: { ...firstAttempt, failures: firstAttempt.failures.map(take) } };
      outputs.set(intake.file({ ...file, part, ...onLeg, ...retried }), output);
      for (const failure of own) indices.set(failure, failures.push(take(failure)) - 1);
    }
  }
  return { outputs, failures, indices };
}
