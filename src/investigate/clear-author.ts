import { lstatSync, readFileSync } from 'node:fs';
import { basename, delimiter, extname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { statsOf } from '../base/paths.js';
import type { FileDiff, FileVersion } from '../git/change/edits.js';
import { listFiles } from '../git/changed-files.js';
import { namesIn } from '../git/scratch/copy-tree.js';
import type { FailedFile } from './failed-file.js';
import { decidesInstallation, isCompiled, isProse } from './file-roles.js';
import type { Lab } from './lab.js';
import { loads, textOf } from './mentions.js';
import type { Suspects } from './suspects.js';

/** The folder below which files of one type are found in one way: a test that loads one from the copy loads all so. */
const TREE =
  /^(?:[^/]+\/)*?(?:lib|src|bin|inc|t|tests?)\/|^(?:(?:packages|apps|libs|crates|modules|dists?)\/[^/]+\/)?(?:[^/]+\/)?/;
/** What a test says that talks to a server or a database, which had the changed code before any experiment began. */
const SERVICE = /\b(?:localhost|127\.0\.0\.1|curl|wget|psql|mysql|docker|dbi:(?!sqlite)\w+|select\s.*plan)\b/i;

/** Files that are spoilt together, and the tests that must notice it. */
interface Canary {
  /** The changed one among them. */
  path: string;
  spoilt: string[];
  tests: FailedFile[];
}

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
  const lack = await suspects.whyNotBase();
  if (lack !== undefined) return doubt(files, `only as far back as ${base}. ${lack}`);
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
      `it may not be seeing the experiments: it may have ${path} from a stale build, an installed copy, an absolute path or a server. ` +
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
  for (const { path, spoilt, tests } of canariesFor(files, changed, suspects, lab.copy.original, env)) {
    const blind = await blindTo(spoilt, tests, lab, false);
    // They may have the code through the build. That it stumbles over a spoilt source shows nothing of the tests,
    // unless they also use what it makes.
    unseen(lab.builds && blind.length > 0 ? await blindTo(await builtIn(lab), blind, lab, false) : blind, path);
    unseen(await blindTo(spoilt, blind, lab, true), path);
  }
  for (const file of files) file.close('fails-on-base', `It fails the same way on ${base}, without the change.`);
}

/** Each kind of changed file for the tests that may need it, and each file alone for those that surely do. */
function canariesFor(
  files: readonly FailedFile[],
  changed: readonly FileDiff[],
  suspects: Suspects,
  root: string,
  env: NodeJS.ProcessEnv,
): Canary[] {
  const texts = new Map(files.map((file) => [file, textOf(root, file.path ?? '')]));
  const textIn = (file: FailedFile): string => texts.get(file) ?? '';
  const installed = programsInstalledSince(changed, root, env);
  // A command, or a program that was built or installed, does not show what it loads.
  const opaque = files.filter(
    (file) =>
      file.path === undefined ||
      !suspects.paths.has(file.path) ||
      textIn(file)
        .match(/[\w.-]+/g)
        ?.some((word) => installed.has(word)),
  );
  const served = files.filter((file) => SERVICE.test(textIn(file)));
  const singles = changed
    .filter(({ after }) => after)
    .map(({ path }) => {
      const tests = files.filter((file) => served.includes(file) || loads(textIn(file), path));
      return { path, spoilt: [path], tests };
    });
  const kinds = [...new Map(changed.map(({ path }) => [kindOf(path), path]))].map(([kind, path]) => {
    const spoilt = [...new Set([path, ...suspects.sources.filter((source) => kindOf(source) === kind)])];
    const mayNeed = (file: FailedFile): boolean =>
      spoilt.some(isCompiled) || opaque.includes(file) || suspects.leadsTo(file.path ?? '', spoilt);
    const tried = new Set(singles.flatMap((single) => (spoilt.includes(single.path) ? single.tests : [])));
    return { path, spoilt, tests: files.filter((file) => !tried.has(file) && mayNeed(file)) };
  });
  return [...singles, ...kinds];
}

/** The names of the programs on the `PATH` that are newer than the change, and so may have been made from it. */
function programsInstalledSince(changed: readonly FileDiff[], root: string, env: NodeJS.ProcessEnv): Set<string> {
  const writtenAt = changed.reduce(
    (earliest, { path }) => Math.min(earliest, statsOf(join(root, path))?.mtimeMs ?? earliest),
    Date.now(),
  );
  const folders = (env.PATH ?? '').split(delimiter);
  return new Set(
    folders.flatMap((folder) =>
      namesIn(folder).filter((name) => (statsOf(join(folder, name))?.ctimeMs ?? 0) >= writtenAt),
    ),
  );
}

/** The open files that fail just as before while some others are spoilt. */
async function blindTo(
  spoilt: readonly string[],
  tests: readonly FailedFile[],
  lab: Lab,
  build: boolean,
): Promise<FailedFile[]> {
  const files = tests.filter(({ open }) => open.length > 0);
  if (files.length === 0 || spoilt.length === 0) return files;
  const observations = await lab.observeSpoilt(files, spoilt, build);
  return files.filter((file) => file.failsAlikeIn(observations.get(file)));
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
