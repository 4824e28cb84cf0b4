import { steadyNow } from '../../base/clock.js';
import type { Test } from '../../spec/test.js';
import type { Recording } from '../attempt/attempt.js';
import type { AttemptOptions } from '../attempt/running-attempt.js';
import type { ExecutionListener, Halt } from '../events.js';
import { executeSuite } from '../execute-suite.js';
import { adviceForNoTests } from './advice.js';
import { readAfterScript, scriptAsTest } from './after-script.js';
import { FreshLogs } from './logs/fresh-logs.js';
import { outputsOf, printedOf } from './output/echoes.js';
import { plainLines } from './output/prove-output.js';
import { ownFailureOf, type TestsOfScript } from './own-failure.js';
import { HarnessCalls, type KnownCall } from './perl/harness-calls.js';
import { asOutput, type RecordedTest, recordedInput } from './recorded-test.js';
import { ScriptRun } from './script-run.js';
import type { WrapOptions } from './wrap-options.js';

/** How a wrapped command went, besides its tests. */
export interface WrapOutcome {
  halt: Halt | undefined;
  output: Recording;
  /** They have been given as notices. */
  warnings: string[];
  /** Whether Perl's harness handed tests over, which is what our own options apply to. */
  hasHandedOver: boolean;
  /** Whether tests ran that we could only read. */
  hasOthers: boolean;
  hasFailed: boolean;
}

/** Runs a project's own test command. Perl's harness hands its tests over; all others are read when it has ended. */
export async function executeWrapped(options: WrapOptions, listen: ExecutionListener): Promise<WrapOutcome> {
  const { signal } = options.suite;
  const logs = new FreshLogs(options);
  const script = new ScriptRun(options, listen, (line) => logs.watch(line));
  const calls = new HarnessCalls(options, listen, () => script.forget());
  const started = steadyNow();
  const ending = await calls
    .open()
    .then((env) => script.run(env))
    .finally(() => calls.close());

  const { tests, problems, notices } = readAfterScript(script.output, calls.known, logs, options);
  const own = calls.known.filter(({ isForeign }) => !isForeign);
  const failures = await feed(tests, options, listen);
  const hasFailed = ending.exitCode !== 0 && !signal?.aborted;
  const ofTests = [...outputsOf(calls.known), ...logs.outputs];
  const failedIn = failures > 0 ? 'recording' : callThatFailed(own, calls.halt);
  const stderr = hasFailed && ownFailureOf(script, { failedIn, printedOf: (lines) => printedOf(ofTests, lines) });
  if (stderr) {
    const test = scriptAsTest(options, tests.length + own.length > 0 ? ' (the command itself)' : '');
    const timed = { ...ending, leftPipeOpen: false, durationMs: steadyNow() - started };
    await feed([{ test, stdout: asOutput('1..0\n'), stderr, ending: timed }], options, listen);
  }
  const isEmpty = tests.length === 0 && own.every(({ names }) => names.size === 0);
  if (isEmpty && ending.exitCode === 0 && notices.length + problems.length === 0)
    notices.push(adviceForNoTests(options.script, plainLines(script.latest.both)));
  const warnings = [...calls.warnings, ...notices];
  for (const message of warnings) listen({ type: 'notice', message });
  for (const message of [...calls.problems, ...(signal?.aborted ? [] : problems)]) listen({ type: 'problem', message });
  return {
    halt: signal?.aborted ? { kind: 'cancelled' } : calls.halt,
    output: script.output,
    warnings,
    hasHandedOver: own.length > 0,
    hasOthers: tests.length > 0,
    hasFailed,
  };
}

function callThatFailed(calls: readonly KnownCall[], halt: Halt | undefined): TestsOfScript['failedIn'] {
  if (calls.at(-1)?.hasFailed || halt?.kind === 'fail-fast') return 'last call';
  return calls.some(({ hasFailed }) => hasFailed) ? 'earlier call' : undefined;
}

/** Has recordings read as attempts, and gives the number that failed. */
async function feed(
  recorded: readonly RecordedTest[],
  options: WrapOptions,
  listen: ExecutionListener,
): Promise<number> {
  if (recorded.length === 0) return 0;
  const { rerun } = scriptAsTest(options);
  const byTest = new Map<Test, AttemptOptions>(
    recorded.map((each) => [{ rerun, ...each.test, isWrapped: true, isRecorded: true }, recordedInput(each)]),
  );
  const { recordTo } = options.suite;
  let failures = 0;
  await executeSuite(
    [...byTest.keys()],
    { cwd: options.cwd, recordTo, inputOf: (test) => byTest.get(test) },
    (event) => {
      if (event.type === 'file-ended' && event.file.standing.hasFailed) failures++;
      listen(event);
    },
  );
  return failures;
}
