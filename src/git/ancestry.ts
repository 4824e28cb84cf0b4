import { GitError, type GitOptions, runGit } from './run-git.js';

/** What a clone knows of its commits without asking its remote. */
export class Ancestry {
  readonly #git: (...args: string[]) => Promise<string>;

  constructor(root: string, options: GitOptions = {}) {
    this.#git = (...args) => runGit(root, args, { ...options, env: { GIT_NO_LAZY_FETCH: '1' } });
  }

  /** Those that a shallow clone lacks too. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.#git('cat-file', 'commit', commit)).split('\n\n');
    return header.match(/(?<=^parent )\w+/gm) ?? [];
  }

  has(commit: string): Promise<boolean> {
    return succeeds(this.#git('cat-file', '-e', commit));
  }

  /** Whether the clone has a way from `earlier` to `later`. */
  leadsTo(earlier: string, later: string): Promise<boolean> {
    return succeeds(this.#git('merge-base', '--is-ancestor', earlier, later));
  }

  /** Whether it was cloned from the repository `owner/name`. */
  async isCloneOf(fullName: string): Promise<boolean> {
    const url = await this.#git('config', '--default=', 'remote.origin.url');
    return url
      .trim()
      .replace(/\.git$/, '')
      .replaceAll(':', '/')
      .toLowerCase()
      .endsWith(`/${fullName.toLowerCase()}`);
  }
}

/** For questions that Git answers by its exit status. */
async function succeeds(question: Promise<string>): Promise<boolean> {
  try {
    await question;
    return true;
  } catch (error) {
    if (error instanceof GitError && error.status !== undefined) return false;
    throw error;
  }
}
