import { type FileFindings, findingsOf } from '../findings/findings.js';
import type { Failure, FileReport, Report } from '../report.js';

/** What the page is about, with the anchors by which its sections lead to each other. */
export interface Subject {
  report: Report;
  files: FileFindings[];
  /** Where the checkout's files are shown, as `https://github.com/o/r/blob/SHA`. */
  sourceUrl: string | undefined;
  /** Each file's row, by its name. */
  fileIds: Map<string, string>;
  /** The culprit of each failure, and of each file that it makes pass or revives. */
  culpritIds: Map<Failure | FileReport, string>;
}

/** Looks at a report once, for all sections. */
export function subjectOf(report: Report, sourceUrl: string | undefined): Subject {
  const files = findingsOf(report);
  const culpritIds = new Map<Failure | FileReport, string>();
  for (const [index, { failures, files: mended, revived = [] }] of (report.culprits ?? []).entries()) {
    const names = new Set([...mended, ...revived]);
    const runs = report.files.filter(({ name, investigation }) => investigation && names.has(name));
    for (const each of [...failures.flatMap((at) => report.failures[at] ?? []), ...runs]) {
      culpritIds.set(each, culpritId(index));
    }
  }
  const fileIds = new Map(files.map(({ name }, index) => [name, `file-${index + 1}`]));
  return { report, files, sourceUrl, fileIds, culpritIds };
}

/** The anchor of one of the report's culprits. */
export function culpritId(index: number): string {
  return `culprit-${index + 1}`;
}
