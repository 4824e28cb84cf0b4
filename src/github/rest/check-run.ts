import { messageOf } from '../../base/errors.js';
import { cutText } from '../../base/text.js';
import type { Annotation } from '../../report/findings/annotations.js';
import { visibleLine } from '../../report/findings/excerpt.js';
import type { Log } from '../../report/workflow-log/log.js';
import { causeOf, isRateLimit, statusOf } from '../refusals.js';
import { type Api, NO_RETRIES } from './api.js';
import { type CheckAuthor, hasStandingFailure, newExternalId } from './standing-failure.js';

const ANNOTATIONS_PER_REQUEST = 50;
const NAME_CHARACTERS = 255;
const MESSAGE_BYTES = 64_000;
/** After so many, it is not single annotations that GitHub objects to. */
const REFUSALS_IN_A_ROW = 10;
const ABOVE_FFFF = /[\u{10000}-\u{10ffff}]/gu;

/** The most that a check's summary takes. */
export const CHECK_SUMMARY_BYTES = 65_535;

/** All that a check run shows. */
export interface Check extends CheckAuthor {
  /** Follows its name, where that alone would hide another's failure. */
  qualifier: string;
  conclusion: 'success' | 'failure' | 'cancelled';
  startedAt: string;
  title: string;
  summary: string;
  annotations: readonly Annotation[];
}

interface CreatedCheck {
  id: number;
  html_url: string | null;
}

/** Posts a check run, and knows how far that has come, wherever it ends. */
export class CheckPosting {
  /** The annotations that GitHub has. */
  readonly taken = new Set<Annotation>();
  #created: CreatedCheck | undefined;
  #name: string;
  #escapes = false;

  constructor(
    private readonly check: Check,
    private readonly log: Log,
  ) {
    this.#name = check.name;
  }

  get url(): string | undefined {
    return this.#created && (this.#created.html_url ?? '');
  }

