import { type Dirent, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { isFile, statsOf } from '../../../base/paths.js';
import type { Replayable } from '../../../tap/lines.js';
import type { Placing } from '../placing.js';
import { asOutput, type Found, type RecordedTest } from '../recorded-test.js';
import { automakeTest, isCopy, readAutomakeFiles } from './automake.js';
import { AUTOMAKE_SUMMARY, Claims } from './claims.js';
import { type MesonEntry, mesonTest, readMesonLog } from './meson.js';

const MAKE_FOLDER = /^\S*make(?:\[\d+\])?: Entering directory [`'‘](.+)['’]$/;
const MESON_LOG = /^Full log written to (.+)\.txt$/;
const UNSEARCHED = new Set(['.git', 'node_modules']);
/** Files are stamped by a clock that lags by up to this. */
const CLOCK_TICK_MS = 16;
/** How far a file system's clock may be ahead of ours. */
const CLOCK_SLACK_MS = 5000;

/** A `.trs` file and its log, as they were at one time. */
interface AutomakeResult {
  logSize: number | undefined;
  test: RecordedTest;
  results: number;
  log: Replayable;
}

/** The logs that meson and automake write while a command runs, and no older ones. */
export class FreshLogs {
  /** By name and start, as a log may be read twice. */
  readonly #meson = new Map<string, MesonEntry>();
  /** By path and time, as a test may run twice. */
  readonly #automake = new Map<string, AutomakeResult>();
  readonly #folders = new Set<string>();
  readonly #problems = new Map<string, string>();
  readonly #claims = new Claims();
  readonly #since = Date.now() - CLOCK_TICK_MS;
  #makeFolder: string | undefined;

  /** To be made just before the command starts. */
  constructor(private readonly placing: Placing) {}

  /** What the tests in the logs have printed. */
  get outputs(): Replayable[] {
    const ofMeson = [...this.#meson.values()].flatMap(({ stdout, stderr }) => [asOutput(stdout), asOutput(stderr)]);
    return [...ofMeson, ...Array.from(this.#automake.values(), ({ log }) => log)];
  }

  /** Takes a line of the output as it comes: a second `meson test` overwrites its log, and `make distcheck` removes its own. */
  watch(line: string): void {
    this.#claims.take(line);
    this.#makeFolder = MAKE_FOLDER.exec(line)?.[1] ?? this.#makeFolder;
    const mesonLog = MESON_LOG.exec(line)?.[1];
    if (mesonLog) this.#readMeson(resolve(this.placing.cwd, `${mesonLog}.json`));
    if (!line.startsWith(AUTOMAKE_SUMMARY) || !this.#makeFolder) return;
    this.#folders.add(this.#makeFolder);
    for (const path of logsUnder(this.#makeFolder)) if (path.endsWith('.trs')) this.#readAutomake(path, false);
  }

  /**
   * Searches the checkout and the folders that make named, and reads what it finds.
   * @param hasSerialFailure whether a test that automake keeps no log of has shown its failure
   */
  read(hasSerialFailure: boolean): Found {
    for (const path of new Set([this.placing.root, ...this.#folders].flatMap((folder) => [...logsUnder(folder)]))) {
      if (path.endsWith('.json')) this.#readMeson(path);
      else this.#readAutomake(path);
    }
    const automake = [...this.#automake].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, result]) => result);
    const tests = [
      ...Array.from(this.#meson.values(), (entry) => mesonTest(entry, this.placing)),
      ...automake.map(({ test }) => test),
    ];
    const { problems, notices } = this.#claims.against({
      hasFailures: hasSerialFailure || tests.some(({ ending }) => ending.verdict),
      hasMeson: this.#meson.size > 0,
      automakeResults: automake.reduce((sum, { results }) => sum + results, 0),
    });
    return { tests, problems: [...this.#problems.values(), ...problems], notices };
  }

  #readAutomake(path: string, isFinal = true): void {
    if (!this.#isFresh(path)) return;
    const key = `${path}\0${statsOf(path)?.mtimeMs}`;
    const logSize = statsOf(path.replace(/trs$/, 'log'))?.size;
    if (this.#automake.has(key) && this.#automake.get(key)?.logSize === logSize) return;
    for (const files of this.#try(path, () => [readAutomakeFiles(path)])) {
      if (isCopy(files) || !(isFinal || files.isWhole)) continue;
      const test = automakeTest(files, this.placing);
      this.#automake.set(key, { logSize, test, results: files.results.length, log: asOutput(files.log) });
    }
    // It may be half written, or half removed.
    if (!isFinal) this.#problems.delete(path);
  }

  #readMeson(path: string): void {
    if (!this.#isFresh(path)) return;
    for (const entry of this.#try(path, () => readMesonLog(path))) {
      // A log that the command has copied or unpacked is an old one too.
      const isOld = entry.startTime > 0 && entry.startTime * 1000 < this.#since;
      if (!isOld) this.#meson.set(`${entry.name}\0${entry.startTime}`, entry);
    }
  }

  #try<Item>(path: string, read: () => Item[]): Item[] {
    this.#problems.delete(path);
    try {
      return read();
    } catch (error) {
      this.#problems.set(path, `Cannot read ${path}: ${messageOf(error)}.`);
      return [];
    }
  }

  #isFresh(path: string): boolean {
    const { mtimeMs = 0, ctimeMs = 0 } = statsOf(path) ?? {};
    return Math.min(mtimeMs, ctimeMs) >= this.#since && mtimeMs <= Date.now() + CLOCK_SLACK_MS;
  }
}

function* logsUnder(folder: string): Generator<string> {
  for (const entry of entriesOf(folder)) {
    if (entry.isDirectory() && !UNSEARCHED.has(entry.name)) yield* logsUnder(join(folder, entry.name));
    else if (isLog(folder, entry.name)) yield join(folder, entry.name);
  }
}

/** Other programs use these endings too, but write no such pairs. `--logbase` gives meson's log another name. */
function isLog(folder: string, name: string): boolean {
  const hasTwin = (ending: string): boolean => isFile(join(folder, name.replace(/\.\w+$/, ending)));
  if (name.endsWith('.trs')) return hasTwin('.log');
  const isMesons = name.endsWith('.json') && basename(folder) === 'meson-logs';
  return isMesons && (name.startsWith('testlog') || hasTwin('.junit.xml'));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
