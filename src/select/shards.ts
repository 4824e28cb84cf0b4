import { createHash } from 'node:crypto';
import type { Shard } from '../base/quantities.js';
import { applyRules, type Group, type Rules, testsIn } from '../spec/rules/rules.js';
import type { Test } from '../spec/test.js';
import { type DurationOf, estimateDurations } from './durations.js';

// Bounds the search for a better split by work, not by time, so that every shard finds the same one.
const MOST_COMPARISONS = 20_000_000;

/** Tests that must stay in one shard. */
interface Unit {
  tests: Test[];
  key: string;
  weight: number;
}

interface Bin {
  units: Unit[];
  load: number;
}

/** One shard's part of a suite. */
export interface ShardSelection {
  /** In the order given. */
  tests: Test[];
  /** A digest of the whole split: equal in shards that belong together. */
  split: string;
}

/** Splits a suite by its names, rules and durations alone, whatever its order, and gives one part. */
export function selectShard(
  tests: readonly Test[],
  shard: Shard,
  rules?: Rules,
  durationOf?: DurationOf,
): ShardSelection {
  const { matched, unmatched } = applyRules(rules ?? { par: '**' }, tests);
  const estimate = estimateDurations(tests, durationOf);
  const units = [...unsplittable(matched), ...unmatched.map((test) => [test])]
    .map((members) => ({
      tests: members,
      key: members
        .map(({ description }) => description)
        .sort()
        .join('\0'),
      weight: members.reduce((sum, test) => sum + estimate(test), 0),
    }))
    .sort((one, other) => other.weight - one.weight || (one.key < other.key ? -1 : 1));

  const bins = balance(units, shard.count);
  const keys = bins.map((bin) => bin.units.map(({ key }) => key).sort());
  const own = new Set(bins[shard.index - 1]?.units.flatMap((unit) => unit.tests));
  const split = createHash('sha256').update(JSON.stringify(keys)).digest('hex').slice(0, 16);
  return { tests: tests.filter((test) => own.has(test)), split };
}

function unsplittable(member: Group | Test): Test[][] {
  if ('members' in member && member.kind === 'par') return member.members.flatMap(unsplittable);
  return [testsIn(member)].filter((tests) => tests.length > 0);
}

/** Each unit, heaviest first, goes to the lightest bin; then pairs of bins trade units while that evens them out. */
function balance(units: readonly Unit[], count: number): Bin[] {
  const bins = Array.from({ length: count }, (): Bin => ({ units: [], load: 0 }));
  for (const unit of units) {
    const lightest = bins.reduce((best, bin) => (bin.load < best.load ? bin : best));
    move(unit, undefined, lightest);
  }
  let comparisons = 0;
  for (let improved = true; improved; ) {
    improved = false;
    for (const heavy of bins) {
      for (const light of bins) {
        comparisons += 1 + (heavy.load > light.load + 1 ? heavy.units.length * (light.units.length + 1) : 0);
        if (comparisons > MOST_COMPARISONS) return bins;
        if (heavy.load > light.load + 1 && trade(heavy, light)) improved = true;
      }
    }
  }
  return bins;
}

/** Makes the move or swap that brings two bins closest, if any brings them closer. */
function trade(heavy: Bin, light: Bin): boolean {
  const gap = heavy.load - light.load;
  let best: { given?: Unit; taken?: Unit | undefined; gap: number } = { gap };
  for (const given of heavy.units) {
    for (let index = 0; index <= light.units.length; index++) {
      const taken = light.units[index];
      const gapAfter = Math.abs(gap - 2 * (given.weight - (taken?.weight ?? 0)));
      if (gapAfter < best.gap) best = { given, taken, gap: gapAfter };
    }
  }
  if (best.given) move(best.given, heavy, light);
  if (best.taken) move(best.taken, light, heavy);
  return best.given !== undefined;
}

function move(unit: Unit, from: Bin | undefined, to: Bin): void {
  if (from) {
    from.units.splice(from.units.indexOf(unit), 1);
    from.load -= unit.weight;
  }
  to.units.push(unit);
  to.load += unit.weight;
}
