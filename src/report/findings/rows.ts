import { plural } from '../../base/text.js';
import { NOTHING_SAID } from '../../diagnose/message/compose.js';
import { placeOf } from '../formats/failure-text.js';
import { type Entry, type Occurrence, sightingsOf, sizeOf, testFilesOf } from './entries.js';
import { type Extent, headOf } from './excerpt.js';
import { describeLegs, type Finding, groupBy, textAcrossLegs } from './findings.js';
import { gistOf, withoutIncidentals } from './gist.js';

/** The findings of an entry that read the same. */
export interface EntryRow {
  /** The test's title, or the name of the file whose problems these are. */
  title: string;
  /** What sets it apart besides: its test file, place, legs and number of times. May be empty. */
  note: string;
  /** Empty where all rows say the same. */
  message: string;
  /** Where two short values are all that its message says. */
  values?: { expected: string; actual: string };
}

const AS_ABOVE = 'as above';
const SHORT_CHARACTERS = 80;
const ROW_MESSAGE: Extent = { lines: 6, bytes: 500 };

/** What a finding says, on all its legs. Beside its source, that it printed nothing is no news. */
export function messageOf(finding: Finding): string {
  const message = textAcrossLegs(finding, (sighting) => sighting.message).trimEnd();
  return finding.source && message === NOTHING_SAID ? '' : message;
}

/** What an entry folds together; none if that is all one and the same. */
export function rowsOf(entry: Entry): EntryRow[] {
  if (entry.length === 1) return [];
  const [first] = entry;
  const hasOneFile = testFilesOf(entry).length === 1;
  const allLegs = describeLegs(sightingsOf(entry), first.testFile);
  const hasOneMessage = entry.every((each) => saidBy(each) === saidBy(first));
  const groups = groupBy(entry, (each) => [each.testFile.name, each.finding.title, saidBy(each)].join('\0'));
  if (groups.length === 1) return [];
  const said = new Set<string>();
  return groups.map((alike) => {
    const [{ finding, testFile }] = alike;
    const legs = describeLegs(sightingsOf(alike), testFile);
    const notes = [
      !hasOneFile && finding.title !== null && testFile.name,
      placeOf(finding) !== placeOf(first.finding) && placeOf(finding),
      legs !== allLegs && legs && `on ${legs}`,
      alike.length > 1 && plural(alike.length, 'time'),
    ];
    const row = { title: finding.title ?? testFile.name, note: notes.filter(Boolean).join(', '), message: '' };
    if (hasOneMessage) return row;
    const message = messageOf(finding);
    const values = valuesOf(finding);
    // The first row's message stands above the rows.
    const isShown = said.size === 0 || said.has(saidBy(alike[0]));
    said.add(saidBy(alike[0]));
    return { ...row, message: isShown && !isShort(message) ? AS_ABOVE : message, values };
  });
}

/** Whether a text fits in a row. */
export function isShort(text: string): boolean {
  return text.length <= SHORT_CHARACTERS && !text.includes('\n');
}

/** An entry's first rows as plain text, under a line that counts them all. Empty if it has none. */
export function listRows(entry: Entry, most: number): string {
  const rows = rowsOf(entry);
  if (rows.length === 0) return '';
  const lines = rows.slice(0, most).map(({ title, note, message, values }) => {
    const name = `- ${title}${note && ` (${note})`}`;
    if (values) return `${name}: expected ${values.expected}, actual ${values.actual}`;
    if (isShort(message)) return message ? `${name}: ${message}` : name;
    return `${name}:\n${headOf(message, ROW_MESSAGE).replace(/^/gm, '    ')}`;
  });
  if (rows.length > most) lines.push(`and ${rows.length - most} more`);
  const isOneLine = entry.every(({ finding }) => finding.line && placeOf(finding) === placeOf(entry[0].finding));
  return [`${sizeOf(entry)} ${isOneLine ? 'at this line' : 'with this error'}:`, ...lines].join('\n');
}

function saidBy({ finding }: Occurrence): string {
  const [{ source, message }] = finding.sightings;
  if (!('test' in source)) return gistOf(message);
  // A failure in a file that is not the test's own may well be an error in loading it, which names each test file.
  return source.expected === null && source.file !== source.test
    ? withoutIncidentals(messageOf(finding))
    : messageOf(finding);
}

/** A finding's two values, where they are short and all that it says. */
export function valuesOf(finding: Finding): EntryRow['values'] {
  // They are taken as the message shows them, with what cannot be seen made visible.
  const [, expected = '', actual = ''] = /^expected: (.+)\n +actual: (.+)$/.exec(messageOf(finding)) ?? [];
  return expected && isShort(expected) && isShort(actual) ? { expected, actual } : undefined;
}
