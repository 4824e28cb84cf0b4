import { resolve } from 'node:path';
import { messageOf, UsageError } from '../../base/errors.js';
import type { Command } from '../../compat/command/command.js';
import { readSettings } from '../../spec/read-settings.js';
import type { Settings } from '../../spec/settings.js';
import type { Inputs } from './inputs.js';

/** Gives a command the settings of `args` and the rc files, and lays the other inputs over them. */
export async function applyInputs(command: Command, { suite, failOnFlaky, workingDirectory }: Inputs): Promise<void> {
  try {
    command.processArgs(suite.args.words);
    const [badFlag] = await command.explainBadFlags();
    if (badFlag) throw new UsageError(badFlag);
  } catch (error) {
    const { text } = suite.args;
    throw text
      ? new UsageError(`The input args is ${JSON.stringify(text)}, and cannot be used: ${messageOf(error)}`)
      : error;
  }
  const { settings } = command;
  refuseIdleRcFile(command, suite.args.words);
  settings.recurse = true;
  // To the command, `-` is standard input.
  settings.files.push(...suite.files.map((file) => (file === '-' ? resolve(workingDirectory, file) : file)));
  settings.commands.push(...suite.run);
  settings.exclusive.push(...suite.exclusive);
  settings.preload.push(...suite.preload);
  settings.exec = suite.exec ?? settings.exec;
  settings.jobs = suite.jobs ?? settings.jobs;
  settings.rules = suite.rules ?? settings.rules;
  settings.timeoutMs = suite.timeoutMs ?? settings.timeoutMs;
  settings.retries = suite.retries ?? settings.retries;
  settings.shard = suite.shard ?? settings.shard;
  settings.timings = suite.timings ?? settings.timings;
  settings.reportDirectory = suite.reportDirectory ?? settings.reportDirectory;
  settings.failOnFlaky ||= failOnFlaky;
}

/** A step that runs nothing passes, so only the workflow itself may ask for that. */
function refuseIdleRcFile({ settings, context }: Command, args: readonly string[]): void {
  const runsNothing = ({ dry, show }: Settings): boolean => dry || show !== undefined;
  if (!runsNothing(settings)) return;
  const end = args.includes('::') ? args.indexOf('::') : args.length;
  if (runsNothing(readSettings([...args.slice(0, end), '--norc'], context))) return;
  throw new UsageError(
    'An rc file, such as .proverc, has --dry, --help, --man or --version, so no test would run. Remove that flag, or add --norc to the input args.',
  );
}
