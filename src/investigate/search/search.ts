import type { Edit } from '../../git/change/edits.js';
import { blocksOf, type EditGroup, insideOf, isCosmetic, isRewrite, sizeOf, statementsOf } from './blocks.js';
import { rewritesInMoved, slightestFirst, successorsOf } from './moved-lines.js';
import { definitionsUsedBy, statementsUsing } from './new-names.js';
import { OutOfTime, type Probe, type Trial, Trials } from './trials.js';

/** What a search works on. */
export interface Inquiry {
  /** The hunks of the tested code, those of the likeliest files first. */
  parts: readonly EditGroup[];
  /** The failures to explain. */
  goal: readonly number[];
  probe: Probe;
  weightOf(edit: Edit): number;
  /** The changed line at which the file died, if it did at one. */
  diedAt?: Edit | undefined;
  /** Whether to go on part by part where halving shows nothing. */
  isThorough: boolean;
}

/** The least that was seen to mend some of the failures, if anything was. */
export interface SearchResult {
  best: Trial | undefined;
  /** Whether chance would explain the experiments about as well. */
  isDoubtful: boolean;
  ranOutOfTime: boolean;
}

const MOST_RUNS = { halving: 40, secondOpinion: 12, narrowing: 16, sweeping: 100, statements: 30 };
/** What is less likely than this, as prose is, is found by halving or not at all. */
const LEAST_WEIGHT_ALONE = 0.005;
/** A reviewer takes in this many lines at a glance. */
const READABLE_LINES = 25;
/** Deleting a line of a small block mends as much as deleting the block, and says less of where the mistake is. */
const SMALL_BLOCK_LINES = 12;

/** Finds a small part of a change whose undoing mends failures. It is yet to be confirmed. */
export async function search(inquiry: Inquiry): Promise<SearchResult> {
  const trials = new Trials(inquiry.probe, inquiry.goal, inquiry.weightOf);
  let best: Trial | undefined;
  try {
    best = await findHunks(trials, inquiry);
    const code = inquiry.parts.filter((part) => isLikely(part, trials));
    const moved = await followMoves(best, trials, code);
    if (moved) best = moved;
    else
      for (const step of [askAgain, narrow, followDeletions, followName, followCalls])
        best &&= await step(best, trials, code);
    const isDoubtful = best !== undefined && (isCosmetic(best.edits) || (!moved && trials.contradict(best)));
    return { best, isDoubtful, ranOutOfTime: false };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    const least = smallestOf(trials.successes);
    best ??= least && least.edits.length <= READABLE_LINES ? least : undefined;
    return { best, isDoubtful: false, ranOutOfTime: true };
  }
}

async function findHunks(trials: Trials, { parts, goal, diedAt, isThorough }: Inquiry): Promise<Trial | undefined> {
  // A file that dies in each experiment tells halving nothing, so the place of its death comes first.
  const hasDeath = (edits: EditGroup): boolean => diedAt !== undefined && edits.includes(diedAt);
  const around = statementsOf(parts.find(hasDeath) ?? []).find(
    (edits) => hasDeath(edits) && sizeOf(edits) <= SMALL_BLOCK_LINES,
  );
  const there = around && (await trials.run([around]));
  if (there && there.broken === 0 && there.mended.size === goal.length) return there;

  const all = await trials.run(parts);
  const wanted = all.mended.size > 0 ? [...all.mended] : goal;
  const isHopeless = goal.every((failure) => all.unmoved.has(failure));
  const mostRuns = isThorough ? MOST_RUNS.halving : MOST_RUNS.secondOpinion;
  const one = isHopeless ? undefined : await trials.findOne(parts, { wanted, mostRuns });
  if (one) return one;

  const likeliest = parts.toSorted((a, b) => trials.weigh(b) - trials.weigh(a));
  const enough = smallestOf(trials.successes);
  if (enough) {
    // One failure at a time, so that independent bugs stay apart.
    const [failure = 0] = enough.mended;
    const undone = new Set(enough.edits);
    const among = likeliest.filter((part) => part.every((edit) => undone.has(edit)));
    return trials.reduce(among, ({ mended }) => mended.has(failure));
  }
  if (!isThorough) return undefined;
  // A test of new code fails without that code too, so only a part tried alone can show anything.
  const likely = likeliest.filter((part) => isLikely(part, trials));
  const alone = await trials.sweep(likely.slice(0, MOST_RUNS.sweeping), () => true);
  const statements = (): EditGroup[] => likely.slice(0, MOST_RUNS.statements).flatMap(statementsOf);
  return alone ?? trials.sweep(statements().slice(0, MOST_RUNS.statements), ({ broken }) => broken === 0);
}

/** Moved code can only be put back whole, which says little, and may name the place that it has left. */
async function followMoves(
  found: Trial | undefined,
  trials: Trials,
  parts: readonly EditGroup[],
): Promise<Trial | undefined> {
  if (found?.edits.length === 1 && found.edits.every(isRewrite)) return undefined;
  const rewrites = slightestFirst(rewritesInMoved(parts)).map((edit) => [edit]);
  if (rewrites.length === 0) return undefined;
  const wanted = found ? [...found.mended] : trials.goal;
  const all = await trials.run(rewrites);
  if (wanted.every((failure) => all.unmoved.has(failure))) return undefined;
  const accept = (trial: Trial): boolean => (found ? isAsGood(trial, found) : trial.broken === 0);
  // Where they need each other, halves only break the code.
  if (all.mended.size === 0) return trials.sweep(rewrites.slice(0, MOST_RUNS.narrowing), accept);
  return trials.findOne(rewrites, { wanted, mostRuns: MOST_RUNS.narrowing, accept });
}

