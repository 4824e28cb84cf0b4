import { lstatSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { statsOf } from '../base/paths.js';
import type { FileDiff, FileVersion } from '../git/change/edits.js';
import { listFiles } from '../git/changed-files.js';
import type { FailedFile } from './failed-file.js';
import { decidesInstallation, isCompiled, isProse } from './file-roles.js';
import type { Lab } from './lab.js';
import type { Suspects } from './suspects.js';

/** The folder below which files of one type are found in one way: a test that loads one from the copy loads all so. */
const TREE = /^(?:(?:packages|apps|libs|crates|modules|dists?)\/[^/]+\/)?(?:[^/]+\/)?/;

/**
 * Concludes for files that fail alike with the whole change undone. That clears the author only if undoing it reached
 * them, so changed code is spoilt, kind by kind: a test that does not notice, and might need it, has it from elsewhere.
 */
export async function clearAuthor(
  files: readonly FailedFile[],
  suspects: Suspects,
  lab: Lab,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const base = suspects.commit.slice(0, 7);
  const doubt = (some: readonly FailedFile[], why: string): void => {
    for (const file of some) file.close('undecided', `It fails the same way with the change undone, but ${why}`);
  };
  if (suspects.change.files.length + suspects.change.fixed.length === 0) {
    for (const file of files)
      file.close('undecided', `Nothing has changed since ${base}. Set base to an earlier revision.`);
    return;
  }
  const [lasting] = [
    ...suspects.change.fixed,
    ...suspects.change.files.filter((file) => setsUp(file, env)).map(({ path }) => path),
  ];
  if (lasting !== undefined) {
    return doubt(files, `experiments cannot take back what changing ${lasting} did. Run it on ${base}, set up afresh.`);
  }
  const unseen = (some: readonly FailedFile[], path: string): void =>
    doubt(
      some,
      `it may not be seeing the experiments: it may have ${path} from a stale build, an installed copy or an absolute path. ` +
        'Set build to the command that rebuilds it, or have the tests load it from the checkout, as -l does for Perl.',
    );

  const changed = suspects.change.files.filter(
    ({ path }) => !isProse(path) && (!suspects.isTest(path) || (isCompiled(path) && !lab.builds)),
  );
  if (lab.builds) {
    await lab.observe(files, suspects.everything, { isRepeat: true });
    const kept = await keptByBuild(changed, lab);
    if (kept) return unseen(files, kept.path);
  }
  const kinds = [...new Map(changed.map(({ path }) => [kindOf(path), path]))].map(([kind, path]) => {
    return { path, kin: [...new Set([path, ...suspects.sources.filter((source) => kindOf(source) === kind)])] };
  });
  const doubts: { path: string; kin: string[]; blind: FailedFile[] }[] = [];
  for (const { path, kin } of kinds) {
    const needing = files.filter((file) => mayNeed(file, kin, suspects));
    doubts.push({ path, kin, blind: await blindTo(kin, needing, lab, false) });
  }
  // The rest may have the code through the build. That it stumbles over a spoilt source shows nothing of the tests,
  // unless they also use what it makes.
  const inDoubt = [...new Set(doubts.flatMap(({ blind }) => blind))];
  const aloof = lab.builds ? await blindTo(await builtIn(lab), inDoubt, lab, false) : inDoubt;
  for (const { path, kin, blind } of doubts) {
    unseen(
      blind.filter((file) => aloof.includes(file)),
      path,
    );
    unseen(
      await blindTo(
        kin,
        blind.filter((file) => file.open.length > 0),
        lab,
        true,
      ),
      path,
    );
  }
  for (const file of files) file.close('fails-on-base', `It fails the same way on ${base}, without the change.`);
}

/** A command, or a program that was built, does not show what it loads. */
function mayNeed(file: FailedFile, kin: readonly string[], suspects: Suspects): boolean {
  if (kin.some(isCompiled) || file.path === undefined || !suspects.paths.has(file.path)) return true;
  const reached = suspects.reachedBy(file);
  return kin.some((source) => reached.has(source));
}

/** The files that fail just as before while some others are spoilt. */
async function blindTo(
  spoilt: readonly string[],
  files: FailedFile[],
  lab: Lab,
  build: boolean,
): Promise<FailedFile[]> {
  if (files.length === 0 || spoilt.length === 0) return files;
  const observations = await lab.observeSpoilt(files, spoilt, build);
  return files.filter((file) => file.open.every((failure) => observations.get(file)?.same.has(failure)));
}

function kindOf(path: string): string {
  return `${TREE.exec(path)?.[0]}*${extname(path)}`;
}

/** Whether a changed file had its effect before the tests began, on what is installed. */
function setsUp({ path, before, after }: FileDiff, env: NodeJS.ProcessEnv): boolean {
  if (basename(path) === 'package.json') return !isDeepStrictEqual(dependenciesIn(before), dependenciesIn(after));
  return decidesInstallation(path) || (env.GITHUB_WORKFLOW_REF?.includes(`/${path}@`) ?? false);
}

function dependenciesIn(version: FileVersion | undefined): unknown {
  try {
    return Object.entries(JSON.parse(version?.bytes ?? '{}')).filter(([key]) =>
      /dependencies|overrides|resolutions/i.test(key),
    );
  } catch {
    return version?.bytes;
  }
}

/** A changed file of which the copy, with the change undone and built, still has the new version under another path. */
async function keptByBuild(changed: readonly FileDiff[], lab: Lab): Promise<FileDiff | undefined> {
  const others = await othersIn(lab);
  return changed.find(({ path, before, after }) =>
    others.some((other) => {
      const place = join(lab.copy.root, other);
      const isLike =
        other !== path && basename(other) === basename(path) && statsOf(place)?.size === after?.bytes.length;
      return isLike && before?.bytes !== after?.bytes && readFileSync(place, 'latin1') === after?.bytes;
    }),
  );
}

async function builtIn(lab: Lab): Promise<string[]> {
  const isNew = (path: string): boolean => (statsOf(join(lab.copy.root, path), lstatSync)?.ctimeMs ?? 0) > lab.filledAt;
  return (await othersIn(lab)).filter(isNew);
}

function othersIn({ copy, deadline }: Lab): Promise<string[]> {
  return listFiles(copy.root, ['--others'], { signal: deadline.signal });
}
