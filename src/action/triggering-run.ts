import type { TriggeringRun } from '../github/context.js';
import type { Report } from '../report/report.js';

const UNFINISHED = ['requested', 'queued', 'waiting', 'pending', 'in_progress'];

/** Why there is nothing to report on a run, if that is no fault. GitHub starts a `workflow_run` workflow for it too. */
export function whyNothingToReport({ id, state = '' }: TriggeringRun, hasFoundNoReport: boolean): string | undefined {
  const why = [
    state === 'skipped' && 'was skipped',
    state === 'action_required' && 'waits for approval',
    state === 'cancelled' && hasFoundNoReport && 'was cancelled, and left no results',
    UNFINISHED.includes(state) && 'has not ended',
  ].find(Boolean);
  return why ? `Workflow run ${id} ${why}, so there is nothing to report.` : undefined;
}

/** A job that ends before its upload leaves no trace in a merge, so one that passes must say how the run ended. */
export function withEndOf({ id, state = 'success' }: TriggeringRun, report: Report): Report {
  if (state === 'success' || report.status === 'FAIL') return report;
  const remark = `Workflow run ${id} ended as ${state}, so the results of some jobs may be missing.`;
  return state === 'cancelled'
    ? { ...report, cancelled: true, status: 'FAIL', problems: [...report.problems, remark] }
    : { ...report, warnings: [...report.warnings, remark] };
}
