import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { reasonOf, UsageError } from '../base/errors.js';
import { isFile, isFolder, makeFolder, statsOf } from '../base/paths.js';
import { recordingOf } from '../execute/attempt/attempt.js';
import type { SuiteRun } from '../execute/events.js';
import type { Test } from '../spec/test.js';
import { toYamlish } from '../tap/yaml/yamlish.js';

const META_FILE = 'meta.yml';
const LF = 0x0a;

/** Keeps each test's TAP, with a `meta.yml`, as TAP::Harness::Archive does: in a tar file, or in a folder that exists. */
export class Archive {
  /** As the console names it. */
  readonly place: string;
  /** Whether it is a folder, made if need be, with the TAP alone. */
  readonly isBare: boolean;
  readonly #path: string;
  readonly #isFolder: boolean;
  readonly #members: Map<Test, string>;

  /** Throws now, before any test runs, if `name` will not do. */
  constructor(name: string, tests: readonly Test[], cwd: string, isBare = false) {
    this.isBare = isBare;
    this.#path = resolve(cwd, name);
    this.#isFolder = isBare || isFolder(this.#path);
    this.#members = memberNames(tests);
    this.place = this.#isFolder ? name : this.#path;
    if (!this.#isFolder && !/\.(?:tar|tar\.gz|tgz)$/.test(name)) {
      throw new UsageError(`The archive ${name} must end in .tar, .tar.gz or .tgz, or be a folder that exists.`);
    }
    for (const [test, member] of this.#isFolder ? this.#members : []) {
      if (!isSameFile(resolve(cwd, test.name), join(this.#path, member))) continue;
      throw new UsageError(`The archive ${name} would put TAP in the place of ${test.name}. Choose another folder.`);
    }
  }

  /** The tests must have been recorded. */
  async write(suite: SuiteRun): Promise<void> {
    try {
      if (this.#isFolder) this.#fill(this.#path, suite);
      else await this.#pack(suite);
    } catch (error) {
      throw new UsageError(
        `Cannot write the archive ${this.place}: ${reasonOf(error)}. Choose a place that is writable and has room.`,
      );
    }
  }

  async #pack(suite: SuiteRun): Promise<void> {
    const { create } = await import('tar/create');
    const folder = mkdtempSync(join(tmpdir(), 'tap-harness-archive-'));
    try {
      // To tar, a name that starts with @ is another archive to copy from.
      const members = this.#fill(folder, suite).map((name) => (name.startsWith('@') ? `./${name}` : name));
      makeFolder(dirname(this.#path));
      await create({ file: this.#path, cwd: folder, gzip: !this.#path.endsWith('.tar'), strict: true }, members);
    } catch (error) {
      if (isFile(this.#path)) rmSync(this.#path);
      throw error;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** Writes the members as files, and gives their names. */
  #fill(folder: string, suite: SuiteRun): string[] {
    const attempts = new Map(suite.files.map(({ test, standing }) => [test, standing]));
    const attributes = [...this.#members].flatMap(([test, member]) => {
      const attempt = attempts.get(test);
      if (!attempt) return [];
      writeLines(join(folder, member), recordingOf(attempt).stdout());
      return [{ description: member, end_time: attempt.ended.wall, start_time: attempt.started.wall }];
    });
    const names = attributes.map(({ description }) => description);
    if (this.isBare) return names;
    const { startTime } = suite;
    const times = { start_time: Math.floor(startTime), stop_time: Math.floor(startTime + suite.times.wall) };
    writeFileSync(join(folder, META_FILE), toYamlish({ file_attributes: attributes, file_order: names, ...times }));
    return [...names.map((name) => posix.normalize(name)), META_FILE];
  }
}

/** A test's own path, unless that leads out of the archive, is taken, or is a command. */
function memberNames(tests: readonly Test[]): Map<Test, string> {
  const taken = new Set([META_FILE]);
  const nameFor = ({ name, isCommand }: Test): string => {
    const parts = name.split(process.platform === 'win32' ? /[\\/:]/ : '/');
    const wanted = isCommand ? 'command.tap' : parts.filter((part) => part !== '' && part !== '..').join('/');
    let member = wanted;
    for (let repeat = 2; taken.has(posix.normalize(member)); repeat++) member = `${wanted}.${repeat}`;
    taken.add(posix.normalize(member));
    return member;
  };
  return new Map(tests.map((test) => [test, nameFor(test)]));
}

function isSameFile(one: string, other: string): boolean {
  const [first, second] = [statsOf(one), statsOf(other)];
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** As prove does, ends the last line if the test did not. */
function writeLines(path: string, chunks: Iterable<Uint8Array>): void {
  makeFolder(dirname(path));
  const descriptor = openSync(path, 'w');
  try {
    let last: number | undefined = LF;
    for (const chunk of chunks) {
      writeFileSync(descriptor, chunk);
      last = chunk.at(-1);
    }
    if (last !== LF) writeFileSync(descriptor, '\n');
  } finally {
    closeSync(descriptor);
  }
}
