import type { Replayable } from '../tap/lines.js';
import type { Checkout, SourcePlace } from './checkout.js';
import { isTestPath } from './locate/printed-paths.js';
import type { SourceFile } from './locate/source-file.js';

/** What one test file, or one `run` command, printed. */
export interface TestOutput {
  /** The test file's absolute path; `undefined` for a command. */
  file: string | undefined;
  /** The text of a command. The files that it names are searched for the names of tests. */
  command?: string;
  /** `null` after a signal or a timeout. It tells Perl's `die` from its `warn`, which print alike. */
  exitCode?: number | null;
  stdout: Replayable;
  stderr: Replayable;
}

/** A place in a chain of calls. */
export interface Frame extends SourcePlace {
  /** The function that the line is in: empty if that is anonymous, `undefined` if the output does not say. */
  name?: string;
}

const NEARBY_LINES = 3;

/** The checkout as one test sees it. */
export class Scope {
  /** The test's path from the root, if it is a file in the checkout. */
  readonly testFile: string | undefined;
  readonly #checkout: Checkout;

  constructor(output: TestOutput, checkout: Checkout) {
    this.#checkout = checkout;
    this.testFile = output.file === undefined ? undefined : checkout.pathOf(output.file);
  }

  /** The project's file that a printed path means. */
  fileOf(printed: string): string | undefined {
    return this.#checkout.fileOf(printed, this.testFile);
  }

  /** The frame at a printed path and line, as a list that is empty unless that is a place in the project. */
  frameAt(printed: string | undefined, line: string | undefined, name?: string): Frame[] {
    const place = printed && line ? this.#checkout.placeOf(printed, Number(line), this.testFile) : undefined;
    return place ? [{ ...place, name }] : [];
  }

  /** The same for a file that is already known, by its path from the root. */
  frameIn(file: string | undefined, line: string | undefined): Frame[] {
    const isThere = file !== undefined && this.sourceOf(file).line(Number(line)) !== undefined;
    return isThere ? [{ file, line: Number(line), name: '' }] : [];
  }

  /** The statement at a place, and a little more. */
  codeAround(place: SourcePlace | undefined): string {
    if (!place) return '';
    return this.sourceOf(place.file)
      .lines.slice(Math.max(place.line - 1 - NEARBY_LINES, 0), place.line + NEARBY_LINES)
      .join('');
  }

  /** Whether a file is the test's own, or is named as tests are. */
  isTestCode(file: string): boolean {
    return file === this.testFile || isTestPath(file);
  }

  /** The checkout's test code. */
  testFiles(): readonly string[] {
    return this.#checkout.testFiles();
  }

  /** The text of a file, by its path from the root. */
  sourceOf(file: string): SourceFile {
    return this.#checkout.sourceOf(file);
  }
}
