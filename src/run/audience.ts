import { inspect } from 'node:util';
import type { Reporter, RunEvent } from './events.js';

/** Hands each event to every reporter. One that throws hears no more, and the others go on. */
export class Audience {
  readonly errors: string[] = [];
  readonly needsReport: boolean;
  readonly #reporters: Set<Reporter>;

  constructor(reporters: readonly Reporter[]) {
    this.#reporters = new Set(reporters);
    this.needsReport = reporters.some(({ needsReport }) => needsReport);
  }

  emit(event: RunEvent): void {
    for (const reporter of this.#reporters) {
      try {
        reporter.onEvent(event);
      } catch (error) {
        this.#reporters.delete(reporter);
        this.errors.push(`The run could not be shown: ${inspect(error)}`);
      }
    }
  }
}
