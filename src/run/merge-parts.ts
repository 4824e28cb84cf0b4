import { resolve } from 'node:path';
import { mergeReports } from '../report/merge/merge.js';
import { Redactor } from '../report/redaction/redactor.js';
import { secretsIn } from '../report/redaction/secrets.js';
import { completeReport } from '../report/report.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { RunHost } from './host.js';
import { targetsOf } from './keep-reports.js';
import type { Gathered } from './run-tests.js';

/** Takes the spec's report folders in place of running tests. */
export function mergeParts(spec: RunSpec, { redactor, problems = [], signal, origin }: RunHost): Gathered {
  const folders = spec.mergeReports.map((folder) =>
    typeof folder === 'string' ? { path: resolve(spec.cwd, folder), name: folder } : folder,
  );
  const { redact } = redactor ?? new Redactor(secretsIn(spec.env));
  const outputs = targetsOf(spec).flatMap(({ file }) => (file === '-' ? [] : file));
  const merged = mergeReports(folders, { redact, failOnFlaky: spec.failOnFlaky, problems, outputs, origin });
  const draft = signal?.aborted ? { ...merged, report: completeReport({ ...merged.report, cancelled: true }) } : merged;
  return { draft, problems, errors: [] };
}