  /**
   * It is created as completed, so that whatever happens afterwards leaves none in progress. A batch that GitHub refuses
   * is halved until the annotation at fault stands alone; the refusal is thrown once the others are there.
   */
  async post(api: Api): Promise<void> {
    const rest = this.check.annotations.filter((each) => !this.taken.has(each));
    const queue = Array.from({ length: Math.ceil(rest.length / ANNOTATIONS_PER_REQUEST) || 1 }, (_, index) =>
      rest.slice(index * ANNOTATIONS_PER_REQUEST, (index + 1) * ANNOTATIONS_PER_REQUEST),
    );
    let refusal: unknown;
    let refusalsInARow = 0;
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      try {
        await (this.#created ? this.#append(api, this.#created, batch) : this.#create(api, batch));
        refusalsInARow = 0;
      } catch (error) {
        if (batch.length === 0 || !isAboutContent(error) || ++refusalsInARow >= REFUSALS_IN_A_ROW) throw error;
        if (!this.#escapes && JSON.stringify(batch).match(ABOVE_FFFF)) {
          this.#escapes = true;
          queue.unshift(batch);
          continue;
        }
        const half = Math.ceil(batch.length / 2);
        if (batch.length > 1) queue.push(batch.slice(0, half), batch.slice(half));
        else refusal = error;
        // The verdict is not to wait for the search.
        if (!this.#created) queue.unshift([]);
      }
    }
    if (refusal) throw refusal;
  }

  async #create(api: Api, batch: readonly Annotation[]): Promise<void> {
    const { octokit, repository } = api;
    const { commit, conclusion, startedAt } = this.check;
    await this.#giveWay(api);
    const externalId = newExternalId(this.check);
    const request = {
      ...repository,
      ...NO_RETRIES,
      name: this.#name,
      head_sha: commit,
      external_id: externalId,
      status: 'completed',
      conclusion,
      started_at: startedAt,
      output: this.#outputWith(batch),
    } as const;
    const namesakes = { ...repository, ref: commit, check_name: this.#name, filter: 'all', per_page: 100 } as const;
    const find = async (): Promise<CreatedCheck | undefined> =>
      (await octokit.paginate(octokit.rest.checks.listForRef, namesakes)).find((run) => run.external_id === externalId);
    const { data } = await api.writeOnce<{ data: CreatedCheck | undefined }>(
      () => octokit.rest.checks.create(request),
      () => find().then((found) => found && { data: found }),
    );
    // Octokit takes an answer that breaks off for an empty one.
    const created = data?.id ? data : await find();
    if (!created) throw new Error('GitHub accepted it, but does not list it');
    this.#created = created;
    for (const annotation of batch) this.taken.add(annotation);
    // A push and its pull request tend to end together, so a failure may have come since the first look.
    if (await this.#giveWay(api)) {
      await api.write(() => octokit.rest.checks.update({ ...repository, check_run_id: created.id, name: this.#name }));
    }
  }

  async #append(api: Api, { id }: CreatedCheck, batch: readonly Annotation[]): Promise<void> {
    if (batch.length === 0) return;
    const { checks } = api.octokit.rest;
    const run = { ...api.repository, check_run_id: id };
    await api.writeOnce<unknown>(
      () => checks.update({ ...run, ...NO_RETRIES, output: this.#outputWith(batch) }),
      async () => (await checks.get(run)).data.output.annotations_count > this.taken.size || undefined,
    );
    for (const annotation of batch) this.taken.add(annotation);
  }

  /** Takes another name if its own would hide a failure, and says whether it did. */
  async #giveWay(api: Api): Promise<boolean> {
    const { name, qualifier, conclusion } = this.check;
    if (conclusion === 'failure' || this.#name !== name) return false;
    const wouldHide = await hasStandingFailure(api, this.check).catch((error: unknown) => {
      if (isRateLimit(error) && !this.#created) throw error;
      // Where the token is at fault, the write says so.
      if ((statusOf(error) ?? 500) >= 500)
        this.log.print(`The commit's other checks could not be listed: ${causeOf(error)}.`);
      return false;
    });
    if (!wouldHide) return false;
    const suffix = ` (${qualifier})`;
    this.#name = [...name].slice(0, NAME_CHARACTERS - suffix.length).join('') + suffix;
    this.log.print(
      `Another job's check "${name}" has failed on this commit. So as not to hide it, this one is "${this.#name}".`,
    );
    return true;
  }

  #outputWith(batch: readonly Annotation[]): CheckOutput {
    const annotations = (this.#escapes ? batch.map(escaped) : batch).map((annotation) => ({
      path: visibleLine(annotation.path),
      start_line: annotation.line,
      end_line: annotation.line + (annotation.furtherLines ?? 0),
      annotation_level: annotation.level,
      title: annotation.title,
      message: annotation.message,
      ...(annotation.details.trim() && { raw_details: annotation.details }),
    }));
    return { title: this.check.title, summary: this.check.summary, annotations };
  }
}

interface CheckOutput {
  title: string;
  summary: string;
  annotations: {
    path: string;
    start_line: number;
    end_line: number;
    annotation_level: Annotation['level'];
    title: string;
    message: string;
    raw_details?: string;
  }[];
}

function isAboutContent(error: unknown): boolean {
  return [413, 422].includes(statusOf(error) ?? 0) && !/no commit found/i.test(messageOf(error));
}

/** GitHub is reported to refuse characters above U+FFFF in an annotation. */
function escaped(annotation: Annotation): Annotation {
  const plain = (text: string, bytes: number): string => {
    const spelled = text.replace(ABOVE_FFFF, (each) => `\\u{${each.codePointAt(0)?.toString(16).toUpperCase()}}`);
    return spelled === text ? text : cutText(spelled, bytes);
  };
  const { title, message, details } = annotation;
  return {
    ...annotation,
    title: plain(title, NAME_CHARACTERS),
    message: plain(message, MESSAGE_BYTES),
    details: plain(details, MESSAGE_BYTES),
  };
}
