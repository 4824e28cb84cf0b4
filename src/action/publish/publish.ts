import { Deadline } from '../../github/deadline.js';
import { addJobSummary } from '../../github/job-files.js';
import { causeOf } from '../../github/refusals.js';
import { keepComment } from '../../github/rest/comment.js';
import { link, text } from '../../report/markdown/escape.js';
import { renderSummary } from '../../report/markdown/summary.js';
import type { Step } from '../step.js';
import { Annotator } from './annotator.js';
import type { Artifact } from './artifact.js';
import { GitHubAccess } from './github-access.js';
import type { Publication, Summarise } from './publication.js';
import { wasCommitTested } from './tested-commit.js';

/** How long the check and the comment wait for the artifact, to link to it. */
const ARTIFACT_LINK_MS = 3000;

/** Sends a report to the check run, the comment, the log and the job summary, each of which can fail alone. */
export async function publish(
  step: Step,
  publication: Publication,
  uploads: Record<'reports' | 'page', Promise<Artifact | undefined>>,
): Promise<{ checkUrl: string | undefined }> {
  const github = new GitHubAccess(step);
  const mayPost = wasCommitTested(step, publication);
  const annotator = new Annotator(step, publication, github, mayPost);
  const pointingTo = ([artifact, page]: (Partial<Artifact> | undefined)[]): Summarise => {
    const shared = {
      ...publication.summary,
      artifactName: artifact?.name,
      artifactUrl: artifact?.url,
      pageUrl: page?.url,
    };
    return (options) => renderSummary(publication.report, { ...shared, ...options });
  };
  const linking = new Deadline(ARTIFACT_LINK_MS, step.cancellation.start);
  const runPage = { url: `${step.context.webUrl}/actions/runs/${step.context.runId}` };
  const both = [uploads.reports, uploads.page];
  const early = Promise.all(both.map((upload) => linking.race(upload).catch(() => runPage))).then(pointingTo);

  const comment = mayPost.then((may) => (may ? postComment(step, publication, github, early) : undefined));
  await Promise.all([annotator.postCheck(early), comment, ...both]);
  github.noteDenials();
  // The runner adds an error of its own to a step that it has cancelled.
  await annotator.logTheRest(Number(publication.failsStep) + Number(step.cancellation.signal.aborted));
  const summarise = pointingTo(await Promise.all(both));
  const { checkUrl, leftOut: annotationsLeftOut } = annotator;
  // GitHub may list the check under another workflow of the commit, where nobody would look for it.
  const foot = checkUrl ? `\n${link('Open the check run', checkUrl)}\n` : '';
  await writeJobSummary(
    step,
    (maxBytes) => summarise({ maxBytes: maxBytes - Buffer.byteLength(foot), annotationsLeftOut }) + foot,
  );
  return { checkUrl };
}

async function postComment(
  step: Step,
  { conclusion }: Publication,
  github: GitHubAccess,
  early: Promise<Summarise>,
): Promise<void> {
  const { inputs, identity, commit, log, redactor } = step;
  // A cancelled run neither fails nor mends what an earlier comment shows.
  if (inputs.comment === 'never' || (inputs.comment === 'failure' && conclusion === 'cancelled')) return;
  const summarise = await early;
  const checkName = inputs.checkName ?? identity.checkName;
  const destination = {
    loss: () => 'The comment was not posted',
    permission: 'pull-requests: write',
    isExpendable: true,
  };
  await github.attempt(destination, async (api) => {
    const pullNumber = await github.pullNumber();
    if (pullNumber === undefined) return log.print('There is no pull request to comment on.');
    // A pull request can have one for each leg of a matrix.
    const foot = `\n${text(redactor.redact(checkName))} · ${commit}\n`;
    const ending = await keepComment(api, {
      checkName,
      pullNumber,
      commit,
      source: identity.source,
      hasFailed: conclusion === 'failure',
      mayCreate: inputs.comment === 'always' || conclusion === 'failure',
      hasJobToken: inputs.hasJobToken,
      render: (maxBytes) => summarise({ maxBytes: maxBytes - Buffer.byteLength(foot) }) + foot,
    });
    if (ending === 'shows-failure')
      log.print("The comment is left alone, as it shows another job's failure on this commit.");
    if (ending === 'outdated')
      log.print(`The comment is left alone, as ${commit.slice(0, 7)} is no longer the pull request's head.`);
  });
}

async function writeJobSummary({ inputs, log }: Step, render: (maxBytes: number) => string): Promise<void> {
  try {
    if (inputs.jobSummary) await addJobSummary(render);
  } catch (error) {
    log.say(
      'warning',
      `The job summary was not written: ${causeOf(error)}. Set the input job-summary to false if this runner has none.`,
    );
  }
}
