import { GitError, type GitOptions, runGit } from './run-git.js';

/** A revision, or several of which the first that the clone has counts. */
export type BaseRevision = string | readonly string[] | undefined;

const FETCH_MORE =
  'Fetch more history: give actions/checkout fetch-depth: 2 or, if the change has several commits, fetch-depth: 0.';

/**
 * The commit that a change is measured from: the merge base of `HEAD` and `base`, which by default is the remote's
 * default branch, else `HEAD`. Rejects with a `GitError` that names the cure.
 */
export async function resolveBase(root: string, base: BaseRevision, options?: GitOptions): Promise<string> {
  const ask = async (...args: string[]): Promise<string | undefined> => {
    try {
      return (await runGit(root, args, options)).trim();
    } catch (error) {
      // These commands say "there is none" with status 1.
      if (error instanceof GitError && error.status === 1) return undefined;
      throw error;
    }
  };
  const commitOf = (name: string): Promise<string | undefined> =>
    name.startsWith('-') ? Promise.resolve(undefined) : ask('rev-parse', '--verify', '--quiet', `${name}^{commit}`);

  const head = await commitOf('HEAD');
  if (!head) throw new GitError('The repository has no commit yet. Commit once, to have a base.', 'no-commit');
  const given = [base ?? []].flat();
  // A checkout in CI has a branch only as the remote's.
  const names =
    given.length > 0 ? given.flatMap((name) => [name, `origin/${name}`]) : await defaultBranchesOf(root, options);
  let unrelated: string | undefined;
  for (const name of names) {
    const commit = await commitOf(name);
    const mergeBase = commit && (await ask('merge-base', commit, head));
    if (mergeBase) return mergeBase;
    if (commit) unrelated ??= name;
  }
  if (unrelated)
    throw new GitError(`The clone has no commit that HEAD and ${unrelated} share. ${FETCH_MORE}`, 'no-commit');
  if (given.length === 0) return head;
  const isShallow = (await ask('rev-parse', '--is-shallow-repository')) === 'true';
  const cure = isShallow ? FETCH_MORE : 'Check its name, or fetch it.';
  throw new GitError(`The clone lacks the base, ${given[0]}. ${cure}`, 'no-commit');
}

/** Only `git clone` records a remote's default branch, so the usual names stand in. */
async function defaultBranchesOf(root: string, options?: GitOptions): Promise<string[]> {
  const remotes = (await runGit(root, ['remote'], options)).split('\n').filter(Boolean);
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  return remote ? ['HEAD', 'main', 'master'].map((branch) => `refs/remotes/${remote}/${branch}`) : [];
}
