import type { Shard } from '../base/quantities.js';
import { readReport } from '../report/read.js';
import type { Origin } from '../report/report.js';
import type { DurationOf } from '../select/durations.js';
import { type Folders, reportNameOf } from '../select/names.js';
import { selectShard } from '../select/shards.js';
import type { Rules } from '../spec/rules/rules.js';
import type { Test } from '../spec/test.js';

/** One shard's part of a suite, with what a merge needs to put the parts together. */
export interface ShardPlan {
  tests: Test[];
  shard: NonNullable<Origin['shard']>;
  /** Each test's index in the whole suite. */
  positions: ReadonlyMap<Test, number>;
}

/** The durations in an earlier `report.json`, by the names in it. `setting` is the flag or input that names it. */
export function readTimings(setting: string, path: string): Map<string, number> {
  const durations = new Map<string, number>();
  for (const { name, status, durationMs } of readReport(path, `${path} (${setting})`).files) {
    if (status !== 'not-run') durations.set(name, Math.max(durationMs, durations.get(name) ?? 0));
  }
  return durations;
}

/** Looks tests up in durations that go by the report's names. */
export function durationLookup(durations: ReadonlyMap<string, number>, folders: Folders): DurationOf {
  return (test) => durations.get(reportNameOf(test, folders));
}

/** Picks one shard's tests. `durationOf` must be the same in all shards, and so never comes from a cache. */
export function planShard(suite: readonly Test[], shard: Shard, rules?: Rules, durationOf?: DurationOf): ShardPlan {
  const { tests, split } = selectShard(suite, shard, rules, durationOf);
  return { tests, shard: { ...shard, split }, positions: new Map(suite.map((test, index) => [test, index])) };
}
