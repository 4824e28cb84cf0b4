import type { TapSummary } from '../../tap/reader.js';
import type { Ending } from '../process/supervise.js';
import { crashOf } from '../process/windows/crashes.js';

/** Every kind of problem. */
export const PROBLEM_KINDS = [
  'plan',
  'parse',
  'exit',
  'signal',
  'bail-out',
  'timeout',
  'spawn',
  'cancelled',
  'limit',
] as const;

/** What fails a file besides its points. */
export interface Problem {
  kind: (typeof PROBLEM_KINDS)[number];
  message: string;
}

/** All that is known of how one attempt went. */
export interface Symptoms {
  tap: TapSummary;
  ending: Ending;
  /** Why we stopped it, if we did. */
  stoppedFor: Problem | undefined;
  ignoreExit: boolean;
}

/** The problems of an attempt, the root cause first. What merely follows from being stopped is left out. */
export function problemsOf({ tap, ending, stoppedFor, ignoreExit }: Symptoms): Problem[] {
  const problems: Problem[] = [];
  const cutShort = tap.lastPoint === undefined ? '' : `; its last test was "${tap.lastPoint}"`;
  if (ending.failure !== undefined) problems.push({ kind: 'spawn', message: ending.failure });
  if (tap.bailOutReason !== undefined) {
    problems.push({ kind: 'bail-out', message: `bailed out${tap.bailOutReason && `: ${tap.bailOutReason}`}` });
  }
  if (stoppedFor && stoppedFor.kind !== 'bail-out') {
    problems.push({ kind: stoppedFor.kind, message: stoppedFor.message + (cutShort || ', before its first test') });
  }
  const endedByItself = !stoppedFor && ending.failure === undefined;
  if (endedByItself && !ignoreExit) {
    const crash = crashOf(ending.exitCode);
    if (ending.signal) problems.push({ kind: 'signal', message: `killed by ${ending.signal}` });
    else if (crash) problems.push({ kind: 'exit', message: `crashed (${crash})` });
    else if (ending.exitCode !== 0) problems.push({ kind: 'exit', message: `exited with status ${ending.exitCode}` });
  }

  const isUnfinished = tap.planned === undefined || tap.pointsRun < tap.planned;
  const lastPlanFault = tap.faults.findLast(({ kind }) => kind === 'plan');
  for (const fault of tap.faults) {
    const { kind, message } = fault;
    // The failing points of a `subtest` fault are reported as failures.
    if (kind === 'subtest' || (kind === 'plan' && !endedByItself)) continue;
    problems.push({ kind, message: fault === lastPlanFault && isUnfinished ? message + cutShort : message });
  }
  const { verdict } = ending;
  if (verdict && verdict.kind !== 'exit') return [verdict, ...problems.filter(({ kind }) => kind !== 'plan')];
  return verdict && problems.length === 0 && tap.counts.failed === 0 ? [verdict] : problems;
}
