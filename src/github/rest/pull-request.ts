import type { Context } from '../context.js';
import type { Api } from './api.js';

/** The number of the pull request that the event is about, or else of the open one whose head is `commit`. */
export async function findPullRequest(api: Api, context: Context, commit: string): Promise<number | undefined> {
  if (context.pullNumber !== undefined) return context.pullNumber;
  const { octokit, repository } = api;
  const { headOwner, headBranch } = context.triggeringRun ?? {};
  // A fork's pull request is neither in the payload of `workflow_run` nor listed for its commit.
  const { data: pulls } =
    headOwner && headBranch
      ? await octokit.rest.pulls.list({ ...repository, state: 'open', head: `${headOwner}:${headBranch}` })
      : await octokit.rest.repos.listPullRequestsAssociatedWithCommit({ ...repository, commit_sha: commit });
  const isIntoOurs = (fullName: string): boolean => fullName === `${repository.owner}/${repository.repo}`;
  return pulls.find(
    ({ state, head, base }) => state === 'open' && head.sha === commit && isIntoOurs(base.repo.full_name),
  )?.number;
}

/** Whether `commit` is still the pull request's head, or the merge of that. */
export async function isLatestCommit(
  { octokit, repository }: Api,
  pullNumber: number,
  commit: string,
): Promise<boolean> {
  const { data } = await octokit.rest.pulls.get({ ...repository, pull_number: pullNumber });
  return [data.head.sha, data.merge_commit_sha].includes(commit);
}

/** The paths that a pull request changes; GitHub lists 3,000 at most. */
export async function changedFilesOf({ octokit, repository }: Api, pullNumber: number): Promise<Set<string>> {
  const request = { ...repository, pull_number: pullNumber, per_page: 100 };
  return new Set(
    await octokit.paginate(octokit.rest.pulls.listFiles, request, ({ data }) => data.map((file) => file.filename)),
  );
}
