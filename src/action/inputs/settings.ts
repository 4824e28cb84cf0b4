import { resolve } from 'node:path';
import { messageOf, UsageError } from '../../base/errors.js';
import { explainBadFlags } from '../../compat/command/freeze.js';
import type { SettingsPlace } from '../../spec/read-settings.js';
import { readSettings } from '../../spec/read-settings.js';
import type { Settings } from '../../spec/settings.js';
import type { Inputs } from './inputs.js';

/** The settings of `args` and the rc files, with the other inputs laid over them. */
export async function settingsOf({ suite, failOnFlaky, workingDirectory }: Inputs): Promise<Settings> {
  const place = { cwd: workingDirectory, env: process.env, firstWords: suite.wrap ? ['--wrap', suite.wrap] : [] };
  // A bad variable is not the fault of `args`.
  let settings = readSettings(['--norc'], place);
  try {
    settings = readSettings(suite.args.words, place);
    const [badFlag] = await explainBadFlags(settings, workingDirectory, suite.args.words);
    if (badFlag) throw new UsageError(badFlag);
    if (suite.args.words.includes('--watch')) throw new UsageError('--watch would never end. Leave it out.');
  } catch (error) {
    const { text } = suite.args;
    throw text
      ? new UsageError(`The input args is ${JSON.stringify(text)}, and cannot be used: ${messageOf(error)}`)
      : error;
  }
  refuseIdleRcFile(settings, place, suite.args.words);
  settings.recurse = true;
  // An rc file may ask for it, for the desk.
  settings.watch = false;
  // To the command, `-` is standard input.
  settings.files.push(...suite.files.map((file) => (file === '-' ? resolve(workingDirectory, file) : file)));
  settings.commands.push(...suite.run);
  settings.exclusive.push(...suite.exclusive);
  settings.preload.push(...suite.preload);
  settings.shell = suite.shell ?? settings.shell;
  settings.exec = suite.exec ?? settings.exec;
  settings.jobs = suite.jobs ?? settings.jobs;
  settings.hasJobs ||= suite.jobs !== undefined;
  settings.rules = suite.rules ?? settings.rules;
  settings.timeoutMs = suite.timeoutMs ?? settings.timeoutMs;
  settings.retries = suite.retries ?? settings.retries;
  settings.shard = suite.shard ?? settings.shard;
  settings.timings = suite.timings ?? settings.timings;
  settings.failFast ||= suite.failFast;
  settings.findCulprit ||= suite.findCulprit;
  settings.culpritTimeoutMs = suite.culpritTimeoutMs ?? settings.culpritTimeoutMs;
  settings.base = suite.base ?? settings.base;
  settings.build = suite.build ?? settings.build;
  settings.reportDirectory = suite.reportDirectory ?? settings.reportDirectory;
  settings.failOnFlaky ||= failOnFlaky;
  return settings;
}

/** A step that runs nothing passes, so only the workflow itself may ask for that. */
function refuseIdleRcFile(settings: Settings, place: SettingsPlace, args: readonly string[]): void {
  const runsNothing = ({ dry, show }: Settings): boolean => dry || show !== undefined;
  if (!runsNothing(settings)) return;
  const end = args.includes('::') ? args.indexOf('::') : args.length;
  if (runsNothing(readSettings([...args.slice(0, end), '--norc'], place))) return;
  throw new UsageError(
    'An rc file, such as .proverc, has --dry, --help, --man or --version, so no test would run. Remove that flag, or add --norc to the input args.',
  );
}
