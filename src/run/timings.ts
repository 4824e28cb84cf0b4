import { readReport } from '../report/read.js';

/** The durations in an earlier `report.json`, by the names in it. */
export function readTimings(path: string): Map<string, number> {
  const durations = new Map<string, number>();
  for (const { name, status, durationMs } of readReport(path, `${path} (timings)`).files) {
    if (status !== 'not-run') durations.set(name, Math.max(durationMs, durations.get(name) ?? 0));
  }
  return durations;
}
