import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { statsOf } from '../base/paths.js';
import type { BaseRevision } from '../git/base-revision.js';
import type { Edit, FileDiff } from '../git/change/edits.js';
import { type Change, readChange } from '../git/change/read-change.js';
import { type ChangedFile, changedSince, listFiles } from '../git/changed-files.js';
import type { FailedFile } from './failed-file.js';
import { isInOutputFolder, isInTestFolder, isProse, looksLikeTest } from './file-roles.js';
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

  private constructor(
    readonly commit: string,
    readonly change: Change,
    readonly paths: ReadonlySet<string>,
    private readonly query: ChangeQuery,
  ) {
    this.code = change.files.filter(({ path, before }) => !this.isTest(path) && !this.isTest(before?.path ?? path));
    this.sources = [...paths].filter((path) => !this.isTest(path) && !isProse(path));
    this.#testFiles = [...paths].filter((path) => this.isTest(path));
    this.#mentions = new Mentions(query.root, this.sources);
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

  /** The sources that a failed file may load, by their names, each with the number of steps that lead there. */
  reachedBy({ path, run }: FailedFile): Map<string, number> {
    if (path !== undefined) return this.#mentions.reachedFrom([path]);
    const named = this.#testFiles.filter((test) => run.test.name.includes(test));
    return this.#mentions.reachedFrom(named.length > 0 ? named : this.#testFiles, run.test.name);
  }

  /** The hunks of the tested code, weighed for one file's failures. */
  lineUp(failed: FailedFile): Pick<Inquiry, 'parts' | 'weightOf'> {
    const steps = this.reachedBy(failed);
    const words = failed.baseline.words;
    const oddsOf = ({ path }: FileDiff): number =>
      (isProse(path) ? ODDS.prose : steps.has(path) ? 1 / Math.sqrt(steps.get(path) ?? 1) : ODDS.unreached) *
      (words.includes(path) ? ODDS.namedInFailure : 1) *
      (stemOf(path).toLowerCase() === stemOf(failed.path ?? '').toLowerCase() ? ODDS.namesake : 1) *
      (isInTestFolder(path) ? ODDS.amongTests : 1);
    const odds = new Map(this.code.map((file) => [file, oddsOf(file)]));
    const files = this.code.toSorted((a, b) => (odds.get(b) ?? 0) - (odds.get(a) ?? 0));
    return {
      parts: files.flatMap(({ hunks }) => joinBrackets(hunks)),
      weightOf: (edit: Edit) => (odds.get(edit.file) ?? 0) * (isCosmetic([edit]) ? ODDS.cosmetic : 1),
    };
  }
}
