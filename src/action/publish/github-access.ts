import { messageOf } from '../../base/errors.js';
import { Api } from '../../github/api.js';
import { Deadline } from '../../github/deadline.js';
import { changedFilesOf, findPullRequest } from '../../github/pull-request.js';
import { explainRefusal, isForbidden } from '../../github/refusals.js';
import type { Step } from '../step.js';

/** The changed files only decide which annotations come first, and are not worth a longer wait. */
const CHANGED_FILES_MS = 8000;

/** Something that is published through the REST API. */
export interface Destination {
  /** What did not happen, if it fails: `The check run was not created`. */
  loss(): string;
  permission: string;
  /** Whether it is enough of a warning that the token is read-only, as it is for every fork. */
  isExpendable: boolean;
}

/**
 * The REST API as the destinations share it: one client, one deadline, and one notice for what the token may not do.
 */
export class GitHubAccess {
  readonly #denied: Destination[] = [];
  #api: Api | undefined;
  #pullNumber: Promise<number | undefined> | undefined;
  #changedFiles: Promise<Set<string> | undefined> | undefined;

  constructor(
    private readonly step: Step,
    private readonly deadline: Deadline,
  ) {}

  /** Does one destination's work. Its failure is a message and no more. */
  async attempt(destination: Destination, work: (api: Api) => Promise<void>): Promise<void> {
    try {
      await this.deadline.race(work(this.#connect()));
    } catch (error) {
      if (destination.isExpendable && isForbidden(error)) this.#denied.push(destination);
      else this.step.log.say('warning', `${destination.loss()}: ${explainRefusal(error, destination.permission)}`);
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
      .race(this.deadline.race(list()))
      .catch((error) => void this.step.log.debug(`The changed files are unknown: ${messageOf(error)}`));
    return this.#changedFiles;
  }

  /** Says once which permissions were missing. */
  noteDenials(): void {
    if (this.#denied.length === 0) return;
    const permissions = this.#denied.map(({ permission }) => `"${permission}"`).sort();
    const losses = this.#denied.map(({ loss }) => `${loss()}.`).sort();
    this.step.log.say(
      'notice',
      `The token lacks the permission ${permissions.join(' and ')}. ${losses.join(' ')} Add that to the permissions of this job. ` +
        'For forks and Dependabot the token is always read-only; a workflow_run workflow with merge-artifacts can publish for them.',
    );
  }

  #connect(): Api {
    const { inputs, context } = this.step;
    if (!inputs.token) throw new Error('there is no token. Set the input token');
    this.#api ??= new Api(inputs.token, context, this.deadline);
    return this.#api;
  }
}
