import { dirname, join } from 'node:path';
import { reasonOf } from '../base/errors.js';
import { makeFolder } from '../base/paths.js';
import { type DraftFile, draftFile, isStream, withdrawFile } from '../base/replace-file.js';
import type { ReportTarget } from '../spec/reports.js';
import { FOLDER_FILES, type FormatName } from '../spec/reports.js';
import { writeCtrf } from './formats/ctrf.js';
import { writeJson } from './formats/json.js';
import { type Write, writeJunit } from './formats/junit.js';
import { writeTap } from './formats/tap.js';
import { writeFlatTap } from './formats/tap-flat.js';
import { writeHtml } from './html/html.js';
import { renderSummary, type SummaryOptions } from './markdown/summary.js';
import { completeReport, type Results } from './report.js';

const BATCH_CHARACTERS = 32 * 1024;

const WRITERS: Record<FormatName, (results: Results, write: Write, summary: SummaryOptions) => void> = {
  json: writeJson,
  junit: writeJunit,
  tap: writeTap,
  'tap-flat': writeFlatTap,
  markdown: ({ report }, write, summary) => write(renderSummary(report, summary)),
  ctrf: writeCtrf,
  html: writeHtml,
};

/** What writing needs besides the results. */
export interface SaveOptions {
  summary?: SummaryOptions | undefined;
  stdout?: { write(text: string): unknown } | undefined;
}

/** The reports of a report folder. */
export function targetsInFolder(folder: string): ReportTarget[] {
  return Object.entries(FOLDER_FILES).map(([format, name]) => ({
    format: format as FormatName,
    file: join(folder, name),
  }));
}

/** Streams one format to `write`, in large pieces. */
export function writeFormat(results: Results, format: FormatName, write: Write, summary: SummaryOptions = {}): void {
  let batch = '';
  const gather = (text: string): void => {
    batch += text;
    if (batch.length < BATCH_CHARACTERS) return;
    write(batch);
    batch = '';
  };
  WRITERS[format](results, gather, summary);
  if (batch !== '') write(batch);
}

/** The results of a run that these errors of `saveReports` have failed. */
export function withWriteErrors(results: Results, errors: readonly string[]): Results {
  if (errors.length === 0) return results;
  const problems = [...results.report.problems, ...errors.map((error) => results.redact(error))];
  return { ...results, report: completeReport({ ...results.report, problems }) };
}

/**
 * Writes reports, each whatever becomes of the others, and gives the errors. One that cannot be written fails the run:
 * its file is removed rather than left stale, and all other files have the error among their problems.
 */
export function saveReports(results: Results, targets: readonly ReportTarget[], options: SaveOptions = {}): string[] {
  const { summary, stdout = process.stdout } = options;
  const errors = new Map<ReportTarget, string>();
  const attempt = <Value>(target: ReportTarget, action: () => Value): Value[] => {
    try {
      return [action()];
    } catch (error) {
      const { format, file } = target;
      const message = `Cannot write the ${format} report to ${file}: ${reasonOf(error)}. Choose a place that is writable and has room.`;
      errors.set(target, message);
      if (file !== '-') withdrawFile(file);
      return [];
    }
  };
  const draft = ({ format, file }: ReportTarget): DraftFile | undefined => {
    const content = (write: Write): void =>
      writeFormat(withWriteErrors(results, [...errors.values()]), format, write, summary);
    if (file === '-') return void content((text) => stdout.write(text));
    makeFolder(dirname(file));
    return draftFile(file, content);
  };

  // A stream can be written only once, so it comes when the files' errors are known.
  const streams = targets.filter(({ file }) => file === '-' || isStream(file));
  const files = targets.filter((target) => !streams.includes(target));
  // No file is replaced before all are written, as a merge may be reading one. A new error outdates them all.
  for (let known = -1; known < errors.size; ) {
    known = errors.size;
    const drafts = files
      .filter((target) => !errors.has(target))
      .flatMap((target) => attempt(target, () => ({ target, file: draft(target) })));
    for (const target of streams.splice(0)) attempt(target, () => draft(target));
    for (const { target, file } of drafts) {
      attempt(target, () => (errors.size > known ? file?.discard() : file?.commit()));
    }
  }
  return targets.flatMap((target) => errors.get(target) ?? []);
}
