import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { isWithin } from '../../base/paths.js';
import { headerOf } from './header.js';

// Loading a module can do anything: note the process id, make a folder, read $0, skip the test. None of that shows in
// its name, and a test that passes for the wrong reason is never found out. So only modules known to do none of it count.

const named = (names: string): Set<string> => new Set(names.split(/\s+/));

/** Slow to load, and so worth a server. */
const WORTHWHILE = named(`Test::More Test::Simple Test::Builder Test2::V0 Test::Deep Test::Differences Test::Exception
  Test::Fatal Test::Warn Moose Moose::Role Moo DateTime Encode File::Temp JSON::PP`);
/** Quick to load, and of no consequence for the others: they are left to the test. */
const HARMLESS = named(`strict warnings utf8 feature integer vars constant Carp Config Cwd Data::Dumper Errno Exporter
  Fcntl File::Basename File::Copy File::Find File::Path File::Spec File::Spec::Functions FindBin IO::File IO::Handle
  List::Util POSIX Scalar::Util Storable Time::HiRes Try::Tiny`);
/** Their `import` changes how later modules load. */
const LAST = named('Test2::V0 Moo');

const FILLER = /(?:\s+|#.*|^=[a-z][\s\S]*?^=cut\b.*|package\s+[\w:]+\s*;)/my;
const STATEMENT = /(use|no)\s+(v?\d[\d._]*|[A-Za-z_][\w:]*)(?![\w:'])([^;]*);/y;
const LITERAL = /'([^'\\]*)'|"([^"\\]*)"|qw\s*(?:\(([^()]*)\)|\/([^/]*)\/|\{([^{}]*)\}|\[([^[\]]*)\])/g;
const OWN_FOLDER = /^\$(?:FindBin::)?(Real)?Bin(?=\/|$)/;

/** Where a test finds its modules. */
export interface ModuleSearch {
  cwd: string;
  /** What comes before Perl's own folders. */
  folders: readonly string[];
  /** Further modules that may be loaded early, as the user vouches for them. */
  trusted: readonly string[];
}

/** What a Perl test loads before any code of its own could matter, as steps for a server: a module, or `lib=FOLDER`. */
export function prologueOf(file: string, header: string, { cwd, folders, trusted }: ModuleSearch): string[] {
  const steps: string[] = [];
  const searched = [...folders];
  const entered = new Set<string>();
  const read = (text: string): void => {
    for (const { isUse, name, rest } of statementsOf(text)) {
      // A module is loaded after its arguments are compiled, but before they are worked out.
      if (/\b(?:BEGIN|use|no)\b/.test(rest.replace(LITERAL, ''))) return;
      const values = literalsOf(rest, resolve(cwd, file));
      const path = searched.map((folder) => resolve(cwd, folder, `${name.replaceAll('::', '/')}.pm`)).find(existsSync);
      // Nothing is known of a module that is under test, whatever its name.
      const isKnown = (names: Set<string>): boolean => names.has(name) && !(path && isProjectsOwn(path, cwd));
      if (isKnown(WORTHWHILE) || trusted.includes(name)) {
        if (!steps.includes(name)) steps.push(name);
      } else if (isUse && name === 'lib') {
        steps.push(...(values ?? []).toReversed().map((folder) => `lib=${folder}`));
        searched.unshift(...(values ?? []));
      } else if (!isKnown(HARMLESS) && !/^v?\d/.test(name)) {
        // The project's own module is left to the test, but has a prologue too.
        if (path && !entered.has(path) && entered.add(path)) read(headerOf(path, cwd));
        return;
      }
      if (!values || LAST.has(name)) return;
    }
  };
  read(header);
  return steps.slice(0, steps.findLastIndex(isModule) + 1);
}

/** Whether a step loads a module. */
export function isModule(step: string): boolean {
  return !step.startsWith('lib=');
}

/** Carton and `cpanm -L` install into the project too, below a folder `perl5`. */
function isProjectsOwn(path: string, cwd: string): boolean {
  return isWithin(cwd, path) && !/(?:^|\/)perl5\//.test(relative(cwd, path));
}

function* statementsOf(header: string): Generator<{ isUse: boolean; name: string; rest: string }> {
  for (let position = 0; ; ) {
    FILLER.lastIndex = position;
    STATEMENT.lastIndex = position;
    const [text, verb, name, rest = ''] = FILLER.exec(header) ?? STATEMENT.exec(header) ?? [];
    if (!text) return;
    position += text.length;
    if (name) yield { isUse: verb === 'use', name, rest };
  }
}

/** The strings among some arguments, unless working those out could run code. */
function literalsOf(text: string, path: string): string[] | undefined {
  const values: string[] = [];
  let isKnown = true;
  const remainder = text.replace(LITERAL, (_, single?: string, double?: string, ...lists: unknown[]) => {
    const words = lists.slice(0, 4).find((list) => typeof list === 'string');
    if (words !== undefined) values.push(...words.split(/\s+/).filter(Boolean));
    else values.push(single ?? inOwnFolder(double ?? '', path));
    isKnown &&= !/[$@]/.test(double?.replace(OWN_FOLDER, '') ?? '');
    return ' ';
  });
  return isKnown && /^[\s,()]*$/.test(remainder.replace(/-?\w+\s*=>|=>|\bv?\d[\d._]*/g, '')) ? values : undefined;
}

function inOwnFolder(text: string, path: string): string {
  return text.replace(OWN_FOLDER, (_, real?: string) =>
    real ? dirname(realpathSync(path)) : realpathSync(dirname(path)),
  );
}
