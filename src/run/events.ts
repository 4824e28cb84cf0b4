import type { ExecutionEvent, SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import type { DiagnosedFile } from '../report/assemble/assembler.js';
import type { Verdict } from '../report/judge.js';
import type { SummaryOptions } from '../report/markdown/summary.js';
import type { Results } from '../report/report.js';
import type { Selection } from './select-tests.js';

/** What happens in a run, in the order that it does. */
export type RunEvent =
  | { type: 'selected'; selection: Selection }
  | ExecutionEvent
  /** Soon after `file-ended`, in a run that makes a report. */
  | ({ type: 'file-settled'; run: FileRun } & DiagnosedFile)
  /** How the search for a culprit is going. Its experiments are no events. */
  | { type: 'searching'; message: string }
  | { type: 'finished'; result: RunResult };

/** Listens to a run. What it throws fails the run, and stops no other reporter. */
export interface Reporter {
  onEvent(event: RunEvent): void;
  /** Whether it needs failures diagnosed and a report, even if none is to be written. */
  readonly needsReport?: boolean;
}

/** How a run went. */
export interface RunResult {
  readonly verdict: Verdict;
  /** What has gone wrong besides tests, such as a report that could not be written. It fails the run. */
  readonly errors: readonly string[];
  /** Absent after a merge. */
  readonly selection?: Selection;
  /** Absent after a merge. */
  readonly suite?: SuiteRun;
  /** Present if a report was written, or asked for by a reporter or by giving a spool. */
  readonly results?: Results;
  /** What its summary was written with. */
  readonly summary?: SummaryOptions | undefined;
  /** Where the TAP was archived. */
  readonly archive?: string | undefined;
}
