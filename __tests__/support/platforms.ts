import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { FIXTURES } from './processes.js';
import { project } from './project.js';

/** Variables under which the command and the action take the code path of macOS. */
export const AS_MACOS = { NODE_OPTIONS: `--require ${JSON.stringify(join(FIXTURES, 'platforms/as-macos.cjs'))}` };

export const pathOf = (program) =>
  spawnSync('sh', ['-c', 'command -v "$0"', program], { encoding: 'utf8' }).stdout.trim();

/** A PATH like that of a small container: these programs from BusyBox, those from this machine, and nothing else. */
export function busyBoxPath(applets, programs = []) {
  const folder = project();
  for (const name of applets) symlinkSync(pathOf('busybox'), join(folder, name));
  for (const name of programs) symlinkSync(pathOf(name), join(folder, name));
  return folder;
}
