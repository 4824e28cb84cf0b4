import type { Replayable } from '../../tap/lines.js';
import { type Failure, type FileReport, indexFailures, type PartRecord } from '../report.js';
import type { OpenFolder } from './folder.js';

/** A file of a part, with all that belongs to it. */
export interface PartFile {
  file: FileReport;
  output: Replayable | undefined;
  failures: readonly Failure[];
}

/** One job's report, from a folder of its own or out of an earlier merge. */
export interface Part extends PartRecord {
  files: PartFile[];
  /** The merged folder that it was read from, if it has none of its own. */
  container?: string;
}

/** A folder's report as one part. */
export function wholeOf({ name, source, digest, report, outputs }: OpenFolder): Part {
  const { cancelled, startedAt, durationMs } = report;
  const { parts: _, ...origin } = report.origin;
  const failuresOf = indexFailures(report);
  const files = report.files.map((file) => ({ file, output: outputs.get(file), failures: failuresOf(file) }));
  const isExplained = report.problems.length > 0 || report.files.some(({ status }) => status === 'failed');
  const problems = report.status === 'FAIL' && !isExplained ? ['It failed, and does not say why.'] : report.problems;
  const identity = { name, source: source ?? name, isArtifact: source !== undefined, digest, origin };
  return { ...identity, cancelled, startedAt, durationMs, problems, files };
}

/** The parts that a merged report records, as that merge had them. */
export function recordedIn(merged: Part, records: readonly PartRecord[]): Part[] {
  const parts = records.map((record): Part => ({ ...record, files: [] }));
  for (const each of merged.files) {
    const part = parts[each.file.part ?? 0];
    // Labels are given anew, but for those of a merge that recorded no parts.
    const { leg: _, ...unlabelled } = each.file;
    part?.files.push(part.origin.isMerged ? each : { ...each, file: unlabelled });
  }
  return parts;
}

/** A recorded part as it is known outside its merge. */
export function takenOutOf({ name, origin: { commit } }: Part, part: Part): Part {
  const within = (inner: string): string => `${inner} in ${name}`;
  return {
    ...part,
    name: within(part.name),
    merge: part.merge === undefined ? name : within(part.merge),
    container: name,
    // The merge may have moved the lines to its own commit.
    origin: { ...part.origin, ...(commit && { commit }) },
  };
}

/** What is left of a merged folder without its recorded parts. */
export function isRemainder({ origin, files }: Part): boolean {
  return origin.isMerged === true && files.length === 0;
}

/** Whether a part holds anything that would fail a run. */
export function hasFailed({ problems, cancelled, origin, files }: Part): boolean {
  const isTroubled = ({ file }: PartFile): boolean => file.status === 'failed' || file.status === 'not-run';
  return problems.length > 0 || cancelled || origin.failedAsEmpty === true || files.some(isTroubled);
}
