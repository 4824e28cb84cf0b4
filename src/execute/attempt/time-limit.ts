import { steadyNow } from '../../base/clock.js';

const STEP_MS = 100;

/**
 * Calls `onDue` once a test has had so much time, and gives the function that calls that off. Time in which we were
 * busy does not count: the test may have been waiting for us to read its output, or have ended long since.
 */
export function limitTime(milliseconds: number, onDue: () => void): () => void {
  let leftMs = milliseconds;
  let timer: NodeJS.Timeout | undefined;
  const wait = (): void => {
    const since = steadyNow();
    const count = (): void => {
      leftMs -= Math.min(steadyNow() - since, 2 * STEP_MS);
      if (leftMs > 0) wait();
      // Timers run before exits are noticed.
      else setImmediate(() => timer && onDue());
    };
    timer = setTimeout(count, Math.min(leftMs, STEP_MS));
  };
  wait();
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}
