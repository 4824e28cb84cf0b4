import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { isFile, statsOf } from '../../../base/paths.js';
import type { Placing } from '../placing.js';
import type { Found } from '../recorded-test.js';
import { automakeTest } from './automake.js';
import { type MesonEntry, mesonTest, readMesonLog } from './meson.js';

const MESON_LOG = /^Full log written to (.+)\.txt$/;
const MESON_FAILURES = /^(?:Fail|Unexpected Pass|Timeout): +(\d+) *$/;
const AUTOMAKE_FAILURES = /^# (?:FAIL|XPASS|ERROR): +(\d+)$/;
const MAKE_FOLDER = /^\S*make(?:\[\d+\])?: Entering directory [`'‘](.+)['’]$/;
const UNSEARCHED = new Set(['.git', 'node_modules']);
/** Files are stamped by a clock that lags by up to this. */
const CLOCK_TICK_MS = 16;
/** How far a file system's clock may be ahead of ours. */
const CLOCK_SLACK_MS = 5000;

/** The logs that meson and automake write while a command runs, and no older ones. */
export class FreshLogs {
  /** Whether the output shows that one of them ran tests. */
  wereAnnounced = false;
  /** By name and start, as a log may be read twice. */
  readonly #meson = new Map<string, MesonEntry>();
  readonly #folders = new Set<string>();
  readonly #problems = new Map<string, string>();
  readonly #since = Date.now() - CLOCK_TICK_MS;
  #automakeLogs: string[] = [];
  #makeFolder: string | undefined;
  #claimsFailures = false;
  #followsMesonsCount = false;

  /** To be made just before the command starts. */
  constructor(private readonly placing: Placing) {}

  /** Takes a line of the output as it comes, since a second `meson test` overwrites the log of the first. */
  watch(line: string): void {
    this.#makeFolder = MAKE_FOLDER.exec(line)?.[1] ?? this.#makeFolder;
    if (/^Ok: +\d+ *$/.test(line)) this.#followsMesonsCount = true;
    const mesonLog = MESON_LOG.exec(line)?.[1];
    if (mesonLog) this.#readMeson(resolve(this.placing.cwd, `${mesonLog}.json`));
    const isAutomakes = line.startsWith('Testsuite summary for ');
    if (isAutomakes && this.#makeFolder) this.#folders.add(this.#makeFolder);
    this.wereAnnounced ||= isAutomakes || mesonLog !== undefined;
    const failures = AUTOMAKE_FAILURES.exec(line) ?? (this.#followsMesonsCount ? MESON_FAILURES.exec(line) : null);
    this.#claimsFailures ||= Number(failures?.[1]) > 0;
  }

  /** Searches the checkout and the folders that make named, and reads what it finds. */
  read(): Found {
    const paths = [
      ...new Set([this.placing.root, ...this.#folders].flatMap((folder) => [...logsUnder(folder)])),
    ].sort();
    for (const path of paths) if (path.endsWith('.json')) this.#readMeson(path);
    const results = paths.filter((path) => path.endsWith('.trs') && this.#isFresh(path));
    this.#automakeLogs = results.map((path) => path.replace(/trs$/, 'log')).filter(isFile);
    const tests = [
      ...Array.from(this.#meson.values(), (entry) => mesonTest(entry, this.placing)),
      ...results.flatMap((path) => this.#try(path, () => [automakeTest(path, this.placing)])),
    ];
    const problems = [...this.#problems.values()];
    if (this.wereAnnounced && this.#claimsFailures && !tests.some(({ ending }) => ending.verdict)) {
      problems.push("The command's own summary counts failures, but the logs that it has left show none.");
    }
    return { tests, problems, notices: [] };
  }

  /** Whether a test in the logs that were read has printed this. */
  holds(text: string): boolean {
    const isMesons = [...this.#meson.values()].some(({ stdout }) => stdout.includes(text));
    return isMesons || this.#automakeLogs.some((path) => readFileSync(path).includes(text));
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
