import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Deadline } from '../github/deadline.js';
import { headline, type SummaryOptions } from '../report/markdown/summary.js';
import type { Report, Results } from '../report/report.js';
import { type ReportTarget, saveReports, targetsInFolder } from '../report/save.js';
import { isWithin } from './folders.js';
import type { StoredHistory } from './history.js';
import type { Conclusion, Outcome } from './outputs.js';
import { uploadReports } from './publish/artifact.js';
import { moveToHead } from './publish/head-lines.js';
import type { Step } from './step.js';

const PUBLISHING_MS = 55_000;
const REASONS_SHOWN = 10;
const ALL_SKIPPED = 'Every file skipped all its tests. If that is meant, set fail-on-empty to false.';
const EMPTY_SHARD = 'This shard passes without tests, as the other shards have the rest of the suite.';

/** Tests that have run, or reports that have been merged. */
export interface Run {
  results: Results;
  /** What has gone wrong besides tests. It fails the step whatever `fail-on-error` says. */
  errors: string[];
  /** Where it looked, if it found no test. */
  emptySearch?: string | undefined;
  /** Whether other shards have tests that this one has not. */
  isPartial: boolean;
  /** `--report-directory`, and each `--report`, as they were given. */
  reportDirectory: string | undefined;
  reports: readonly ReportTarget[];
}

/**
 * Writes the reports, publishes them and fills in `outcome`. Gives the message that fails the step, if it is to fail.
 */
export async function conclude(
  step: Step,
  run: Run,
  history: StoredHistory | undefined,
  outcome: Outcome,
): Promise<string | undefined> {
  const { inputs, context, commit, cancellation, log } = step;
  outcome.report = run.results.report;
  const [{ report, relocate }, insights, { publish }] = await Promise.all([
    moveToHead(run.results.report, step),
    history?.insights(run.results.report),
    import('./publish/publish.js'),
  ]);
  const notes = run.isPartial && report.status === 'NOTESTS' ? [EMPTY_SHARD] : [];
  const summary = { sourceUrl: `${context.webUrl}/blob/${report.origin.commit ?? commit}`, insights, notes };
  if (report.status === 'NOTESTS' && inputs.failOnEmpty && !run.isPartial) report.origin.failedAsEmpty = true;
  const { folder, files, errors } = writeReports(step, { ...run, results: withReport(run.results, report) }, summary);
  const conclusion = conclusionOf(report);
  const isBroken = errors.length > 0 || (report.cancelled && cancellation.signal.aborted);
  const failsStep = isBroken || (conclusion !== 'success' && inputs.failOnError);
  const reasons = reasonsOf(report, run.emptySearch, errors);
  if (!failsStep && reasons.length > 0) log.say('warning', reasons.join('\n'));

  const deadline = new Deadline(PUBLISHING_MS, cancellation.end);
  const upload = uploadReports(step, folder, files, deadline);
  const publication = { report, conclusion, summary, relocate, failsStep };
  const [{ checkUrl }] = await Promise.all([publish(step, publication, upload, deadline), history?.save(report)]);
  Object.assign(outcome, { conclusion, checkUrl, artifact: await upload, files: byFormat(folder, files) });
  if (checkUrl) log.print(`Check run: ${checkUrl}`);
  if (outcome.artifact) log.print(`Artifact: ${outcome.artifact.url}`);
  return failsStep ? [headline(report), ...reasons].join('\n') : undefined;
}

/** Gives the folder, the reports that are now in it, and all errors so far. Nothing else there has been redacted. */
function writeReports(
  { inputs, identity }: Step,
  run: Run,
  summary: SummaryOptions,
): { folder: string; files: string[]; errors: string[] } {
  const locate = (path: string): string => resolve(inputs.workingDirectory, path);
  const folder = locate(run.reportDirectory ?? join(identity.folder, 'reports'));
  const further = run.reports.map(({ format, file }) => ({ format, file: file === '-' ? file : locate(file) }));
  const targets = [...targetsInFolder(folder), ...further];
  const errors = saveReports(run.results, targets, { summary });
  const isWritten = (file: string): boolean =>
    existsSync(file) && !errors.some((error) => error.includes(` ${file}: `));
  const files = new Set(
    targets.map(({ file }) => file).filter((file) => file !== '-' && isWithin(folder, file) && isWritten(file)),
  );
  return { folder, files: [...files], errors: [...run.errors, ...errors] };
}

/** Output is found by a file's record, and the new report has new ones, in the same order. */
function withReport(results: Results, report: Report): Results {
  const originals = new Map(report.files.map((file, index) => [file, results.report.files[index]]));
  return { ...results, report, outputOf: (file) => results.outputOf(originals.get(file) ?? file) };
}

function byFormat(folder: string, files: readonly string[]): Outcome['files'] {
  const written = targetsInFolder(folder).filter(({ file }) => files.includes(file));
  return Object.fromEntries(written.map(({ format, file }) => [format, file]));
}

function conclusionOf({ cancelled, status, origin }: Report): Conclusion {
  if (cancelled) return 'cancelled';
  return status === 'FAIL' || origin.failedAsEmpty ? 'failure' : 'success';
}

/** What the headline does not explain, and no annotation does. */
function reasonsOf(
  { problems, cancelled, origin, files }: Report,
  emptySearch: string | undefined,
  errors: readonly string[],
): string[] {
  const emptiness = emptySearch ?? (origin.failedAsEmpty && files.length > 0 ? ALL_SKIPPED : undefined);
  const reasons = [...errors, ...(cancelled ? [] : problems), ...(emptiness ? [emptiness] : [])];
  return [...new Set(reasons)].slice(0, REASONS_SHOWN);
}
