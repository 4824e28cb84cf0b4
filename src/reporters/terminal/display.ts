import type { Attempt, Progress } from '../../execute/attempt/attempt.js';
import type { SuiteRun } from '../../execute/events.js';
import type { RunStatus } from '../../report/judge.js';
import type { Result } from '../../tap/results.js';
import type { ConsoleStyle } from './style.js';
/** Shows one attempt at one test. */
export interface Display {
  /** Without it, a point costs nothing. */
  result?(result: Result): void;
  end(attempt: Attempt, willRetry: boolean): void;
}

/** One way to lay out a run, as prove or as Test::Harness 2 does. */
export interface Layout {
  open(style: ConsoleStyle, description: string, progress: Progress): Display;
  summary(style: ConsoleStyle, suite: SuiteRun, status: RunStatus): string;
}
