import { type Attempt, wasCancelled } from '../attempt/attempt.js';
import { supersedes } from '../file-run.js';

const CURE = 'the comment "# HARNESS-NO-PRELOAD"';

/** Said of a test whose fresh start has overruled its trial. */
export const PASSED_AFRESH = `failed when forked, and passed when started afresh. It is either flaky or needs ${CURE}.`;

/** Whether a fresh start counts in place of a failed fork. As with a retry, only really running clears a failure. */
export function overrulesTrial(fresh: Attempt, trial: Attempt): boolean {
  return fresh.hasFailed ? !wasCancelled(fresh) : supersedes(fresh, trial);
}

/** What to add to the failure of a test that was forked, and that no fresh start has checked. */
export function suspicionOfPreloading(attempt: Attempt): string | undefined {
  const { fork } = attempt.ending;
  if (!fork || wasCancelled(attempt)) return undefined;
  return `Preloading ${fork.modules.join(', ')} may be the cause: try without preload, or give the file ${CURE}.`;
}
