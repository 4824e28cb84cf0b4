import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { isWithin } from '../base/paths.js';
import { detach } from '../base/text.js';
import { endsWithSegments, FileIndex } from './locate/file-index.js';
import {
  beforeBuild,
  isDependency,
  isInstalled,
  isRooted,
  isTestPath,
  prefixPatternOf,
  spellingsOf,
} from './locate/printed-paths.js';
import { SourceFile } from './locate/source-file.js';

/** A line that exists in a file of the project. */
export interface SourcePlace {
  /** From the root, with `/`. */
  file: string;
  line: number;
}

/** The project's file that a path means. */
interface Match {
  file: string;
  /** What the path itself leads to, if that is a build's copy of the file. */
  copy?: string;
}

/** What is in such a folder was compiled from the file of that name, and has other lines. */
const OUTPUT_FOLDER = /[^/]\/(?:dist|out|_?build|target|gen|generated)$/;
const CODE = /\.(?:[cm]?[jt]sx?|c|cc|cpp|cxx|t|sh|bats|sql|pg|py|rb|lua|php|go|rs|java|rakutest)$/;
const LONGEST_PATH = 4096;
const MOST_CACHED_PATHS = 20_000;
const MOST_CACHED_BYTES = 32 * 1024 * 1024;

/** The files that places may name. It resolves and caches them for a whole run. */
export class Checkout {
  readonly #root: string;
  readonly #workingDirectory: string;
  readonly #copy: string | undefined;
  readonly #rootInText: RegExp;
  readonly #index: FileIndex;
  readonly #matches = new Map<string, Match | undefined>();
  readonly #sources = new Map<string, SourceFile>();
  #testFiles: readonly string[] | undefined;
  #cachedBytes = 0;

  /** All are absolute. Reported paths are relative to `root`, and printed ones to `workingDirectory`, or to its `copy` if tests ran in one. */
  constructor({ root, workingDirectory, copy }: { root: string; workingDirectory: string; copy?: string | undefined }) {
    this.#copy = copy && (realPathOf(copy) ?? copy);
    this.#root = realPathOf(root) ?? root;
    this.#workingDirectory = realPathOf(workingDirectory) ?? workingDirectory;
    this.#rootInText = prefixPatternOf([root, this.#root]);
    this.#index = new FileIndex(this.#root);
  }

  /** The `/`-separated path from the root of an existing file inside the checkout, through symbolic links. */
  pathOf(absolutePath: string): string | undefined {
    const real = isFile(absolutePath) ? realPathOf(absolutePath) : undefined;
    return real === undefined ? undefined : this.#fromRoot(real);
  }

  /**
   * The project's file that a printed path or URL means, even one from another machine or of a build's copy.
   * A dependency is none.
   * @param testFile the path from the root of the test that printed it
   */
  fileOf(printed: string, testFile?: string): string | undefined {
    return this.#match(printed, testFile)?.file;
  }

  /** The place that a printed path and line mean, if that is a file of the project and has the line. */
  placeOf(printed: string, printedLine: number, testFile?: string): SourcePlace | undefined {
    const { file, copy } = this.#match(printed, testFile) ?? {};
    if (file === undefined) return undefined;
    const source = this.sourceOf(file);
    const line = copy === undefined ? printedLine : source.lineFromCopy(this.sourceOf(copy), printedLine);
    return line !== undefined && source.line(line) !== undefined ? { file, line } : undefined;
  }

