import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf } from '../../base/errors.js';
import { CACHED_FILE } from './cache-entry.js';

/** Takes the client's words for GNU tar, and does the same with those that any tar knows. */
const TRANSLATOR = `#!/bin/sh
PATH=$TAP_HARNESS_PATH
case $1 in
  --posix) exec tar -czf "$3" -C "$GITHUB_WORKSPACE" ${CACHED_FILE} ;;
  -xf) exec tar -xzf "$2" -C "$GITHUB_WORKSPACE" ;;
  *) exec tar -tzf "$2" ;;
esac
`;

/** The kind of this machine's tar. A plain one, such as BusyBox's, refuses the options of the cache's client. */
export function kindOfTar(): Promise<'full' | 'plain' | 'missing'> {
  if (process.platform !== 'linux') return Promise.resolve('full');
  return new Promise((settle) => {
    execFile('tar', ['--posix', '--version'], (error) => {
      settle(error ? (codeOf(error) === 'ENOENT' ? 'missing' : 'plain') : 'full');
    });
  });
}

/** Has the cache's client work with a plain tar. It then finds no zstd either, and so compresses with gzip. */
export function translateForPlainTar(): void {
  const folder = resolve('bin');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tar'), TRANSLATOR, { mode: 0o755 });
  Object.assign(process.env, { TAP_HARNESS_PATH: process.env.PATH, PATH: folder });
}
