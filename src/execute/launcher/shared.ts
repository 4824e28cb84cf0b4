import type { ProcessTree } from '../process/control.js';
import type { ProcessOptions } from '../process/start.js';
import type { OpenSource } from '../process/supervise.js';
import { listenForOurEnd } from '../process/trees.js';
import type { ProgramLauncher } from './programs.js';

// All that runs at one time shares one launcher. Until it is ready, and without Perl, we start the tests ourselves.

/** With fewer tests to start, it would cost more than it saves. */
const MANY_TESTS = 10;
/** It is then wanted only to outlast a SIGKILL, and a run that is over sooner does without. */
const GUARD_AFTER_MS = 50;

interface Share {
  holders: number;
  isUrgent: boolean;
  /** The tests that we have started ourselves. */
  guarded: Set<ProcessTree>;
  timer?: NodeJS.Timeout;
  launcher?: ProgramLauncher;
}

let share: Share | undefined;

/** Keeps the launcher between tests. The result lets go, and the last to do so waits for the launcher's end. */
export function holdLauncher(tests = 1): () => Promise<void> {
  share ??= { holders: 0, isUrgent: false, guarded: new Set() };
  const held = share;
  held.holders++;
  held.isUrgent ||= tests >= MANY_TESTS && process.platform === 'linux';
  const stopListening = listenForOurEnd();
  return async () => {
    stopListening();
    if (--held.holders > 0) return;
    share = undefined;
    clearTimeout(held.timer);
    await held.launcher?.close();
  };
}

/** Runs a program by way of the launcher, if that is ready. See `Launcher.start` for the result. */
export function launch(
  command: readonly string[],
  options: ProcessOptions,
): Promise<OpenSource | undefined> | undefined {
  if (!share?.launcher?.isServing) return undefined;
  const letGo = holdLauncher();
  const launching = share.launcher.run(command, options);
  launching.then((source) => source?.ended).then(letGo);
  return launching;
}

/** Has the launcher kill a test of our own starting if we vanish before `ended`. */
export function guard(tree: ProcessTree, ended: Promise<unknown>): void {
  const letGo = holdLauncher();
  const held = share;
  if (!held) return;
  held.guarded.add(tree);
  held.launcher?.tell('watch', [String(tree.pid), tree.mark]);
  if (process.platform !== 'win32') held.timer ??= setTimeout(begin, held.isUrgent ? 0 : GUARD_AFTER_MS, held);
  ended.then(() => {
    held.guarded.delete(tree);
    held.launcher?.tell('forget', [String(tree.pid)]);
    return letGo();
  });
}

async function begin(held: Share): Promise<void> {
  try {
    const { ProgramLauncher } = await import('./programs.js');
    if (held !== share) return;
    held.launcher = new ProgramLauncher();
    for (const { pid, mark } of held.guarded) held.launcher.tell('watch', [String(pid), mark]);
  } catch {
    // The tests start without it.
  }
}
