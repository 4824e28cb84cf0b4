import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readRange } from '../../execute/attempt/spool.js';
import type { ReportFolder } from '../../spec/reports.js';
import { FOLDER_FILES } from '../../spec/reports.js';
import { totalOf } from '../../tap/counts.js';
import { SUBTEST_INDENT } from '../../tap/grammar.js';
import type { Replayable } from '../../tap/lines.js';
import { TapReader } from '../../tap/reader.js';
import { damaged, readReport } from '../read.js';
import { type FileReport, indexFailures, labelOf, type Report } from '../report.js';

const FILE_START = Buffer.from('\n# Subtest');
const INDENT = ' '.repeat(SUBTEST_INDENT);
const LF = 0x0a;
const DIGEST_DIGITS = 24;

/** A report folder that has been opened and checked. */
export interface OpenFolder extends ReportFolder {
  report: Report;
  digest: string;
  outputs: Map<FileReport, Replayable>;
}

/** Opens a folder, which may be a stranger's: no link is followed, and its two files must agree. */
export function openFolder(folder: ReportFolder): OpenFolder {
  const { path, name } = folder;
  const [json, tap] = [plainFile(path, FOLDER_FILES.json, name), plainFile(path, FOLDER_FILES.tap, name)];
  const report = readReport(json.path, `${name}/${FOLDER_FILES.json}`);
  const files = report.files.filter(({ status }) => status !== 'not-run');
  const starts = fileStarts(tap.path, tap.size);
  if (starts.length !== files.length)
    throw damaged(name, `${FOLDER_FILES.tap} has ${starts.length} of ${files.length} files`);
  const outputs = new Map(
    files.map((file, index) => [file, () => subtestIn(tap.path, starts[index] ?? 0, starts[index + 1] ?? tap.size)]),
  );
  const hash = createHash('sha256');
  for (const chunk of chunksOf(json.path, 0, json.size)) hash.update(chunk);
  const opened = { ...folder, report, digest: hash.digest('hex').slice(0, DIGEST_DIGITS), outputs };
  checkAgreement(opened);
  return opened;
}

function plainFile(folder: string, file: string, name: string): { path: string; size: number } {
  const path = join(folder, file);
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw damaged(name, stats ? `its ${file} is not a plain file` : `it has no ${file}`);
  return { path, size: stats.size };
}

function checkAgreement({ name, report, outputs }: OpenFolder): void {
  const failuresOf = indexFailures(report);
  if (new Set(report.files.map(labelOf)).size < report.files.length) throw damaged(name, 'it lists a file twice');
  const { parts } = report.origin;
  if (parts && report.files.some(({ part = -1 }) => !parts[part]))
    throw damaged(name, 'a file is from none of its parts');
  let failed = 0;
  for (const file of report.files) {
    const reader = new TapReader();
    for (const chunk of outputs.get(file)?.() ?? []) reader.write(chunk);
    const { counts, planned } = reader.end();
    const isWhole = planned !== undefined || file.status === 'not-run';
    // A file that was stopped because another had failed may count as not run.
    const wasStopped = file.status === 'not-run' && file.problems.every(({ kind }) => kind === 'cancelled');
    const mustFail = counts.failed > 0 || (file.problems.length > 0 && !wasStopped);
    const agrees = isDeepStrictEqual(counts, file.counts) && failuresOf(file).length === counts.failed;
    if (!isWhole || !agrees || mustFail !== (file.status === 'failed')) {
      throw damaged(
        name,
        `${FOLDER_FILES.json} and ${FOLDER_FILES.tap} disagree on ${file.name}, with ${totalOf(counts)} tests`,
      );
    }
    failed += counts.failed;
  }
  if (failed !== report.failures.length) throw damaged(name, 'it has failures of files that it does not list');
}

function* chunksOf(path: string, start: number, end: number): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    yield* readRange(descriptor, start, end);
  } finally {
    closeSync(descriptor);
  }
}

/** Where each file's subtest is announced. */
function fileStarts(path: string, size: number): number[] {
  const starts: number[] = [];
  let seam: Buffer = Buffer.alloc(0);
  let offset = 0;
  for (const chunk of chunksOf(path, 0, size)) {
    const bytes = Buffer.concat([seam, chunk]);
    for (let at = bytes.indexOf(FILE_START); at >= 0; at = bytes.indexOf(FILE_START, at + 1)) {
      starts.push(offset - seam.length + at + 1);
    }
    offset += chunk.length;
    seam = bytes.subarray(1 - FILE_START.length);
  }
  return starts;
}

/** A file's subtest as a stream of its own: the lines after its announcement, without their indentation. */
function* subtestIn(path: string, start: number, end: number): Generator<Uint8Array> {
  yield Buffer.from('TAP version 14');
  let held: Buffer | undefined;
  for (const chunk of chunksOf(path, start, end)) {
    if (!held && !chunk.includes(LF)) continue;
    const bytes = held ? Buffer.concat([held, chunk]) : chunk.subarray(chunk.indexOf(LF));
    // A line's start is judged only once its indentation is in.
    const lastLine = bytes.lastIndexOf(LF);
    const judged = lastLine >= 0 && bytes.length - lastLine <= SUBTEST_INDENT ? lastLine : bytes.length;
    held = bytes.subarray(judged);
    const text = bytes.toString('latin1', 0, judged);
    const after = text.search(/\n(?! {4})/);
    yield Buffer.from((after < 0 ? text : text.slice(0, after)).replaceAll(`\n${INDENT}`, '\n'), 'latin1');
    if (after >= 0) return;
  }
}
