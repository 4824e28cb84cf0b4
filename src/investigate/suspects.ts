import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { statsOf } from '../base/paths.js';
import { type BaseRevision, resolveBase } from '../git/base-revision.js';
import type { Edit, FileDiff, FileVersion } from '../git/change/edits.js';
import { type Change, readChange } from '../git/change/read-change.js';
import { type ChangedFile, changedSince, listFiles } from '../git/changed-files.js';
import { GitError } from '../git/run-git.js';
import type { FailedFile } from './failed-file.js';
import { holdsAssertions, isInOutputFolder, isInTestFolder, isProse, looksLikeTest } from './file-roles.js';
import { Mentions, stemOf } from './mentions.js';
import { type EditGroup, isCosmetic, joinBrackets } from './search/blocks.js';
import type { Inquiry } from './search/search.js';

/** What to read a change with. */
export interface ChangeQuery {
  root: string;
  base: BaseRevision;
  /** The paths of the run's test files. */
  tests: ReadonlySet<string>;
  /** A file that Git does not track is part of the change if it was written before this, in milliseconds since 1970. */
  untrackedBefore: number;
  signal: AbortSignal;
}

/** How likely a file is to hold the cause, beside one that the test names. It steers the search, and decides nothing. */
const ODDS = { namedInFailure: 4, namesake: 3, unreached: 0.03, amongTests: 0.3, prose: 0.001, cosmetic: 0.02 };

/** A change, parted into the tests, which experiments leave alone, and the tested code. */
export class Suspects {
  /** The changed files of the tested code. */
  readonly code: readonly FileDiff[];
  /** All files but tests and prose, changed or not. */
  readonly sources: readonly string[];
  readonly #testFiles: readonly string[];
  readonly #mentions: Mentions;
  readonly #allMentions: Mentions;

  private constructor(
    readonly commit: string,
    readonly change: Change,
    readonly paths: ReadonlySet<string>,
    private readonly query: ChangeQuery,
  ) {
    const isOfTests = ({ path, bytes }: FileVersion): boolean =>
      this.isTest(path) || (isInTestFolder(path) && holdsAssertions(bytes));
    this.code = change.files.filter(({ before, after }) => ![before, after].some((each) => each && isOfTests(each)));
    this.sources = [...paths].filter((path) => !this.isTest(path) && !isProse(path));
    this.#testFiles = [...paths].filter((path) => this.isTest(path));
    // What looks like a test, and is not run as one, may be how the tests load the code.
    const idle = this.#testFiles.filter((path) => !query.tests.has(path) && !/\.(?:t|bats)$/.test(path));
    this.#mentions = new Mentions(query.root, this.sources);
    this.#allMentions = new Mentions(query.root, [...this.sources, ...idle]);
  }

  static async read(query: ChangeQuery): Promise<Suspects> {
    const { root, base, signal, untrackedBefore } = query;
    const { commit, files } = await changedSince(root, base, { signal });
    const isAuthored = ({ path, status }: ChangedFile): boolean =>
      status !== 'untracked' ||
      (!isInOutputFolder(path) && (statsOf(join(root, path), lstatSync)?.mtimeMs ?? 0) < untrackedBefore);
    const authored = files.filter(isAuthored);
    const paths = new Set([...(await listFiles(root, [], { signal })), ...authored.map(({ path }) => path)]);
    return new Suspects(commit, await readChange(root, authored, { signal }), paths, query);
  }

  /** All edits, those to tests included. */
  get everything(): EditGroup {
    return this.change.files.flatMap(({ hunks }) => hunks.flat());
  }

  isTest(path: string): boolean {
    return this.query.tests.has(path) || looksLikeTest(path);
  }

  /** Why `commit` only stands in for the base, if it does. */
  async whyNotBase(): Promise<string | undefined> {
    const { root, base, signal } = this.query;
    try {
      if (typeof base === 'object') await resolveBase(root, base.slice(0, 1), { signal });
      return undefined;
    } catch (error) {
      if (error instanceof GitError && error.trouble === 'no-commit') return error.message;
      throw error;
    }
  }

  /** Whether the names in a test lead to any of some files, by whatever way. */
  leadsTo(test: string, paths: readonly string[]): boolean {
    const reached = this.#allMentions.reachedFrom([test]);
    return paths.some((path) => reached.has(path));
  }

  /** The sources that a failed file may load, by their names, each with the number of steps that lead there. */
  #reachedBy({ path, run }: FailedFile): Map<string, number> {
    if (path !== undefined) return this.#mentions.reachedFrom([path]);
    const named = this.#testFiles.filter((test) => run.test.name.includes(test));
    return this.#mentions.reachedFrom(named.length > 0 ? named : this.#testFiles, run.test.name);
  }

  /** The hunks of the tested code, weighed for one file's failures. */
  lineUp(failed: FailedFile): Pick<Inquiry, 'parts' | 'weightOf' | 'diedAt'> {
    const steps = this.#reachedBy(failed);
    const words = failed.baseline.words;
    const oddsOf = ({ path }: FileDiff): number =>
      (isProse(path) ? ODDS.prose : steps.has(path) ? 1 / Math.sqrt(steps.get(path) ?? 1) : ODDS.unreached) *
      (words.includes(path) ? ODDS.namedInFailure : 1) *
      (stemOf(path).toLowerCase() === stemOf(failed.path ?? '').toLowerCase() ? ODDS.namesake : 1) *
      (isInTestFolder(path) ? ODDS.amongTests : 1);
    const odds = new Map(this.code.map((file) => [file, oddsOf(file)]));
    const code = this.code.filter((file) => !holdsAnyOf(failed.baseline.expected, file));
    const files = code.sort((a, b) => (odds.get(b) ?? 0) - (odds.get(a) ?? 0));
    const { death } = failed.baseline;
    const edits = files.find(({ path }) => path === death?.file)?.hunks.flat();
    return {
      diedAt: edits?.find(({ start, added }) => added.length === 1 && start + 1 === death?.line),
      parts: files.flatMap(({ hunks }) => joinBrackets(hunks)),
      weightOf: (edit: Edit) => (odds.get(edit.file) ?? 0) * (isCosmetic([edit]) ? ODDS.cosmetic : 1),
    };
  }
}

/** Whether a file among the tests is, whatever its name, where the change has put a value that they expect. */
function holdsAnyOf(expected: readonly string[], { path, hunks }: FileDiff): boolean {
  if (!isInTestFolder(path)) return false;
  const spaced = (text: string): string => ` ${text.match(/\w+/g)?.join(' ') ?? ''} `;
  const lines = hunks.flat().flatMap(({ added }) => added.map(spaced).filter((line) => line.trim()));
  const values = expected.map(spaced).filter((value) => value.trim());
  return values.some((value) => lines.some((line) => line.includes(value) || value.includes(line)));
}
