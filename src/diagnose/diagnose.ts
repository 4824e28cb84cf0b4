import type { Replayable } from '../tap/lines.js';
import { walkTap } from '../tap/walk.js';
import type { Checkout } from './checkout.js';

/** What one test file, or one `run` command, printed. */
export interface TestOutput {
  /** The test file's absolute path; `undefined` for a command. */
  file: string | undefined;
  stdout: Replayable;
  stderr: Replayable;
}

/** A failing leaf, explained. */
export interface Diagnosis {
  path: string[];
  name: string;
  message: string;
  file: string | null;
  line: number | null;
  expected: string | null;
  actual: string | null;
  details: string;
}

/** The error that ended a file. */
export interface Death {
  message: string;
  file: string | null;
  line: number | null;
}

/** Explains each failing leaf, in the order printed. */
export function diagnoseFailures(
  output: TestOutput,
  _checkout: Checkout,
  onFailure: (diagnosis: Diagnosis) => void,
): void {
  walkTap(output.stdout, {
    point(point, path) {
      if (point.outcome !== 'failed') return;
      const unknown = { file: null, line: null, expected: null, actual: null };
      onFailure({ path: [...path], name: point.name, message: point.result.raw.trim(), details: '', ...unknown });
    },
  });
}

/** Finds the error that ended a file, if its output says. */
export function diagnoseDeath(_output: TestOutput, _checkout: Checkout): Death | undefined {
  return undefined;
}
