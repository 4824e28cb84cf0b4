import { dirname } from 'node:path';
import { statsOf } from '../../base/paths.js';
import { Deadline } from '../../github/deadline.js';
import { causeOf } from '../../github/refusals.js';
import type { Upload } from '../../github/storage/artifacts.js';
import { pageNameFor } from '../../report/html/page-name.js';
import type { Step } from '../step.js';

/** An upload gets this long, and more for its size: storage that is down is not to hold up a small job. */
const UPLOAD_MS = { least: 20_000, perMegabyte: 2000, most: 300_000 };

/** An artifact that has been uploaded. */
export interface Artifact {
  id: number;
  name: string;
  url: string;
}

/** Uploads the reports, or warns why not. */
export async function uploadReports(step: Step, folder: string, files: string[]): Promise<Artifact | undefined> {
  const { inputs, identity } = step;
  if (!inputs.uploadArtifact || files.length === 0) return undefined;
  const name = inputs.artifactName ?? identity.artifactName;
  return upload(step, { name, mayRename: !inputs.artifactName, folder, files }, 'upload-artifact');
}

/** Uploads `report.html` alone, so that it opens in the browser, or warns why not. */
export async function uploadPage(step: Step, file: string | undefined): Promise<Artifact | undefined> {
  const { inputs, identity } = step;
  if (!inputs.uploadHtml || file === undefined) return undefined;
  const name = pageNameFor(inputs.artifactName ?? identity.artifactName);
  const content = { folder: dirname(file), files: [file], unzippedVia: identity.folder };
  return upload(step, { name, mayRename: true, ...content }, 'upload-html');
}

async function upload(step: Step, what: Omit<Upload, 'retentionDays'>, input: string): Promise<Artifact | undefined> {
  const { inputs, context, storage, log } = step;
  const { name, folder, files } = what;
  const warn = (why: string): undefined =>
    void log.say('warning', `The artifact ${name} was not uploaded: ${why} The reports are in ${folder}.`);
  const request = { ...what, retentionDays: inputs.retentionDays };
  try {
    const uploaded = await deadlineFor(files, step).race(storage.call('artifacts', 'upload', request));
    if (uploaded.kind === 'name-taken') {
      return warn(
        'this workflow run already has one of that name. Give each job and step its own artifact-name, or leave that input out.',
      );
    }
    if (uploaded.kind === 'unsupported') {
      return warn(
        `GitHub Enterprise Server does not support the artifact client. Set ${input} to false, and upload them with actions/upload-artifact@v3.`,
      );
    }
    return { ...uploaded, url: `${context.webUrl}/actions/runs/${context.runId}/artifacts/${uploaded.id}` };
  } catch (error) {
    return warn(
      `${causeOf(error)}. If this lasts, check GitHub's status page, the storage quota and the runner's network, or set ${input} to false.`,
    );
  }
}

function deadlineFor(files: readonly string[], { cancellation }: Step): Deadline {
  const megabytes = files.reduce((sum, file) => sum + (statsOf(file)?.size ?? 0), 0) / 1e6;
  return new Deadline(Math.min(UPLOAD_MS.most, UPLOAD_MS.least + megabytes * UPLOAD_MS.perMegabyte), cancellation.end);
}