  /** The code that is named as tests are, in the working directory and below. */
  testFiles(): readonly string[] {
    const folder = posix.join(this.#fromRoot(this.#workingDirectory) || '.', '/').replace(/^\.\//, '');
    this.#testFiles ??= this.#index.matching(CODE).filter((file) => file.startsWith(folder) && isTestPath(file));
    return this.#testFiles;
  }

  /** Some text in which the paths that lead into the checkout start at its root, and so say nothing of the machine. */
  withShortPaths(text: string): string {
    return text.replace(this.#rootInText, '');
  }

  /** The text of a file, by its path from the root. */
  sourceOf(file: string): SourceFile {
    let source = this.#sources.get(file);
    if (source) return source;
    source = new SourceFile(join(this.#root, file));
    for (const [oldest, { size }] of this.#sources) {
      if (this.#cachedBytes <= MOST_CACHED_BYTES) break;
      this.#sources.delete(oldest);
      this.#cachedBytes -= size;
    }
    this.#sources.set(file, source);
    this.#cachedBytes += source.size;
    return source;
  }

  #match(printed: string, testFile: string | undefined): Match | undefined {
    if (printed.length > LONGEST_PATH) return undefined;
    const key = `${testFile}\0${printed}`;
    if (this.#matches.has(key)) return this.#matches.get(key);
    const found = this.#find(printed, testFile);
    const match = this.#fromCopy(printed) ?? (found === undefined ? undefined : this.#originalOf(found));
    const own = match && (match.file === testFile || !this.#isDependency(match.file)) ? match : undefined;
    if (this.#matches.size >= MOST_CACHED_PATHS) this.#matches.clear();
    this.#matches.set(detach(key), own);
    return own;
  }

  #fromCopy(printed: string): Match | undefined {
    const path = this.#copy && resolve(this.#copy, printed);
    if (!this.#copy || !path || !isFile(path) || !isWithin(this.#copy, path)) return undefined;
    const file = this.#existing(beforeBuild(withSlashes(relative(this.#copy, path))))[0];
    return file === undefined ? undefined : { file, copy: relative(this.#root, path) };
  }

  #find(printed: string, testFile: string | undefined): string | undefined {
    // Lua keeps only the last 50 or so characters of a long path.
    const ending = /^\.\.\.(.{40,})/.exec(printed)?.[1];
    if (ending && testFile && withSlashes(join(this.#root, testFile)).endsWith(ending)) return testFile;
    const spellings = spellingsOf(printed);
    const here = spellings.map((path) => resolve(this.#workingDirectory, path)).find(isFile);
    if (here) return this.pathOf(here);
    for (const path of spellings.map((spelling) => posix.normalize(spelling))) {
      const file = isRooted(path) ? this.#fromOtherMachine(path, testFile) : this.#fromOtherFolder(path, testFile);
      if (file) return file;
    }
    return undefined;
  }

  /** In a container, the checkout is under some other folder. The longest ending that is a file here counts. */
  #fromOtherMachine(printed: string, testFile: string | undefined): string | undefined {
    const path = beforeBuild(printed);
    if (isInstalled(path)) return undefined;
    const segments = path.split('/');
    for (let start = 2; start < segments.length; start++) {
      const [mount, ending] = [segments.slice(0, start).join('/'), segments.slice(start).join('/')];
      const file = this.#existing(ending, [this.#workingDirectory, this.#root])[0];
      if (!file) continue;
      // `/app/lib/index.js` is not the `index.js` of a checkout that has a `lib`.
      const isOther = start > 2 && !ending.includes('/') && existsSync(join(this.#root, posix.basename(mount)));
      return file === testFile || !(isOther || OUTPUT_FOLDER.test(mount)) ? file : undefined;
    }
    const ending = segments.slice(-2).join('/');
    return testFile && ending.includes('/') && endsWithSegments(testFile, ending) ? testFile : undefined;
  }

  /** A compiler, or the test, may have run in any folder. Only a single answer counts. */
  #fromOtherFolder(printed: string, testFile: string | undefined): string | undefined {
    const path = beforeBuild(printed);
    const ending = path.replace(/^(?:\.\.\/)+/, '');
    if (path !== printed && isFile(resolve(this.#workingDirectory, path))) return this.#existing(path)[0];
    if (testFile && ending.includes('.') && endsWithSegments(testFile, ending)) return testFile;
    // Any library can have a file of some name, so without a folder only a test's is taken for ours.
    if (!ending.includes('/')) return onlyOne(this.#index.endingWith(ending).filter(isTestPath));
    const folders = [this.#root];
    for (let folder = dirname(testFile ?? '.'); folder !== '.'; folder = dirname(folder))
      folders.push(join(this.#root, folder));
    const near = this.#existing(path, folders);
    return onlyOne(near.length > 0 ? near : this.#index.endingWith(ending));
  }

  #existing(path: string, folders = [this.#workingDirectory]): string[] {
    return [...new Set(folders.flatMap((folder) => this.pathOf(resolve(folder, path)) ?? []))];
  }

  #originalOf(found: string): Match | undefined {
    const likeliest = beforeBuild(found);
    if (likeliest === found) return { file: found };
    // MakeMaker also takes modules from beside Makefile.PL, and scripts from anywhere.
    const isSame = (file: string): boolean => this.sourceOf(file).hasTextOf(this.sourceOf(found));
    const file =
      this.pathOf(join(this.#root, likeliest)) ?? onlyOne(this.#index.endingWith(posix.basename(found)).filter(isSame));
    return file === undefined ? undefined : { file, copy: found };
  }

  /** Folders above the working directory do not count: a project may itself live in `vendor/`. */
  #isDependency(file: string): boolean {
    return isDependency(withSlashes(relative(this.#workingDirectory, join(this.#root, file))));
  }

  #fromRoot(absolutePath: string): string | undefined {
    const path = withSlashes(relative(this.#root, absolutePath));
    return isAbsolute(path) || path === '..' || path.startsWith('../') ? undefined : path;
  }
}

function onlyOne(files: readonly string[]): string | undefined {
  return files.length === 1 ? files[0] : undefined;
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
