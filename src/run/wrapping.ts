import { createHash } from 'node:crypto';
import { Checkout } from '../diagnose/checkout.js';
import type { ExecutionListener } from '../execute/events.js';
import type { Placing } from '../execute/wrap/placing.js';
import { executeWrapped, type WrapOutcome } from '../execute/wrap/wrap.js';
import type { WrapOptions } from '../execute/wrap/wrap-options.js';
import { selectShard } from '../select/shards.js';
import type { Rules } from '../spec/rules/rules.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Test } from '../spec/test.js';
import { idleBesideWrap, idleWithoutHarness } from '../spec/wrap-settings.js';
import type { Selection } from './select-tests.js';

const UNSPLIT =
  "The wrapped command's tests cannot be split into shards: only Perl's harness, run on this machine, hands its files over. Remove shard, or split the tests with the tool's own flags.";

/** What a wrapped command adds to a run. */
export interface Wrapped extends Pick<WrapOutcome, 'halt' | 'output' | 'warnings'> {
  /** With the tests that the command turned out to have. */
  selection: Selection;
  errors: string[];
}

/** Runs the spec's `wrap`, with its shard taken from each call of the harness. */
export async function runWrapped(
  spec: RunSpec,
  selection: Selection,
  given: Pick<WrapOptions, 'suite' | 'orderFor'>,
  listen: ExecutionListener,
): Promise<Wrapped> {
  const { wrap: script = '', shell, env, shard, rules, exclusive, retries, preload, timeoutMs } = spec;
  const idle = selection.suiteSize === 0 ? idleBesideWrap(spec) : [];
  for (const message of idle) listen({ type: 'notice', message });
  const { stdin, signal, recordTo, failFast } = given.suite;
  const jobs = spec.hasJobs ? spec.jobs : undefined;
  const suite = { jobs, rules, exclusive, retries, preload, timeoutMs, failFast, stdin, signal, recordTo };
  const split = new Split(spec, selection);
  const choose = (tests: Test[], rules: Rules | undefined): Test[] => split.choose(tests, rules);
  const outcome = await executeWrapped({ ...given, ...placingOf(spec), script, shell, env, suite, choose }, listen);

  const { halt, output, hasHandedOver, hasOthers, hasFailed } = outcome;
  const isUnreached = hasOthers || (!hasHandedOver && !hasFailed && !halt);
  const unused = isUnreached ? idleWithoutHarness(spec, hasHandedOver) : [];
  for (const message of unused) listen({ type: 'notice', message });
  const warnings = [...idle, ...outcome.warnings, ...unused];
  return { halt, output, warnings, errors: shard && isUnreached ? [UNSPLIT] : [], selection: split.selection };
}

/** How names from a build's copy or another machine are placed in the checkout. */
export function placingOf({ root, cwd }: RunSpec): Placing {
  const checkout = new Checkout({ root, workingDirectory: cwd });
  return { root, cwd, place: (printed) => checkout.fileOf(printed) };
}

/** A selection that grows by each call of the harness. */
class Split {
  readonly #digests: string[] = [];

  constructor(
    private readonly spec: RunSpec,
    public selection: Selection,
  ) {}

  choose(all: Test[], rules: Rules | undefined): Test[] {
    const { tests, suiteSize, positions, shard } = this.selection;
    for (const [index, test] of all.entries()) positions?.set(test, suiteSize + index);
    const own = this.#partOf(all, rules);
    const split = `wrap-${digestOf(this.#digests)}`;
    const grown = { tests: [...tests, ...own], suiteSize: suiteSize + all.length, shard: shard && { ...shard, split } };
    this.selection = { ...this.selection, ...grown };
    return own;
  }

  #partOf(all: Test[], rules: Rules | undefined): Test[] {
    const { shard } = this.spec;
    if (!shard) return all;
    if (this.#digests.length === 0) this.#digests.push(this.selection.shard?.split ?? '');
    // Or else a script that calls the harness once for each file would give them all to the first shard.
    const turn = Number.parseInt(digestOf(all.map(({ description }) => description)).slice(0, 6), 16);
    const index = ((shard.index + turn) % shard.count) + 1;
    const { tests, split } = selectShard(all, { ...shard, index }, rules, this.selection.durationOf);
    this.#digests.push(split);
    return tests;
  }
}

/** Whatever their order, as calls under `make -j` have none. */
function digestOf(texts: readonly string[]): string {
  return createHash('sha256').update(texts.toSorted().join('\0')).digest('hex').slice(0, 16);
}
