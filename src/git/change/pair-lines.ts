import { diffArrays } from 'diff';

/** Old lines, and the new ones in their place. */
export interface Replacement {
  removed: readonly string[];
  added: readonly string[];
}

const MOST_LINES_COMPARED = 600;
const MOST_LINES_SPLIT = 5000;
const LEAST_LIKENESS = 0.6;
/** The surest first. */
const TESTS_OF_KINSHIP = [(a: string, b: string): boolean => a.trim() === b.trim(), areAlike, startAlike];

/** Takes a hunk apart into single lines, with each new line beside the old one that it was made from. */
export function pairLines(hunk: Replacement, tests = TESTS_OF_KINSHIP): Replacement[] {
  const { removed, added } = hunk;
  if (removed.length + added.length > MOST_LINES_SPLIT) return [hunk];
  const [comparator, ...further] = tests;
  if (
    !comparator ||
    Math.min(removed.length, added.length) === 0 ||
    removed.length + added.length > MOST_LINES_COMPARED
  ) {
    return pairInOrder(hunk);
  }

  const pairs: Replacement[] = [];
  const done = { removed: 0, added: 0 };
  const seen = { removed: 0, added: 0 };
  const takeSeen = (): Replacement => {
    const taken = { removed: removed.slice(done.removed, seen.removed), added: added.slice(done.added, seen.added) };
    Object.assign(done, seen);
    return taken;
  };
  for (const run of diffArrays([...removed], [...added], { comparator })) {
    const isCommon = !run.added && !run.removed;
    if (isCommon) pairs.push(...pairLines(takeSeen(), further));
    if (!run.added) seen.removed += run.count;
    if (!run.removed) seen.added += run.count;
    if (isCommon) pairs.push(...pairInOrder(takeSeen()));
  }
  return [...pairs, ...pairLines(takeSeen(), further)];
}

/** Whether one line may have been made from another. */
export function areAkin(a: string, b: string): boolean {
  return TESTS_OF_KINSHIP.some((test) => test(a, b));
}

function pairInOrder({ removed, added }: Replacement): Replacement[] {
  if (removed.length === added.length) {
    return added.map((line, index) => ({ removed: removed.slice(index, index + 1), added: [line] }));
  }
  return [
    ...removed.map((line) => ({ removed: [line], added: [] })),
    ...added.map((line) => ({ removed: [], added: [line] })),
  ];
}

function startAlike(a: string, b: string): boolean {
  const [start] = /^\W*\w+\W/.exec(a.trim()) ?? [];
  return start !== undefined && b.trim().startsWith(start);
}

function areAlike(a: string, b: string): boolean {
  const wordsOf = (line: string): Set<string> => new Set(line.slice(0, 300).match(/\w+/g));
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return shared > 0 && 2 * shared >= LEAST_LIKENESS * (ours.size + theirs.size);
}
