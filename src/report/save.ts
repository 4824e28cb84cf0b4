import { closeSync, lstatSync, openSync, rmSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { reasonOf } from '../base/errors.js';
import { makeFolder } from '../base/paths.js';
import { FOLDER_FILES, type FormatName } from '../spec/format-names.js';
import { writeCtrf } from './formats/ctrf.js';
import { writeJson } from './formats/json.js';
import { writeJunit } from './formats/junit.js';
import { writeTap } from './formats/tap.js';
import { writeFlatTap } from './formats/tap-flat.js';
import { renderSummary, type SummaryOptions } from './markdown/summary.js';
import type { Results } from './report.js';

const BATCH_CHARACTERS = 32 * 1024;

type Write = (text: string) => void;

const WRITERS: Record<FormatName, (results: Results, write: Write, summary: SummaryOptions) => void> = {
  json: writeJson,
  junit: writeJunit,
  tap: writeTap,
  'tap-flat': writeFlatTap,
  markdown: ({ report }, write, summary) => write(renderSummary(report, summary)),
  ctrf: writeCtrf,
};

/** A report to write. The file `-` is standard output. */
export interface ReportTarget {
  format: FormatName;
  file: string;
}

/** What writing needs besides the results. */
export interface SaveOptions {
  summary?: SummaryOptions | undefined;
  stdout?: { write(text: string): unknown } | undefined;
}

/** The four reports of a report folder. */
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

/**
 * Writes reports, each whatever becomes of the others, and gives the errors. One that cannot be written is removed
 * rather than left cut, and fails the run: it is added to the report's problems, which the later ones show.
 */
export function saveReports(results: Results, targets: readonly ReportTarget[], options: SaveOptions = {}): string[] {
  const { summary, stdout = process.stdout } = options;
  const errors: string[] = [];
  // The large ones first, as they are the likeliest to fail.
  const isSmall = ({ format }: ReportTarget): number => Number(format === 'json' || format === 'markdown');
  for (const { format, file } of targets.toSorted((one, other) => isSmall(one) - isSmall(other))) {
    const produce = (write: Write): void => writeFormat(results, format, write, summary);
    try {
      if (file === '-') produce((text) => stdout.write(text));
      else saveFile(file, produce);
    } catch (error) {
      const message = `Cannot write the ${format} report to ${file}: ${reasonOf(error)}. Choose a place that is writable and has room.`;
      errors.push(message);
      results.report.problems.push(results.redact(message));
      results.report.status = 'FAIL';
    }
  }
  return errors;
}

function saveFile(file: string, produce: (write: Write) => void): void {
  makeFolder(dirname(file));
  const descriptor = openSync(file, 'w');
  try {
    produce((text) => {
      const bytes = Buffer.from(text);
      for (let done = 0; done < bytes.length; ) done += writeSync(descriptor, bytes, done);
    });
  } catch (error) {
    if (lstatSync(file).isFile()) rmSync(file);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}
