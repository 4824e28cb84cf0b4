import type { Settings } from '../settings.js';
import { HARNESS_VERSION } from '../variables.js';
import { type Flag, OWN_FLAGS, PROVE_FLAGS, YIELDING_FLAGS } from './flags.js';

const VERSION = '1.0.0';
const NAME_COLUMN = 28;

type HelpRow = [name: string, meaning: string];

const USAGE = `Usage: tap-harness [FLAGS] [FILE | FOLDER | GLOB | !GLOB | -]... [:: ARGUMENTS]

Runs TAP tests as prove does: by default the .t files in t. The name - reads
further names from standard input. ARGUMENTS go to every test.
`;

/** Flags that are read before or after the others, and so are not in their table. */
const FURTHER_FLAGS: Record<string, HelpRow[]> = {
  Extending: [['    --NAME-option KEY=VALUE', 'Configure the source NAME']],
  Other: [
    ['    --rc FILE', 'Read flags from this file too'],
    ['    --norc', 'Skip ~/.proverc and ./.proverc'],
  ],
};

const MANUAL: Record<string, HelpRow[]> = {
  'Values of --state (slow:3 takes only three)': [
    ['save', 'Remember this run'],
    ['all, last', 'Every saved test; those of the last saved run'],
    ['failed, passed', 'By their last result'],
    ['hot', 'Those that ever failed, the latest first'],
    ['todo', 'Those with TODO points'],
    ['slow, fast', 'All, by duration'],
    ['new, old', 'All, by when the file was changed'],
    ['fresh', 'Those changed since the last saved run'],
    ['adrian', 'hot,all,save'],
  ],
  'Variables (flags override them)': [
    ['HARNESS_OPTIONS', 'Any of j4, c, aARCHIVE, fFORMATTER, joined by :'],
    ['HARNESS_VERBOSE', 'Show all TAP'],
    ['HARNESS_TIMER', 'As --timer'],
    ['HARNESS_IGNORE_EXIT', 'As --ignore-exit; so is HARNESS_IGNORE_EXITCODE'],
    ['HARNESS_PERL', 'The Perl to run tests with'],
    ['HARNESS_PERL_SWITCHES', 'Further switches for it'],
    ['HARNESS_SUBCLASS', 'As --harness'],
    ['HARNESS_RULESFILE', 'Read rules from this file, not testrules.yml'],
    ['HARNESS_NOTTY', 'Treat a terminal as a pipe'],
    ['HARNESS_COLUMNS', 'The width to fit output to'],
    ['HARNESS_FILELEAK_IN_DIR', 'Name the files that tests leave in this folder'],
    ['PERL_TEST_HARNESS_DUMP_TAP', "Copy each test's TAP into this folder"],
    ['NO_COLOR', 'As --nocolor'],
  ],
  'Exit status': [
    ['0', 'All tests passed, or there were none'],
    ['1', 'A test failed, or a report could not be written'],
    ['2', 'A file is missing, or a flag or setting is wrong'],
    ['255', 'A test bailed out (or its own status, if not 0)'],
    ['128 + N', 'Signal N cancelled the run'],
  ],
};

/** What `--help`, `--man` or `--version` prints. */
export function textFor(show: NonNullable<Settings['show']>): string {
  if (show === 'version') return `tap-harness ${VERSION} (as prove ${HARNESS_VERSION}) on Node ${process.version}\n`;
  const flags = Object.entries({ ...PROVE_FLAGS, 'Beyond prove': [...OWN_FLAGS, ...YIELDING_FLAGS] }).map(
    ([heading, each]) => section(heading, [...each.map(rowOf), ...(FURTHER_FLAGS[heading] ?? [])]),
  );
  const more = show === 'manual' ? Object.entries(MANUAL).map(([heading, rows]) => section(heading, rows)) : [];
  return [USAGE, ...flags, ...more].join('\n');
}

function rowOf({ names, value, help }: Flag): HelpRow {
  const spellings = names.split(' ');
  const short = spellings.filter((name) => !name.startsWith('--'));
  const shown = [...short, ...spellings.slice(short.length, short.length + 1)].join(', ');
  return [`${short.length > 0 ? '' : '    '}${shown}${value ? ` ${value}` : ''}`, help];
}

function section(heading: string, rows: readonly HelpRow[]): string {
  return `${heading}:\n${rows.map(([name, meaning]) => `  ${name.padEnd(NAME_COLUMN)}${meaning}\n`).join('')}`;
}
