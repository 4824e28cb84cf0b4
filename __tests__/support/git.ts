import { execFileSync } from 'node:child_process';
import { chownSync } from 'node:fs';
import { writeFiles } from './project.js';

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];

export const git = (cwd, ...args) =>
  execFileSync('git', [...IDENTITY, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Writes these files, commits the whole folder and gives the commit. */
export function commit(folder, files = {}) {
  writeFiles(folder, files);
  git(folder, 'add', '-A');
  git(folder, 'commit', '--allow-empty', '-m', 'Change');
  return git(folder, 'rev-parse', 'HEAD');
}

/** Has Git take a checkout for another user's, as in a container job, and gives the variables that this needs. */
export function disown(folder) {
  if (process.getuid?.() !== 0) return { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  chownSync(folder, 1001, 1001);
  return {};
}
