import type { Results } from '../../report/report.js';
import type { Aggregator } from '../parser/aggregator.js';

/** The command's exit statuses, which are prove's. */
export const EXIT = { passed: 0, failed: 1, misused: 2, bailedOut: 255 } as const;

/** How the tests went, and the writing of what is kept. */
export interface Verdict {
  exitStatus: number;
  /** Absent if no tests were to run: for `--dry`, `--help` and `--merge-reports`. */
  aggregator?: Aggregator;
  /** Present after a merge, and after a run that had reports to write or was given a spool. */
  results?: Results;
  /** What has gone wrong besides tests, such as a report that could not be written. */
  errors: string[];
}

/** How a command went. */
export interface Outcome extends Verdict {
  /** The globs and folders that gave no test. */
  fruitless: string[];
  /** How many tests there are in all shards together. */
  suiteSize: number;
}

/** The exit status that the tests themselves call for. */
export function exitStatusOf(aggregator: Aggregator): number {
  const { halt } = aggregator;
  if (halt?.kind === 'missing-file') return EXIT.misused;
  if (halt?.kind === 'bail-out') return aggregator.parsers(halt.description)[0]?.exit || EXIT.bailedOut;
  return aggregator.hasErrors ? EXIT.failed : EXIT.passed;
}
