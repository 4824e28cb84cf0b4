import { join } from 'node:path';
import { completeContext } from '../compat/command/context.js';
import { printInstead } from '../compat/command/freeze.js';
import { prepareRun } from '../compat/command/prepare-run.js';
import { Spool } from '../execute/attempt/spool.js';
import type { Results } from '../report/report.js';
import type { Reporter, RunResult } from '../run/events.js';
import { run } from '../run/run.js';
import { reportNameOf } from '../select/names.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Settings } from '../spec/settings.js';
import type { StoredHistory } from './history.js';
import { SearchRemarks } from './inputs/search-advice.js';
import { FileLog } from './log/file-log.js';
import type { Transcript } from './log/transcript.js';
import type { Relocate } from './publish/head-lines.js';
import type { Step } from './step.js';
import { whyNothingToReport, withEndOf } from './triggering-run.js';

/** A run of the action that has ended. */
export interface ActionRun extends RunResult {
  spec: RunSpec;
  results: Results;
  relocate: Relocate;
  /** Where it looked, if it found no test. */
  emptySearch: string | undefined;
}

const EMPTY_SHARD = 'This shard passes without tests, as the other shards have the rest of the suite.';

/**
 * Runs the tests, or merges reports. There is no result if `args` asked only for a text, as `--dry` does,
 * or if the workflow run to report on never ran its tests.
 */
export async function runOrMerge(
  step: Step,
  settings: Settings,
  transcript: Transcript,
  history: StoredHistory | undefined,
): Promise<ActionRun | undefined> {
  const { inputs, context, identity, root, commit, log, redactor, cancellation } = step;
  const isMerge = inputs.mergeArtifacts.length + settings.mergeReports.length > 0;
  const trigger = inputs.mergeArtifacts.length > 0 ? context.triggeringRun : undefined;
  if (isMerge) warmUp(step, history);
  const fetched =
    inputs.mergeArtifacts.length > 0 ? await (await import('./fetch-artifacts.js')).fetchArtifacts(step) : undefined;
  const excuse = trigger && whyNothingToReport(trigger, fetched?.folders.length === 0);
  if (excuse) return void log.print(excuse);
  settings.mergeReports.push(...(fetched?.folders ?? []));
  settings.reportDirectory ??= join(identity.folder, 'reports');
  const surroundings = completeContext({
    ...{ cwd: inputs.workingDirectory, root, redactor, isMerge, isUnattended: true, isWorkflow: true },
    failOnEmpty: inputs.failOnEmpty,
    notice: (message) => log.caution(message),
    signal: cancellation.signal,
    spool: new Spool(context.temp),
    origin: { leg: identity.leg, attempt: context.attempt },
    problems: fetched?.problems,
  });
  const prepared = await prepareRun(settings, surroundings, inputs.suite.args.words);
  if (await printInstead(prepared, surroundings)) return undefined;

  const { spec, host } = prepared;
  const search = new SearchRemarks(spec, (message) => log.caution(message));
  let relocate: Relocate = (annotation) => annotation;
  const result = await run(spec, {
    ...host,
    reporters: [
      ...host.reporters.map((reporter) => transcript.withEndKeptForLast(reporter)),
      search,
      new FileLog(log, spec),
      warmingUp(step, history),
    ],
    recall: async () => history?.recall((test) => reportNameOf(test, spec)),
    async amend(report) {
      const { moveToHead } = await import('./publish/head-lines.js');
      const moved = await moveToHead({ ...report, warnings: [...report.warnings, ...search.warningsOn(report)] }, step);
      relocate = moved.relocate;
      return trigger ? withEndOf(trigger, moved.report) : moved.report;
    },
    summarise: async (report) => ({
      sourceUrl: `${context.webUrl}/blob/${report.origin.commit ?? commit}`,
      insights: await history?.insights(report),
      notes: search.isPartial && report.status === 'NOTESTS' ? [EMPTY_SHARD] : [],
    }),
  });
  const { results } = result;
  return results && { ...result, spec, results, relocate, emptySearch: search.whyEmpty(results.report) };
}

/** Only once the first tests have started, which nothing else is to delay. */
function warmingUp(step: Step, history: StoredHistory | undefined): Reporter {
  let hasStarted = false;
  return {
    onEvent({ type }) {
      if (type !== 'started' || hasStarted) return;
      hasStarted = true;
      setImmediate(warmUp, step, history);
    },
  };
}

function warmUp({ inputs, storage }: Step, history: StoredHistory | undefined): void {
  if (inputs.uploadArtifact) storage.prepare('artifacts');
  if (history) storage.prepare('cache');
  history?.prefetch();
}