/** Undoing the way to a bug mends failures too, but as a rule fewer, or at the cost of other tests. */
async function askAgain(found: Trial, trials: Trials, parts: readonly EditGroup[]): Promise<Trial> {
  if (found.broken === 0 && trials.goal.every((failure) => found.mended.has(failure) || found.unmoved.has(failure))) {
    return found;
  }
  const undone = new Set(found.edits);
  const rest = parts.filter((part) => !part.some((edit) => undone.has(edit)));
  const wanted = [...found.mended];
  const without = rest.length > 0 ? await trials.run(rest) : undefined;
  if (!without || wanted.every((failure) => without.unmoved.has(failure))) return found;
  const accept = (trial: Trial): boolean => isBetter(trial, found);
  return (await trials.findOne(rest, { wanted, mostRuns: MOST_RUNS.secondOpinion, accept })) ?? found;
}

async function narrow(found: Trial, trials: Trials): Promise<Trial> {
  if (found.edits.length === 1) return found;
  const accept = (trial: Trial): boolean => isAsGood(trial, found);
  const options = { wanted: [...found.mended], mostRuns: MOST_RUNS.narrowing, accept };
  const rewrites = found.edits.filter(isRewrite).map((edit) => [edit]);
  const line = await trials.findOne(rewrites, options);
  if (line) return line;

  const outer = blocksOf(found.edits);
  if (outer.length === 1 && sizeOf(found.edits) <= SMALL_BLOCK_LINES) return found;
  const blocks = outer.length > 1 ? outer : insideOf(outer[0] ?? []);
  let fewer = await trials.findOne(blocks, options);
  if (!fewer && outer.length > 1 && sizeOf(found.edits) > SMALL_BLOCK_LINES)
    fewer = await trials.reduce(blocks, accept);
  return fewer && accept(fewer) && fewer.edits.length < found.edits.length ? narrow(fewer, trials) : found;
}

/** Bringing deleted code back mends a failure whose cause is in what took its place. */
async function followDeletions(found: Trial, trials: Trials, parts: readonly EditGroup[]): Promise<Trial> {
  return (await widen(found, successorsOf(found.edits, parts), trials)) ?? found;
}

/** Taking away a new setting mends some failures whose cause is in what reads it, but leaves others. */
async function followName(found: Trial, trials: Trials, parts: readonly EditGroup[]): Promise<Trial> {
  const [line, ...more] = found.edits;
  if (!line || more.length > 0 || line.removed.length > 0 || found.mended.size === trials.goal.length) return found;
  return (await widen(found, statementsUsing(line, parts), trials)) ?? found;
}

/** The same with some more edits, if a reader can take them in and it is no worse. */
async function widen(found: Trial, more: EditGroup, trials: Trials): Promise<Trial | undefined> {
  const edits = [...new Set([...found.edits, ...more])];
  if (more.length === 0 || sizeOf(edits) > READABLE_LINES) return undefined;
  const together = await trials.run([edits]);
  return isAsGood(together, found) ? together : undefined;
}

/** The mistake may lie in new code that the lines call, and that cannot be undone while they do. */
async function followCalls(found: Trial, trials: Trials, parts: readonly EditGroup[]): Promise<Trial> {
  const definitions = definitionsUsedBy(found.edits, parts);
  const own = definitions.flatMap(({ block, otherUsers }) => (otherUsers.length === 0 ? block : []));
  const wider = await widen(found, own, trials);
  if (wider) return followCalls(wider, trials, parts);
  const statements = definitions.flatMap(({ block }) => statementsOf(block).slice(1));
  const accept = (trial: Trial): boolean => isBetter(trial, found);
  const within = await trials.sweep(statements.slice(0, MOST_RUNS.statements), accept);
  if (within) return within;
  // What others use too goes only with all of them. One line, which as a rule just gives a name, must earn that.
  for (const { block, otherUsers } of definitions.filter(({ otherUsers }) => otherUsers.length > 0)) {
    const widest = await widen(found, [...block, ...otherUsers], trials);
    if (widest && (block.filter((edit) => !isCosmetic([edit])).length > 1 || accept(widest))) return widest;
  }
  return found;
}

function isLikely(part: EditGroup, trials: Trials): boolean {
  return !isCosmetic(part) && part.some((edit) => trials.weigh([edit]) >= LEAST_WEIGHT_ALONE);
}

function isAsGood(trial: Trial, other: Trial): boolean {
  return trial.broken <= other.broken && [...other.mended].every((failure) => trial.mended.has(failure));
}

function isBetter(trial: Trial, other: Trial): boolean {
  const gain = trial.mended.size - other.mended.size + other.broken - trial.broken;
  return gain > 0 && [...other.mended].every((failure) => trial.mended.has(failure));
}

function smallestOf(trials: readonly Trial[]): Trial | undefined {
  return trials.toSorted((a, b) => a.edits.length - b.edits.length)[0];
}
