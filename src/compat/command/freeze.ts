import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import type { SourceHandler } from '../../execute/source/source.js';
import type { ConsoleOutputs } from '../../reporters/choose.js';
import { presentationOf } from '../../reporters/choose.js';
import type { RunHost } from '../../run/host.js';
import type { Selection } from '../../run/select-tests.js';
import { selectTests } from '../../run/select-tests.js';
import { inRunningOrder } from '../../select/suite.js';
import { translatePerlWriters } from '../../spec/perl-names.js';
import type { FixedSettings, RunSpec } from '../../spec/run-spec.js';
import { freezeSpec } from '../../spec/run-spec.js';
import type { Settings } from '../../spec/settings.js';
import type { CommandContext } from './context.js';

/** What `run` takes. */
export interface PreparedRun {
  spec: RunSpec;
  host: RunHost;
  /** For whatever is to be said after the run. */
  outputs: ConsoleOutputs;
}

/**
 * Checks settings that plug-ins have had their say on, loads the sources that they name, and freezes them.
 * `ownConsole` says that a formatter shows the tests, so that no reporter is to.
 */
export async function freezeRun(
  settings: Settings,
  context: CommandContext,
  argv: readonly string[],
  ownConsole = false,
): Promise<PreparedRun> {
  if (!settings.show) translatePerlWriters(settings, context.env);
  const spec = freezeSpec(settings, context);
  if (spec.show) return { spec, host: { reporters: [] }, outputs: context };
  if (spec.wrap && (spec.dry || spec.isMerge)) {
    throw new UsageError('--wrap has tests only when its script runs, and so cannot go with --dry or a merge.');
  }
  if (spec.reports.filter(({ file }) => file === '-').length > 1) {
    throw new UsageError('Only one report can go to standard output. Give the others a file: --report FORMAT=FILE.');
  }
  // Otherwise a bad flag is a missing file, as in prove, and fails the run at its turn.
  const [badFlag] = spec.isUnattended || spec.isMerge ? await explainBadFlags(spec, context.cwd, argv) : [];
  if (badFlag) throw new UsageError(badFlag);

  const { signal, stdout, spool, origin, problems, durationOf } = context;
  const { outputs, showStderr, redactor, ...shown } = await presentationOf(spec, context, ownConsole);
  const reporters = [...shown.reporters, ...(context.reporters ?? [])];
  const sources = ownConsole || spec.dry || spec.isMerge ? undefined : await sourcesOf(spec);
  const recall = durationOf && (async () => ({ durationOf }));
  return {
    spec,
    outputs,
    host: { reporters, signal, stdout, showStderr, spool, redactor, origin, problems, sources, recall },
  };
}

/** The handlers that `--source` names. */
export async function sourcesOf({ sources, cwd }: RunSpec): Promise<SourceHandler[] | undefined> {
  return sources.length > 0 ? (await import('../extensions/sources.js')).loadSources(sources, cwd) : undefined;
}

/** For each word that looks like a flag, and is neither one nor a file: what is wrong, and what to write. */
export async function explainBadFlags(
  settings: FixedSettings,
  cwd: string,
  argv: readonly string[],
): Promise<string[]> {
  const bad = [...settings.badFlags].filter(([word]) => !existsSync(resolve(cwd, word)));
  if (bad.length === 0) return [];
  const { explainBadFlag } = await import('../../spec/flags/bad-flags.js');
  return bad.map(([word, fault]) => explainBadFlag(word, fault, argv));
}

/** Prints what `--help`, `--version` or `--dry` asks for in place of a run, and gives what was found for that. */
export async function printInstead(
  { spec, host }: PreparedRun,
  { stdout, notice }: CommandContext,
): Promise<Pick<Selection, 'fruitless' | 'suiteSize'> | undefined> {
  if (spec.show) {
    stdout.write((await import('../../spec/flags/help.js')).textFor(spec.show));
    return { fruitless: [], suiteSize: 0 };
  }
  if (!spec.dry || spec.isMerge) return undefined;
  const { tests, notices, fruitless, suiteSize } = await selectTests(spec, host);
  for (const message of notices) notice(message);
  const names = inRunningOrder(tests, spec).map(({ description }) => `${description}\n`);
  stdout.write(names.join(''));
  return { fruitless, suiteSize };
}
