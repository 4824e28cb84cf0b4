import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { steadyNow } from '../base/clock.js';
import { messageOf } from '../base/errors.js';
import { isFolder, isWithin } from '../base/paths.js';
import { plural } from '../base/text.js';
import { wasCancelled } from '../execute/attempt/attempt.js';
import type { SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import { repositoryAround } from '../git/root.js';
import { GitError } from '../git/run-git.js';
import { ScratchCopy } from '../git/scratch/scratch-copy.js';
import type { RunSpec } from '../spec/run-spec.js';
import { totalOf } from '../tap/counts.js';
import { Detective, type ProvenCulprit } from './detective.js';
import { FailedFile, pathOfTest } from './failed-file.js';
import { type ChangedLines, type Investigation, placesOf } from './findings.js';
import { Lab, limited, type TimeAllowed } from './lab.js';
import { DEATH } from './observation.js';
import { OutOfTime } from './search/trials.js';
import { Suspects } from './suspects.js';

/** What a search has shown. Its text is not redacted. */
export interface Discoveries {
  culprits: {
    /** Those below the reports' root, with paths from there. */
    changes: ChangedLines[];
    patch: string;
    mends: Mending[];
  }[];
  /** For each failed file. */
  investigations: Map<FileRun, Investigation>;
}

/** What a culprit's patch does to one file. */
export interface Mending {
  run: FileRun;
  /** Which of its failing leaves pass, counted from 0. */
  leaves: number[];
  /** Whether it had died, and gets to its end. */
  isRevived: boolean;
  passesWhole: boolean;
  broken: number;
}

/** Whom a search answers to. */
export interface SearchWatcher {
  signal?: AbortSignal | undefined;
  onProgress(message: string): void;
}

const PROGRESS_EVERY_MS = 5000;
const NO_REPOSITORY =
  'The tests are not in a Git repository, so there is no change to search. In a container job, install Git before actions/checkout.';

/** Searches a change for what failed some files. It never throws: whatever stops it is the reason of an `undecided`. */
export async function investigate(
  failed: readonly FileRun[],
  suite: SuiteRun,
  spec: RunSpec,
  watcher: SearchWatcher,
): Promise<Discoveries> {
  const { signal, release } = limited(watcher.signal, spec.culpritTimeoutMs);
  const deadline = { signal, endMs: steadyNow() + spec.culpritTimeoutMs };
  const root = repositoryAround(spec.root) ?? repositoryAround(spec.cwd);
  const files: FailedFile[] = [];
  const culprits: ProvenCulprit[] = [];
  let rest = NO_REPOSITORY;
  try {
    if (root !== undefined) await searchIn(root, { failed, suite, spec, watcher, deadline }, files, culprits);
  } catch (error) {
    rest = whyStopped(error, deadline, spec, watcher);
  } finally {
    release();
  }

  const found = new Map(files.map((file) => [file.run, investigationOf(file, culprits, rest)]));
  return {
    culprits: culprits.map(({ changes, patch, mends }) => ({
      changes: changes.flatMap((lines) => fromRootOf(spec, root ?? spec.root, lines)),
      patch,
      mends: [...mends].map(([{ run }, { mended, replaced, passesWhole, broken }]) => {
        const leaves = mended.filter((failure) => failure !== DEATH && !replaced.has(failure));
        return { run, leaves, isRevived: mended.includes(DEATH), passesWhole, broken };
      }),
    })),
    investigations: new Map(failed.map((run) => [run, found.get(run) ?? { finding: 'undecided', reason: rest }])),
  };
}

/** Adds to `files` and `culprits` as it goes, so that they hold what there is when it throws. */
async function searchIn(
  root: string,
  given: { failed: readonly FileRun[]; suite: SuiteRun; spec: RunSpec; watcher: SearchWatcher; deadline: TimeAllowed },
  files: FailedFile[],
  culprits: ProvenCulprit[],
): Promise<void> {
  const { failed, suite, spec, watcher, deadline } = given;
  const realRoot = realpathSync(root);
  const suspects = await Suspects.read({
    root,
    base: spec.base,
    tests: new Set(suite.files.flatMap((run) => pathOfTest(run, realRoot) ?? [])),
    // In a workflow, such files are what earlier steps have made.
    untrackedBefore: spec.isWorkflow ? 0 : suite.startTime * 1000,
    signal: deadline.signal,
  });
  for (const run of failed) {
    if (steadyNow() > deadline.endMs) throw new OutOfTime();
    const file = new FailedFile(run, realRoot);
    const obstacle = obstacleTo(run, realRoot);
    if (obstacle) file.close('undecided', obstacle);
    files.push(file);
  }
  if (files.every(({ open }) => open.length === 0)) return;

  const hunks = plural(suspects.code.flatMap((file) => file.hunks).length, 'hunk');
  watcher.onProgress(`Searching for the culprit in ${hunks}, changed since ${suspects.commit.slice(0, 7)}.`);
  let experiments = 0;
  let current = '';
  const ticker = setInterval(() => {
    const left = `${Math.max(0, Math.round((deadline.endMs - steadyNow()) / 1000))} s`;
    watcher.onProgress(`Experiment ${experiments}${current && `, for ${current}`}; at most ${left} to go.`);
  }, PROGRESS_EVERY_MS).unref();
  const { RUNNER_TEMP = '' } = spec.env;
  let copy: ScratchCopy | undefined;
  try {
    copy = new ScratchCopy(root, isFolder(RUNNER_TEMP) ? RUNNER_TEMP : tmpdir());
    const lab = new Lab(copy, spec, deadline, () => experiments++);
    await new Detective({ files, suspects, lab, env: spec.env, culprits }).solve(({ run }) => {
      current = run.test.description;
    });
  } finally {
    clearInterval(ticker);
    copy?.remove();
  }
}

function obstacleTo({ test, standing }: FileRun, root: string): string | undefined {
  if (wasCancelled(standing))
    return 'It was stopped before its end, for the sake of another file. Mend that one first.';
  if (standing.ending.failure !== undefined) return 'It could not be started, so there is nothing to compare.';
  if (/\.tap$/i.test(test.name)) return 'It is recorded TAP, which no experiment can change. Run the tests themselves.';
  if (test.isRecorded && test.isCommand && totalOf(standing.counts) === 0) {
    return 'The command failed by itself, with no test to try a change on. Mend the error that it shows.';
  }
  const folder = test.folder ?? standing.cwd;
  if (isFolder(folder) && !isWithin(root, realpathSync(folder))) {
    return 'It ran outside the repository, where no experiment reaches. Run it from within.';
  }
  return undefined;
}

function whyStopped(
  error: unknown,
  deadline: TimeAllowed,
  { culpritTimeoutMs }: RunSpec,
  { signal }: SearchWatcher,
): string {
  if (signal?.aborted) return 'The search was cancelled.';
  if (error instanceof OutOfTime || deadline.signal.aborted) {
    return `The time for the search (${culpritTimeoutMs / 1000} s) ran out. Raise culprit-timeout.`;
  }
  return error instanceof GitError ? error.message : `The search could not go on: ${messageOf(error)}.`;
}

function investigationOf(file: FailedFile, culprits: readonly ProvenCulprit[], otherwise: string): Investigation {
  const sentences = culprits.flatMap(({ changes, mends }) => {
    const { mended = [], passesWhole } = mends.get(file) ?? {};
    if (mended.length === 0) return [];
    const countOf = (failures: readonly number[]): number => failures.filter((failure) => failure !== DEATH).length;
    const [some, all] = [countOf(mended), countOf(file.baseline.failures)];
    const share = `makes ${some < all ? `${some} of ` : ''}its ${all > 1 ? plural(all, 'failing test') : 'failing test'} pass`;
    const effect = passesWhole ? 'makes it pass' : some > 0 ? share : 'lets it run to the end, though not pass';
    return [`Undoing the change at ${placesOf(changes)} ${effect}.`];
  });
  const { runs, conclusion = { finding: 'undecided', reason: otherwise } } = file;
  return { ...(sentences.length > 0 ? { finding: 'culprit', reason: sentences.join(' ') } : conclusion), runs };
}

function fromRootOf(spec: RunSpec, repository: string, lines: ChangedLines): ChangedLines[] {
  const place = join(repository, lines.file);
  return isWithin(spec.root, place) ? [{ ...lines, file: relative(spec.root, place).split(sep).join('/') }] : [];
}
