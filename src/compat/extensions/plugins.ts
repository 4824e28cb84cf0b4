import { messageOf, UsageError } from '../../base/errors.js';
import type { Settings } from '../../spec/settings.js';
import { importUserModule } from './user-modules.js';

const INSTEAD = {
  '-M': 'To load a Perl module into the tests, use --preload or HARNESS_PERL_SWITCHES=-MModule.',
  '-P': 'Use a JavaScript module that exports load({ command, args }), as docs/command.md shows.',
};

/** Flags in an rc file were written for prove. */
const KEEP_PROVE = "To keep that file as it is, have prove itself run: wrap: prove -r t, or --wrap 'prove -r t'.";

/** Imports the module of a `-P` or `-M`, given as `name` or `name=a,b`, and calls its `load` if it has one. */
export async function loadPlugin(
  setting: '-M' | '-P',
  given: string,
  cwd: string,
  command: { settings: Settings },
): Promise<void> {
  const rcFile = command.settings.rcFileOf.get(given);
  const [name = '', list = ''] = given.split(/=(.*)/s);
  const exports = await importUserModule(
    rcFile
      ? { setting: `${setting} in ${rcFile}`, name, cwd, instead: KEEP_PROVE }
      : { setting, name, cwd, instead: INSTEAD[setting] },
  );
  const owner = [exports, Object(exports.default)].find((each) => typeof each.load === 'function');
  const load = owner?.load ?? exports.default;
  // A default export that is a class, such as a formatter, is not for calling.
  if (typeof load !== 'function' || /^class\b/.test(String(load))) return;
  try {
    await load.call(owner, { command, args: list === '' ? [] : list.split(',') });
  } catch (error) {
    throw new UsageError(`${setting} names ${name}, whose load failed: ${messageOf(error)}`);
  }
}
