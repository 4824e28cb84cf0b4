import type { FailedFile } from './failed-file.js';
import type { Lab } from './lab.js';
import type { Observation } from './observation.js';
import type { EditGroup } from './search/blocks.js';
import { OutOfTime } from './search/trials.js';

/** What held of one file in every run with and without a patch. */
export interface Confirmation {
  /** They passed in each run with it, and failed in each without. */
  mended: number[];
  /** Those of them that are no tests. */
  replaced: ReadonlySet<number>;
  /** They failed as at first, with it too. */
  unmoved: ReadonlySet<number>;
  passesWhole: boolean;
  broken: number;
  /** Whether a failure came and went on the same code. */
  hasWavered: boolean;
}

/** Whether each run has the patch. The first two are the proof. The rest expose chance, and a test that takes turns. */
const ROUNDS = [true, false, false, true, false, true, true, false, false, true];

/**
 * Runs files by turns with and without some edits undone, in a fresh copy. A file of which nothing is mended drops out.
 * Throws `OutOfTime` unless the first two rounds are done.
 */
export async function confirm(
  lab: Lab,
  files: readonly FailedFile[],
  undone: EditGroup,
  rounds: number,
): Promise<Map<FailedFile, Confirmation>> {
  const seen = new Map(files.map((file) => [file, { patched: [] as Observation[], plain: [] as Observation[] }]));
  const judge = (file: FailedFile): Confirmation => {
    const { patched = [], plain = [] } = seen.get(file) ?? {};
    const wavers = (failure: number): boolean =>
      plain.some(({ mended }) => mended.has(failure)) ||
      (patched.some(({ mended }) => mended.has(failure)) && patched.some(({ failing }) => failing.has(failure)));
    return {
      mended: file.open.filter(
        (failure) =>
          patched.every(({ mended }) => mended.has(failure)) && plain.every(({ failing }) => failing.has(failure)),
      ),
      replaced: patched[0]?.replaced ?? new Set(),
      unmoved: patched[0] ? file.unmovedIn(patched[0]) : new Set(),
      passesWhole: patched.every(({ passesWhole }) => passesWhole),
      broken: patched[0]?.broken ?? 0,
      hasWavered: file.open.some(wavers),
    };
  };

  await lab.refill();
  for (const [round, isPatched] of ROUNDS.slice(0, rounds).entries()) {
    const standing = files.filter((file) => judge(file).mended.length > 0);
    try {
      const observations = await lab.observe(standing, isPatched ? undone : [], { isRepeat: true });
      for (const [file, observation] of observations)
        seen.get(file)?.[isPatched ? 'patched' : 'plain'].push(observation);
    } catch (error) {
      if (round < 2 || !(error instanceof OutOfTime)) throw error;
      break;
    }
  }
  return new Map(files.map((file) => [file, judge(file)]));
}
