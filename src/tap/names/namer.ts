import type { Replayable } from '../lines.js';
import type { Point } from '../point.js';
import type { Result } from '../results.js';
import { hasWordedTime } from './decorations.js';
import { habitsOf, headingIn } from './habits.js';

/** Follows one walk, and completes each point's name by the habits of the whole stream. */
export class Namer {
  readonly #output: Replayable;
  #heading: readonly string[] | undefined;
  /** Settled at the first point, so that other streams never pay for a survey. */
  #hasHeadings: boolean | undefined;

  constructor(output: Replayable) {
    this.#output = output;
  }

  hear(result: Result): void {
    const heading = this.#hasHeadings === false ? undefined : headingIn(result);
    if (heading !== undefined && heading !== this.#heading?.[0]) this.#heading = [heading];
  }

  complete(point: Point): void {
    const heading = this.#heading;
    this.#hasHeadings ??= heading !== undefined && point.groups.length === 0 && habitsOf(this.#output).hasHeadings;
    // Older AVA heads each point with its own name.
    if (this.#hasHeadings && heading && heading[0] !== point.name) point.groups = heading;
    if (hasWordedTime(point.result.description)) point.isTimedInWords = habitsOf(this.#output).isTimedInWords;
  }
}
