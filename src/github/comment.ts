import { createHash } from 'node:crypto';
import { type Api, NO_RETRIES } from './api.js';
import { isLatestCommit } from './pull-request.js';

/** GitHub counts characters, of which a text never has more than bytes. */
const COMMENT_BYTES = 65_536;
const JOB_TOKEN_LOGIN = 'github-actions[bot]';

/** The one comment that a check keeps on a pull request. */
export interface Comment {
  checkName: string;
  pullNumber: number;
  /** What it reports on. */
  commit: string;
  /** Whether it may be the first, or may only take an earlier one's place. */
  mayCreate: boolean;
  /** Whether the token is the job's own, whose login is known. */
  hasJobToken: boolean;
  render(maxBytes: number): string;
}

/** Creates or updates the comment, unless the pull request has moved on, when it says `outdated`. */
export async function keepComment(api: Api, comment: Comment): Promise<'outdated' | undefined> {
  const { checkName, pullNumber, commit, mayCreate } = comment;
  const marker = `<!-- tap-harness-action ${createHash('sha256').update(checkName).digest('hex').slice(0, 16)} -->\n`;
  const findOwn = (): Promise<number | undefined> => findOwnComment(api, comment, marker);
  const id = await findOwn();
  if (id === undefined && !mayCreate) return undefined;
  if (!(await isLatestCommit(api, pullNumber, commit))) return 'outdated';

  const { issues } = api.octokit.rest;
  const request = { ...api.repository, body: marker + comment.render(COMMENT_BYTES - marker.length) };
  if (id !== undefined) await api.write(() => issues.updateComment({ ...request, comment_id: id }));
  else {
    const create = { ...request, ...NO_RETRIES, issue_number: pullNumber };
    await api.writeOnce(async () => (await issues.createComment(create)).data.id, findOwn);
  }
  return undefined;
}

/** Anyone can copy the marker, so the author has to be the token's owner too. */
async function findOwnComment(
  api: Api,
  { pullNumber, hasJobToken }: Comment,
  marker: string,
): Promise<number | undefined> {
  const { octokit, repository } = api;
  const request = { ...repository, issue_number: pullNumber, per_page: 100 };
  const marked = await octokit.paginate(octokit.rest.issues.listComments, request, ({ data }) =>
    // Editing a comment in the browser turns its line ends into CRLF.
    data.filter(({ body }) => body?.startsWith(marker.trimEnd())),
  );
  const by = (login: string): number | undefined => marked.find(({ user }) => user?.login === login)?.id;
  const byJob = by(JOB_TOKEN_LOGIN);
  return byJob !== undefined || hasJobToken || marked.length === 0 ? byJob : by(await loginOf(api));
}

/** REST's `/user` is closed to apps, but GraphQL tells any token who it is. */
async function loginOf({ octokit }: Api): Promise<string> {
  return (await octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }')).viewer.login;
}
