import { messageOf } from '../../base/errors.js';
import { Deadline } from '../../github/deadline.js';
import { causeOf, explainRefusal, isForbidden, lacksPermission } from '../../github/refusals.js';
import { Api } from '../../github/rest/api.js';
import { changedFilesOf, findPullRequest } from '../../github/rest/pull-request.js';
import type { Step } from '../step.js';

const PUBLISHING_MS = 55_000;
/** The changed files only decide which annotations come first, and are not worth a longer wait. */
const CHANGED_FILES_MS = 8000;

/** Something that is published through the REST API. */
export interface ApiDestination {
  /** What did not happen, if it fails: `The check run was not created`. */
  loss(): string;
  permission: string;
  /** Whether it is enough of a warning that the token is read-only, as it is for every fork. */
  isExpendable: boolean;
  /** Whether the job's token is tried where GitHub refuses the user's, as it does a person's for a check run. */
  mayUseJobToken?: boolean;
}

/**
 * The REST API as the destinations share it: one client, one deadline, and one notice for what the token may not do.
 */
export class GitHubAccess {
  readonly #denied: ApiDestination[] = [];
  readonly #apis = new Map<string, Api>();
  #pullNumber: Promise<number | undefined> | undefined;
  #changedFiles: Promise<Set<string> | undefined> | undefined;
  readonly #deadline: Deadline;

  constructor(private readonly step: Step) {
    this.#deadline = new Deadline(PUBLISHING_MS, step.cancellation.end);
  }

  /** Does one destination's work. Its failure is a message and no more. */
  async attempt(destination: ApiDestination, work: (api: Api) => Promise<void>): Promise<void> {
    const { inputs, log } = this.step;
    const withJobToken = (error: unknown): Promise<void> => {
      if (!destination.mayUseJobToken || inputs.hasJobToken || !inputs.jobToken || !isForbidden(error)) throw error;
      log.print(`GitHub refused the input token (${causeOf(error)}), so the job's own is tried.`);
      return work(this.#connect(inputs.jobToken));
    };
    try {
      await this.#deadline.race(work(this.#connect()).catch(withJobToken));
    } catch (error) {
      const isJobs = inputs.hasJobToken || destination.mayUseJobToken;
      if (destination.isExpendable && isJobs && lacksPermission(error)) this.#denied.push(destination);
      else log.say('warning', `${destination.loss()}: ${explainRefusal(error, destination.permission)}`);
    }
  }

  pullNumber(): Promise<number | undefined> {
    this.#pullNumber ??= findPullRequest(this.#connect(), this.step.context, this.step.commit);
    return this.#pullNumber;
  }

  /** The files that the pull request changes, if there is one and GitHub says so soon. */
  changedFiles(): Promise<Set<string> | undefined> {
    const list = async (): Promise<Set<string> | undefined> => {
      const number = await this.pullNumber();
      return number === undefined ? undefined : changedFilesOf(this.#connect(), number);
    };
    this.#changedFiles ??= new Deadline(CHANGED_FILES_MS, this.step.cancellation.start)
      .race(this.#deadline.race(list()))
      .catch((error) => void this.step.log.debug(`The changed files are unknown: ${messageOf(error)}`));
    return this.#changedFiles;
  }

  /** Says once which permissions were missing. */
  noteDenials(): void {
    if (this.#denied.length === 0) return;
    const permissions = this.#denied.map(({ permission }) => `"${permission}"`).sort();
    const losses = this.#denied.map(({ loss }) => `${loss()}.`).sort();
    const cure = this.step.context.isFork
      ? "A fork's token is always read-only; a workflow_run workflow with merge-artifacts can publish for it."
      : 'Add that to the permissions of this job.';
    this.step.log.say(
      'notice',
      `The token lacks the permission ${permissions.join(' and ')}. ${losses.join(' ')} ${cure}`,
    );
  }

  #connect(token = this.step.inputs.token): Api {
    if (!token) throw new Error('there is no token. Set the input token');
    const api = this.#apis.get(token) ?? new Api(token, this.step.context, this.#deadline, this.step.log);
    this.#apis.set(token, api);
    return api;
  }
}
