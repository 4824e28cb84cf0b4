import { spawnSync } from 'node:child_process';
import type { ProcessControl, ProcessTree } from './control.js';

/** Windows has no process groups and no polite signal for console programs, so `taskkill` ends the tree at once. */
export const windows: ProcessControl = {
  leadsGroup: false,
  shellCommand: (command) => ({
    command: [process.env.ComSpec ?? 'cmd.exe', '/d', '/s', '/c', `"${command}"`],
    isQuoted: true,
  }),
  stop: async (tree) => endTree(tree),
  interrupt: endTree,
};

function endTree({ pid }: ProcessTree): void {
  spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
}
