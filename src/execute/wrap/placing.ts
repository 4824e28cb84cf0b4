import { relative, sep } from 'node:path';
import { join as joinWords } from 'shlex';
import { asArgument } from '../../base/paths.js';
import type { Folders } from '../../select/names.js';

/** What is needed to tell which of the checkout's files a name means. */
export interface Placing extends Folders {
  /** The path from the root of the file that a path from another machine or folder means. */
  place(printed: string): string | undefined;
}

/** A path as a command that starts in `from` would name it. */
export function pathFrom(from: string, path: string): string {
  return asArgument(relative(from, path).split(sep).join('/') || '.');
}

/** What takes a shell from the root to a folder, to put before a command. */
export function changeTo({ root }: Folders, folder: string): string {
  return relative(root, folder) === '' ? '' : `${joinWords(['cd', pathFrom(root, folder)])} && `;
}
