import { timesBetween, timesNow } from '../base/clock.js';
import { messageOf } from '../base/errors.js';
import { isUndecided } from '../execute/attempt/attempt.js';
import type { Spool } from '../execute/attempt/spool.js';
import type { ExecutionListener } from '../execute/events.js';
import { executeSuite } from '../execute/execute-suite.js';
import type { FileRun } from '../execute/file-run.js';
import { suiteOptionsOf } from '../execute/options-of-spec.js';
import type { SuiteOptions } from '../execute/suite-options.js';
import type { Archive } from '../report/archive.js';
import type { Results } from '../report/report.js';
import type { SavedState } from '../select/state/state.js';
import { inRunningOrder } from '../select/suite.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Test } from '../spec/test.js';
import type { Audience } from './audience.js';
import type { RunResult } from './events.js';
import type { RunHost } from './host.js';
import { orderOf } from './order-tests.js';
import { Reporting } from './reporting.js';
import type { Selection } from './select-tests.js';

/** What running or merging gives, before the reports are written. */
export interface Gathered extends Pick<RunResult, 'errors' | 'selection' | 'suite' | 'archive'> {
  /** What fails the run but belongs to no file. */
  problems: readonly string[];
  draft?: Results | undefined;
}

/** Executes the selected tests, has each diagnosed as it settles, and saves the state and the archives. */
export async function runTests(
  spec: RunSpec,
  host: RunHost,
  selection: Selection,
  spool: Spool,
  audience: Audience,
): Promise<Gathered> {
  const tests = inRunningOrder(selection.tests, spec);
  const archives = await openArchives(tests, spec);
  const needsReport = Boolean(host.spool || audience.needsReport || spec.reportDirectory || spec.reports.length > 0);
  const notice = (message: string): void => audience.emit({ type: 'notice', message });
  const order = spec.wrap && tests.length === 0 ? {} : await orderOf(spec, host, selection, notice);
  const reporting = needsReport ? new Reporting(spec, host, selection, audience) : undefined;
  const files = new Map<Test, FileRun>();
  const problems = [...(host.problems ?? [])];
  const listen: ExecutionListener = (event) => {
    if (event.type === 'file-ended') files.set(event.file.test, event.file);
    else if (event.type === 'problem') problems.push(event.message);
    reporting?.hear(event);
    audience.emit(event);
  };

  for (const message of selection.notices) notice(message);
  audience.emit({ type: 'selected', selection });
  const recordTo = needsReport || archives.length > 0 || spec.wrap ? spool : undefined;
  const options: SuiteOptions = {
    ...suiteOptionsOf(spec),
    ...order,
    ...(recordTo && !spec.isUnattended && { stderr: host.showStderr }),
    ...{ rules: selection.rules, sources: host.sources, signal: host.signal, recordTo },
    ...(selection.recorded && { inputOf: (test) => selection.recorded?.get(test) }),
  };
  const started = timesNow();
  const orderFor = (jobs: number): Promise<SuiteOptions> => orderOf({ ...spec, jobs }, host, selection, notice);
  const given = { suite: { ...options, recordTo: spool }, orderFor };
  // First, as it may build what the others need.
  const wrapped = spec.wrap
    ? await (await import('./wrapping.js')).runWrapped(spec, selection, given, listen)
    : undefined;
  if (wrapped) reporting?.learnSecrets(wrapped.output);
  const hasMore = !wrapped || (tests.length > 0 && !wrapped.halt);
  const halt = hasMore ? await (host.executor ?? executeSuite)(tests, options, listen) : wrapped.halt;
  const suite = { files: [...files.values()], halt, startTime: started.wall, times: timesBetween(started, timesNow()) };

  const saveState = async (): Promise<void> => {
    if (!host.state) for (const file of suite.files) noteInState(file, selection.state);
    selection.state?.commit();
  };
  const saved = await Promise.allSettled([saveState(), ...archives.map((archive) => archive.write(suite))]);
  const errors = saved.flatMap((step) => (step.status === 'rejected' ? [messageOf(step.reason)] : []));
  if (spool.failure) errors.push(spool.failure);
  errors.push(...(wrapped?.errors ?? []));
  const archive = spec.archive && saved[1]?.status === 'fulfilled' ? archives[0]?.place : undefined;
  const draft = await reporting?.finish(suite, [...problems, ...errors], wrapped);
  return { selection: wrapped?.selection ?? selection, suite, problems, errors, archive, draft };
}

async function openArchives(tests: readonly Test[], { archive, dumpFolder, cwd }: RunSpec): Promise<Archive[]> {
  if (!archive && !dumpFolder) return [];
  const { Archive } = await import('../report/archive.js');
  return [
    ...(archive ? [new Archive(archive, tests, cwd)] : []),
    ...(dumpFolder ? [new Archive(dumpFolder, tests, cwd, true)] : []),
  ];
}

function noteInState({ test, standing }: FileRun, state: SavedState | undefined): void {
  if (!state || test.isCommand || test.isWrapped || test.isRecorded || isUndecided(standing)) return;
  const { started, ended, points, hasFailed } = standing;
  const counts = { failed: points.count('failed'), todo: points.count('todo') };
  state.note(test.name, { startTime: started.wall, endTime: ended.wall, ...counts, hasFailed });
}
