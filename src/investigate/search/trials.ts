import type { Edit } from '../../git/change/edits.js';
import type { EditGroup } from './blocks.js';

/** What undoing some edits does to one file's failures, which go by their numbers. */
export interface Effect {
  /** They ran, and passed. */
  mended: ReadonlySet<number>;
  /** They failed as before. */
  unmoved: ReadonlySet<number>;
  /** How many tests had passed, and now did not. */
  broken: number;
}

/** Runs an experiment, or recalls it. Throws `OutOfTime` if it may not. */
export type Probe = (undone: EditGroup) => Promise<Effect>;

/** An experiment, as it bears on the failures that are to be explained. */
export interface Trial extends Effect {
  edits: EditGroup;
}

/** The time for experiments is up. */
export class OutOfTime extends Error {}

/** Ways to find, among parts of a change, those whose undoing mends some failures. */
export class Trials {
  readonly #all: Trial[] = [];

  constructor(
    private readonly probe: Probe,
    readonly goal: readonly number[],
    private readonly weightOf: (edit: Edit) => number,
  ) {}

  /** All that mended something. */
  get successes(): Trial[] {
    return this.#all.filter(({ mended }) => mended.size > 0);
  }

  /** Whether the failures that a trial mended were seen to stay with its edits undone, or to go without that. */
  contradict({ edits, mended }: Trial): boolean {
    const own = new Set(edits);
    return this.#all.some((trial) => {
      const shared = trial.edits.filter((edit) => own.has(edit)).length;
      const against = shared === own.size ? trial.unmoved : shared === 0 ? trial.mended : undefined;
      return [...mended].every((failure) => against?.has(failure));
    });
  }

  async run(parts: readonly EditGroup[]): Promise<Trial> {
    const edits = parts.flat();
    const effect = await this.probe(edits);
    const trial = { ...effect, edits, mended: new Set(this.goal.filter((failure) => effect.mended.has(failure))) };
    this.#all.push(trial);
    return trial;
  }

  /**
   * Looks for one part that is enough, by halves. A half whose undoing leaves the failures as they were is cleared. One
   * that makes them fail otherwise, or not run, may only lack what it depends on, so it is looked into as well.
   */
  async findOne(
    all: readonly EditGroup[],
    options: { wanted: readonly number[]; mostRuns: number; accept?: (trial: Trial) => boolean },
  ): Promise<Trial | undefined> {
    const { accept = () => true } = options;
    let runsLeft = options.mostRuns;
    const search = async (parts: readonly EditGroup[], wanted: readonly number[]): Promise<Trial | undefined> => {
      if (parts.length <= 1) {
        const trial = parts.length === 1 ? await this.run(parts) : undefined;
        return trial && trial.mended.size > 0 && accept(trial) ? trial : undefined;
      }
      const leads: { half: readonly EditGroup[]; mended: number[] }[] = [];
      const halves = this.#halve(parts);
      for (const half of halves) {
        if (runsLeft-- <= 0) return undefined;
        const trial = await this.run(half);
        const isCleared = wanted.every((failure) => trial.unmoved.has(failure));
        if (isCleared && half === halves[0]) return search(halves[1], wanted);
        if (wanted.every((failure) => trial.mended.has(failure))) {
          const found = await search(half, wanted);
          if (found) return found;
        } else if (!isCleared) leads.push({ half, mended: [...trial.mended] });
      }
      for (const { half, mended } of leads.sort((a, b) => b.mended.length - a.mended.length)) {
        const found = await search(half, mended.length > 0 ? mended : wanted);
        if (found) return found;
      }
      return undefined;
    };
    return search(all, options.wanted);
  }

  /** Of parts that are enough together, keeps only some of which none can be spared. */
  async reduce(parts: readonly EditGroup[], isEnough: (trial: Trial) => boolean): Promise<Trial> {
    const suffice = async (some: readonly EditGroup[]): Promise<boolean> =>
      some.length > 0 && isEnough(await this.run(some));
    let needed: EditGroup[] = [];
    for (let rest = parts; rest.length > 0 && !(await suffice(needed)); ) {
      // The last of the shortest start that suffices is needed.
      let [tooFew, enough] = [0, rest.length];
      while (enough - tooFew > 1) {
        const middle = (tooFew + enough) >> 1;
        if (await suffice([...needed, ...rest.slice(0, middle)])) enough = middle;
        else tooFew = middle;
      }
      needed.push(...rest.slice(enough - 1, enough));
      rest = rest.slice(0, enough - 1);
    }
    for (let index = 0; index < needed.length; index++) {
      const fewer = needed.toSpliced(index, 1);
      if (await suffice(fewer)) [needed, index] = [fewer, -1];
    }
    return this.run(needed);
  }

  /** Tries each part alone, and gives the first that is accepted. */
  async sweep(parts: readonly EditGroup[], accept: (trial: Trial) => boolean): Promise<Trial | undefined> {
    for (const part of parts) {
      const trial = await this.run([part]);
      if (trial.mended.size > 0 && accept(trial)) return trial;
    }
    return undefined;
  }

  /** How likely a part is to hold the cause, beside the others. */
  weigh(part: EditGroup): number {
    return Math.sqrt(part.reduce((sum, edit) => sum + this.weightOf(edit) ** 2, 0));
  }

  /** Into two of about equal weight; where that is nearly as good, between files, as a file's hunks need each other. */
  #halve(parts: readonly EditGroup[]): [readonly EditGroup[], readonly EditGroup[]] {
    const weights = parts.map((part) => this.weigh(part));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    let [cut, least, before] = [1, Number.POSITIVE_INFINITY, 0];
    for (let at = 1; at < parts.length; at++) {
      before += weights[at - 1] ?? 0;
      const cost = Math.abs(before / total - 0.5) + (parts[at]?.[0]?.file === parts[at - 1]?.[0]?.file ? 0.15 : 0);
      if (cost < least) [cut, least] = [at, cost];
    }
    return [parts.slice(0, cut), parts.slice(cut)];
  }
}
