// Finding and ending the processes that a job leaves behind. Linux only, and by sampling: a quick one can escape.

import { existsSync, readdirSync, readFileSync } from 'node:fs';

const SAMPLE_MS = 100;

function processTable() {
  const pids = existsSync('/proc/self/stat') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  return pids.flatMap((pid) => {
    try {
      const [, name, state, parent, group] = /\((.*)\) (\S) (\d+) (\d+)/s.exec(
        readFileSync(`/proc/${pid}/stat`, 'utf8'),
      );
      return state === 'Z' ? [] : [{ pid: Number(pid), name, parent: Number(parent), group: Number(group) }];
    } catch {
      return []; // It has just ended.
    }
  });
}

/**
 * Follows the descendants of the processes given to `add`, each of which must lead a process group of its own.
 * @returns {{ add: (pid: number) => void, end: () => { pid: number, name: string }[] }}
 */
export function watchDescendants() {
  let groups = new Set();

  function sample() {
    const table = processTable();
    const ours = new Map();
    for (let before = -1; before < ours.size; ) {
      before = ours.size;
      for (const each of table) {
        if (!groups.has(each.group) && !ours.has(each.parent)) continue;
        ours.set(each.pid, each);
        groups.add(each.group);
      }
    }
    // An empty group is forgotten at once, since its number may be used again.
    groups = new Set([...ours.values()].map((each) => each.group));
    return [...ours.values()];
  }

  const timer = setInterval(sample, SAMPLE_MS).unref();
  return {
    add: (pid) => groups.add(pid),
    end() {
      clearInterval(timer);
      const left = sample().map(({ pid, name }) => ({ pid, name }));
      for (const { pid } of left) {
        try {
          process.kill(pid, 'SIGKILL');
        } catch {
          // It has just ended.
        }
      }
      return left;
    },
  };
}
