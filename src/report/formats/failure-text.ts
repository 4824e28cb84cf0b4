import type { Cause, Failure, FileReport, Problem } from '../report.js';

/** `t/cart.t:14`, if the line is known. */
export function placeOf({ file, line }: Pick<Failure, 'file' | 'line'>): string | undefined {
  return file !== null && line !== null ? `${file}:${line}` : undefined;
}

/** A failure or a cause as plain text, with its place. */
export function explain(failure: Failure | Cause): string {
  const place = placeOf(failure);
  return place ? `${failure.message}\nat ${place}` : failure.message;
}

/** A file's problems on one line. */
export function listProblems(problems: readonly Problem[]): string {
  return problems.map(({ message }) => message).join('; ');
}

/** Why a file has no tests to list, if it was skipped or did not run. */
export function whyIdle({ status, skipReason }: FileReport): string | undefined {
  if (status === 'not-run') return 'not run';
  return status === 'skipped' ? `skipped${skipReason ? `: ${skipReason}` : ''}` : undefined;
}
