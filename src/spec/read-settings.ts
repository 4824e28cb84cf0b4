import { parse } from 'node:path';
import { UsageError } from '../base/errors.js';
import { type FlagUse, parseFlags, SPELLINGS } from './flags/parse-flags.js';
import { defaultRcFiles, readRcFile, takeRcFlags } from './rc-files.js';
import { defaultSettings, type Settings, type SourceSetting } from './settings.js';
import { readHarnessVariables } from './variables.js';

const EXCLUSIVE_FLAGS = [
  ['-v', '-q', '-Q'],
  ['-T', '-t'],
  ['-W', '-w'],
];

/** Where settings are read. */
export interface SettingsPlace {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Words to read before all others. */
  firstWords?: readonly string[];
}

/** The settings of a command line, on top of the rc files, on top of the `HARNESS_*` variables. */
export function readSettings(argv: readonly string[], { cwd, env, firstWords = [] }: SettingsPlace): Settings {
  const divide = argv.includes('::') ? argv.indexOf('::') : argv.length;
  // Both .proverc and the variables are meant for the harness in a wrapped command.
  const isWrapping = parseFlags([...firstWords, ...argv.slice(0, divide)]).uses.some(isWrap);
  const defaults = isWrapping ? [] : defaultRcFiles(cwd, env);
  const { files: rcFiles, words } = takeRcFlags(argv.slice(0, divide), defaults, cwd);
  const wordsOfFiles = rcFiles.map((file) => ({ file, words: readRcFile(file, cwd) }));
  const rcWords = [...firstWords, ...wordsOfFiles.flatMap(({ words }) => words)];
  const allWords = [...rcWords, ...words];
  const withOneDash = allWords.find((word) => word === '-help' || word === '-man');
  if (withOneDash) throw new UsageError(`${withOneDash} needs two dashes: -${withOneDash}.`);

  const settings = defaultSettings(readHarnessVariables(isWrapping ? {} : env));
  const { uses, rest, bad } = parseFlags(allWords);
  for (const { flag, name, value } of uses) flag.apply(settings, value, name);
  settings.files = settings.sources.reduce(takeSourceOptions, rest);
  settings.badFlags = new Map([...bad].filter(([word]) => settings.files.includes(word)));
  settings.testArgs = argv.slice(divide + 1);
  settings.hasProverc = defaults.length > 0;
  for (const { file, words } of wordsOfFiles) {
    for (const { name, value } of parseFlags(words).uses) if (/^-[MP]$/.test(name)) settings.rcFileOf.set(value, file);
  }

  if (!settings.dry && !settings.show) refuseConflicts(uses, rcFiles);
  if (!settings.show) refuseSenselessPairs(settings, rcWords);
  // Left unread, a further folder could hide a failure.
  const [stray] = settings.mergeReports.length > 0 ? settings.files.filter((file) => !rcWords.includes(file)) : [];
  if (stray !== undefined && !bad.has(stray)) {
    throw new UsageError(`--merge-reports runs no tests, but ${stray} is named too. Repeat the flag for each folder.`);
  }
  return settings;
}

function isWrap({ name, value }: FlagUse): boolean {
  return name === '--wrap' && value !== '';
}

/** The flag that configures a source: `--pgtap-option` for `pgTAP`, `--sql-option` for `./tools/sql.mjs`. */
export function optionFlagOf({ name }: SourceSetting): string {
  const isPath = /[\\/]|\.[cm]?js$/.test(name);
  return `--${(isPath ? parse(name).name : name.replaceAll('::', '-')).toLowerCase()}-option`;
}

/** Moves a source's options into it, and gives the other words. */
function takeSourceOptions(words: readonly string[], source: SourceSetting): string[] {
  const flag = optionFlagOf(source);
  const others: string[] = [];
  const unread = words.toReversed();
  for (let word = unread.pop(); word !== undefined; word = unread.pop()) {
    const [name = '', attached] = word.split(/=(.*)/s);
    const option = name.toLowerCase() === flag ? (attached ?? unread.pop() ?? '') : undefined;
    if (option === undefined) others.push(word);
    else if (/^[^=]+=/.test(option)) source.options.push(option);
    else throw new UsageError(`${flag} is "${option}", but must be KEY=VALUE.`);
  }
  return others;
}

function refuseConflicts(uses: readonly FlagUse[], rcFiles: readonly string[]): void {
  for (const group of EXCLUSIVE_FLAGS) {
    const used = group.filter((name) => uses.some(({ flag }) => flag === SPELLINGS.get(name)));
    if (used.length < 2) continue;
    const hint = rcFiles.length > 0 ? ` Flags also came from ${rcFiles.join(' and ')}, which --norc skips.` : '';
    throw new UsageError(`${used.join(' and ')} exclude each other. Give only one.${hint}`);
  }
}

function refuseSenselessPairs(settings: Settings, rcWords: readonly string[]): void {
  const { watch, failFast, dry, mergeReports, reports, files } = settings;
  const merges = mergeReports.length > 0;
  const pairs = {
    '--watch and --dry': watch && dry,
    '--watch and --merge-reports': watch && merges,
    '--watch and a report to standard output': watch && reports.some(({ file }) => file === '-'),
    '--watch and names on standard input': watch && files.includes('-'),
    // An rc file speaks of the runs that it fits.
    '--fail-fast and --merge-reports': failFast && merges && !rcWords.includes('--fail-fast'),
  };
  const pair = Object.entries(pairs).find(([, isGiven]) => isGiven)?.[0];
  if (pair) throw new UsageError(`${pair} cannot go together. Leave one of them out.`);
}
