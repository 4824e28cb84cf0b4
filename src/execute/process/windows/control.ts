import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ProcessControl, ProcessTree } from '../control.js';
import { findProgram } from './programs.js';

const TASKKILL_OPTIONS = { windowsHide: true, timeout: 5000 };

/** Windows has no process groups and no polite signal for console programs, so `taskkill` ends the tree at once. */
export const windows: ProcessControl = {
  leadsGroup: false,

  async stop(tree) {
    try {
      await promisify(execFile)(findTaskkill(), flagsFor(tree), TASKKILL_OPTIONS);
    } catch {
      endLeader(tree);
    }
  },

  interrupt(trees) {
    for (const tree of trees) {
      const { status } = spawnSync(findTaskkill(), flagsFor(tree), { ...TASKKILL_OPTIONS, stdio: 'ignore' });
      if (status !== 0) endLeader(tree);
    }
  },
};

/** A job may have cut its `PATH` down. */
function findTaskkill(): string {
  const system = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32');
  const found = findProgram('taskkill.exe', { cwd: join(system, '..'), env: process.env });
  return found ?? join(system, 'taskkill.exe');
}

function flagsFor({ pid }: ProcessTree): string[] {
  return ['/pid', String(pid), '/t', '/f'];
}

/** All that can be done without `taskkill`. */
function endLeader({ pid }: ProcessTree): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
