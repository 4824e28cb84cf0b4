import { groupBy } from '../findings/findings.js';
import type { Part } from './parts.js';
import { numbersShards, showTrait, traitsOf } from './traits.js';

/** One run over a suite: one job, or those of its shards that are there. */
export interface LegRun {
  parts: [Part, ...Part[]];
  /** Equal in runs that differ only in how the suite was split. */
  leg: string;
  /** The traits in which it differs from the others: `perl 5.36`. */
  difference: string;
  /** The same, with a name where that is not enough. */
  label: string;
}

/** Puts together the shards that nothing sets apart. */
export function runsOf(parts: readonly Part[]): LegRun[] {
  const traits = traitsOf(parts);
  const legOf = (part: Part): string => JSON.stringify([traits.get(part), part.merge]);
  const valuesOf = (part: Part): Record<string, string> => traits.get(part)?.values ?? {};
  const groups = groupBy(parts, (part) => {
    const { shard } = part.origin;
    return shard ? `${legOf(part)} ${shard.count} ${shard.split}` : part;
  });

  const differs = ([key, value]: [string, string]): boolean =>
    groups.some(([other]) => valuesOf(other)[key] !== value && (key in valuesOf(other) || !numbersShards(value)));
  const show = ([key, value]: [string, string]): string[] => {
    const shown = numbersShards(value) ? showTrait(value) : value;
    return shown === '' ? [] : [key === 'job' ? shown : `${key} ${shown}`];
  };
  const nameOf = (part: Part): string =>
    part.origin.shard ? (part.merge ?? (showTrait(traits.get(part)?.stem ?? '') || part.name)) : part.name;

  const runs = groups.map((own) => ({
    parts: own,
    leg: legOf(own[0]),
    difference: Object.entries(valuesOf(own[0])).filter(differs).flatMap(show).join(', '),
  }));
  return runs.map((run) => {
    const isEnough =
      run.difference !== '' && runs.every((other) => other === run || other.difference !== run.difference);
    return {
      ...run,
      label: isEnough ? run.difference : [run.difference, nameOf(run.parts[0])].filter(Boolean).join(', '),
    };
  });
}
