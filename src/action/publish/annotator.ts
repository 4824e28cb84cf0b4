import { CHECK_SUMMARY_BYTES, CheckPosting } from '../../github/rest/check-run.js';
import { type Annotation, type Annotations, annotationsOf } from '../../report/findings/annotations.js';
import { headline } from '../../report/markdown/headline.js';
import type { Step } from '../step.js';
import type { GitHubAccess } from './github-access.js';
import type { Publication, Summarise } from './publication.js';

/** Takes a report's annotations to a check run, or to the log. */
export class Annotator {
  #check: CheckPosting | undefined;
  #chosen: Annotations = { annotations: [], leftOut: 0 };
  #logged = 0;

  constructor(
    private readonly step: Step,
    private readonly publication: Publication,
    private readonly github: GitHubAccess,
    private readonly mayPost: Promise<boolean>,
  ) {}

  get checkUrl(): string | undefined {
    return this.#check?.url;
  }

  /** How many annotations have gone nowhere. */
  get leftOut(): number {
    const { annotations, leftOut } = this.#chosen;
    return annotations.length + leftOut - (this.#check?.taken.size ?? 0) - this.#logged;
  }

  /** Chooses the annotations, and posts the check run if one is wanted. */
  async postCheck(summarise: Promise<Summarise>): Promise<void> {
    const { inputs, identity, context, commit, log, redactor } = this.step;
    const { report, conclusion } = this.publication;
    if (inputs.annotations === 'none') return;
    this.#chosen = await this.#choose(inputs.maxAnnotations);
    if (inputs.annotations === 'log' || !(await this.mayPost)) return;

    const { annotations, leftOut } = this.#chosen;
    const check = {
      name: redactor.redact(inputs.checkName ?? identity.checkName),
      commit,
      source: identity.source,
      run: `${context.runId}.${context.attempt}`,
      qualifier: context.event,
      conclusion,
      annotations,
      startedAt: report.startedAt,
      title: headline(report),
      summary: (await summarise)({ maxBytes: CHECK_SUMMARY_BYTES, annotationsLeftOut: leftOut }),
    };
    const posting = new CheckPosting(check, log);
    this.#check = posting;
    const fallsBack = inputs.annotations === 'auto';
    const loss = (): string =>
      (posting.url === undefined
        ? 'The check run was not created'
        : `The check run got only ${posting.taken.size} of its annotations`) +
      (fallsBack && annotations.length > 0 ? ', so annotations go to the log' : '');
    const destination = { loss, permission: 'checks: write', isExpendable: fallsBack, mayUseJobToken: true };
    await this.github.attempt(destination, (api) => posting.post(api));
  }

  /** Logs those that no check run took, as far as the runner shows them. It keeps room for `errorsToCome`. */
  async logTheRest(errorsToCome: number): Promise<void> {
    const { inputs, log } = this.step;
    const rest = this.#chosen.annotations.filter((each) => !this.#check?.taken.has(each));
    if (inputs.annotations === 'check' || rest.length === 0) return;
    const ofLevel = (all: Annotation[], level: Annotation['level'], most: number): Annotation[] =>
      all.filter((each) => each.level === level).slice(0, most);
    const room = Math.max(0, Math.min(inputs.maxAnnotations, log.roomFor('error') - errorsToCome));
    const best = this.checkUrl !== undefined ? rest : (await this.#choose(room)).annotations;
    const shown = [...ofLevel(best, 'failure', room), ...ofLevel(rest, 'warning', log.roomFor('warning'))];
    for (const annotation of shown) log.annotate(annotation);
    this.#logged = shown.length;
  }

  async #choose(max: number): Promise<Annotations> {
    const { report, relocate } = this.publication;
    const options = { max, fallbackPath: this.step.context.workflowFile ?? '.github' };
    const plain = annotationsOf(report, options);
    const changedFiles = plain.leftOut > 0 && max > 0 ? await this.github.changedFiles() : undefined;
    const { annotations, leftOut } = changedFiles ? annotationsOf(report, { ...options, changedFiles }) : plain;
    return { annotations: annotations.map(relocate), leftOut };
  }
}
