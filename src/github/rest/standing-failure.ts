import { createHash, randomUUID } from 'node:crypto';
import { type Api, NO_RETRIES } from './api.js';

const PREFIX = 'tap-harness';

/** Who posts a check. Of the checks with one name on a commit GitHub shows the latest, whoever posted it. */
export interface CheckAuthor {
  name: string;
  commit: string;
  /** The same for a job and its reruns, and for nothing else. */
  source: string;
  /** The workflow run and its attempt. */
  run: string;
}

interface ListedCheck {
  id: number;
  external_id: string | null;
  conclusion: string | null;
}

/** An `external_id` that no other check has, and from which later runs can tell whose it is. */
export function newExternalId(author: CheckAuthor): string {
  return [PREFIX, digestOf(author.name), author.source, author.run, randomUUID()].join(':');
}

/** Whether another's check of this name has failed on the commit, and has not passed since. */
export async function hasStandingFailure({ octokit, repository }: Api, author: CheckAuthor): Promise<boolean> {
  const request = { ...repository, ...NO_RETRIES, ref: author.commit, filter: 'all', per_page: 100 } as const;
  const { listForRef } = octokit.rest.checks;
  if (!showsFailure(await octokit.paginate(listForRef, { ...request, check_name: author.name }), author)) return false;
  // A rerun that passed may have had to take another name itself.
  return showsFailure(await octokit.paginate(listForRef, request), author);
}

function showsFailure(checks: readonly ListedCheck[], author: CheckAuthor): boolean {
  const start = `${PREFIX}:${digestOf(author.name)}:`;
  const ours = checks.flatMap(({ id, external_id: externalId, conclusion }) => {
    const [source, run] = externalId?.startsWith(start) ? externalId.slice(start.length).split(':') : [];
    return source ? [{ id, source, run, conclusion }] : [];
  });
  const all = [...ours, { ...author, id: Number.POSITIVE_INFINITY, conclusion: 'success' }];
  // Within one attempt it is no rerun, but a reusable workflow that is called twice.
  const isMended = (failed: (typeof ours)[number]): boolean =>
    all.some(
      ({ id, source, run, conclusion }) =>
        id > failed.id && source === failed.source && run !== failed.run && conclusion === 'success',
    );
  return ours.some((check) => check.conclusion === 'failure' && !isMended(check));
}

function digestOf(name: string): string {
  return createHash('sha256').update(name).digest('hex').slice(0, 12);
}
