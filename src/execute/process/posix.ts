import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { blockFor, procStatOf, steadyNow } from '../../base/clock.js';
import type { ProcessControl, ProcessTree } from './control.js';

const POLITE_WAIT_MS = 2000;
const POLL_MS = 25;
const PS_BYTES = 64 * 1024 * 1024;

interface ProcessEntry {
  pid: number;
  parent: number;
  group: number;
  /** Each with a space after it. */
  variables: string;
}

/** Each test leads a process group. What leaves that group is found through its parent or its variables. */
export const posix: ProcessControl = {
  leadsGroup: true,

  async stop(tree) {
    for (const milliseconds of endTrees([tree], 'SIGTERM')) await sleep(milliseconds);
  },

  interrupt(trees, signal) {
    for (const milliseconds of endTrees(trees, signal)) blockFor(milliseconds);
  },
};

/** Sends the signal, and kills what outlasts it. It yields how long to wait before it goes on. */
function* endTrees(trees: readonly ProcessTree[], signal: NodeJS.Signals): Generator<number> {
  const groups = new Set(trees.map(({ pid }) => pid));
  const known = new Set(groups);
  const signalAll = (name: NodeJS.Signals): void => {
    const strays = membersOf(trees, known).filter(({ group }) => !groups.has(group));
    for (const group of groups) sendSignal(-group, name);
    for (const { pid } of strays) sendSignal(pid, name);
  };
  signalAll(signal);
  if (signal === 'SIGKILL') return;
  const deadline = steadyNow() + POLITE_WAIT_MS;
  do yield POLL_MS;
  while (membersOf(trees, known).length > 0 && steadyNow() < deadline);
  signalAll('SIGKILL');
}

/** To a process, or with a negative number to a group. */
export function sendSignal(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

/** The living members. `known` remembers them, since a child is hard to trace once its parent has ended. */
function membersOf(trees: readonly ProcessTree[], known: Set<number>): ProcessEntry[] {
  const living = (process.platform === 'linux' && readProc()) || readPs();
  for (const { pid, group, variables } of living) {
    if (trees.some((tree) => group === tree.pid || variables.includes(`${tree.mark} `))) known.add(pid);
  }
  for (let before = 0; before < known.size; ) {
    before = known.size;
    for (const { pid, parent } of living) if (known.has(parent)) known.add(pid);
  }
  return living.filter(({ pid }) => known.has(pid));
}

function readProc(): ProcessEntry[] | undefined {
  try {
    const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.length > 0 ? pids.flatMap((pid) => entryOf(pid, procStatOf(Number(pid)), environOf(pid))) : undefined;
  } catch {
    return undefined;
  }
}

function environOf(pid: string): string {
  try {
    return readFileSync(`/proc/${pid}/environ`, 'latin1').replaceAll('\0', ' ');
  } catch {
    return '';
  }
}

function readPs(): ProcessEntry[] {
  // Asked for apart, as not every `ps` can show variables.
  const variables = new Map(ps('axeww', '-o', 'pid=,command=').map(([pid, ...words]) => [pid, `${words.join(' ')} `]));
  return ps('-A', '-o', 'pid=,stat=,ppid=,pgid=').flatMap(([pid = '', ...fields]) =>
    entryOf(pid, fields, variables.get(pid)),
  );
}

function ps(...flags: string[]): string[][] {
  const { stdout } = spawnSync('ps', flags, { encoding: 'latin1', maxBuffer: PS_BYTES });
  return (stdout ?? '').split('\n').map((line) => line.trim().split(/\s+/));
}

function entryOf(pid: string, [state, parent, group]: string[] = [], variables = ''): ProcessEntry[] {
  if (!state || state.startsWith('Z')) return [];
  return [{ pid: Number(pid), parent: Number(parent), group: Number(group), variables }];
}
