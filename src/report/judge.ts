import { plural } from '../base/text.js';
import type { SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import { addCounts, noCounts, totalOf } from '../tap/counts.js';
import type { FileReport, FileStatus, Totals } from './report.js';

/** The command's exit statuses, which are prove's. */
export const EXIT = { passed: 0, failed: 1, misused: 2, bailedOut: 255 } as const;

/** How a run came out, in prove's words. */
export type RunStatus = 'PASS' | 'FAIL' | 'NOTESTS';

/** The same in GitHub's. */
export type Conclusion = 'success' | 'failure' | 'cancelled';

/** What a verdict rests on. A `Report` is such. */
export interface RunFacts {
  readonly files: readonly Pick<FileReport, 'status' | 'counts'>[];
  /** What fails the run but belongs to no file. */
  readonly problems: readonly string[];
  readonly cancelled: boolean;
  /** Whether it stopped early for another reason. */
  readonly halted?: boolean;
}

/** What else is to fail a run. */
export interface Policy {
  readonly failOnFlaky?: boolean | undefined;
  readonly failOnEmpty?: boolean | undefined;
}

/** How a run came out. */
export interface Verdict {
  readonly status: RunStatus;
  readonly conclusion: Conclusion;
  readonly totals: Totals;
  /** Those of the facts, and the judge's own: a failing run always has a failed file or a problem to show. */
  readonly problems: readonly string[];
}

/** The one verdict. The `Result:` line, the exit status, the reports and the check's conclusion are look-ups on it. */
export function judge({ files, cancelled, halted, ...facts }: RunFacts, policy: Policy = {}): Verdict {
  const totals = sumFiles(files);
  const problems = new Set(facts.problems);
  if (policy.failOnFlaky && totals.flaky > 0) {
    problems.add(`${plural(totals.flaky, 'file')} passed only on a retry, and fail-on-flaky is set.`);
  }
  const hasFailedFile = totals.failed > 0 || files.some(({ status }) => status === 'failed');
  const isUnfinished = cancelled || halted || files.some(({ status }) => status === 'not-run');
  if (isUnfinished && !hasFailedFile && problems.size === 0) problems.add('The run was stopped before its end.');

  const status = hasFailedFile || problems.size > 0 ? 'FAIL' : totals.tests > 0 ? 'PASS' : 'NOTESTS';
  const fails = status === 'FAIL' || (status === 'NOTESTS' && policy.failOnEmpty);
  return {
    status,
    conclusion: cancelled ? 'cancelled' : fails ? 'failure' : 'success',
    totals,
    problems: [...problems],
  };
}

/** What the attempts of a run come to. */
export function factsOf({ files, halt }: Pick<SuiteRun, 'files' | 'halt'>, problems: readonly string[] = []): RunFacts {
  const judged = files.map((file) => ({ status: statusOf(file), counts: file.standing.counts }));
  // The file that is missing has no attempt to fail it.
  if (halt?.kind === 'missing-file') judged.push({ status: 'failed', counts: noCounts() });
  return { files: judged, problems, cancelled: halt?.kind === 'cancelled', halted: halt !== undefined };
}

/** How a file ended. */
export function statusOf({ attempts, standing }: FileRun): FileStatus {
  if (standing.hasFailed) return 'failed';
  if (attempts.length > 1) return 'flaky';
  return standing.skipReason !== undefined && totalOf(standing.counts) === 0 ? 'skipped' : 'passed';
}

/** The command's exit status. */
export function exitStatusOf({ conclusion }: Verdict, suite: SuiteRun | undefined): number {
  if (conclusion === 'success') return EXIT.passed;
  const halt = suite?.halt;
  if (halt?.kind === 'missing-file') return EXIT.misused;
  if (halt?.kind !== 'bail-out') return EXIT.failed;
  const file = suite?.files.find(({ test }) => test.description === halt.description);
  return file?.attempts.at(-1)?.ending.exitCode || EXIT.bailedOut;
}

function sumFiles(files: RunFacts['files']): Totals {
  const counts = noCounts();
  for (const file of files) addCounts(counts, file.counts);
  const flaky = files.filter((file) => file.status === 'flaky').length;
  return { files: files.length, tests: totalOf(counts), ...counts, flaky };
}
