import { resolve } from 'node:path';
import type { FormatterOptions } from '../../reporters/prove/formatter.js';
import { isTerminal, type Output } from '../../reporters/terminal/output.js';
import type { Settings } from '../../spec/settings.js';
import type { HarnessOptions } from '../harness/harness.js';
import { Aggregator } from '../parser/aggregator.js';
import type { CommandContext } from './context.js';

/** Counts a test that needed a retry as an error, so that the summary says `FAIL` too. */
class FlakeRefusingAggregator extends Aggregator {
  override get hasErrors(): boolean {
    return super.hasErrors || this.descriptions().some((description) => this.earlierAttempts(description).length > 0);
  }
}

/** Where the console's text goes: standard output, unless a report has that to itself. */
export function consoleOf({ reports }: Settings, { stdout, stderr }: CommandContext): Output {
  return reports.some(({ file }) => file === '-') ? stderr : stdout;
}

/** What the settings say of how tests are run and shown, with the modules that they name loaded. */
export async function harnessOptionsFor(settings: Settings, context: CommandContext): Promise<HarnessOptions> {
  const { cwd, signal, isUnattended } = context;
  const { exclusive, retries, exec, preload, testArgs, merge, ignoreExit, timeoutMs, version, rules } = settings;
  const formatterOptions = formatterOptionsFor(settings, context);
  const formatter = settings.formatter
    ? await (await import('../extensions/named-classes.js')).loadFormatter(settings.formatter, cwd)
    : context.formatter?.(formatterOptions);
  const sources =
    settings.sources.length > 0 &&
    (await (await import('../extensions/sources.js')).loadSources(settings.sources, cwd));
  return {
    exclusive,
    retries,
    exec,
    preload,
    testArgs,
    merge,
    ignoreExit,
    timeoutMs,
    version,
    rules,
    cwd,
    signal,
    ...formatterOptions,
    ...(formatter && { formatter }),
    ...(sources && { sources }),
    ...(settings.failOnFlaky && { aggregatorClass: FlakeRefusingAggregator }),
    ...(isUnattended ? { stdin: 'ignore', stderr: 'ignore' } : { haltAtMissingFile: true }),
    lib: librariesOf(settings, cwd),
    switches: [settings.taint, settings.warnings, ...settings.switches].filter((each) => each !== undefined),
    callbacks: { notice: (message) => noticeInRun(message, context) },
  };
}

function noticeInRun(message: string, { stderr, notice }: CommandContext): void {
  // On a terminal, the cursor stands behind a test's name or the progress line.
  if (stderr.isTTY) stderr.write('\n');
  notice(message);
}

function formatterOptionsFor(settings: Settings, context: CommandContext): FormatterOptions {
  const { verbosity, timer, failures, comments, directives, errors, normalize, showCount, jobs } = settings;
  const stdout = consoleOf(settings, context);
  const env = { ...context.env, ...settings.variables };
  // As in prove, even -c puts no colour into a pipe, unless a formatter is named too.
  const color = settings.formatter || isTerminal(stdout, env) ? settings.color : false;
  return { verbosity, timer, failures, comments, directives, errors, normalize, showCount, jobs, color, stdout, env };
}

function librariesOf({ usesLib, usesBlib, includes, lib }: Settings, cwd: string): string[] {
  const named = [...(usesLib ? ['lib'] : []), ...(usesBlib ? ['blib/lib', 'blib/arch'] : []), ...includes];
  // As in prove, flags replace the folders of HARNESS_PERL_SWITCHES.
  return named.length > 0 ? named.map((folder) => absolute(folder, cwd)) : lib;
}

/** Keeps `..`, which after a link does not lead back to where it came from. */
function absolute(folder: string, cwd: string): string {
  const parts = folder.split('/');
  const up = parts.indexOf('..');
  if (up < 0) return resolve(cwd, folder);
  return [resolve(cwd, parts.slice(0, up).join('/')), ...parts.slice(up).filter((part) => !/^\.?$/.test(part))].join(
    '/',
  );
}
