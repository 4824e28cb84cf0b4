import { isUtf8 } from 'node:buffer';
import {
  constants,
  copyFileSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  type Stats,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isFolder, isWithin, makeFolder, statsOf } from '../../base/paths.js';

/** Where packages are installed. Tests read these, and seldom write there. */
const DEPENDENCY_FOLDER = /(?:^|[\\/])(?:node_modules|local|extlib|vendor|\.?venv|lua_modules)(?:$|[\\/])/;

const MiB = 1024 * 1024;
/** The most that is copied of what Git does not track. */
const MOST = { entries: 20_000, bytes: 512 * MiB, bytesOfFile: 64 * MiB, entriesOfDependencies: 3000 };
const ENTRIES_A_TURN = 200;

/** What to copy. Paths are from the root. */
export interface TreeToCopy {
  from: string;
  to: string;
  /** These are copied, however many they are. */
  tracked: readonly string[];
  /** Files and folders, which are copied while that is cheap, and else linked to. */
  others: readonly string[];
  /** A build writes over its earlier output, so that must not be a link into the checkout. */
  willBuild: boolean;
  /** Turns the path `from` into `to` within a text. */
  move(text: string): string;
  signal?: AbortSignal | undefined;
}

/** Copies a working tree with its files' times, so that a build finds as little to do as in the original. */
export async function copyTree({ from, to, tracked, others, willBuild, move, signal }: TreeToCopy): Promise<void> {
  const left = { entries: MOST.entries, bytes: MOST.bytes };
  const queue = [...tracked, ...others];
  const enter = (path: string): void => {
    makeFolder(join(to, path));
    for (const name of namesIn(join(from, path))) if (name !== '.git') queue.push(join(path, name));
  };
  const shared = new Set<string>();

  // Breadth first, so that one vast folder does not use up what its neighbours need.
  for (const [index, path] of queue.entries()) {
    if (index % ENTRIES_A_TURN === 0) await nextTurn(undefined, { signal });
    const [source, target, name] = [resolve(from, path), resolve(to, path), basename(path)];
    const stats = statsOf(source, lstatSync);
    if (!stats || isWithin(source, to) || statsOf(target, lstatSync)) continue;
    makeFolder(dirname(target));
    const isAffordable = index < tracked.length || left.entries-- > 0;
    const mayLink = !willBuild || DEPENDENCY_FOLDER.test(path);
    if (stats.isSymbolicLink()) link(targetOf(source, from, to), target, source);
    else if (stats.isDirectory()) {
      const isPackage = shared.has(dirname(source));
      // A build may install the project itself into the other kinds.
      const holdsPackages = willBuild ? name === 'node_modules' : DEPENDENCY_FOLDER.test(name);
      if (isPackage ? name.startsWith('@') : holdsPackages && isVast(source)) shared.add(source);
      // Beside the packages, tools keep their programs and their caches in hidden folders.
      if (isPackage && !/^[.@]/.test(name)) link(source, target);
      else if (isAffordable) enter(path);
      else if (mayLink) link(source, target);
    } else if (stats.isFile()) {
      const isLarge =
        stats.size > (index < tracked.length && stats.size < MiB ? MiB : Math.min(MOST.bytesOfFile, left.bytes));
      const mayRecordPaths = willBuild && index >= tracked.length && stats.size < MiB;
      if (isAffordable && !isLarge) {
        left.bytes -= copy(source, target, stats, constants.COPYFILE_FICLONE, mayRecordPaths ? move : undefined);
      } else if (!copy(source, target, stats, constants.COPYFILE_FICLONE_FORCE)) {
        if (mayLink || index < tracked.length || stats.size > MOST.bytesOfFile) link(source, target);
      }
    }
  }
}

/** The names in a folder, or none if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Makes a link, if the system allows it: Windows gives those to folders to everyone, but not those to files. */
export function link(existing: string, path: string, model: string = existing): void {
  try {
    symlinkSync(existing, path, isFolder(model) ? 'junction' : 'file');
  } catch {
    // Tests that need it fail otherwise in the copy, which the search notices.
  }
}

/** Gives the bytes copied. Module::Build, CMake and their like record where they ran, and would build there again. */
function copy(source: string, target: string, stats: Stats, mode: number, move?: TreeToCopy['move']): number {
  const { size, atimeMs, mtimeMs } = stats;
  try {
    const bytes = move && readFileSync(source);
    const isText = bytes && !bytes.includes(0) && isUtf8(bytes);
    if (isText) writeFileSync(target, move(bytes.toString()), { mode: stats.mode });
    else copyFileSync(source, target, mode);
    utimesSync(target, atimeMs / 1000, mtimeMs / 1000);
    return size;
  } catch {
    return 0;
  }
}

/** A link into the tree leads into the copy, and any other to where it did. */
function targetOf(source: string, from: string, to: string): string {
  const written = readlinkSync(source);
  const place = resolve(dirname(source), written);
  if (!isWithin(from, place)) return place;
  return isAbsolute(written) ? join(to, relative(from, place)) : written;
}

function isVast(folder: string): boolean {
  const paths = [folder];
  for (const path of paths) {
    if (statsOf(path, lstatSync)?.isDirectory()) for (const name of namesIn(path)) paths.push(join(path, name));
    if (paths.length > MOST.entriesOfDependencies) return true;
  }
  return false;
}
