import { plural } from '../base/text.js';
import { patchUndoing } from '../git/change/patch.js';
import { changedLinesOf } from './changed-lines.js';
import { clearAuthor } from './clear-author.js';
import { type Confirmation, confirm } from './confirm.js';
import type { FailedFile } from './failed-file.js';
import type { ChangedLines } from './findings.js';
import type { Lab } from './lab.js';
import type { Observation } from './observation.js';
import type { EditGroup } from './search/blocks.js';
import { search } from './search/search.js';
import { type Effect, OutOfTime } from './search/trials.js';
import type { Suspects } from './suspects.js';

/** A culprit, with what was seen of each file that it mends. */
export interface ProvenCulprit {
  /** With paths from the repository's root. */
  changes: ChangedLines[];
  patch: string;
  mends: Map<FailedFile, Confirmation>;
}

/** What a detective works with. */
export interface Casework {
  files: readonly FailedFile[];
  suspects: Suspects;
  lab: Lab;
  env: NodeJS.ProcessEnv;
  /** Gets each culprit as soon as it is confirmed. */
  culprits: ProvenCulprit[];
}

/** A quick file gets what is left of this many runs for its confirmation, as a short search has had few to waver in. */
const RUNS_OF_QUICK_FILE = 14;
const QUICK_MS = 2000;
const ROUNDS = { least: 3, ofQuickOthers: 6, inDoubt: 10 };
const WAVERS = 'It both passed and failed when it ran again on the same code.';

/** Takes the failed files in turn, the quickest first, until each has a finding. */
export class Detective {
  constructor(private readonly work: Casework) {}

  /** Throws `OutOfTime` with some files still open. What it had found by then stands. */
  async solve(onFile: (file: FailedFile) => void): Promise<void> {
    await this.work.lab.refill();
    for (const file of this.work.files.toSorted((a, b) => a.durationMs - b.durationMs)) {
      while (file.open.length > 0) {
        onFile(file);
        await this.#repeat([file]);
        if (file.open.length > 0) await this.#explain(file);
      }
    }
  }

