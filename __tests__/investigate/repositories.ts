import { lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commit, git } from '../support/git.js';
import { project } from '../support/project.js';

/** A repository with one commit. */
export function repository(files, root = project()) {
  mkdirSync(root, { recursive: true });
  git(root, 'init', '-b', 'main');
  commit(root, files);
  return root;
}

/** Every file below a folder, but for those in its `.git`. */
export function snapshotOf(folder) {
  const describe = (path) => {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return `-> ${readlinkSync(path)}`;
    return stats.isFile() && `${stats.mode & 0o100} ${readFileSync(path, 'latin1')}`;
  };
  const names = readdirSync(folder, { recursive: true }).filter((name) => !/^\.git(\/|$)/.test(name));
  return Object.fromEntries(names.map((name) => [name, describe(join(folder, name))]).filter(([, what]) => what));
}
