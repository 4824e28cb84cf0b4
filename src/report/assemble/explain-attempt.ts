import { CUT_MARK, detach, stripColour } from '../../base/text.js';
import type { Checkout } from '../../diagnose/checkout.js';
import { diagnoseDeath, diagnoseFailures } from '../../diagnose/diagnose.js';
import type { Attempt } from '../../execute/attempt/attempt.js';
import { recordingOf, statusesOf } from '../../execute/attempt/attempt.js';
import type { Problem } from '../../execute/attempt/problems.js';
import { LIMITS } from '../../tap/limits.js';
import { linesOf, type Replayable } from '../../tap/lines.js';
import { walkTap } from '../../tap/walk.js';
import { excerptOf } from '../findings/source-excerpt.js';
import { type Cause, type Failure, type SourceExcerpt, titleOf } from '../report.js';
import { advisedCause, advisedProblems, withSuspicion } from './advice.js';

const MOST_TODOS_NAMED = 100;
/** Test::More exits with the number of failures, up to this. */
const HIGHEST_ECHO = 254;

/** What is needed to explain the attempts at one test. */
export interface TestSubject {
  /** Its name in the report. */
  name: string;
  /** Its absolute path; `undefined` for a command. */
  path: string | undefined;
  command: string | undefined;
  isWrapped: boolean;
  /** Where it ran. */
  cwd: string;
  checkout: Checkout;
  /** Takes each failure as it is found, and gives what is to be kept of it. */
  keep(failure: Failure): Failure;
}

/** Why an attempt failed: its failing leaves, its problems, and the error that ended it. */
export function explainAttempt(
  attempt: Attempt,
  subject: TestSubject,
): { failures: Failure[]; problems: Problem[]; cause?: Cause } {
  const { path: file, command } = subject;
  const output = { file, command, exitCode: attempt.ending.exitCode, ...recordingOf(attempt) };
  const failures: Failure[] = [];
  if (attempt.counts.failed > 0) {
    diagnoseFailures(output, subject.checkout, (found) =>
      failures.push(
        subject.keep({ test: subject.name, ...withSuspicion(found, attempt), source: sourceAt(found, subject) }),
      ),
    );
  }
  const problems = advisedProblems(attempt, command).filter(({ kind }) => kind !== 'exit' || !echoesFailures(attempt));
  const mayHaveDied = problems.some(({ kind }) => kind !== 'cancelled' && kind !== 'spawn');
  const cause = mayHaveDied ? diagnoseDeath(output, subject.checkout) : undefined;
  if (!cause && failures.length === 0 && problems[0]) problems[0] = withSuspicion(problems[0], attempt, '. ');
  if (!cause) return { failures, problems };
  const advised = withSuspicion(advisedCause(cause, subject), attempt);
  return { failures, problems, cause: { ...advised, source: sourceAt(cause, subject) } };
}

function sourceAt({ file, line }: Cause, { checkout }: TestSubject): SourceExcerpt | undefined {
  return file === null || line === null ? undefined : excerptOf(checkout.sourceOf(file).lines, line);
}

/** Whether the exit status says no more than that tests failed, or how many. */
function echoesFailures(attempt: Attempt): boolean {
  const counts = [attempt.points.count('failed'), attempt.counts.failed];
  const echoes = [1, ...counts.flatMap((count) => [Math.min(count, HIGHEST_ECHO), count % 256])];
  return attempt.counts.failed > 0 && echoes.includes(statusesOf(attempt.ending).exit);
}

/** The last lines of some output, without colour: more than the report keeps, since it redacts before it cuts. */
export function endOf(output: Replayable): string {
  let lines: string[] = [];
  let characters = 0;
  for (const line of linesOf(output())) {
    lines.push(line);
    characters += line.length + 1;
    if (characters < 8 * LIMITS.stderrBytes) continue;
    const keepFrom = lines.findIndex((each) => {
      if (characters - each.length - 1 < 2 * LIMITS.stderrBytes) return true;
      characters -= each.length + 1;
      return false;
    });
    lines = [CUT_MARK, ...lines.slice(keepFrom)];
    characters += CUT_MARK.length + 1;
  }
  return stripColour(lines.join('\n')).trimEnd();
}

/** The names of the first TODO tests that pass. */
export function passingTodos(attempt: Attempt): string[] {
  const names: string[] = [];
  if (attempt.counts.todo === 0 && attempt.points.count('todoPassed') === 0) return names;
  walkTap(recordingOf(attempt).stdout, {
    point({ result, name }, path) {
      if (result.todoPassed && names.length < MOST_TODOS_NAMED)
        names.push(detach(titleOf(path, name || `test ${result.number}`)));
    },
  });
  return names;
}
