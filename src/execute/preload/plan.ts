import { isModule } from './prologue.js';

const MOST_SERVERS = 8;
/** A server costs as much as one test's start. A further one, for a further module, saves each test much less. */
const FEWEST_FILES = { first: 2, further: 5 };

/** A server, and the files to fork from it. */
export interface ServerPlan {
  steps: readonly string[];
  files: string[];
}

/** Gives each file the longest beginning of its prologue that enough files share. */
export function planServers(prologues: ReadonlyMap<string, readonly string[]>): ServerPlan[] {
  const candidates = new Map<string, ServerPlan>();
  for (const [file, prologue] of prologues) {
    for (const [index, step] of prologue.entries()) {
      if (!isModule(step)) continue;
      const steps = prologue.slice(0, index + 1);
      const key = steps.join('\0');
      const candidate = candidates.get(key) ?? { steps, files: [] };
      candidate.files.push(file);
      candidates.set(key, candidate);
    }
  }
  const taken = new Set<string>();
  const plans: ServerPlan[] = [];
  for (const { steps, files: all } of [...candidates.values()].sort((a, b) => b.steps.length - a.steps.length)) {
    const files = all.filter((file) => !taken.has(file));
    const isFirst = steps.filter(isModule).length === 1;
    const hasNoOther = candidates.get(firstOf(steps))?.files.length === files.length;
    if (files.length < (isFirst || hasNoOther ? FEWEST_FILES.first : FEWEST_FILES.further)) continue;
    for (const file of files) taken.add(file);
    plans.push({ steps, files });
  }
  return plans.sort((a, b) => b.files.length - a.files.length).slice(0, MOST_SERVERS);
}

function firstOf(steps: readonly string[]): string {
  return steps.slice(0, steps.findIndex(isModule) + 1).join('\0');
}
