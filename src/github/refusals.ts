import { reasonOf } from '../base/errors.js';
import { cutText } from '../base/text.js';
import { OutOfTimeError } from './deadline.js';

const CAUSE_BYTES = 400;
const IF_IT_LASTS = "If this lasts, check GitHub's status page, and the runner's network and proxy.";

interface RequestFailure extends Error {
  status: number;
  response?: { headers: Record<string, string | number | undefined> };
}

function isRequestFailure(error: unknown): error is RequestFailure {
  return error instanceof Error && 'status' in error && typeof error.status === 'number';
}

/** The HTTP status of a failed request. Octokit gives 500 to one that had no answer. */
export function statusOf(error: unknown): number | undefined {
  return isRequestFailure(error) ? error.status : undefined;
}

/** Whether GitHub refused a request for coming too soon. */
export function isRateLimit(error: unknown): boolean {
  if (!isRequestFailure(error) || error.status !== 403) return statusOf(error) === 429;
  const headers = error.response?.headers ?? {};
  return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(error.message);
}

/** Whether GitHub refused the token, for whatever reason. */
export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403 && !isRateLimit(error);
}

/** Whether the reason is a permission that the token has not been given. */
export function lacksPermission(error: unknown): boolean {
  return isForbidden(error) && /not accessible by/i.test(causeOf(error));
}

/** What a client's error says, to stand inside a sentence: its first line, without a link or a full stop. */
export function causeOf(error: unknown): string {
  const [firstLine = ''] = reasonOf(error).replace('Invalid request.\n\n', '').split('\n');
  return cutText(firstLine, CAUSE_BYTES).replace(/ - https:\S+$|\.$/, '');
}

/** Why a request failed and what to do about it, to follow a colon. `permission` is the one that it needs. */
export function explainRefusal(error: unknown, permission: string): string {
  const cause = causeOf(error);
  if (error instanceof OutOfTimeError) return `${cause}. ${IF_IT_LASTS}`;
  if (!isRequestFailure(error)) return `${cause}.`;
  if (!error.response) return `GitHub could not be reached (${cause}). ${IF_IT_LASTS}`;
  const { status } = error;
  if (isRateLimit(error)) {
    return `GitHub's rate limit (${status}) lasts longer than this step waits (${cause}). Run the job again later, or give the input token one with a quota of its own.`;
  }
  if (status >= 500) return `GitHub kept answering ${status}. ${IF_IT_LASTS}`;
  return `GitHub answered ${status} (${cause}). ${cureFor(status, cause, permission)}`.trimEnd();
}

function cureFor(status: number, cause: string, permission: string): string {
  if (status === 401) return 'Give the input token a valid one, or leave it out.';
  if (/no commit found/i.test(cause)) return 'The input commit must be one that has been pushed to this repository.';
  if (/GitHub App/i.test(cause)) return "Only an app's token can do this, such as the job's own.";
  if (status === 404 || /not accessible by/i.test(cause))
    return `The token needs the permission "${permission}" on this repository.`;
  // Such as an allow list, an archived repository or a locked conversation, which GitHub's own words name.
  if (status !== 422) return '';
  return 'Please report this to tap-harness-action.';
}
