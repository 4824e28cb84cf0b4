import { messageOf, UsageError } from '../base/errors.js';
import { splitWords } from '../base/words.js';

/** The version of prove that we follow. Test libraries compare `HARNESS_VERSION` with its numbers. */
export const HARNESS_VERSION = '3.44';

/** What a bare `j` in `HARNESS_OPTIONS` stands for. */
const DEFAULT_JOBS = 9;

/** What the `HARNESS_*` variables ask of a run. Options and flags override it. */
export interface HarnessVariables {
  verbosity: number;
  timer: boolean;
  color: boolean | undefined;
  ignoreExit: boolean;
  jobs: number;
  /** The `-I` folders of `HARNESS_PERL_SWITCHES`. */
  lib: string[];
  /** Its other switches. */
  switches: string[];
  /** A name for `loadFormatter`. */
  formatter: string | undefined;
  /** A name for `loadHarness`. */
  harness: string | undefined;
  archive: string | undefined;
  /** A folder that gets a copy of each test's TAP. */
  dumpFolder: string | undefined;
  /** The folder to watch for files that tests leave behind. */
  leakFolder: string | undefined;
}

/** Reads the variables that configure a harness; after TAP::Harness::Env. */
export function readHarnessVariables(env: NodeJS.ProcessEnv): HarnessVariables {
  const variables: HarnessVariables = {
    verbosity: verbosityOf(env.HARNESS_VERBOSE),
    timer: isOn(env.HARNESS_TIMER),
    color: isOn(env.HARNESS_COLOR) || undefined,
    ignoreExit: isOn(env.HARNESS_IGNORE_EXIT) || isOn(env.HARNESS_IGNORE_EXITCODE),
    jobs: 1,
    ...readPerlSwitches(env.HARNESS_PERL_SWITCHES ?? ''),
    formatter: undefined,
    harness: env.HARNESS_SUBCLASS || undefined,
    archive: undefined,
    dumpFolder: env.PERL_TEST_HARNESS_DUMP_TAP || undefined,
    leakFolder: env.HARNESS_FILELEAK_IN_DIR || undefined,
  };
  const items = (env.HARNESS_OPTIONS ?? '').split(/(?<!:):(?!:)/).filter(Boolean);
  return Object.assign(variables, ...items.map(readOption));
}

/** Whether a variable is on, as Perl sees it: set to anything but nothing or `0`. */
export function isOn(value: string | undefined): value is string {
  return value !== undefined && value !== '' && value !== '0';
}

function verbosityOf(value: string | undefined): number {
  if (!isOn(value)) return 0;
  return /\d/.test(value) ? Number.parseInt(value, 10) || 0 : 1;
}

function readPerlSwitches(text: string): Pick<HarnessVariables, 'lib' | 'switches'> {
  let words: string[];
  try {
    words = splitWords(text);
  } catch (error) {
    throw new UsageError(`HARNESS_PERL_SWITCHES cannot be split into words: ${messageOf(error)}. Check its quotes.`);
  }
  const lib: string[] = [];
  const switches: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word.startsWith('-I')) lib.push(word.slice('-I'.length) || (words.shift() ?? ''));
    else switches.push(word);
  }
  return { lib: lib.filter(Boolean), switches };
}

function readOption(item: string): Partial<HarnessVariables> {
  const value = item.slice(1);
  if (item === 'c') return { color: true };
  if (/^j\d*$/.test(item)) return { jobs: Number(value) || DEFAULT_JOBS };
  if (/^a./.test(item)) return { archive: value };
  // A colon parts the items, so a Perl class is written with dashes.
  if (/^f./.test(item)) return { formatter: /^[A-Z][\w-]*$/.test(value) ? value.replaceAll('-', '::') : value };
  throw new UsageError(
    `HARNESS_OPTIONS has the unknown item "${item}". It takes j4, c, aARCHIVE and fFORMATTER, with a colon between them.`,
  );
}
