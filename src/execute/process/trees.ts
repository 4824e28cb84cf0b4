import type { ProcessControl, ProcessTree } from './control.js';
import { posix } from './posix.js';
import { windows } from './windows/control.js';

const MARK_VARIABLE = 'TAP_HARNESS_PROCESS';
const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Process control for this system. */
export const control: ProcessControl = process.platform === 'win32' ? windows : posix;

const running = new Set<ProcessTree>();
const markPrefix = `${process.pid}-${Date.now().toString(36)}`;
let marksMade = 0;

/** A variable by which the descendants of one test can be recognised, and the same as a `ProcessTree`'s mark. */
export function newMark(): { variable: Record<string, string>; mark: string } {
  const value = `${markPrefix}-${++marksMade}`;
  return { variable: { [MARK_VARIABLE]: value }, mark: `${MARK_VARIABLE}=${value}` };
}

/** Sees that a tree does not outlive us, until the returned function is called. */
export function watchOver(tree: ProcessTree): () => void {
  if (running.size === 0) listen('on');
  running.add(tree);
  return () => {
    if (running.delete(tree) && running.size === 0) listen('off');
  };
}

function listen(how: 'on' | 'off'): void {
  process[how]('exit', killAll);
  for (const signal of FATAL_SIGNALS) process[how](signal, passOn);
}

function killAll(): void {
  for (const tree of running) control.interrupt(tree, 'SIGKILL');
}

// Tests lead their own groups, so Ctrl-C does not reach them. A program that handles the signal itself cancels the run.
function passOn(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  for (const tree of running) control.interrupt(tree, signal);
  listen('off');
  process.kill(process.pid, signal);
}
