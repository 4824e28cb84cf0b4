import { relative, resolve } from 'node:path';
import { GitError, runGit } from './run-git.js';

/** Those of some absolute paths that Git ignores. */
export async function ignoredAmong(root: string, paths: readonly string[]): Promise<string[]> {
  // Without the dot, a colon would start a pathspec's magic.
  const input = paths.map((path) => `./${relative(root, path)}\0`).join('');
  const names = await runGit(root, ['check-ignore', '-z', '--stdin'], { input }).catch((error: unknown) => {
    // Git exits with 1 if none is ignored, and refuses to look inside a submodule.
    if (error instanceof GitError && (error.status === 1 || /is in submodule/.test(error.message))) return '';
    throw error;
  });
  return names.split('\0').flatMap((name) => (name ? resolve(root, name) : []));
}
