import { BUILT_IN_FORMATTERS, REPORTING_FORMATTERS } from '../../reporters/choose.js';
import type { FormatterOptions } from '../../reporters/terminal/style.js';
import { ClassicFormatter, ConsoleFormatter, Formatter } from '../harness/formatters.js';
import { type FormatterClass, Harness, type HarnessOptions } from '../harness/harness.js';
import type { HarnessFormatter } from '../harness/harness-options.js';
import { importImplementation } from './user-modules.js';

/** A class that extends `Harness`. */
export type HarnessClass = new (options: HarnessOptions) => Harness;

/** For a run that a reporter shows. */
class SilentFormatter extends Formatter {
  override summary(): void {}
}

function consoleFormatter(fixed: FormatterOptions): FormatterClass {
  return class extends ConsoleFormatter {
    constructor(options: FormatterOptions) {
      super({ ...options, ...fixed });
    }
  };
}

/** The formatter that a name stands for: one of ours, by our name or by Perl's, or a JavaScript module's. */
export async function loadFormatter(name: string, cwd: string): Promise<FormatterClass | HarnessFormatter> {
  if (name === 'classic') return ClassicFormatter;
  if (REPORTING_FORMATTERS.includes(name)) return SilentFormatter;
  const fixed = BUILT_IN_FORMATTERS.get(name);
  if (fixed) return consoleFormatter(fixed);
  const instead =
    'Use classic, pretty, github, TAP::Formatter::Console, TAP::Formatter::File, TAP::Formatter::JUnit, --report FORMAT=FILE, or a JavaScript module that exports a Formatter.';
  const found = await importImplementation({ setting: '--formatter', name, cwd, instead }, 'openTest');
  return found as FormatterClass | HarnessFormatter;
}

/** The harness that a name stands for: ours, by Perl's name, or a JavaScript module's. */
export async function loadHarness(name: string, cwd: string): Promise<HarnessClass> {
  if (name === 'TAP::Harness') return Harness;
  const instead =
    'Use TAP::Harness::JUnit, TAP::Harness::Archive, or a JavaScript module that exports a class which extends Harness.';
  const setting = '--harness (or HARNESS_SUBCLASS)';
  return (await importImplementation({ setting, name, cwd, instead }, 'runTests')) as HarnessClass;
}
