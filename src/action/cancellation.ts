import { Deadline } from '../github/deadline.js';

/** Of the 7.5 seconds between the runner's first signal and its second; the rest is for the summary and the outputs. */
const WIND_DOWN_MS = 5500;

/** Follows the signals by which the runner cancels a job. */
export class Cancellation {
  /** Comes with the first signal. */
  readonly start = new Deadline(Number.POSITIVE_INFINITY);
  /** Comes when the step has to end. */
  readonly end = new Deadline(Number.POSITIVE_INFINITY);
  readonly #controller = new AbortController();

  constructor() {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => this.#cancel());
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  #cancel(): void {
    this.start.bringForward(0);
    this.end.bringForward(WIND_DOWN_MS);
    this.#controller.abort();
  }
}
