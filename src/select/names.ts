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
export function reportNameOf({ name, isCommand }: Test, { root, cwd }: Folders): string {
  if (isCommand) return name;
  const path = relative(root, resolve(cwd, name)).split(sep).join('/');
  return path === '' || (isAbsolute(name) && path.startsWith('../')) ? name : path;
}
