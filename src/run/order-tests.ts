import { resolve } from 'node:path';
import { messageOf } from '../base/errors.js';
import type { SuiteOptions } from '../execute/suite-options.js';
import { SavedState } from '../select/state/state.js';
import type { TestState } from '../select/state/state-result.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Test } from '../spec/test.js';
import type { RunHost } from './host.js';
import type { Selection } from './select-tests.js';

/** Git only decides which test comes first, and is not worth a longer wait. */
const GIT_MS = 3000;

/** What decides which tests start first, where the rules leave that open. */
export async function orderOf(
  spec: RunSpec,
  host: RunHost,
  selection: Selection,
  notice: (message: string) => void,
): Promise<Pick<SuiteOptions, 'durationOf' | 'priorityOf'>> {
  const { durationOf: timed, state } = selection;
  if (spec.shuffle || spec.reverse || state?.hasSelection) return { durationOf: timed };
  const seeksFailures = spec.failFast || spec.watch;
  const [recalled, changed] = await Promise.all([
    spec.jobs > 1 || seeksFailures ? host.recall?.() : undefined,
    seeksFailures ? changedFiles(spec, host, notice) : [],
  ]);
  const saved = seeksFailures || spec.formatter === 'pretty' ? savedTests(spec, state) : undefined;
  const durationOf = (test: Test): number | undefined => {
    const seconds = saved?.get(test.name)?.elapsed;
    return timed?.(test) ?? recalled?.durationOf?.(test) ?? (seconds === undefined ? undefined : seconds * 1000);
  };
  const isKnown = timed || recalled?.durationOf || saved?.size;
  if (!seeksFailures) return { durationOf: isKnown ? durationOf : undefined };

  const priorityOf = (await import('../select/likelihood.js')).likelihoodOfFailure({
    cwd: spec.cwd,
    changedFiles: [...(recalled?.changedFiles ?? []), ...changed],
    failedLastTime: (test) => recalled?.failedLastTime?.(test) ?? Boolean(saved?.get(test.name)?.result),
  });
  return { durationOf: isKnown ? durationOf : undefined, priorityOf };
}

async function changedFiles(
  { cwd, base }: RunSpec,
  { signal }: RunHost,
  notice: (message: string) => void,
): Promise<string[]> {
  const [{ repositoryAround }, { changedSince }] = await Promise.all([
    import('../git/root.js'),
    import('../git/changed-files.js'),
  ]);
  const root = repositoryAround(cwd);
  try {
    if (!root) throw new Error(`${cwd} is in no Git repository.`);
    const { files } = await changedSince(root, base, { signal, timeoutMs: GIT_MS });
    return files.map(({ path }) => resolve(root, path));
  } catch (error) {
    const isExpected = !root && base === undefined;
    if (!isExpected && !signal?.aborted)
      notice(`The changed files are unknown, so they do not decide the order. ${messageOf(error)}`);
    return [];
  }
}

/** What the state file says, also in a run that does not ask for one. There, damage to it only costs the order. */
function savedTests({ statefile: store, cwd }: RunSpec, state: SavedState | undefined): Map<string, TestState> {
  try {
    return new Map((state ?? new SavedState({ store, cwd })).results.tests.map((test) => [test.name, test]));
  } catch {
    return new Map();
  }
}
