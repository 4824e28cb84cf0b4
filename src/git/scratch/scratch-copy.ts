import {
  existsSync,
  lstatSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isWithin, makeFolder, statsOf } from '../../base/paths.js';
import { escapeRegExp } from '../../base/text.js';
import { type Edit, EXECUTABLE_MODE, type FileDiff, type FileVersion, LINK_MODE, undo } from '../change/edits.js';
import { listFiles } from '../changed-files.js';
import { borrowHistory } from './borrow-history.js';
import { copyTree, link, namesIn, type TreeToCopy } from './copy-tree.js';

const PREFIX = 'tap-harness-scratch-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
const MOST_SIBLINGS = 100;
/** Node looks for these in every folder above a file. */
const INHERITED = ['node_modules', 'package.json'];

/** A copy of a checkout, in which parts of its change can be undone. Nothing here writes to the checkout. */
export class ScratchCopy {
  /** Holds the copy, and whatever else is to go with it. */
  readonly folder: string;
  readonly root: string;
  /** The real path of the checkout. */
  readonly original: string;
  /** The outermost folder around the checkout that has its like around the copy. */
  readonly #top: string;
  readonly #spellings: RegExp;
  #versions = new Map<FileDiff, FileVersion | undefined>();

  /** `original` is the checkout as the run names it, perhaps through a link. `remove` must follow. */
  constructor(original: string, temporaryFolder: string) {
    removeAbandoned(temporaryFolder);
    this.original = realpathSync(original);
    this.folder = realpathSync(mkdtempSync(join(temporaryFolder, PREFIX)));
    const above = foldersAbove(this.original);
    this.#top =
      above.findLast((folder) => INHERITED.some((name) => existsSync(join(folder, name)))) ?? dirname(this.original);
    this.root = this.#mirrorOf(this.original);
    const spellings = [original, this.original].flatMap((path) => [path, path.replaceAll('\\', '/')]);
    const any = spellings.map(escapeRegExp).join('|');
    this.#spellings = new RegExp(`(?<=^|[\\s:;,='"({[]|-[A-Z]|file://)(?:${any})(?=$|[\\\\/\\s:;,'")}\\]])`, 'g');
  }

  /** Text with the checkout's path turned into the copy's. */
  readonly move = (text: string): string => text.replace(this.#spellings, () => this.root);

  /** Copies the checkout as it is, with the files that Git ignores, in place of any earlier copy. */
  async fill({ willBuild, signal }: Pick<TreeToCopy, 'willBuild' | 'signal'>): Promise<void> {
    const { original: from, root: to } = this;
    const [tracked, others] = await Promise.all([
      listFiles(from, [], { signal }),
      listFiles(from, ['--others', '--directory'], { signal }),
    ]);
    rmSync(to, { recursive: true, force: true, maxRetries: 2 });
    this.#versions = new Map();
    makeFolder(to);
    await copyTree({ from, to, tracked, others, willBuild, move: this.move, signal });
    await borrowHistory(from, to, { signal });
    for (const folder of foldersAbove(from).filter((each) => isWithin(this.#top, each))) {
      // Tests may use a second checkout beside this one. A build might write there.
      const siblings = folder === dirname(from) && !willBuild ? namesIn(folder) : [];
      const names = [...INHERITED, ...(siblings.length <= MOST_SIBLINGS ? siblings : [])];
      for (const path of names.filter((name) => name !== '.git').map((name) => join(folder, name))) {
        if (existsSync(path) && !isWithin(path, from)) link(path, this.#mirrorOf(path));
      }
    }
  }

  /** Makes the copy the checkout without these edits. Only what differs is written. */
  undo(edits: readonly Edit[]): void {
    const wanted = undo(edits);
    const versionIn = (versions: typeof wanted, file: FileDiff): FileVersion | undefined =>
      versions.has(file) ? versions.get(file) : file.after;
    const moves = [...new Set([...this.#versions.keys(), ...wanted.keys()])]
      .map((file) => ({ from: versionIn(this.#versions, file), to: versionIn(wanted, file) }))
      .filter(({ from, to }) => from?.path !== to?.path || from?.mode !== to?.mode || from?.bytes !== to?.bytes);
    // One file may take another's place.
    for (const { from } of moves) if (from) rmSync(this.#placeOf(from.path), { force: true });
    for (const { to } of moves) if (to) this.#write(to);
    this.#versions = wanted;
  }

  /** Gives some files other contents while `work` lasts. */
  async whileReplaced<Value>(paths: readonly string[], bytes: string, work: () => Promise<Value>): Promise<Value> {
    const aside = mkdtempSync(join(this.folder, 'aside-'));
    const present = paths.filter((path) => statsOf(join(this.root, path), lstatSync)?.isFile());
    for (const [index, path] of present.entries()) {
      renameSync(this.#placeOf(path), join(aside, `${index}`));
      this.#write({ path, mode: EXECUTABLE_MODE, bytes });
    }
    try {
      return await work();
    } finally {
      for (const [index, path] of present.entries()) {
        renameSync(join(aside, `${index}`), this.#placeOf(path));
        // A build must take it for new.
        utimesSync(this.#placeOf(path), new Date(), new Date());
      }
    }
  }

  remove(): void {
    removeFolder(this.folder);
  }

  #mirrorOf(path: string): string {
    return join(this.folder, 'copy', relative(this.#top, path));
  }

  #write({ path, mode, bytes }: FileVersion): void {
    const place = this.#placeOf(path);
    makeFolder(dirname(place));
    rmSync(place, { force: true, recursive: true });
    const content = Buffer.from(bytes, 'latin1');
    if (mode === LINK_MODE) symlinkSync(content, place);
    else writeFileSync(place, content, { mode: mode === EXECUTABLE_MODE ? 0o777 : 0o666 });
  }

  /** Throws if a link leads the path out of the copy. */
  #placeOf(path: string): string {
    const place = join(this.root, path);
    const folder = foldersAbove(place).find((each) => existsSync(each)) ?? place;
    if (!isWithin(this.root, realpathSync(folder))) throw new Error(`${path} lies behind a link out of the copy`);
    return place;
  }
}

/** The nearest first. */
function foldersAbove(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}

/** A process that is killed leaves its copy behind. */
function removeAbandoned(temporaryFolder: string): void {
  for (const name of namesIn(temporaryFolder).filter((each) => each.startsWith(PREFIX))) {
    const stats = statsOf(join(temporaryFolder, name), lstatSync);
    if (!stats?.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) continue;
    if (stats.mtimeMs < Date.now() - ABANDONED_AFTER_MS) removeFolder(join(temporaryFolder, name));
  }
}

function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // What a test has locked stays in the temporary folder, and takes nothing from the findings.
  }
}
