import { groupBy } from '../findings/findings.js';
import { labelOf } from '../report.js';
import type { Part } from './folder.js';

/** The parts that make up one run over the suite: one job, or all its shards. */
export interface Leg {
  label: string;
  parts: Part[];
}

type Traits = Record<string, string>;

/** Sorts parts into legs, keeps each job's last attempt, and says what is missing or does not fit. */
export function arrangeLegs(all: readonly Part[]): { legs: Leg[]; problems: string[] } {
  const parts = withoutEarlierMerges(all);
  const traitsOf = legTraits(parts);
  const legs: Leg[] = [];
  const problems: string[] = [];
  for (const group of groupBy(parts, (part) => JSON.stringify([!part.report.origin.shard, traitsOf(part)]))) {
    const traits = Object.entries(traitsOf(group[0]));
    const label = traits.map(([key, value]) => (key === 'job' ? value : `${key} ${value}`)).join(', ');
    const latest = groupBy(group, (part) => part.report.origin.shard?.index).flatMap(lastAttempts);
    const found = group[0].report.origin.shard ? shardProblems(latest, label && ` of the leg "${label}"`) : [];
    problems.push(...found);
    if (latest.length === 1 || !overlap(latest)) legs.push({ label: label || group[0].name, parts: latest });
    else legs.push(...latest.map((part) => ({ label: part.name, parts: [part] })));
  }
  return { legs: legs.sort((one, other) => one.label.localeCompare(other.label, 'en', { numeric: true })), problems };
}

/** Whether any file is in more than one part. */
export function overlap(parts: readonly Part[]): boolean {
  const names = parts.flatMap(({ report }) => report.files.map(labelOf));
  return new Set(names).size < names.length;
}

/** A pattern of artifacts easily takes in the result of an earlier merge of the same jobs. */
function withoutEarlierMerges(parts: readonly Part[]): Part[] {
  const originals = parts.filter(({ report }) => !report.origin.isMerged);
  const names = new Set(originals.flatMap(({ report }) => report.files.map(({ name }) => name)));
  const isCovered = ({ report }: Part): boolean => names.size > 0 && report.files.every(({ name }) => names.has(name));
  return parts.filter((part) => !part.report.origin.isMerged || !isCovered(part));
}

/** What tells a part's leg from the others: not what all share, nor what only goes with the shard's number. */
function legTraits(parts: readonly Part[]): (part: Part) => Traits {
  const traitOf = (part: Part, key: string): string | undefined => part.report.origin.leg?.[key];
  const varies = (group: readonly Part[], key: string): boolean =>
    new Set(group.map((part) => traitOf(part, key))).size > 1;
  const shards = parts.filter(({ report }) => report.origin.shard);
  const byNumber = groupBy(shards, ({ report: { origin } }) => origin.shard?.index);
  const tellsLegs = (part: Part, key: string): boolean =>
    part.report.origin.shard ? byNumber.some((group) => varies(group, key)) : varies(parts, key);
  return (part) =>
    Object.fromEntries(Object.entries(part.report.origin.leg ?? {}).filter(([key]) => tellsLegs(part, key)));
}

function lastAttempts(parts: readonly Part[]): Part[] {
  const attemptOf = (part: Part): number => part.report.origin.attempt ?? 1;
  // Without traits or a shard, nothing shows that two parts are attempts of one job, and none may be dropped.
  const isOneJob = parts.every(({ report: { origin } }) => origin.shard || origin.leg);
  if (!isOneJob) return [...parts];
  // Jobs that look alike, as two calls of a reusable workflow do, show in one attempt; only their names tell them apart.
  const areSeveralJobs = groupBy(parts, attemptOf).some((group) => group.length > 1);
  return groupBy(parts, (part) => areSeveralJobs && part.source).flatMap((attempts) => {
    const last = Math.max(...attempts.map(attemptOf));
    return attempts.filter((part) => attemptOf(part) === last);
  });
}

function shardProblems(parts: readonly Part[], ofLeg: string): string[] {
  const shardOf = (part: Part): string => `${part.report.origin.shard?.index}/${part.report.origin.shard?.count}`;
  const list = (group: readonly Part[]): string => group.map((part) => `${shardOf(part)} (${part.name})`).join(', ');
  const splits = groupBy(parts, ({ report: { origin } }) => `${origin.shard?.count} ${origin.shard?.split}`);
  if (splits.length > 1) {
    return [
      `The shards${ofLeg} come from different splits: ${splits.map(list).join(' against ')}. Give all shards the same files, rules, timings and count.`,
    ];
  }
  const count = parts[0]?.report.origin.shard?.count ?? 0;
  const present = new Set(parts.map(shardOf));
  const missing = Array.from({ length: count }, (_, index) => `${index + 1}/${count}`).filter(
    (each) => !present.has(each),
  );
  const repeated = groupBy(parts, shardOf).filter((group) => group.length > 1);
  const subject = missing.length === 1 ? `Shard ${missing[0]}${ofLeg} is` : `Shards ${missing.join(', ')}${ofLeg} are`;
  return [
    ...(missing.length > 0 ? [`${subject} missing. Check that every shard's job ran and left its report.`] : []),
    ...repeated.map((group) => `One shard${ofLeg} is there more than once: ${list(group)}. Merge each shard once.`),
  ];
}
