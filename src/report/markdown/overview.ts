import { plural } from '../../base/text.js';
import type { Entry } from '../findings/entries.js';
import { type FileFindings, groupBy } from '../findings/findings.js';
import { valuesOf } from '../findings/rows.js';
import { code, text } from './escape.js';
import { type OutlinePart, PRIORITY } from './outline.js';

const FEWEST_ENTRIES = 3;
const NAMED_FILES = 10;
/** Unrelated assertions share these by chance. */
const COMMONPLACE = /^(?:-?[01]|true|false|undef(?:ined)?|null|nil|None|''|"")$/;

/** Where assertions in many places got the same wrong value, that is the best clue to the mistake. */
export function commonValues(entries: readonly Entry[]): OutlinePart[] {
  const compared = entries.flatMap((entry) =>
    entry.flatMap(({ finding }) => {
      const values = valuesOf(finding);
      return values && !COMMONPLACE.test(values.expected) ? [{ entry, values }] : [];
    }),
  );
  const groups = groupBy(compared, ({ values }) => `${values.expected}\0${values.actual}`);
  const [most] = groups.sort((one, other) => other.length - one.length);
  const places = new Set(most?.map(({ entry }) => entry)).size;
  if (!most || places < FEWEST_ENTRIES) return [];
  const { expected, actual } = most[0].values;
  const open = `**${most.length} failures have the same values:** expected ${code(expected)}, actual ${code(actual)}.\n\n`;
  return [{ open, priority: PRIORITY.overview }];
}

/** The failed files on one line, so that the extent of the damage shows before its details. */
export function failedFileNames(files: readonly FileFindings[]): OutlinePart {
  const failed = files.filter(({ failing }) => failing.length > 0);
  const names = failed.slice(0, NAMED_FILES).map(({ name, failing }) => {
    const { length } = failing.filter(({ title }) => title !== null);
    return `${text(name)}${length > 0 ? ` (${length})` : ''}`;
  });
  const rest = failed.length > names.length ? ` and ${failed.length - names.length} more` : '';
  return {
    open: `**${plural(failed.length, 'file')} failed:** ${names.join(', ')}${rest}.\n\n`,
    priority: PRIORITY.overview,
  };
}
