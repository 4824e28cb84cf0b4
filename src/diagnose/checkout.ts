import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { detach } from '../tap/text.js';
import { SourceFile } from './locate/source-file.js';

/** A line that exists in a file of the project. */
export interface SourcePlace {
  /** From the root, with `/`. */
  file: string;
  line: number;
}

const DEPENDENCY =
  /(?:^|\/)(?:node_modules|bower_components|\.yarn|(?:site|dist)-packages|vendor|third[_-]party|_deps|lua_modules|\.luarocks|extlib|lib\/perl5|blib|bats-(?:core|assert|support|file)|\.git)\//;
const BUILT_MODULE = /(^|\/)blib\/lib\//;
const LONGEST_PATH = 4096;
const MOST_CACHED_PATHS = 20_000;
const MOST_CACHED_BYTES = 32 * 1024 * 1024;

/** The files that places may name. It resolves and caches them for a whole run. */
export class Checkout {
  readonly #root: string;
  readonly #workingDirectory: string;
  readonly #files = new Map<string, string | undefined>();
  readonly #sources = new Map<string, SourceFile>();
  #cachedBytes = 0;

  /** Both are absolute. Reported paths are relative to `root`, and printed ones to `workingDirectory`. */
  constructor({ root, workingDirectory }: { root: string; workingDirectory: string }) {
    this.#root = realPathOf(root) ?? root;
    this.#workingDirectory = realPathOf(workingDirectory) ?? workingDirectory;
  }

  /** The `/`-separated path from the root of an existing file inside the checkout, through symbolic links. */
  pathOf(absolutePath: string): string | undefined {
    const real = isFile(absolutePath) ? realPathOf(absolutePath) : undefined;
    return real === undefined ? undefined : this.#fromRoot(real);
  }

  /**
   * The project's file that a printed path or URL means. A dependency is none.
   * @param testFile the path from the root of the test that printed it
   */
  fileOf(printed: string, testFile?: string): string | undefined {
    if (printed.length > LONGEST_PATH) return undefined;
    const key = `${testFile}\0${printed}`;
    if (this.#files.has(key)) return this.#files.get(key);
    const found = this.#find(printed, testFile);
    const file = found === undefined || found === testFile ? found : this.#ownVersionOf(found);
    if (this.#files.size >= MOST_CACHED_PATHS) this.#files.clear();
    this.#files.set(detach(key), file);
    return file;
  }

  /** The place that a printed path and line mean, if that is a file of the project and has the line. */
  placeOf(printed: string, line: number, testFile?: string): SourcePlace | undefined {
    const file = this.fileOf(printed, testFile);
    return file !== undefined && this.sourceOf(file).line(line) !== undefined ? { file, line } : undefined;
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

  #find(printed: string, testFile: string | undefined): string | undefined {
    // Lua keeps only the last 50 or so characters of a long path.
    const ending = /^\.\.\.(.{40,})/.exec(printed)?.[1];
    if (ending && testFile && join(this.#root, testFile).endsWith(ending)) return testFile;
    for (const path of spellingsOf(printed)) {
      const direct = resolve(this.#workingDirectory, path);
      if (isFile(direct)) return this.pathOf(direct);
      const elsewhere = isAbsolute(path) ? undefined : this.#findFromOtherFolders(path, testFile);
      if (elsewhere) return elsewhere;
    }
    return undefined;
  }

  /** A compiler may have run in the root, or in any folder above its binary. Only a single answer counts. */
  #findFromOtherFolders(path: string, testFile: string | undefined): string | undefined {
    if (!posix.normalize(path).includes('/')) return undefined;
    const folders = [this.#root];
    if (testFile && this.sourceOf(testFile).lines.length === 0) {
      for (let folder = dirname(testFile); folder !== '.'; folder = dirname(folder))
        folders.push(join(this.#root, folder));
    }
    const found = new Set(folders.map((folder) => this.pathOf(resolve(folder, path))));
    found.delete(undefined);
    return found.size === 1 ? [...found][0] : undefined;
  }

  #ownVersionOf(file: string): string | undefined {
    if (BUILT_MODULE.test(file)) {
      const original = this.pathOf(join(this.#root, file.replace(BUILT_MODULE, '$1lib/')));
      const lengthOf = (path: string): number => this.sourceOf(path).lines.length;
      // A build that adds or drops lines has moved the one that is meant.
      return original && lengthOf(original) === lengthOf(file) && !this.#isDependency(original) ? original : undefined;
    }
    return this.#isDependency(file) ? undefined : file;
  }

  /** Folders above the working directory do not count: a project may itself live in `vendor/`. */
  #isDependency(file: string): boolean {
    return DEPENDENCY.test(withSlashes(relative(this.#workingDirectory, join(this.#root, file))));
  }

  #fromRoot(absolutePath: string): string | undefined {
    const path = withSlashes(relative(this.#root, absolutePath));
    return isAbsolute(path) || path === '..' || path.startsWith('../') ? undefined : path;
  }
}

/** The paths that some printed text may stand for, the most literal first. */
function spellingsOf(printed: string): Set<string> {
  const path = printed.replace(/^file:\/\/(?:localhost)?(?:\/(?=[a-z]:))?/i, '');
  const slashed = path.replaceAll('\\', '/');
  const spellings = new Set([slashed, path]);
  if (/[%?#]/.test(path)) spellings.add(decodePercents(slashed.split(/[?#]/, 1)[0] ?? ''));
  // Perl encodes the bytes of a file's name once more on a UTF-8 handle.
  if (/[\xc2-\xf4][\x80-\xbf]/.test(path)) spellings.add(Buffer.from(slashed, 'latin1').toString());
  // Git Bash writes D:\a as /d/a.
  if (sep === '\\') spellings.add(slashed.replace(/^\/([a-z])\//i, '$1:/'));
  if (BUILT_MODULE.test(slashed)) spellings.add(slashed.replace(BUILT_MODULE, '$1lib/'));
  return spellings;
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
