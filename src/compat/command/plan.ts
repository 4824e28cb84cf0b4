import { resolve } from 'node:path';
import type { ShardPlan } from '../../run/shard.js';
import type { DurationOf } from '../../select/durations.js';
import { readRulesFile } from '../../spec/rules/rules-file.js';
import type { Settings } from '../../spec/settings.js';
import type { Test } from '../../spec/test.js';
import type { CommandContext } from './context.js';

/** The part of a suite that this run takes. */
export interface Plan extends Partial<ShardPlan> {
  /** In the order given. */
  tests: Test[];
  /** For starting the slowest first. */
  durationOf: DurationOf | undefined;
}

/** Applies `shard` and `timings` to a suite. */
export async function planRun(suite: Test[], settings: Settings, context: CommandContext): Promise<Plan> {
  const { shard, timings } = settings;
  const { cwd, root = cwd, env, durationOf: remembered } = context;
  if (!shard && !timings) return { tests: suite, durationOf: remembered };

  const { durationLookup, planShard, readTimings } = await import('../../run/shard.js');
  const timed = timings ? durationLookup(readTimings('timings', resolve(cwd, timings)), { root, cwd }) : undefined;
  const part = shard && planShard(suite, shard, settings.rules ?? readRulesFile({ cwd, env }), timed);
  return { tests: suite, ...part, durationOf: timed ? (test) => timed(test) ?? remembered?.(test) : remembered };
}
