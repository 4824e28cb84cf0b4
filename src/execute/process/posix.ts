import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { procStatOf, steadyNow } from '../../base/clock.js';
import type { ProcessControl, ProcessTree } from './control.js';
import { shellCommand } from './shell/shell.js';

const POLITE_WAIT_MS = 2000;
const POLL_MS = 25;

interface ProcessEntry {
  pid: number;
  parent: number;
  group: number;
}

/** Each test leads a process group. What leaves that group is found through its parent or, on Linux, its variables. */
export const posix: ProcessControl = {
  leadsGroup: true,

  shellCommand: (command) => shellCommand(command, 'command'),

  async stop(tree) {
    const known = new Set([tree.pid]);
    const signalAll = (signal: NodeJS.Signals): void => {
      for (const pid of [...membersOf(tree, known), -tree.pid]) sendSignal(pid, signal);
    };
    signalAll('SIGTERM');
    const deadline = steadyNow() + POLITE_WAIT_MS;
    do await sleep(POLL_MS);
    while (membersOf(tree, known).length > 0 && steadyNow() < deadline);
    signalAll('SIGKILL');
  },

  interrupt: ({ pid }, signal) => sendSignal(-pid, signal),
};

function sendSignal(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

/** The living members. `known` remembers them, since a child is hard to trace once its parent has ended. */
function membersOf(tree: ProcessTree, known: Set<number>): number[] {
  const living = process.platform === 'linux' ? readProc() : readPs();
  for (const { pid, group } of living) if (group === tree.pid || carriesMark(pid, tree.mark)) known.add(pid);
  for (let before = 0; before < known.size; ) {
    before = known.size;
    for (const { pid, parent } of living) if (known.has(parent)) known.add(pid);
  }
  return living.map(({ pid }) => pid).filter((pid) => known.has(pid));
}

function readProc(): ProcessEntry[] {
  try {
    return readdirSync('/proc').flatMap((name) => entryOf(name, /^\d+$/.test(name) ? procStatOf(Number(name)) : []));
  } catch {
    return readPs();
  }
}

function readPs(): ProcessEntry[] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,stat=,ppid=,pgid='], { encoding: 'utf8' });
  return (stdout ?? '').split('\n').flatMap((line) => {
    const [pid = '', ...fields] = line.trim().split(/\s+/);
    return entryOf(pid, fields);
  });
}

function entryOf(pid: string, [state, parent, group]: string[] = []): ProcessEntry[] {
  if (!state || state.startsWith('Z')) return [];
  return [{ pid: Number(pid), parent: Number(parent), group: Number(group) }];
}

function carriesMark(pid: number, mark: string): boolean {
  if (process.platform !== 'linux') return false;
  try {
    return readFileSync(`/proc/${pid}/environ`).includes(`${mark}\0`);
  } catch {
    return false;
  }
}
