import { type Attempt, wasCancelled } from '../attempt/attempt.js';

const CURE = 'the comment "# HARNESS-NO-PRELOAD"';

/** Said of a test whose fresh start has overruled its trial. */
export const PASSED_AFRESH = `failed when forked, and passed when started afresh. It is either flaky or needs ${CURE}.`;

/** What to add to the failure of a test that was forked, and that no fresh start has checked. */
export function suspicionOfPreloading(attempt: Attempt): string | undefined {
  const { fork } = attempt.ending;
  if (!fork || wasCancelled(attempt)) return undefined;
  return `Preloading ${fork.modules.join(', ')} may be the cause: try without preload, or give the file ${CURE}.`;
}
