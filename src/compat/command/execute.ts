import { messageOf } from '../../base/errors.js';
import { Spool } from '../../execute/attempt/spool.js';
import type { Archive } from '../../report/archive.js';
import type { State } from '../../select/state/state.js';
import { inRunningOrder } from '../../select/suite.js';
import type { Settings } from '../../spec/settings.js';
import type { Test } from '../../spec/test.js';
import type { Harness, HarnessOptions } from '../harness/harness.js';
import { watchForLeaks } from '../harness/leaks.js';
import type { Aggregator } from '../parser/aggregator.js';
import type { CommandContext } from './context.js';
import { consoleOf } from './harness-options.js';
import { EXIT, exitStatusOf, type Verdict } from './outcome.js';
import type { Plan } from './plan.js';

/** What running a plan takes. */
export interface Execution {
  settings: Settings;
  context: CommandContext;
  state: State | undefined;
  /** Makes the harness, with these options besides those of the settings. */
  makeHarness(options: HarnessOptions): Promise<Harness>;
}

/** Runs the tests, and then writes all that is to be kept: the state, the archives and the reports. */
export async function execute(plan: Plan, execution: Execution): Promise<Verdict> {
  const { settings, context, state } = execution;
  const tests = inRunningOrder(plan.tests, settings);
  const archives = await openArchives(tests, execution);
  const needsResults = Boolean(context.spool || settings.reportDirectory || settings.reports.length > 0);
  const spool = context.spool ?? new Spool();
  try {
    const recordTo = needsResults || archives.length > 0 ? spool : undefined;
    const harness = await execution.makeHarness({ durationOf: plan.durationOf, recordTo });
    if (settings.leakFolder) watchForLeaks(harness, settings.leakFolder, consoleOf(settings, context));
    if (state) observe(harness, state);
    const aggregator = await harness.runTests(tests);

    const problems = await keep(aggregator, archives, execution);
    const errors = spool.failure ? [...problems, spool.failure] : problems;
    const exitStatus = exitStatusOf(aggregator) || (errors.length > 0 ? EXIT.failed : EXIT.passed);
    if (!needsResults) return { aggregator, exitStatus, errors };
    const { resultsOf, withReports } = await import('./reports.js');
    const results = resultsOf({ plan, aggregator, spool, problems }, settings, context);
    return withReports({ aggregator, results, exitStatus, errors }, settings, context);
  } finally {
    if (spool !== context.spool) spool.close();
  }
}

async function openArchives(tests: readonly Test[], { settings, context }: Execution): Promise<Archive[]> {
  const { archive, dumpFolder } = settings;
  if (!archive && !dumpFolder) return [];
  const { Archive } = await import('../../report/archive.js');
  return [
    ...(archive ? [new Archive(archive, tests, context.cwd)] : []),
    ...(dumpFolder ? [new Archive(dumpFolder, tests, context.cwd, true)] : []),
  ];
}

function observe(harness: Harness, state: State): void {
  harness.callback('afterTest', (test, parser) => {
    // A test that was stopped for another's sake has neither passed nor failed.
    const wasCancelled = parser.problems.some(({ kind }) => kind === 'cancelled');
    if (!test.isCommand && !wasCancelled) state.observeTest(test, parser);
  });
}

/** Saves the state and the archives, each whatever becomes of the others, and gives the errors. */
async function keep(aggregator: Aggregator, archives: Archive[], execution: Execution): Promise<string[]> {
  const { settings, context, state } = execution;
  const saveState = async (): Promise<void> => state?.commit();
  const write = async (archive: Archive): Promise<void> => {
    await archive.write(aggregator);
    // prove writes no archive after a halt, and so prints no such line.
    if (archive.isBare || aggregator.halt || settings.verbosity < -1) return;
    consoleOf(settings, context).write(`\nTAP Archive created at ${archive.place}\n`);
  };
  const steps = await Promise.allSettled([saveState(), ...archives.map(write)]);
  return steps.flatMap((step) => (step.status === 'rejected' ? [messageOf(step.reason)] : []));
}
