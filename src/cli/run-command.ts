import { constants } from 'node:os';
import { inspect } from 'node:util';
import { codeOf, reasonOf } from '../base/errors.js';
import { Command } from '../compat/command/command.js';
import type { CommandContext } from '../compat/command/context.js';
import { EXIT, type Outcome } from '../compat/command/outcome.js';
import type { Aggregator } from '../compat/parser/aggregator.js';
import type { Parser } from '../compat/parser/parser.js';
import { cureForNoTap, printedNoTap } from '../report/assemble/advice.js';
import { isTerminal } from '../reporters/terminal/output.js';
import { SPELLINGS } from '../spec/flags/parse-flags.js';
import { standardOutput } from './standard-output.js';

const CANCELLING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A shell reports death by a signal as this plus the signal's number. */
const SIGNALLED = 128;
const SIGPIPE = 13;
/** Signals within this time count as one: npm, for one, repeats the terminal's Ctrl-C. */
const WIND_DOWN_MS = 3000;

/** A class that extends `Command`. */
export type CommandClass = new (context: Partial<CommandContext>) => Command;

/** Runs a command line as the program `tap-harness` does, with its signals and messages, and gives the exit status. */
export async function runCommand(argv: readonly string[], commandClass: CommandClass = Command): Promise<number> {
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

  try {
    const command = new commandClass({ stdout, stderr, signal: controller.signal }).processArgs(argv);
    // Not sooner: until tests run, as while names are read from a terminal, a signal may simply end us.
    command.callback('beforeRunTests', () => {
      for (const signal of CANCELLING_SIGNALS) process.on(signal, onSignal);
    });
    command.callback('parserArgs', (options) => {
      // Standard error passes through us only to be recorded.
      if (options.recordTo) options.stderr ??= (chunk) => stderr.write(chunk);
    });
    const outcome = await command.run();
    const { exitStatus, aggregator, errors } = outcome;
    const messages = [
      ...(await explain(command, aggregator)),
      ...foldersWithoutTests(command, outcome),
      ...longFlagsWithOneDash(argv, command),
      ...errors,
    ];
    stderr.write(messages.map((message) => `tap-harness: ${message}\n`).join(''));
    // The classic formatter says this itself.
    if (command.settings.formatter !== 'classic') stderr.write(bailOutMessage(aggregator));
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

/** The first signal cancels the run. If that hangs, in a plug-in say, a later one ends us. */
function cancelThenExit(cancel: (status: number) => void): (signal: NodeJS.Signals) => void {
  let firstAt: number | undefined;
  return (signal) => {
    const status = SIGNALLED + constants.signals[signal];
    firstAt ??= performance.now();
    if (performance.now() - firstAt > WIND_DOWN_MS) process.exit(status);
    cancel(status);
  };
}

/** The mistakes that kept tests from running. */
async function explain(command: Command, aggregator: Aggregator | undefined): Promise<string[]> {
  const messages = await command.explainBadFlags();
  const halt = aggregator?.halt;
  if (halt?.kind === 'missing-file' && !command.settings.badFlags.has(halt.description)) {
    messages.push(`No file or folder matches ${halt.description} in ${command.context.cwd}, so the run stopped there.`);
  }
  const ranNone = aggregator?.total === 0;
  for (const description of aggregator?.descriptions('problems') ?? []) {
    const [parser] = aggregator?.parsers(description) ?? [];
    const mistake = parser?.ending?.failure ?? (parser && ranNone && lackOfTap(command, description, parser));
    // The first will do, as a missing interpreter fails every test alike.
    if (mistake) return [...messages, `${description}: ${mistake}.`];
  }
  return messages;
}

/** Of a file, this is said only to a person: in a pipe, prove's standard error would be empty. */
function lackOfTap({ settings, context }: Command, description: string, parser: Parser): string | undefined {
  const shellCommand = settings.commands.find((each) => each === description);
  const hasReader = shellCommand !== undefined || isTerminal(context.stderr, context.env);
  const endedWell = parser.problems.every(({ kind }) => kind === 'plan');
  return hasReader && endedWell && printedNoTap(parser) ? `printed no TAP. ${cureForNoTap(shellCommand)}` : undefined;
}

/** Likewise, as prove passes a folder without tests in silence. */
function foldersWithoutTests({ settings, context }: Command, { fruitless, suiteSize }: Outcome): string[] {
  if (suiteSize > 0 || !isTerminal(context.stderr, context.env)) return [];
  const endings = settings.extensions.join(' or ') || '.t';
  const cure = `Choose other files with --ext${settings.recurse ? '' : ', or search subfolders with -r'}.`;
  return fruitless.map((folder) => `${folder} has no ${endings} files. ${cure}`);
}

/** `-verbose` is a sound bundle, `-v -e rbose`, but hardly what was meant. */
function longFlagsWithOneDash(argv: readonly string[], { settings: { exec = [] } }: Command): string[] {
  const [program] = exec;
  return argv
    .filter((word) => program && word.endsWith(`e${program}`) && SPELLINGS.has(`-${word}`))
    .map((word) => `${word} was read as single letters, the last being -e ${program}. Did you mean -${word}?`);
}

function bailOutMessage(aggregator: Aggregator | undefined): string {
  const halt = aggregator?.halt;
  return halt?.kind === 'bail-out' ? `FAILED--Further testing stopped${halt.reason ? `: ${halt.reason}` : '.'}\n` : '';
}
