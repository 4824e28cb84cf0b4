import { cutText } from '../../base/text.js';
import type { FileRun } from '../../execute/file-run.js';
import type { Discoveries } from '../../investigate/investigate.js';
import { LIMITS } from '../../tap/limits.js';
import { type Culprit, type Results, withReport } from '../report.js';
import type { DiagnosedFile } from './assembler.js';

/** The results with what a search has shown, redacted and within the limits. Nothing else in them changes. */
export function addDiscoveries(
  results: Results,
  { culprits, investigations }: Discoveries,
  diagnosed: ReadonlyMap<FileRun, DiagnosedFile>,
): Results {
  const { report, redact } = results;
  const indices = new Map(report.failures.map((failure, index) => [failure, index]));
  const toCulprit = ({ changes, patch, mends }: Discoveries['culprits'][number]): Culprit => {
    const namesOf = (some: typeof mends): string[] => some.flatMap(({ run }) => diagnosed.get(run)?.file.name ?? []);
    const failures = mends.flatMap(({ run, leaves }) =>
      leaves.flatMap((leaf) => diagnosed.get(run)?.failures[leaf] ?? []),
    );
    const revived = namesOf(mends.filter(({ isRevived, passesWhole }) => isRevived && !passesWhole));
    const broken = mends.reduce((sum, mend) => sum + mend.broken, 0);
    const kept = cutText(redact(patch), LIMITS.diagnosticBytes);
    return {
      changes,
      patch: kept,
      ...(kept !== patch && { isPatchAltered: true }),
      failures: failures.flatMap((failure) => indices.get(failure) ?? []).sort((a, b) => a - b),
      files: namesOf(mends.filter(({ passesWhole }) => passesWhole)).sort(),
      ...(revived.length > 0 && { revived }),
      ...(broken > 0 && { broken }),
    };
  };
  const byFile = new Map([...investigations].map(([run, investigation]) => [diagnosed.get(run)?.file, investigation]));
  const reach = ({ failures, files }: Culprit): number => failures.length + files.length;
  return withReport(results, {
    ...report,
    files: report.files.map((file) => {
      const found = byFile.get(file);
      return found
        ? { ...file, investigation: { ...found, reason: cutText(redact(found.reason), LIMITS.nameBytes) } }
        : file;
    }),
    culprits: culprits.map(toCulprit).sort((a, b) => reach(b) - reach(a)),
  });
}
