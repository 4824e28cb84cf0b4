import { createHash } from 'node:crypto';
import { type Failure, titleOf } from '../report.js';
import { groupBy } from './findings.js';

/** What tells a failure from others in its file. */
export interface Fingerprint {
  title: string;
  message: string;
  line: number | null;
}

/** Which of a file's failures were there before. Of those in neither list, it cannot be told. */
export interface Recognition {
  known: Failure[];
  unknown: Failure[];
}

/** Digests, so that no test's output is stored. */
export function fingerprintOf({ path, name, message, line }: Failure): Fingerprint {
  return { title: digest(titleOf(path, name)), message: digest(message), line };
}

/** Looks for each failure among earlier ones. */
export function recognise(failures: readonly Failure[], earlier: readonly Fingerprint[]): Recognition {
  const groups = namesakesIn(failures, earlier);
  return {
    known: groups.flatMap(({ namesakes, before }) => mostAlike(namesakes, before)),
    unknown: groups.flatMap(({ namesakes, before }) => (before.length === 0 ? namesakes : [])),
  };
}

/**
 * The same among failures that the first release recorded. Its names had times and marks but no headings, and it
 * worded many messages and placed some failures otherwise.
 */
export function recogniseReworded(failures: readonly Failure[], earlier: readonly Fingerprint[]): Recognition {
  const groups = namesakesIn(failures, earlier);
  const known = groups.flatMap(({ namesakes, before }) =>
    namesakes.length === 1 && before.length === 1 && namesakes[0].name ? namesakes : mostAlike(namesakes, before),
  );
  const claimed = new Set(groups.flatMap(({ before }) => before));
  const orphans = earlier.filter((old) => !claimed.has(old));
  const strangers = groups.flatMap(({ namesakes, before }) => (before.length === 0 ? namesakes : []));
  if (orphans.length === 0) return { known, unknown: strangers };

  const suspects = strangers.map((failure) => ({
    failure,
    titles: formerTitlesOf(failure),
    message: digest(failure.message),
  }));
  const inDoubt = new Set<Failure>();
  for (const old of orphans) {
    const free = suspects.filter(({ failure }) => !known.includes(failure));
    const named = free.filter(({ titles }) => titles.includes(old.title));
    const placed = (named.length > 0 ? named : free).filter(({ failure }) => old.line && failure.line === old.line);
    const [heir, rival] = placed.length > 0 ? placed : named;
    if (heir && !rival) known.push(heir.failure);
    else {
      const alike = heir ? [...placed, ...named] : free.filter(({ message }) => !old.line || message === old.message);
      for (const { failure } of alike) inDoubt.add(failure);
    }
  }
  return { known, unknown: strangers.filter((failure) => !known.includes(failure) && !inDoubt.has(failure)) };
}

function formerTitlesOf({ path, name }: Failure): string[] {
  return [titleOf([], name), titleOf(path, `● ${name}`), titleOf(path, `${name} # FAILED`)].map(digest);
}

function namesakesIn(
  failures: readonly Failure[],
  earlier: readonly Fingerprint[],
): { namesakes: [Failure, ...Failure[]]; before: Fingerprint[] }[] {
  return groupBy(failures, ({ path, name }) => titleOf(path, name)).map((namesakes) => {
    const title = digest(titleOf(namesakes[0].path, namesakes[0].name));
    return { namesakes, before: earlier.filter((old) => old.title === title) };
  });
}

/** Many tests share a name, such as "should be equal", so each old failure vouches for one only: the most alike. */
function mostAlike(namesakes: readonly Failure[], before: readonly Fingerprint[]): Failure[] {
  const unused = [...before];
  const recognised = new Set<Failure>();
  for (const likeness of [2, 1]) {
    for (const failure of namesakes) {
      if (unused.length === 0 || recognised.has(failure)) continue;
      const print = fingerprintOf(failure);
      const match = unused.findIndex((old) => likenessOf(old, print, failure.name !== '') === likeness);
      if (match === -1) continue;
      unused.splice(match, 1);
      recognised.add(failure);
    }
  }
  return [...recognised];
}

/** How many of line and message agree. A test without a name is known only by its line. */
function likenessOf(a: Fingerprint, b: Fingerprint, hasName: boolean): number {
  if (!hasName && (a.line === null || a.line !== b.line)) return 0;
  return Number(a.line === b.line) + Number(a.message === b.message);
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 10);
}
