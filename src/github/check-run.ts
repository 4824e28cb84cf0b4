import { randomUUID } from 'node:crypto';
import type { Annotation } from '../report/findings/annotations.js';
import { visibleLine } from '../report/findings/excerpt.js';
import { type Api, NO_RETRIES } from './api.js';

const ANNOTATIONS_PER_REQUEST = 50;

/** The most that a check's summary takes. */
export const CHECK_SUMMARY_BYTES = 65_535;

/** All that a check run shows. */
export interface Check {
  name: string;
  commit: string;
  conclusion: 'success' | 'failure' | 'cancelled';
  startedAt: string;
  title: string;
  summary: string;
  annotations: readonly Annotation[];
}

/** How far a check run has come. */
export interface CheckProgress {
  url: string;
  /** How many of the annotations it has, from the first on. */
  annotated: number;
}

/** Posts a check run. It is created as completed, so that whatever happens afterwards leaves none in progress. */
export async function postCheck(api: Api, check: Check, onProgress: (progress: CheckProgress) => void): Promise<void> {
  const { id, html_url: url } = await create(api, check);
  const { length } = check.annotations;
  for (let sent = ANNOTATIONS_PER_REQUEST; ; sent += ANNOTATIONS_PER_REQUEST) {
    onProgress({ url: url ?? '', annotated: Math.min(sent, length) });
    if (sent >= length) return;
    await append(api, id, check, sent);
  }
}

interface Created {
  id: number;
  html_url: string | null;
}

async function create(api: Api, check: Check): Promise<Created> {
  const { octokit, repository } = api;
  // Neither an earlier run's check nor the job's own has this, whatever their names.
  const externalId = randomUUID();
  const request = {
    ...repository,
    ...NO_RETRIES,
    name: check.name,
    head_sha: check.commit,
    external_id: externalId,
    status: 'completed',
    conclusion: check.conclusion,
    started_at: check.startedAt,
    output: outputFrom(check, 0),
  } as const;
  const namesakes = { ...repository, ref: check.commit, check_name: check.name, filter: 'all', per_page: 100 } as const;
  const find = async (): Promise<Created | undefined> =>
    (await octokit.paginate(octokit.rest.checks.listForRef, namesakes)).find((run) => run.external_id === externalId);
  const { data } = await api.writeOnce<{ data: Created | undefined }>(
    () => octokit.rest.checks.create(request),
    () => find().then((found) => found && { data: found }),
  );
  // Octokit takes an answer that breaks off for an empty one.
  const created = data?.id ? data : await find();
  if (!created) throw new Error('GitHub accepted it, but does not list it');
  return created;
}

async function append(api: Api, id: number, check: Check, from: number): Promise<void> {
  const { checks } = api.octokit.rest;
  const run = { ...api.repository, check_run_id: id };
  await api.writeOnce<unknown>(
    () => checks.update({ ...run, ...NO_RETRIES, output: outputFrom(check, from) }),
    async () => (await checks.get(run)).data.output.annotations_count > from || undefined,
  );
}

interface Output {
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

function outputFrom({ title, summary, annotations }: Check, from: number): Output {
  const batch = annotations.slice(from, from + ANNOTATIONS_PER_REQUEST).map((annotation) => ({
    path: visibleLine(annotation.path),
    start_line: annotation.line,
    end_line: annotation.line,
    annotation_level: annotation.level,
    title: annotation.title,
    message: annotation.message,
    ...(annotation.details.trim() && { raw_details: annotation.details }),
  }));
  return { title, summary, annotations: batch };
}