  /** Keeps open only the failures that the copy has too. */
  async #repeat(files: readonly FailedFile[]): Promise<void> {
    const fresh = files.filter(({ control }) => !control);
    for (const [file, control] of await this.work.lab.observe(fresh, [])) {
      file.control = control;
      const hasPassed = control.passesWhole || file.open.some((failure) => control.mended.has(failure));
      file.open = file.open.filter((failure) => control.failing.has(failure));
      if (file.open.length > 0) continue;
      const { failure, output = '' } = this.work.lab.build ?? {};
      const manner = file.run.options.preload?.length ? ', without preload' : '';
      if (hasPassed) file.close('unstable', `It did not fail when it ran again${manner}, in a copy of the same code.`);
      else if (failure) {
        const said = output.trimEnd().split('\n').slice(-3).join('\n');
        file.close(
          'undecided',
          `In a copy of the checkout, build ${failure}. Make it work from any folder. ${said}`.trim(),
        );
      } else {
        const cure = 'It may need its own folder, a file outside the checkout, or another test before it.';
        file.close('undecided', `Its failing tests did not run in a copy of the checkout. ${cure}`);
      }
    }
  }

  async #explain(file: FailedFile): Promise<void> {
    const { lab, suspects } = this.work;
    const probe = async (undone: EditGroup): Promise<Observation & Effect> => {
      const observation = await lab.observeOne(file, undone, { reserveMs: lab.costOf([file], 2.5) });
      return { ...observation, unmoved: file.unmovedIn(observation) };
    };
    const lineUp = suspects.lineUp(file);
    const without = await probe(lineUp.parts.flat());
    if (!file.hasCulprit && !file.open.some((failure) => without.mended.has(failure)) && (await this.#tryBase(file)))
      return;

    const { best, isDoubtful, ranOutOfTime } = await search({
      ...lineUp,
      probe,
      goal: file.open,
      isThorough: !file.hasCulprit,
    });
    if (best) return this.#accuse(file, best.edits, isDoubtful);
    if (ranOutOfTime) throw new OutOfTime();
    file.close('undecided', this.#whyNone(file, without));
  }

  /** Says whether the base has given the file its finding. Others are then likely to fail there too, and are tried at once. */
  async #tryBase(first: FailedFile): Promise<boolean> {
    const { lab, suspects } = this.work;
    const alike = await this.#failAlikeOnBase([first]);
    if (alike.length === 0) return first.open.length === 0;
    const others = this.#affordable(first, 8).filter((file) => !file.hasCulprit);
    await this.#repeat(others);
    await clearAuthor([first, ...(await this.#failAlikeOnBase(others))], suspects, lab, this.work.env);
    return true;
  }

  /** Those that do so again and again. One that then passes is unstable. */
  async #failAlikeOnBase(files: readonly FailedFile[]): Promise<FailedFile[]> {
    const { lab, suspects } = this.work;
    let alike = files.filter((file) => file.open.length > 0 && !this.#diffOf(file, 'added'));
    const rounds = this.#isQuick(alike) ? ROUNDS.inDoubt : ROUNDS.least;
    for (let round = 0; round < rounds && (round === 0 || lab.costOf(alike, 6) < lab.leftMs); round++) {
      const observations = await lab.observe(alike, suspects.everything, { isRepeat: round > 0 });
      for (const [file, { mended, passesWhole }] of observations) {
        if (round === 0) file.passesOnBase = passesWhole;
        else if (file.open.some((failure) => mended.has(failure))) file.close('unstable', WAVERS);
      }
      alike = alike.filter((file) => file.open.length > 0 && file.failsAlikeIn(observations.get(file)));
    }
    return alike;
  }

  #isQuick(files: readonly FailedFile[]): boolean {
    return this.work.lab.costOf(files, 1) - this.work.lab.costOf(files, 0) < QUICK_MS;
  }

  async #accuse(file: FailedFile, edits: EditGroup, isDoubtful: boolean): Promise<void> {
    const { lab } = this.work;
    const patch = await patchUndoing(edits, lab.copy.folder);
    const least = isDoubtful ? ROUNDS.inDoubt : ROUNDS.least;
    const rounds = Math.max(least, this.#isQuick([file]) ? RUNS_OF_QUICK_FILE - file.runs : 0);
    const own = await confirm(lab, [file], edits, rounds);
    if (!own.get(file)?.mended.length) {
      if (own.get(file)?.hasWavered || !lab.builds) return file.close('unstable', WAVERS);
      const cause = 'It may be unstable, or the build may not remake all that it should.';
      return file.close('undecided', `What seemed to mend it did not when it was tried afresh. ${cause}`);
    }

    const known = this.work.culprits.find((culprit) => culprit.patch === patch);
    const culprit = known ?? { changes: changedLinesOf(edits), patch, mends: new Map() };
    if (!known) this.work.culprits.push(culprit);
    this.#credit(culprit, own);
    const others = this.#affordable(file, ROUNDS.least);
    if (others.length === 0) return;
    this.#credit(
      culprit,
      await confirm(lab, others, edits, this.#isQuick(others) ? ROUNDS.ofQuickOthers : ROUNDS.least),
    );
  }

  #credit(culprit: ProvenCulprit, confirmations: Map<FailedFile, Confirmation>): void {
    for (const [file, confirmation] of confirmations) {
      const { mended, unmoved, passesWhole, hasWavered } = confirmation;
      if (mended.length === 0) {
        if (hasWavered) file.close('unstable', WAVERS);
        continue;
      }
      culprit.mends.set(file, { ...confirmation, mended: [...(culprit.mends.get(file)?.mended ?? []), ...mended] });
      // A failure that the patch alters without mending it is, as a rule, a new test of the very same lines.
      file.open = passesWhole ? [] : file.open.filter((failure) => unmoved.has(failure) && !mended.includes(failure));
      file.hasCulprit = true;
    }
  }

  /** The other open files, the quickest first, as far as there is time to run each so often. */
  #affordable(but: FailedFile, runs: number): FailedFile[] {
    const open = this.work.files
      .filter((file) => file !== but && file.open.length > 0)
      .sort((a, b) => a.durationMs - b.durationMs);
    while (open.length > 0 && this.work.lab.costOf(open, runs) > this.work.lab.leftMs) open.pop();
    return open;
  }

  #diffOf({ path }: FailedFile, how: 'added' | 'changed'): boolean {
    return this.work.suspects.change.files.some((diff) => diff.path === path && (how === 'changed' || !diff.before));
  }

  #whyNone(file: FailedFile, without: Observation): string {
    const { code, change } = this.work.suspects;
    const hunks = plural(code.flatMap((diff) => diff.hunks).length, 'hunk');
    const tried =
      code.length > 0
        ? `No part of the tested code's ${hunks} was found whose undoing mends it.`
        : 'Only tests have changed.';
    if (without.passesWhole) {
      return `${tried} With all of them undone it passes, but only as its failing tests no longer run: see what makes them run now.`;
    }
    const isTestChanged = file.path === undefined ? change.files.length > code.length : this.#diffOf(file, 'changed');
    if (isTestChanged || file.passesOnBase) {
      return `${tried} The test or its data is new or changed, so it may be a new test of new code: read it beside the code that it tests.`;
    }
    return `${tried} Without the change it does not pass, but fails in another way or does not run: look at that first.`;
  }
}
