import type { Attempt } from '../../execute/attempt/attempt.js';
import { recordingOf, wasCancelled } from '../../execute/attempt/attempt.js';
import { advisedProblems } from '../../report/assemble/advice.js';
import type { Log } from '../../report/workflow-log/log.js';
import type { Reporter, RunEvent } from '../../run/events.js';
import type { RunSpec } from '../../spec/run-spec.js';
import { excerptOfTap, excerptOfText } from './excerpts.js';
import { FailureLog } from './failure-log.js';

/** Characters shown of one stream, by how its file ended; `brief` once such files have together used up `run`. */
const ROOM = { failed: 64_000, passed: 4000, brief: 1000, run: 4_000_000 };
const PROBLEMS_SHOWN = 5;

/** Adds each failing file's output, in a group, and then its failures, to what the console prints. */
export class FileLog implements Reporter {
  /** Apart, so that warnings cannot use up the room for failures. */
  readonly #used = { failed: 0, passed: 0 };
  readonly #failures: FailureLog;

  constructor(
    private readonly log: Log,
    private readonly spec: RunSpec,
  ) {
    this.#failures = new FailureLog(log);
  }

  onEvent(event: RunEvent): void {
    if (event.type === 'file-settled') this.#failures.show(event);
    if (event.type !== 'attempt-ended') return;
    const { test, attempt, willRetry } = event;
    const fate = wasCancelled(attempt) ? 'stopped' : willRetry ? 'failed, and runs again' : 'failed';
    if (attempt.hasFailed)
      this.#showFailed(`${test.description}: ${fate}`, attempt, test.isCommand ? test.name : undefined);
    else if (this.spec.verbosity >= 0 && !test.isWrapped) this.#showPassed(attempt);
  }

  #showFailed(title: string, attempt: Attempt, command: string | undefined): void {
    const { stdout, stderr } = recordingOf(attempt);
    const room = this.#roomFor('failed');
    const [tap, errors] = [excerptOfTap(stdout, room), excerptOfText(stderr, room)];
    // The formatter has named the exit status.
    const problems = advisedProblems(attempt, command)
      .filter(({ kind }) => kind !== 'exit')
      .slice(0, PROBLEMS_SHOWN)
      .map(({ message }) => `Problem: ${message}`);
    const text = [tap, errors && `Standard error:\n${errors}`, problems.join('\n')].filter(Boolean).join('\n\n');
    this.#used.failed += text.length;
    this.log.group(title, text);
  }

  /** As prove does, this shows a passing file's warnings, which no report keeps. */
  #showPassed(attempt: Attempt): void {
    const errors = excerptOfText(recordingOf(attempt).stderr, this.#roomFor('passed'));
    this.#used.passed += errors.length;
    if (errors) this.log.print(errors);
  }

  #roomFor(kind: 'failed' | 'passed'): number {
    return this.#used[kind] < ROOM.run ? ROOM[kind] : ROOM.brief;
  }
}
