import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Test } from '../spec/test.js';

/** The two folders of a run, both absolute. */
export interface Folders {
  /** What the report's paths are relative to. */
  root: string;
  /** Where the tests run. */
  cwd: string;
}

/** What the report calls a test: its path from the root, or its command. */
export function reportNameOf({ name, isCommand, folder, label }: Test, { root, cwd }: Folders): string {
  if (isCommand || label) return label ?? name;
  const path = relative(root, resolve(folder ?? cwd, name))
    .split(sep)
    .join('/');
  return path === '' || (isAbsolute(name) && path.startsWith('../')) ? name : path;
}
