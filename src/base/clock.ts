import { readFileSync } from 'node:fs';

// Linux counts in hundredths of a second on every architecture that Node runs on.
const TICKS_PER_SECOND = 100;
const STARTED_AT = Date.now() - steadyNow();
const parentsOfTests = new Set<number | 'self'>(['self']);

/** Seconds of wall-clock and processor time. The time of ended children is known on Linux only, and is 0 elsewhere. */
export interface Times {
  wall: number;
  user: number;
  system: number;
  childUser: number;
  childSystem: number;
}

/** Milliseconds that never jump. The global `performance` would load eight modules at every start. */
export function steadyNow(): number {
  return process.uptime() * 1000;
}

/** Sleeps, and the event loop with it. */
export function blockFor(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** The times so far; `wall` counts from 1970. */
export function timesNow(): Times {
  const { user, system } = process.cpuUsage();
  const wall = (STARTED_AT + steadyNow()) / 1000;
  return { wall, user: user / 1e6, system: system / 1e6, ...childTimes() };
}

/** What was spent between two readings. */
export function timesBetween(start: Times, end: Times): Times {
  return {
    wall: end.wall - start.wall,
    user: end.user - start.user,
    system: end.system - start.system,
    childUser: end.childUser - start.childUser,
    childSystem: end.childSystem - start.childSystem,
  };
}

/** Counts a child's ended children as ours. Call the result when it exits: from then on, the system does that. */
export function countChildrenOf(pid: number): () => void {
  parentsOfTests.add(pid);
  return () => parentsOfTests.delete(pid);
}

function childTimes(): Pick<Times, 'childUser' | 'childSystem'> {
  const stats = [...parentsOfTests].map(procStatOf);
  const secondsIn = (field: number): number =>
    stats.reduce((ticks, stat) => ticks + Number(stat?.[field] ?? 0), 0) / TICKS_PER_SECOND;
  return { childUser: secondsIn(13), childSystem: secondsIn(14) };
}

/** The fields of a Linux process's `stat`, from its state on. */
export function procStatOf(pid: number | 'self'): string[] | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  } catch {
    return undefined;
  }
}
