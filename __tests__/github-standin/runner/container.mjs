// What differs for a step in a `container:` job.

import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {true | 'alpine'} kind `alpine` has no program but BusyBox's
 * @param {string} temp
 * @returns {Record<string, string>} the step's further variables
 */
export function containerVariables(kind, temp) {
  // The step is root and the checkout is the runner's. Git's own switch for its tests needs no second user.
  const variables = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', HOME: join(temp, '_github_home') };
  mkdirSync(variables.HOME);
  return kind === 'alpine' ? { ...variables, PATH: linkBusyBox(join(temp, '_bin')) } : variables;
}

function linkBusyBox(folder) {
  const linesOf = (command) => execFileSync('sh', ['-c', command], { encoding: 'utf8' }).trim().split('\n');
  const [busybox] = linesOf('command -v busybox');
  mkdirSync(folder);
  for (const name of linesOf('busybox --list')) if (name !== 'mkfifo') symlinkSync(busybox, join(folder, name));
  return folder;
}
