import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';

/** Events whose run is of a branch's own code. On others, `GITHUB_REF` may name a branch that is not checked out. */
const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch'];

/** What the runner says about this step. (The toolkit's own context would load Octokit before the first test.) */
export interface Context {
  event: string;
  apiUrl: string;
  repository: { owner: string; repo: string };
  /** The repository's page. */
  webUrl: string;
  runId: number;
  attempt: number;
  workflow: string;
  /** Its path in the repository. */
  workflowFile: string | undefined;
  job: string;
  /** The step's `id`, or the one that the runner made up: `__owner_repo`, `__owner_repo_2`. */
  step: string;
  workspace: string;
  temp: string;
  /** `GITHUB_REF` */
  ref: string;
  /** The event's commit, which for a pull request is its merge commit. */
  sha: string;
  /** The commit whose diff people look at. */
  headSha: string;
  /** The branch whose own code runs; absent for pull requests and tags. */
  branch: string | undefined;
  /** The branch to compare failures with. */
  baseBranch: string | undefined;
  /** Where the event names one. */
  pullNumber: number | undefined;
  /** The tip of that pull request's base. */
  baseSha: string | undefined;
  /** What the event's change is measured from: the first of these that the clone has. */
  changeBases: string[];
  /** Whether a fork's pull request has started this run, whose token no permission can raise. */
  isFork: boolean;
  /** On `workflow_run`: the run that has ended. */
  triggeringRun: TriggeringRun | undefined;
}

/** The run that a `workflow_run` event is about. */
export interface TriggeringRun {
  id: number;
  /** Its workflow and event, which are the same when it runs again. */
  kind: string;
  /** Its conclusion, or its status until it has one. */
  state: string | undefined;
  headOwner: string | undefined;
  headBranch: string | undefined;
}

interface PullSide {
  sha: string;
  ref: string;
  repo?: { full_name: string } | null;
}

interface Payload {
  repository?: { default_branch?: string };
  pull_request?: { number: number; head: PullSide; base: PullSide };
  merge_group?: { base_ref: string; base_sha?: string };
  before?: string;
  workflow_run?: {
    id: number;
    workflow_id?: number;
    event?: string;
    status?: string;
    conclusion?: string | null;
    head_sha: string;
    head_branch: string | null;
    head_repository: { owner: { login: string } | null } | null;
  };
}

/** Reads the runner's variables and the event's payload. */
export function readContext(env: NodeJS.ProcessEnv): Context {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REPOSITORY: fullName = '', GITHUB_SHA: sha = '' } = env;
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const { pull_request: pull, workflow_run: run, merge_group: queue, repository } = payload;
  const [owner = '', repo = ''] = fullName.split('/');
  return {
    event,
    apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
    repository: { owner, repo },
    webUrl: `${env.GITHUB_SERVER_URL || 'https://github.com'}/${fullName}`,
    runId: Number(env.GITHUB_RUN_ID) || 0,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    workflow: env.GITHUB_WORKFLOW ?? '',
    workflowFile: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[0],
    job: env.GITHUB_JOB ?? '',
    step: env.GITHUB_ACTION ?? '',
    workspace: resolve(env.GITHUB_WORKSPACE ?? ''),
    temp: resolve(env.RUNNER_TEMP || tmpdir()),
    ref: env.GITHUB_REF ?? '',
    sha,
    headSha: pull?.head.sha ?? run?.head_sha ?? sha,
    branch: BRANCH_EVENTS.includes(event) ? branchOf(env.GITHUB_REF) : undefined,
    baseBranch: pull?.base.ref ?? branchOf(queue?.base_ref) ?? repository?.default_branch,
    pullNumber: pull?.number,
    baseSha: pull?.base.sha,
    changeBases: changeBasesOf(event, sha, payload),
    isFork: event !== 'pull_request_target' && pull?.head.repo?.full_name !== pull?.base.repo?.full_name,
    triggeringRun: run && {
      id: run.id,
      kind: `${run.workflow_id} ${run.event}`,
      state: run.conclusion ?? run.status,
      headOwner: run.head_repository?.owner?.login,
      headBranch: run.head_branch ?? undefined,
    },
  };
}

function changeBasesOf(
  event: string,
  sha: string,
  { pull_request: pull, merge_group: queue, before }: Payload,
): string[] {
  if (pull) {
    // The base may have moved on since the payload named it, and the merge commit is made on its tip.
    const isMerge = event !== 'pull_request_target' && sha !== pull.head.sha;
    return [...(isMerge ? [`${sha}^`] : []), pull.base.sha, `origin/${pull.base.ref}`];
  }
  if (queue?.base_sha) return [queue.base_sha];
  // A new branch has only zeros before it, and a shallow clone may not reach as far back as a push does.
  return event === 'push' ? [...(before && /[^0]/.test(before) ? [before] : []), 'HEAD^'] : [];
}

function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
}

function readPayload(path: string | undefined): Payload {
  try {
    return JSON.parse(readFileSync(path ?? '', 'utf8')) ?? {};
  } catch {
    // Tests can run without it, as they do under tools that imitate the runner.
    return {};
  }
}
