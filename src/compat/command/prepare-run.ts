import { BUILT_IN_FORMATTERS, REPORTING_FORMATTERS } from '../../reporters/choose.js';
import type { Settings } from '../../spec/settings.js';
import { Command } from './command.js';
import type { CommandContext } from './context.js';
import type { PreparedRun } from './freeze.js';
import { freezeRun } from './freeze.js';

/** Makes a run of some settings. Only if they name a user's own code is there a `Command` for that to work on. */
export function prepareRun(settings: Settings, context: CommandContext, argv: readonly string[]): Promise<PreparedRun> {
  const { modules, plugins, harness, formatter, leakFolder } = settings;
  const hasOwnHarness = harness !== undefined && !/^TAP::Harness(?:::JUnit|::Archive)?$/.test(harness);
  const hasOwnFormatter =
    formatter &&
    ![...REPORTING_FORMATTERS, 'TAP::Formatter::JUnit'].includes(formatter) &&
    !BUILT_IN_FORMATTERS.has(formatter);
  const isExtended = modules.length + plugins.length > 0 || hasOwnHarness || hasOwnFormatter || leakFolder;
  // Such code works on the files that we start, and a wrapped command has its own harness.
  const isOnlyWrapped = settings.wrap && settings.files.length + settings.commands.length === 0;
  if (isOnlyWrapped && hasOwnFormatter) context.notice(`--formatter ${formatter} has no effect on a wrapped command.`);
  return isExtended && !isOnlyWrapped
    ? Object.assign(new Command(context), { settings }).prepare(argv)
    : freezeRun(settings, context, argv);
}
