import { groupBy } from '../findings/findings.js';
import type { FileReport } from '../report.js';
import { hasFailed, isRemainder, type Part, type PartFile } from './parts.js';
import { type LegTraits, traitsOf, withoutAttempt } from './traits.js';

type TraitsByPart = ReadonlyMap<Part, LegTraits>;

interface Succession {
  part: Part;
  successor: Part;
  /** The files that failed in it, and that all later attempts have skipped or never reached. */
  neverRerun: string[];
}

/** Drops what is there twice through an earlier merge, and earlier attempts. Each gets a sentence. */
export function passOver(given: readonly Part[]): { parts: Part[]; warnings: string[]; problems: string[] } {
  const all = given.map((part) => ({ ...part }));
  const traits = traitsOf(all);
  const kept = new Set(all);
  const warnings: string[] = [];
  const replace = (part: Part, successor: Part): void => {
    kept.delete(part);
    joinRuns(all, part, successor, traits);
  };

  const originals = groupBy(all, ({ digest }) => digest).flatMap((copies) => {
    const original = copies.find(({ container }) => container === undefined) ?? copies[0];
    return copies
      .filter((part) => part !== original && part.container !== undefined)
      .map((part) => ({ part, original }));
  });
  for (const { part, original } of originals) replace(part, original);
  for (const group of groupBy(originals, ({ part }) => part.container)) {
    const names = group.map(({ original }) => original.name).join(', ');
    warnings.push(`What ${group[0].part.container} had merged from ${names} was passed over there, to count it once.`);
  }
  for (const part of all.filter((each) => kept.has(each) && isUnrecordedCopy(each, all))) {
    kept.delete(part);
    warnings.push(`${part.name} was passed over: it is a merge of results that are here themselves.`);
  }
  const problems: string[] = [];
  for (const { part, successor, neverRerun } of laterAttempts([...kept], traits)) {
    replace(part, successor);
    for (const name of neverRerun) {
      problems.push(`${name} failed in attempt ${attemptOf(part)} (${part.name}), and no later attempt ran it.`);
    }
    if (isRemainder(part) && !hasFailed(part)) continue;
    const earlier = `attempt ${attemptOf(part)}${hasFailed(part) ? ', which failed' : ''}`;
    warnings.push(
      `${part.name} (${earlier}) was passed over for attempt ${attemptOf(successor)} of the same job, ${successor.name}.`,
    );
  }
  return { parts: [...kept].filter((part) => !isRemainder(part) || hasFailed(part)), warnings, problems };
}

function attemptOf({ origin }: Part): number {
  return origin.attempt ?? 1;
}

/** Shards of different merges are of different runs, unless one takes another's place: then its fellows follow it. */
function joinRuns(all: readonly Part[], part: Part, successor: Part, traits: TraitsByPart): void {
  const { merge } = successor;
  if (part.merge === merge || part.origin.shard?.split !== successor.origin.shard?.split) return;
  const runOf = (each: Part): string => JSON.stringify([traits.get(each), each.merge, each.origin.shard?.split]);
  const run = runOf(part);
  for (const fellow of part.origin.shard ? all.filter((each) => runOf(each) === run) : []) {
    if (merge === undefined) delete fellow.merge;
    else fellow.merge = merge;
  }
}

/** Release 1.0 recorded no parts, so its merges are known by their very results, down to the milliseconds. */
function isUnrecordedCopy(merged: Part, all: readonly Part[]): boolean {
  if (!merged.origin.isMerged || isRemainder(merged) || merged.problems.length > 0 || merged.cancelled) return false;
  const jobs = all.filter(({ origin }) => !origin.isMerged);
  const resultOf = ({ file, failures }: PartFile): string =>
    JSON.stringify([file.name, file.status, file.durationMs, file.counts, failures.map(({ name }) => name)]);
  const results = new Set(jobs.flatMap(({ files }) => files.map(resultOf)));
  const startsAlike = jobs.some(({ startedAt }) => startedAt === merged.startedAt);
  return startsAlike && !merged.origin.failedAsEmpty && merged.files.every((file) => results.has(resultOf(file)));
}

/**
 * Pairs parts with a later attempt of their job. Two calls of a reusable workflow can agree in every name, so the later
 * attempt must also have all their files, and as many such parts as any earlier attempt had.
 */
function laterAttempts(parts: readonly Part[], traits: TraitsByPart): Succession[] {
  const runOf = (part: Part): string =>
    JSON.stringify([traits.get(part), part.origin.shard?.split, attemptOf(part), part.merge]);
  const suites = new Map<Part, Map<string, FileReport>>();
  // A shard's files may have gone to its fellows, if the timings changed between the attempts.
  for (const run of groupBy(parts, (part) => (part.origin.shard ? runOf(part) : part))) {
    const suite = new Map(run.flatMap(({ files }) => files.map(({ file }) => [file.name, file])));
    for (const part of run) suites.set(part, suite);
  }
  return groupBy(parts, (part) => jobOf(part, traits)).flatMap((job) =>
    job.flatMap((part) => {
      const alike = job.filter((other) => part.files.every(({ file }) => suites.get(other)?.has(file.name)));
      const attempts = groupBy(alike, attemptOf).sort(([one], [other]) => attemptOf(other) - attemptOf(one));
      const twins = Math.max(...attempts.map(({ length }) => length));
      const [successor] = attempts.find(({ length }) => length === twins) ?? [];
      if (!successor || attemptOf(successor) <= attemptOf(part)) return [];
      const later = alike.filter((other) => attemptOf(other) > attemptOf(part));
      const neverRerun = part.files
        .filter(({ file }) => file.status === 'failed')
        .filter(({ file }) => !later.some((other) => hasRun(suites.get(other)?.get(file.name), file)))
        .map(({ file }) => file.name);
      return [{ part, successor, neverRerun }];
    }),
  );
}

/** Whether a failed file was tried again. One that has turned tests into skips, and passes no more, was not. */
function hasRun(again: FileReport | undefined, { counts }: FileReport): boolean {
  if (!again || again.status === 'skipped' || again.status === 'not-run') return false;
  return again.status === 'failed' || again.counts.passed > counts.passed || again.counts.skipped <= counts.skipped;
}

/** What is the same in all attempts of a job. A folder's name is the user's choice, and means nothing outside its merge. */
function jobOf(part: Part, traits: TraitsByPart): string {
  const { leg, shard, isMerged } = part.origin;
  const name = shard && !part.isArtifact ? traits.get(part)?.stem : withoutAttempt(part.source);
  return JSON.stringify([name, part.isArtifact || part.merge, leg, shard?.index, shard?.count, isMerged]);
}
