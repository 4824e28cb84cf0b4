import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { makeFolder } from '../../base/paths.js';
import { type GitOptions, runGit } from '../run-git.js';

/**
 * Gives a copy a repository of its own, for the tests and builds that ask Git. It reads the original's objects, and has
 * its own refs and index, and no remote.
 */
export async function borrowHistory(root: string, copy: string, options?: GitOptions): Promise<void> {
  const places = ['objects', 'index', 'shallow'].flatMap((name) => ['--git-path', name]);
  const [facts, refs] = await Promise.all([
    runGit(root, ['rev-parse', ...places, 'HEAD', '--symbolic-full-name', 'HEAD'], options),
    runGit(root, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/heads', 'refs/tags'], options),
  ]);
  const [objects = '', index = '', shallow = '', head = '', branch = ''] = facts.split('\n');
  const env = { GIT_DEFAULT_HASH: head.length === 64 ? 'sha256' : 'sha1', GIT_DEFAULT_REF_FORMAT: 'files' };
  await runGit(copy, ['init', '--quiet', '--template='], { ...options, env });
  const own = (name: string): string => join(copy, '.git', name);
  makeFolder(own('objects/info'));
  writeFileSync(own('objects/info/alternates'), `${resolve(root, objects)}\n`);
  writeFileSync(own('packed-refs'), refs);
  writeFileSync(own('HEAD'), branch.startsWith('refs/') ? `ref: ${branch}\n` : `${head}\n`);
  for (const [name, path] of Object.entries({ index, shallow })) {
    if (existsSync(resolve(root, path))) copyFileSync(resolve(root, path), own(name));
  }
}
