import { messageOf } from '../../base/errors.js';
import { Ancestry } from '../../git/ancestry.js';
import { checkedOutCommit } from '../../git/follow-lines.js';
import { isRepository } from '../../git/root.js';
import type { Step } from '../step.js';
import type { Publication } from './publication.js';

const GIT_MS = 5000;
/** On these, actions/checkout takes the repository's own branch, and not the commit that the event is about. */
const EVENTS_ON_OWN_BRANCH = ['pull_request_target', 'workflow_run'];

/** Whether a check and a comment may speak for the step's commit. They may not if the tests ran on other code. */
export async function wasCommitTested(step: Step, { report, conclusion }: Publication): Promise<boolean> {
  const { inputs, context, root, commit, log, cancellation } = step;
  const isTarget = context.event === 'pull_request_target';
  const posts = ['auto', 'check'].includes(inputs.annotations) || inputs.comment !== 'never';
  // The checkout says nothing of results that were made elsewhere, nor of a commit that the user vouches for.
  const isRecorded = report.origin.isMerged || report.files.every(({ name }) => name.endsWith('.tap'));
  const isVouchedFor = inputs.commit !== undefined && !(isTarget && commit === context.headSha);
  if (!posts || isRecorded || isVouchedFor || (!isTarget && !isRepository(root))) return true;

  const options = { timeoutMs: GIT_MS, signal: cancellation.signal };
  try {
    const tested = await checkedOutCommit(root, options);
    if (!(await isOtherCode(tested, step, new Ancestry(root, options)))) return true;
    const cure = isTarget
      ? "On pull_request_target, actions/checkout takes the base repository's branch. Test on pull_request, and report for forks from a workflow_run workflow."
      : 'Check that commit out, or name the one that the results are for in the input commit.';
    log.say(
      'warning',
      `The tests ran on the checkout of ${tested.slice(0, 7)}, not on ${commit.slice(0, 7)}, which therefore gets no check run and no comment. ${cure}`,
    );
    return false;
  } catch (error) {
    const doubt = `Git cannot confirm that the checkout is ${commit.slice(0, 7)}, which gets the result. ${messageOf(error)}`;
    if (isTarget && conclusion === 'success') log.say('notice', doubt);
    else if (conclusion === 'success') log.print(doubt);
    return true;
  }
}

/** Only where that is certain: a job may merge, rebase or commit before it tests, or test another repository. */
async function isOtherCode(tested: string, { commit, context }: Step, ancestry: Ancestry): Promise<boolean> {
  const isOnOwnBranch = EVENTS_ON_OWN_BRANCH.includes(context.event);
  if (tested === commit || (tested === context.sha && !isOnOwnBranch)) return false;
  if ((await ancestry.parentsOf(tested)).slice(1).includes(commit)) return false;
  if (tested === context.sha || tested === context.baseSha) return true;
  if (await ancestry.has(commit)) return ancestry.leadsTo(tested, commit);
  if (!isOnOwnBranch && (await ancestry.has(context.sha))) return false;
  return ancestry.isCloneOf(`${context.repository.owner}/${context.repository.repo}`);
}
