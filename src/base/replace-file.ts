import {
  chmodSync,
  closeSync,
  copyFileSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { codeOf } from './errors.js';
import { isFile, statsOf } from './paths.js';

const MOST_LINKS = 40;
/** A file that is open already, such as our redirected output: a new one in its place would not be the one in use. */
const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\//;
/** A file can be writable though its folder is not, or be a mount of its own. */
const ONLY_IN_PLACE = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV']);

/** Gives a file's content piece by piece. */
export type Content = (write: (data: string | Uint8Array) => void) => void;

/** New content that waits beside its file. */
export interface DraftFile {
  /** Puts it in the file's place, in one step. */
  commit(): void;
  discard(): void;
}

/** Replaces a file in one step: a reader sees all of the old content or all of the new. */
export function replaceFile(path: string, content: Content): void {
  draftFile(path, content).commit();
}

/** The first half of `replaceFile`. A link keeps leading to the file, and a device or pipe is written at once. */
export function draftFile(path: string, content: Content): DraftFile {
  const inPlace = (): DraftFile => {
    fill(openSync(path, 'w'), content);
    return { commit() {}, discard() {} };
  };
  if (isStream(path)) return inPlace();
  const target = followLinks(path);
  const mode = statsOf(target)?.mode;
  const draft = join(dirname(target), `.tap-harness-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const needsInPlace = (error: unknown): boolean => mode !== undefined && ONLY_IN_PLACE.has(codeOf(error) ?? '');

  let descriptor: number;
  try {
    descriptor = openSync(draft, 'wx', mode);
  } catch (error) {
    if (needsInPlace(error)) return inPlace();
    throw error;
  }
  try {
    fill(descriptor, content);
    if (statsOf(draft)?.mode !== mode && mode !== undefined) chmodSync(draft, mode);
  } catch (error) {
    discard();
    throw error;
  }
  const commit = (): void => {
    try {
      renameSync(draft, target);
    } catch (error) {
      if (!needsInPlace(error)) throw error;
      copyFileSync(draft, target);
    } finally {
      discard();
    }
  };
  return { commit, discard };
}

/** Whether what is written to a path cannot be taken back, as with a device or a pipe. */
export function isStream(path: string): boolean {
  const stats = statsOf(path);
  return stats !== undefined && (!stats.isFile() || OPEN_DESCRIPTOR.test(followLinks(path)));
}

/** Removes or else empties a file whose content must not be believed any more, as far as that is allowed. */
export function withdrawFile(path: string): void {
  if (!isFile(path) || isStream(path)) return;
  for (const withdraw of [rmSync, truncateSync]) {
    try {
      withdraw(followLinks(path));
      return;
    } catch {
      // The error that made this necessary is the one to report.
    }
  }
}

/** Unlike `realpath`, this follows a link to a file that is not there yet. */
function followLinks(given: string): string {
  let path = resolve(given);
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = realpathSync(dirname(path));
    if (OPEN_DESCRIPTOR.test(`${folder}/`)) return `${folder}/`;
    if (!statsOf(path, lstatSync)?.isSymbolicLink()) return path;
    path = resolve(folder, readlinkSync(path));
  }
  throw new Error('too many symbolic links');
}

function fill(descriptor: number, content: Content): void {
  try {
    content((data) => writeFileSync(descriptor, data));
  } finally {
    closeSync(descriptor);
  }
}
