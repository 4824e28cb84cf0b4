import type { Run } from './conclude.js';
import type { StoredHistory } from './history.js';
import { describeEmptyFolder } from './inputs/search-advice.js';
import type { Step } from './step.js';
import type { ActionCommand } from './suite.js';

type Ran = Omit<Run, 'reports' | 'reportDirectory'>;

/** Runs the tests, or merges reports. There is no result if `args` asked only for a text, as `--dry` does. */
export async function runOrMerge(
  step: Step,
  command: ActionCommand,
  history: StoredHistory | undefined,
): Promise<Run | undefined> {
  const { settings } = command;
  // They are written later, when the history has been read and the lines have been moved to the head commit.
  const { reports, reportDirectory } = settings;
  Object.assign(settings, { reports: [], reportDirectory: undefined });
  const warmUp = (): void => {
    if (step.inputs.uploadArtifact) step.storage.prepare('artifacts');
    if (history) step.storage.prepare('cache');
    history?.prefetch();
  };
  command.history = history;
  const isMerge = step.inputs.mergeArtifacts.length + settings.mergeReports.length > 0;
  const ran = await (isMerge ? merge : runTests)(step, command, warmUp);
  return ran && { ...ran, reports, reportDirectory };
}

async function runTests({ redactor }: Step, command: ActionCommand, warmUp: () => void): Promise<Ran | undefined> {
  let hasStarted = false;
  // Only once the first tests have started, which nothing else is to delay.
  command.callback('madeParser', () => {
    if (!hasStarted) setImmediate(warmUp);
    hasStarted = true;
  });
  const { results, errors, suiteSize } = await command.run();
  if (!results) return undefined;
  const { warnings, settings, context } = command;
  const commandsGaveNone =
    settings.commands.length > 0 && results.report.files.length > 0 && results.report.totals.tests === 0;
  const emptySearch = command.emptySearch ?? (commandsGaveNone ? describeEmptyFolder(context.cwd) : undefined);
  results.report.warnings.push(...[...warnings, ...(emptySearch ? [emptySearch] : [])].map(redactor.redact));
  return { results, errors, emptySearch, isPartial: suiteSize > results.report.files.length };
}

async function merge(step: Step, command: ActionCommand, warmUp: () => void): Promise<Ran> {
  const { settings, context, transcript } = command;
  warmUp();
  const [{ fetchArtifacts }, { merge: mergeAndShow }] = await Promise.all([
    import('./fetch-artifacts.js'),
    import('../compat/command/merge.js'),
  ]);
  const { folders, problems } =
    step.inputs.mergeArtifacts.length > 0 ? await fetchArtifacts(step) : { folders: [], problems: [] };
  settings.mergeReports.push(...folders);
  const { results } = await transcript.keepForLast(() => mergeAndShow(settings, { ...context, problems }));
  if (step.cancellation.signal.aborted) Object.assign(results.report, { cancelled: true, status: 'FAIL' });
  return { results, errors: [], isPartial: false };
}
