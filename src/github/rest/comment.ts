import { createHash } from 'node:crypto';
import { type Api, NO_RETRIES } from './api.js';
import { isLatestCommit } from './pull-request.js';

/** GitHub counts characters, of which a text never has more than bytes. */
const COMMENT_BYTES = 65_536;
const JOB_TOKEN_LOGIN = 'github-actions[bot]';
const FAILED_SOURCES = /<!-- failed on (\w+): ([\w,]+) -->/;

/** The one comment that a check keeps on a pull request. */
export interface Comment {
  checkName: string;
  pullNumber: number;
  /** What it reports on. */
  commit: string;
  /** Who reports, of those that share the check's name. */
  source: string;
  hasFailed: boolean;
  /** Whether it may be the first, or may only take an earlier one's place. */
  mayCreate: boolean;
  /** Whether the token is the job's own, whose login is known. */
  hasJobToken: boolean;
  render(maxBytes: number): string;
}

interface PostedComment {
  id: number;
  body?: string | undefined;
}

/**
 * Creates or updates the comment. It says `outdated` instead if the pull request has moved on, and `shows-failure` if
 * that would hide another source's failure on the same commit.
 */
export async function keepComment(api: Api, comment: Comment): Promise<'outdated' | 'shows-failure' | undefined> {
  const { checkName, pullNumber, commit, source, hasFailed, mayCreate } = comment;
  const marker = `<!-- tap-harness-action ${createHash('sha256').update(checkName).digest('hex').slice(0, 16)} -->`;
  const findOwn = (): Promise<PostedComment | undefined> => findOwnComment(api, comment, marker);
  const own = await findOwn();
  if (!own && !mayCreate) return undefined;
  if (!(await isLatestCommit(api, pullNumber, commit))) return 'outdated';

  const [oldHead = '', ...oldLines] = own?.body?.split(/\r?\n/) ?? [];
  const [, failedOn, sources = ''] = FAILED_SOURCES.exec(oldHead) ?? [];
  const others = failedOn === commit ? sources.split(',').filter((each) => each !== source) : [];
  const failed = hasFailed ? [...others, source] : others;
  const head = failed.length > 0 ? `${marker}<!-- failed on ${commit}: ${failed.join(',')} -->` : marker;
  const keepsText = !hasFailed && others.length > 0;
  if (keepsText && head === oldHead) return 'shows-failure';

  const { issues } = api.octokit.rest;
  const text = keepsText ? oldLines.join('\n') : comment.render(COMMENT_BYTES - head.length - 1);
  const request = { ...api.repository, body: `${head}\n${text}` };
  if (own) await api.write(() => issues.updateComment({ ...request, comment_id: own.id }));
  else {
    const create = { ...request, ...NO_RETRIES, issue_number: pullNumber };
    await api.writeOnce<PostedComment>(async () => (await issues.createComment(create)).data, findOwn);
  }
  return keepsText ? 'shows-failure' : undefined;
}

/** Anyone can copy the marker, so the author has to be the token's owner too. */
async function findOwnComment(
  api: Api,
  { pullNumber, hasJobToken }: Comment,
  marker: string,
): Promise<PostedComment | undefined> {
  const { octokit, repository } = api;
  const request = { ...repository, issue_number: pullNumber, per_page: 100 };
  const marked = await octokit.paginate(octokit.rest.issues.listComments, request, ({ data }) =>
    // Editing a comment in the browser turns its line ends into CRLF.
    data.filter(({ body }) => body?.startsWith(marker)),
  );
  const by = (login: string): PostedComment | undefined => marked.find(({ user }) => user?.login === login);
  const byJob = by(JOB_TOKEN_LOGIN);
  return byJob !== undefined || hasJobToken || marked.length === 0 ? byJob : by(await loginOf(api));
}

/** REST's `/user` is closed to apps, but GraphQL tells any token who it is. */
async function loginOf({ octokit }: Api): Promise<string> {
  return (await octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }')).viewer.login;
}
