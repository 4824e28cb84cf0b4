import { join } from 'node:path';
import picomatch from 'picomatch';
import { plural } from '../base/text.js';
import { Deadline, OutOfTimeError } from '../github/deadline.js';
import { causeOf } from '../github/refusals.js';
import { ARTIFACT_LIMITS } from '../github/storage/artifact-limits.js';
import type { RunToSearch, StoredArtifact } from '../github/storage/artifacts.js';
import { isPageName } from '../report/html/page-name.js';
import type { ReportFolder } from '../spec/reports.js';
import type { Step } from './step.js';

const FETCHING_MS = 60_000;
const DOWNLOADS_AT_ONCE = 4;
const NAMES_LISTED = 20;
/** Of two jobs with one default name, whichever is later in an attempt gets a random ending. */
const RENAMED = /^(tap-(?:results|merged)-.*)-[\da-f]{8}$/;

/** The report folders in the artifacts that `merge-artifacts` names, and a problem for each that cannot be had. */
export async function fetchArtifacts(step: Step): Promise<{ folders: ReportFolder[]; problems: string[] }> {
  const fetcher = new Fetcher(step);
  const folders = await fetcher.fetchAll();
  // A download that was given up would go on filling the disk.
  if (fetcher.deadline.remainingMs <= 0) await step.storage.stop();
  return { folders, problems: fetcher.problems };
}

class Fetcher {
  readonly problems: string[] = [];
  readonly deadline: Deadline;
  readonly #run: RunToSearch;
  #bytes = 0;

  constructor(private readonly step: Step) {
    const { context, inputs, cancellation } = step;
    const { owner: repositoryOwner, repo: repositoryName } = context.repository;
    const workflowRunId = context.triggeringRun?.id;
    this.deadline = new Deadline(FETCHING_MS, cancellation.start);
    this.#run = workflowRunId
      ? { findBy: { token: inputs.token ?? '', workflowRunId, repositoryOwner, repositoryName } }
      : {};
  }

  async fetchAll(): Promise<ReportFolder[]> {
    const artifacts = await this.#choose();
    const fetched: ReportFolder[][] = [];
    const queue = artifacts.entries();
    const work = async (): Promise<void> => {
      for (const [index, artifact] of queue) {
        const hasNamesake = artifacts.some((other) => other !== artifact && other.name === artifact.name);
        fetched[index] = await this.#fetch(
          artifact,
          hasNamesake ? `${artifact.name} (ID ${artifact.id})` : artifact.name,
        );
      }
    };
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    return fetched.flat();
  }

  /** All attempts' artifacts, since only a report says which attempt it is from. */
  async #choose(): Promise<StoredArtifact[]> {
    const { inputs, storage, log } = this.step;
    const run = this.#run.findBy ? `workflow run ${this.#run.findBy.workflowRunId}` : 'this workflow run';
    let all: StoredArtifact[];
    try {
      all = await this.deadline.race(storage.call('artifacts', 'list', this.#run));
    } catch (error) {
      this.problems.push(`The artifacts of ${run} could not be listed: ${this.#explain(error)}`);
      return [];
    }
    const chosen = all.filter(({ name }) => !isPageName(name) && matches(name, inputs.mergeArtifacts));
    chosen.sort((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }) || one.id - other.id);
    if (chosen.length > 0) log.print(`Merging ${plural(chosen.length, 'artifact')} of ${run}: ${listNames(chosen)}`);
    else {
      this.problems.push(
        `No artifact of ${run} matches ${inputs.mergeArtifacts.join(', ')} (it has ${listNames(all) || 'none'}). Check the pattern, and that this job needs those that upload them.`,
      );
    }
    return chosen;
  }

  async #fetch(artifact: StoredArtifact, name: string): Promise<ReportFolder[]> {
    const { inputs, storage, identity } = this.step;
    const { storedBytes, bytesOfAll } = ARTIFACT_LIMITS;
    try {
      if (artifact.size > storedBytes) throw new Error(`it is larger than ${storedBytes} bytes`);
      if (this.#bytes > bytesOfAll) throw new Error(`the others have filled the limit of ${bytesOfAll} bytes`);
      if (this.deadline.remainingMs <= 0) throw new OutOfTimeError();
      const target = join(identity.folder, 'artifacts', String(artifact.id));
      const { folders, bytes } = await this.deadline.race(
        storage.call('artifacts', 'download', artifact, target, this.#run),
      );
      this.#bytes += bytes;
      const source = RENAMED.exec(artifact.name)?.[1] ?? artifact.name;
      const hasOwnName = !this.#run.findBy && artifact.name === (inputs.artifactName ?? identity.artifactName);
      if (folders.length > 0)
        return folders.map(({ path, subfolder }) => ({
          path,
          name: subfolder ? `${name}/${subfolder}` : name,
          source: subfolder ? `${source}/${subfolder}` : source,
          hasOwnName,
        }));
      this.problems.push(
        `The artifact ${name} has no report.json. Narrow merge-artifacts to the artifacts of this action.`,
      );
    } catch (error) {
      this.problems.push(`The artifact ${name} could not be fetched and unpacked: ${this.#explain(error)}`);
    }
    return [];
  }

  #explain(error: unknown): string {
    if (this.step.cancellation.signal.aborted) return 'the job was cancelled.';
    const cause = causeOf(error);
    const needsPermission = /not accessible|not found/i.test(cause) && this.#run.findBy;
    return `${cause}. ${needsPermission ? 'Add "actions: read" to the permissions of this job.' : 'Run its job again, or this one.'}`;
  }
}

function matches(name: string, patterns: readonly string[]): boolean {
  const fits = (pattern: string): boolean => name === pattern || picomatch.isMatch(name, pattern, { dot: true });
  const isExcluded = patterns.some((pattern) => pattern.startsWith('!') && pattern !== '!' && fits(pattern.slice(1)));
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  return !isExcluded && (wanted.length === 0 || wanted.some(fits));
}

function listNames(artifacts: readonly StoredArtifact[]): string {
  const names = [...new Set(artifacts.map(({ name }) => name))];
  return names.slice(0, NAMES_LISTED).join(', ') + (names.length > NAMES_LISTED ? ' and more' : '');
}
