import { UsageError } from '../base/errors.js';
import type { Settings } from './settings.js';

/** Replaces the Perl classes that write a file by the settings that do the same. */
export function translatePerlWriters(settings: Settings, env: NodeJS.ProcessEnv): void {
  if (settings.formatter === 'TAP::Formatter::JUnit') {
    settings.reports.push({ format: 'junit', file: '-' });
    settings.formatter = undefined;
    // People send both streams to the XML file, so the console may not move to standard error.
    settings.verbosity = -3;
  }
  if (settings.harness === 'TAP::Harness::JUnit') {
    settings.reports.push({ format: 'junit', file: env.JUNIT_OUTPUT_FILE || 'junit_output.xml' });
    settings.harness = undefined;
  }
  if (settings.harness === 'TAP::Harness::Archive') {
    if (!settings.archive) throw new UsageError('TAP::Harness::Archive needs the name of an archive. Add -a FILE.');
    settings.harness = undefined;
  }
}
