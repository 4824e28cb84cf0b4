import { totalOf } from '../../tap/counts.js';
import { groupBy } from '../findings/findings.js';
import { labelOf } from '../report.js';
import { isRemainder, type Part } from './parts.js';
import { type LegRun, runsOf } from './suite-runs.js';

const STOPPED_SCRIPT = ' A wrapped script that fails in one shard, and so skips its later tests there, also does this.';
const ONE_RUN_ADVICE = " The jobs and folders of one leg may differ only in the shard's number.";
const REPEAT_ADVICE = 'Merge each shard once. Give each leg names of its own, and keep them in every attempt.';

/** Parts that have no file twice. */
export interface Leg {
  /** Empty where no file is in two legs. */
  label: string;
  parts: Part[];
}

/** Sorts parts into legs, and gives all that fails their merge besides files. */
export function arrangeLegs(parts: readonly Part[]): { legs: Leg[]; problems: string[] } {
  const runs = runsOf(parts.filter((part) => !isRemainder(part)));
  const problems = [...shardProblems(runs), ...ownProblems(parts), ...emptyAmongOthers(parts)];
  const showsLegs = overlap(parts);
  const legs = runs
    .flatMap((run): Leg[] =>
      overlap(run.parts)
        ? run.parts.map((part) => ({ label: part.name, parts: [part] }))
        : [{ label: showsLegs ? run.label : run.difference, parts: run.parts }],
    )
    .sort((one, other) => one.label.localeCompare(other.label, 'en', { numeric: true }));
  const labels = distinct(legs.map(({ label }) => label));
  return { legs: legs.map((leg, index) => ({ ...leg, label: (showsLegs && labels[index]) || '' })), problems };
}

function shardProblems(runs: readonly LegRun[]): string[] {
  const shardOf = ({ origin: { shard } }: Part): string => `${shard?.index}/${shard?.count}`;
  const list = (parts: readonly Part[]): string => parts.map((part) => `${shardOf(part)} (${part.name})`).join(', ');
  const missingFrom = ({ parts }: LegRun): string[] => {
    const count = parts[0].origin.shard?.count ?? 0;
    const present = new Set(parts.map(shardOf));
    return Array.from({ length: count }, (_, index) => `${index + 1}/${count}`).filter((each) => !present.has(each));
  };
  const ofLeg = (label: string): string => (label && runs.length > 1 ? ` of the leg "${label}"` : '');

  const incomplete = runs.filter((run) => missingFrom(run).length > 0);
  const advice = incomplete.length > 1 ? ONE_RUN_ADVICE : '';
  const gaps = groupBy(incomplete, ({ leg }) => leg).map(([run, ...others]) => {
    if (others.length > 0) {
      const splits = [run, ...others].map(({ parts }) => list(parts)).join(' against ');
      const stop = run.parts[0]?.origin.shard?.split.startsWith('wrap-') ? STOPPED_SCRIPT : '';
      return `The shards${ofLeg(run.difference)} come from different splits: ${splits}. Give all shards the same files, rules, timings and count.${stop}`;
    }
    const missing = missingFrom(run);
    const [shards, are] = missing.length === 1 ? ['Shard', 'is'] : ['Shards', 'are'];
    return `${shards} ${missing.join(', ')}${ofLeg(run.label)} ${are} missing. Check that every shard's job ran and left its report.${advice}`;
  });
  const repeats = runs.flatMap(({ parts, label }) =>
    groupBy(parts, shardOf)
      .filter(({ length }) => length > 1)
      .map((same) => `One shard${ofLeg(label)} is there more than once: ${list(same)}. ${REPEAT_ADVICE}`),
  );
  return [...gaps, ...repeats];
}

function ownProblems(parts: readonly Part[]): string[] {
  return parts.flatMap(({ name, problems }) => problems.map((problem) => `${name}: ${problem}`));
}

/** The others' tests would hide that a job ran none. If no job ran any, the merged report says so itself. */
function emptyAmongOthers(parts: readonly Part[]): string[] {
  if (parts.every(({ files }) => files.every(({ file }) => totalOf(file.counts) === 0))) return [];
  return parts
    .filter(({ origin }) => origin.failedAsEmpty)
    .map(({ name }) => `${name} ran no tests. If that is meant, set fail-on-empty to false in its job.`);
}

/** Whether any file is in more than one part. */
function overlap(parts: readonly Part[]): boolean {
  const names = parts.flatMap(({ files }) => files.map(({ file }) => labelOf(file)));
  return new Set(names).size < names.length;
}

function distinct(labels: readonly string[]): string[] {
  const taken = new Set<string>();
  return labels.map((wanted) => {
    let label = wanted;
    for (let repeat = 2; taken.has(label); repeat++) label = `${wanted} (${repeat})`;
    taken.add(label);
    return label;
  });
}
