import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isWithin } from '../base/paths.js';
import { headline } from '../report/markdown/headline.js';
import { targetsInFolder } from '../report/save.js';
import { targetsOf } from '../run/keep-reports.js';
import type { StoredHistory } from './history.js';
import type { StepOutcome } from './outputs.js';
import { uploadPage, uploadReports } from './publish/artifact.js';
import type { ActionRun } from './run.js';
import type { Step } from './step.js';

const REASONS_SHOWN = 10;
const ALL_SKIPPED = 'Every file skipped all its tests. If that is meant, set fail-on-empty to false.';

/** Publishes a run and fills in `outcome`. Gives the message that fails the step, if it is to fail. */
export async function conclude(
  step: Step,
  run: ActionRun,
  history: StoredHistory | undefined,
  outcome: StepOutcome,
): Promise<string | undefined> {
  const { inputs, cancellation, log } = step;
  const { results, verdict, errors, relocate, summary = {} } = run;
  const { report } = results;
  const { conclusion } = verdict;
  outcome.report = report;
  // What has gone wrong besides tests fails the step whatever `fail-on-error` says.
  const isBroken = errors.length > 0 || (report.cancelled && cancellation.signal.aborted);
  const failsStep = isBroken || (conclusion !== 'success' && inputs.failOnError);
  const reasons = reasonsOf(run);
  if (!failsStep && reasons.length > 0) log.say('warning', reasons.join('\n'));

  const { folder, files } = reportFolderOf(run);
  const written = byFormat(folder, files);
  const uploads = { reports: uploadReports(step, folder, files), page: uploadPage(step, written.html) };
  const { publish } = await import('./publish/publish.js');
  const publication = { report, conclusion, summary, relocate, failsStep };
  const [{ checkUrl }] = await Promise.all([publish(step, publication, uploads), history?.save(report)]);
  const [artifact, page] = await Promise.all([uploads.reports, uploads.page]);
  Object.assign(outcome, { conclusion, checkUrl, artifact, pageUrl: page?.url, files: written });
  if (checkUrl) log.print(`Check run: ${checkUrl}`);
  if (artifact) log.print(`Artifact: ${artifact.url}`);
  if (page) log.print(`HTML report: ${page.url}`);
  return failsStep ? [headline(report), ...reasons].join('\n') : undefined;
}

/** The folder, and the reports that are now in it. Nothing else there has been redacted. */
function reportFolderOf({ spec, errors }: ActionRun): { folder: string; files: string[] } {
  const folder = resolve(spec.cwd, spec.reportDirectory ?? '.');
  const isWritten = (file: string): boolean =>
    existsSync(file) && !errors.some((error) => error.includes(` ${file}: `));
  const files = targetsOf(spec).map(({ file }) => file);
  return {
    folder,
    files: [...new Set(files)].filter((file) => file !== '-' && isWithin(folder, file) && isWritten(file)),
  };
}

function byFormat(folder: string, files: readonly string[]): NonNullable<StepOutcome['files']> {
  const written = targetsInFolder(folder).filter(({ file }) => files.includes(file));
  return Object.fromEntries(written.map(({ format, file }) => [format, file]));
}

/** What the headline does not explain, and no annotation does. */
function reasonsOf({ results, errors, emptySearch }: ActionRun): string[] {
  const { problems, cancelled, origin, files } = results.report;
  const emptiness = emptySearch ?? (origin.failedAsEmpty && files.length > 0 ? ALL_SKIPPED : undefined);
  const reasons = [...errors, ...(cancelled ? [] : problems), ...(emptiness ? [emptiness] : [])];
  return [...new Set(reasons)].slice(0, REASONS_SHOWN);
}
