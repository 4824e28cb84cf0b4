import { delimiter, join, resolve } from 'node:path';
import { join as joinWords, quote } from 'shlex';
import { asArgument, isFile, isWithin } from '../../../base/paths.js';
import type { Folders } from '../../../select/names.js';
import { changeTo, pathFrom } from '../placing.js';
import type { Start } from './handed-tests.js';

/** Those that prove has flags for, and those that a test can do without. */
const PLAIN_SWITCH = /^-(?:[wWtT]$|I|MDevel::Cover\b)/;
const BUILT = ['blib/lib', 'blib/arch'];

/** Where and from what a harness was called. */
export interface CallSite {
  folders: Folders;
  script: string;
  cwd: string;
  /** The folder of the checkout that `cwd` is, or is a copy of. */
  home: string;
}

/** A shell command that runs one test again from the root, after any build that it needs. A copy that only the script can make has none. */
export function rerunOf(name: string, start: Start, site: CallSite): string | undefined {
  const { cwd, home, script } = site;
  const isCopy = cwd !== home;
  if (isCopy && !isFile(join(home, 'dist.ini'))) return undefined;
  // Any other value might be a secret, but the script is published anyway.
  const variables = Object.entries(start.env)
    .filter(([key, value]) => /^\w+$/.test(key) && isAssigned(script, key, value ?? ''))
    .map(([key, value = '']) => `${key}=${quote(value)} `);
  const isPlain = start.perl?.switches.every((word) => PLAIN_SWITCH.test(word));
  const words = isPlain ? proveFor(name, start, site) : start.command;
  const build = isCopy || !librariesOf(start, site).includes('blib/lib') ? '' : buildIn(cwd);
  // dzil would take -v and -I for its own.
  const command = joinWords(isCopy ? ['dzil', 'run', joinWords(words)] : words);
  return changeTo(site.folders, home) + build + variables.join('') + command;
}

function isAssigned(script: string, name: string, value: string): boolean {
  return ['', '"', "'"].some((mark) => value !== '' && script.includes(`${name}=${mark}${value}${mark}`));
}

function proveFor(name: string, start: Start, site: CallSite): string[] {
  const { switches = [], args = [] } = start.perl ?? {};
  const libraries = librariesOf(start, site);
  const usesBuilt = BUILT.every((folder) => libraries.includes(folder));
  return [
    'prove',
    // prove refuses -v beside a -q in that file.
    ...(isFile(join(site.cwd, '.proverc')) ? [] : ['-v']),
    ...(usesBuilt ? ['-b'] : []),
    ...libraries.filter((folder) => !(usesBuilt && BUILT.includes(folder))).map((folder) => `-I${folder}`),
    ...switches.filter((word) => /^-[wW]$/.test(word)).slice(-1),
    asArgument(name),
    ...(args.length > 0 ? ['::', ...args] : []),
  ];
}

/** The checkout's folders that Perl searches. */
function librariesOf({ env, perl }: Start, { cwd, folders }: CallSite): string[] {
  const included = perl?.switches.filter((word) => word.startsWith('-I')).map((word) => word.slice(2)) ?? [];
  const all = [...included, ...(env.PERL5LIB?.split(delimiter) ?? []), env.PERL_USE_UNSAFE_INC ? '.' : ''];
  const own = all.filter(Boolean).map((folder) => resolve(cwd, folder));
  return [...new Set(own.filter((folder) => isWithin(folders.root, folder)).map((folder) => pathFrom(cwd, folder)))];
}

function buildIn(folder: string): string {
  if (isFile(join(folder, 'Build'))) return './Build && ';
  return isFile(join(folder, 'Makefile')) ? 'make && ' : '';
}
