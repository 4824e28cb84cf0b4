import { constants } from 'node:os';
import { inspect } from 'node:util';
import { codeOf, reasonOf } from '../base/errors.js';
import type { Command } from '../compat/command/command.js';
import type { CommandContext } from '../compat/command/context.js';
import { completeContext } from '../compat/command/context.js';
import { printInstead } from '../compat/command/freeze.js';
import { prepareRun } from '../compat/command/prepare-run.js';
import type { Halt } from '../execute/events.js';
import { EXIT, exitStatusOf } from '../report/judge.js';
import type { ConsoleOutputs } from '../reporters/choose.js';
import type { RunEvent, RunResult } from '../run/events.js';
import { run } from '../run/run.js';
import { readSettings } from '../spec/read-settings.js';
import type { Settings } from '../spec/settings.js';
import type { Aftermath } from './advice.js';
import { adviceOn } from './advice.js';
import { abandonOutput, outputTaken, standardOutput } from './standard-output.js';

const CANCELLING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A shell reports death by a signal as this plus the signal's number. */
const SIGNALLED = 128;
const SIGPIPE = 13;
/** Signals within this time count as one: npm, for one, repeats the terminal's Ctrl-C. */
const WIND_DOWN_MS = 3000;

/** A class that extends `Command`. */
export type CommandClass = new (context: Partial<CommandContext>) => Command;

/** Runs a command line as the program `tap-harness` does, with its signals and messages, and gives the exit status. */
export async function runCommand(argv: readonly string[], commandClass?: CommandClass): Promise<number> {
  const controller = new AbortController();
  let forcedStatus: number | undefined;
  const cancel = (status: number): void => {
    forcedStatus ??= status;
    controller.abort();
  };
  const stderr = standardOutput(2, () => {});
  const stdout = standardOutput(1, (error) => {
    const isClosed = codeOf(error) === 'EPIPE';
    if (!isClosed) stderr.write(`tap-harness: Cannot write to standard output: ${reasonOf(error)}.\n`);
    cancel(isClosed ? SIGNALLED + SIGPIPE : EXIT.failed);
  });
  const onSignal = cancelThenExit(cancel);
  let result: RunResult | undefined;
  const onEvent = (event: RunEvent): void => {
    // Not sooner: until tests run, as while names are read from a terminal, a signal may simply end us.
    if (event.type === 'selected') for (const signal of CANCELLING_SIGNALS) process.on(signal, onSignal);
    else if (event.type === 'finished') result = event.result;
  };
  const showStderr = (chunk: Uint8Array): unknown => stderr.write(chunk);
  const context = completeContext({ stdout, stderr, showStderr, signal: controller.signal, reporters: [{ onEvent }] });

  try {
    const {
      exitStatus,
      errors,
      settings,
      search,
      outputs = context,
    } = commandClass ? await performWith(new commandClass(context), argv) : await perform(argv, context);
    const suite = settings.watch ? undefined : result?.suite;
    const problems = settings.wrap && suite ? (result?.verdict.problems ?? []) : [];
    const advice = await adviceOn({ argv, settings, context, suite, search });
    const messages = [...new Set([...advice, ...problems, ...errors])];
    outputs.stderr.write(messages.map((message) => `tap-harness: ${message}\n`).join(''));
    // These formatters say so themselves.
    if (!['classic', 'pretty'].includes(settings.formatter ?? '')) outputs.stderr.write(bailOutMessage(suite?.halt));
    await outputTaken();
    return forcedStatus ?? exitStatus;
  } catch (error) {
    // By name, as a plug-in may have its own copy of the class.
    const isUsage = error instanceof Error && error.name === 'UsageError';
    stderr.write(`tap-harness: ${isUsage ? error.message : inspect(error)}\n`);
    return EXIT.misused;
  } finally {
    for (const signal of CANCELLING_SIGNALS) process.off(signal, onSignal);
  }
}

interface Performance extends Pick<Aftermath, 'search'> {
  exitStatus: number;
  errors: readonly string[];
  settings: Settings;
  outputs?: ConsoleOutputs;
}

async function perform(argv: readonly string[], context: CommandContext): Promise<Performance> {
  const settings = readSettings(argv, context);
  if (settings.watch && !settings.show) {
    const exitStatus = await (await import('./watch/watch.js')).watchTests(argv, settings, context);
    return { exitStatus, errors: [], settings, search: undefined };
  }
  const prepared = await prepareRun(settings, context, argv);
  const search = await printInstead(prepared, context);
  if (search) return { exitStatus: EXIT.passed, errors: [], settings, search };
  const { verdict, suite, selection, errors } = await run(prepared.spec, prepared.host);
  return {
    exitStatus: exitStatusOf(verdict, suite),
    errors,
    settings,
    search: selection,
    outputs: prepared.outputs,
  };
}

async function performWith(command: Command, argv: readonly string[]): Promise<Performance> {
  const { exitStatus, errors, ...search } = await command.processArgs(argv).run();
  return { exitStatus, errors, settings: command.settings, search };
}

/** The first signal cancels the run. If that hangs, in a plug-in say, a later one ends us. */
function cancelThenExit(cancel: (status: number) => void): (signal: NodeJS.Signals) => void {
  let firstAt: number | undefined;
  return (signal) => {
    const status = SIGNALLED + constants.signals[signal];
    firstAt ??= performance.now();
    if (performance.now() - firstAt > WIND_DOWN_MS) {
      abandonOutput();
      process.exit(status);
    }
    cancel(status);
  };
}

function bailOutMessage(halt: Halt | undefined): string {
  return halt?.kind === 'bail-out' ? `FAILED--Further testing stopped${halt.reason ? `: ${halt.reason}` : '.'}\n` : '';
}
