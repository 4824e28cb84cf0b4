import { resolve } from 'node:path';
import { timesNow } from '../../base/clock.js';
import { UsageError } from '../../base/errors.js';
import { defaultFolder, isFile, statsOf } from '../../base/paths.js';
import { parseCount } from '../../base/quantities.js';
import { findTests } from '../find.js';
import { SELECTORS, type Selector } from './selectors.js';
import { readStateFile, writeStateFile } from './state-file.js';
import { StateResult, type TestState } from './state-result.js';

/** Where a `State` is kept, and how it finds tests. */
export interface StateOptions {
  /** The state file, such as `.prove`. It is loaded if it exists; without one, nothing is kept. */
  store?: string | undefined;
  /** The endings of the tests in a folder; by default `.t`. */
  extensions?: readonly string[] | undefined;
  /** What the store's and the tests' names are relative to. */
  cwd?: string | undefined;
  resultClass?: (new () => StateResult) | undefined;
}

/** How one test went. Times are seconds since 1970, and the counts are of top-level points. */
export interface TestOutcome {
  startTime: number;
  endTime: number;
  failed: number;
  todo: number;
  hasFailed: boolean;
}

/** Remembers how tests went, in prove's `.prove`, and picks tests by that. */
export class SavedState {
  readonly store: string | undefined;
  readonly resultClass: new () => StateResult;
  extensions: readonly string[];
  results: StateResult;
  readonly #cwd: string;
  readonly #selectors: Selector[] = [];
  #shouldSave = false;
  #nextInSequence = 1;

  /** Throws if the store is damaged. */
  constructor({ store, extensions = ['.t'], cwd = '.', resultClass = StateResult }: StateOptions = {}) {
    this.store = store;
    this.extensions = extensions;
    this.resultClass = resultClass;
    this.results = new resultClass();
    this.#cwd = resolve(cwd);
    if (store !== undefined && this.#isFile(store)) this.load(store);
  }

  /** Whether any switch picks tests. */
  get hasSelection(): boolean {
    return this.#selectors.length > 0;
  }

  /** The saved tests that the switches pick, each once. */
  get selection(): string[] {
    const tests = this.results.tests.filter(({ name }) => this.#isFile(name));
    return [...new Set(this.#selectors.flatMap((select) => select(tests, this.results)))].map(({ name }) => name);
  }

  /** Takes the values of `--state`, such as `failed,save` or `slow:3`. */
  applySwitch(...switches: string[]): void {
    for (const item of switches.flatMap((each) => each.split(',')).filter(Boolean)) {
      const [name = '', limit] = item.split(/:(.*)/s);
      if (name === 'adrian') this.applySwitch('hot', 'all', 'save');
      else if (name === 'save') this.#shouldSave = true;
      else this.#select(name, limit ? parseCount(`The limit in --state=${item}`, limit) : 0);
    }
  }

  /** The selection, and then the tests in these files and folders. With neither, those in `t`. */
  async getTests(recurse = false, ...names: string[]): Promise<string[]> {
    const wanted = names.length > 0 || this.hasSelection ? names : [defaultFolder(recurse, this.#cwd)];
    const options = { cwd: this.#cwd, recurse, extensions: this.extensions };
    return (await findTests([...this.selection, ...wanted], options)).tests.map(({ name }) => name);
  }

  /** Notes how a test went. */
  note(name: string, { startTime, endTime, failed, todo, hasFailed }: TestOutcome): TestState {
    const test = this.results.test(name);
    test.sequence = this.#nextInSequence++;
    test.generation = this.results.generation;
    test.runTime = endTime;
    test.elapsed = endTime - startTime;
    test.result = failed + Number(hasFailed);
    test.numTodo = todo;
    if (hasFailed) {
      test.totalFailures++;
      test.lastFailTime = endTime;
    } else {
      test.totalPasses++;
      test.lastPassTime = endTime;
    }
    return test;
  }

  /** Saves, if a switch asked for that. */
  commit(): void {
    if (this.#shouldSave) this.save();
  }

  /** Writes the store, atomically. */
  save(): void {
    if (this.store === undefined) return;
    this.results.lastRunTime = timesNow().wall;
    writeStateFile(this.store, this.#cwd, this.results);
  }

  /** Reads a state file in place of what is known, and starts the next generation. Tests that have gone are dropped. */
  load(name: string): void {
    const results = new this.resultClass();
    results.generation = 0;
    readStateFile(name, this.#cwd, results);
    results.generation++;
    for (const test of results.tests) {
      const stats = statsOf(resolve(this.#cwd, test.name));
      this.#nextInSequence = Math.max(this.#nextInSequence, test.sequence + 1);
      if (stats) test.mtime = stats.mtimeMs / 1000;
      else results.remove(test.name);
    }
    this.results = results;
  }

  #select(name: string, limit: number): void {
    const selector = SELECTORS.get(name);
    if (!selector) {
      const known = [...SELECTORS.keys(), 'adrian', 'save'].join(', ');
      throw new UsageError(`--state has no option "${name}". Choose from ${known}.`);
    }
    this.#selectors.push((tests, saved) => selector(tests, saved).slice(0, limit || undefined));
  }

  #isFile(name: string): boolean {
    return isFile(resolve(this.#cwd, name));
  }
}
