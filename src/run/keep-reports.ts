import { resolve } from 'node:path';
import { isStream } from '../base/replace-file.js';
import type { Policy } from '../report/judge.js';
import { judge } from '../report/judge.js';
import type { SummaryOptions } from '../report/markdown/summary.js';
import { redactResults } from '../report/redaction/redact-report.js';
import type { Results } from '../report/report.js';
import { withReport } from '../report/report.js';
import { saveReports, targetsInFolder, withWriteErrors } from '../report/save.js';
import type { ReportTarget } from '../spec/reports.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { RunHost } from './host.js';

/** The reports as they are on disk. */
export interface KeptReports {
  results: Results;
  summary: SummaryOptions | undefined;
  /** Why some could not be written, which `results` has among its problems. */
  errors: string[];
}

/** Has the caller amend a report, redacts it last, and writes it wherever the spec says. It may be called again. */
export async function keepReports(
  draft: Results,
  policy: Policy,
  spec: RunSpec,
  host: RunHost,
  stage: 'interim' | 'final' = 'final',
): Promise<KeptReports> {
  const { status, conclusion } = judge(draft.report, policy);
  const failedAsEmpty = status === 'NOTESTS' && conclusion === 'failure';
  const judged = { ...draft.report, origin: { ...draft.report.origin, ...(failedAsEmpty && { failedAsEmpty }) } };
  const amended = (await host.amend?.(judged)) ?? judged;
  const results = redactResults(withReport(draft, amended));
  const summary = await host.summarise?.(results.report);
  // A stream can be written only once.
  const targets = targetsOf(spec).filter(({ file }) => stage === 'final' || (file !== '-' && !isStream(file)));
  const errors = saveReports(results, targets, { summary, stdout: host.stdout });
  return { results: withWriteErrors(results, errors), summary, errors };
}

/** Every report to write, by its absolute path. */
export function targetsOf({ reports, reportDirectory, cwd }: RunSpec): ReportTarget[] {
  const targets = [...(reportDirectory ? targetsInFolder(reportDirectory) : []), ...reports];
  return targets.map(({ format, file }) => ({ format, file: file === '-' ? file : resolve(cwd, file) }));
}
