import { groupBy } from '../findings/findings.js';
import type { Part } from './parts.js';

const NUMBER = /\d+/g;
const BLANK = '\0';
const ATTEMPT_IN_NAME = /(?<![a-z])(?:attempt|re-?try|re-?run|again)(?:[-_ .]?\d+)?(?![a-z])/gi;
/** Digests and the names of temporary folders. */
const RANDOM_WORD = /^[\da-f]{6,}$|\d[a-z]|[a-z\d][A-Z].*\d/;

/** What tells a part's leg from the others, without whatever only numbers its shard. */
export interface LegTraits {
  /** Its job, step and matrix values. */
  values: Record<string, string>;
  /** The words of its artifact's or folder's name, where all its fellow shards are named by number. */
  stem: string;
}

/** Finds the traits of each part. */
export function traitsOf(parts: readonly Part[]): Map<Part, LegTraits> {
  const traits = new Map(parts.map((part) => [part, { values: { ...part.origin.leg }, stem: '' }]));
  const shards = parts.filter(({ origin }) => origin.shard);
  for (const job of groupBy(shards, ({ origin }) => origin.leg?.job?.replace(NUMBER, ''))) {
    for (const [key, texts] of numberingTraits(job)) {
      for (const [index, part] of job.entries()) Object.assign(traits.get(part)?.values ?? {}, { [key]: texts[index] });
    }
  }
  const runOf = (part: Part): string => JSON.stringify([traits.get(part)?.values, part.origin.shard?.split]);
  for (const run of groupBy(shards, runOf)) {
    const stems = withoutShardNumbers(run, run.map(tellingWords), (part) => part.origin.attempt);
    for (const [index, part] of run.entries()) Object.assign(traits.get(part) ?? {}, { stem: stems?.[index] ?? '' });
  }
  return traits;
}

/** A trait or stem for a reader. */
export function showTrait(text: string): string {
  return text.replaceAll(BLANK, '').replace(/^\W+|[\s/_.-]+$/g, '');
}

/** Whether a trait held a shard's number. */
export function numbersShards(value: string): boolean {
  return value.includes(BLANK);
}

/** A name as it is in every attempt: `shard-1-attempt-2` is `shard 1`. */
export function withoutAttempt(name: string): string {
  return wordsOf(name.replace(ATTEMPT_IN_NAME, '')).join(' ');
}

/**
 * The traits that give a job's shards their numbers, each with what is left of its values. That a trait merely changes
 * with the shard shows nothing: one shard from Linux and another from macOS are not a run.
 */
function numberingTraits(shards: readonly Part[]): [key: string, rest: string[]][] {
  const keys = new Set(shards.flatMap(({ origin }) => Object.keys(origin.leg ?? {})));
  const candidates = [...keys].flatMap((key) => {
    const values = shards.map(({ origin }) => origin.leg?.[key] ?? '');
    const isNamed = [key, ...values].some((text) => /shard/i.test(text));
    const pairs = new Set(shards.map((part, index) => `${part.origin.shard?.index} ${values[index]}`));
    const isLettered = /shard/i.test(key) && pairs.size === groupBy(shards, (part) => part.origin.shard?.index).length;
    const rest = withoutShardNumbers(shards, values) ?? (isLettered ? values.map(() => BLANK) : undefined);
    return rest ? [{ key, rest, isNamed }] : [];
  });
  const named = candidates.filter(({ isNamed }) => isNamed);
  return (named.length > 0 ? named : candidates.slice(-1)).map(({ key, rest }) => [key, rest]);
}

/** Blanks the numbers that are the shard's in every text, counted from 1 or from 0; `undefined` if there are none. */
function withoutShardNumbers(
  shards: readonly Part[],
  texts: readonly string[],
  otherNumberOf?: (part: Part) => number | undefined,
): string[] | undefined {
  // From the end, as a leg's own numbers tend to come first.
  const numbers = texts.map((text) => (text.match(NUMBER) ?? []).map(Number).reverse());
  const placesOf = (numberOf: (part: Part) => number | undefined): number[] =>
    [...(numbers[0]?.keys() ?? [])].filter((place) =>
      shards.every((part, index) => numbers[index]?.[place] === (numberOf(part) ?? -1)),
    );
  const places = [0, 1].flatMap((offset) => placesOf(({ origin }) => (origin.shard?.index ?? 0) - offset));
  if (places.length === 0) return undefined;
  const blanked = new Set([...places, ...(otherNumberOf ? placesOf(otherNumberOf) : [])]);
  return texts.map((text, index) => {
    let place = numbers[index]?.length ?? 0;
    return text.replace(NUMBER, (number) => (blanked.has(--place) ? BLANK : number));
  });
}

/** The words of a part's name that its traits do not say already. */
function tellingWords({ source, origin }: Part): string {
  const known = new Set(Object.values(origin.leg ?? {}).flatMap(wordsOf));
  const words = withoutAttempt(source).split(' ');
  return words.filter((word) => !RANDOM_WORD.test(word) && (/\d/.test(word) || !known.has(word))).join(' ');
}

function wordsOf(text: string): string[] {
  return text.split(/[\s/\\_.:-]+/).filter(Boolean);
}
