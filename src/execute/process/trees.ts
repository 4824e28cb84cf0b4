import { onExit } from 'signal-exit';
import type { ProcessControl, ProcessTree } from './control.js';
import { posix } from './posix.js';
import { windows } from './windows/control.js';

const MARK_VARIABLE = 'TAP_HARNESS_PROCESS';

/** Process control for this system. */
export const control: ProcessControl = process.platform === 'win32' ? windows : posix;

const running = new Set<ProcessTree>();
const markPrefix = `${process.pid}-${Date.now().toString(36)}`;
let marksMade = 0;
let listeners = 0;
let stopListening: (() => void) | undefined;

/** A variable by which the descendants of one test can be recognised, and the same as a `ProcessTree`'s mark. */
export function newMark(): { variable: Record<string, string>; mark: string } {
  const value = `${markPrefix}-${++marksMade}`;
  return { variable: { [MARK_VARIABLE]: value }, mark: `${MARK_VARIABLE}=${value}` };
}

/** Sees that a tree does not outlive us, until the returned function is called. */
export function watchOver(tree: ProcessTree): () => void {
  const letGo = listenForOurEnd();
  running.add(tree);
  return () => {
    if (running.delete(tree)) letGo();
  };
}

/**
 * Listens until the returned function is called, which for a group of tests is cheaper than doing so for each.
 * Tests lead their own groups, so Ctrl-C does not reach them. A program that handles the signal itself cancels the run.
 */
export function listenForOurEnd(): () => void {
  // Node ignores this one, so that a write fails instead; signal-exit would make it fatal.
  if (process.platform !== 'win32' && process.listenerCount('SIGXFSZ') === 0) process.on('SIGXFSZ', () => {});
  if (listeners++ === 0) {
    stopListening = onExit((_, signal) => {
      if (running.size > 0) control.interrupt([...running], signal ?? 'SIGKILL');
    });
  }
  return () => {
    if (--listeners === 0) stopListening?.();
  };
}
