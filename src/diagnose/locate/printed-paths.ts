import { sep } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import { escapeRegExp } from '../../base/text.js';

const DEPENDENCY =
  /(?:^|\/)(?:node_modules|bower_components|\.yarn|(?:site|dist)-packages|vendor|third[_-]party|_deps|lua_modules|\.luarocks|extlib|lib\/perl5|blib|bats-(?:core|assert|support|file)|\.git)\//;
const INSTALLED =
  /^\/(?:usr\/(?:local\/)?(?:lib\w*|share|include|s?bin|go|bundle)|lib\w*|s?bin|rustc|nix)\/|\/(?:gems|site_perl|vendor_perl|hostedtoolcache|\.cargo|\.rustup|\.cache|pkg\/mod|lib\/(?:python|ruby)[\d.]*)\//;
/** MakeMaker and Module::Build copy modules to `blib`, and Dist::Zilla everything to `.build`. */
const BUILD_COPY = /(^|\/)(?:\.build\/[^/]+\/(?!blib\/)|(?:\.build\/[^/]+\/)?blib\/(lib|script)\/)/;

const TEST_PATH =
  /(?:^|\/)(?:x?t|tests?|specs?|__tests__)\/|(?:[._-](?:test|spec|kunit)|[a-z]Tests?)\.\w+$|(?:^|\/)(?:test|tst_)[^/]*$|\.(?:t|bats)$/;

/** Whether a path leads through a folder of other people's code. */
export function isDependency(path: string): boolean {
  return DEPENDENCY.test(path);
}

/** Whether an absolute path is that of a system's or a package manager's file. */
export function isInstalled(path: string): boolean {
  return INSTALLED.test(path) || isDependency(path);
}

/** Where a build's copy of a file is most likely from; any other path stays as it is. */
export function beforeBuild(path: string): string {
  return path.replace(BUILD_COPY, (_, start: string, folder?: string) => (folder ? `${start}${folder}/` : start));
}

/** Whether a path starts at the root of some machine, of whichever kind. */
export function isRooted(path: string): boolean {
  return /^(?:[a-z]:)?\//i.test(path);
}

/** The paths that some printed text may stand for, the most literal first. */
export function spellingsOf(printed: string): string[] {
  const path = printed.replace(/^file:\/\/(?:localhost)?(?:\/(?=[a-z]:))?/i, '');
  const slashed = path.replaceAll('\\', '/');
  const spellings = new Set([slashed, path]);
  if (/[%?#]/.test(path)) spellings.add(decodePercents(slashed.split(/[?#]/, 1)[0] ?? ''));
  // Perl encodes the bytes of a file's name once more on a UTF-8 handle.
  if (/[\xc2-\xf4][\x80-\xbf]/.test(path)) spellings.add(Buffer.from(slashed, 'latin1').toString());
  // Git Bash writes D:\a as /d/a.
  if (sep === '\\') spellings.add(slashed.replace(/^\/([a-z])\//i, '$1:/'));
  return [...spellings];
}

/** Whether a file is named as tests are, or is in a folder that is. */
export function isTestPath(file: string): boolean {
  return TEST_PATH.test(file);
}

/** Matches some folders where a path or a URL starts with one. */
export function prefixPatternOf(folders: readonly string[]): RegExp {
  const spellings = folders.flatMap((folder) => [folder, folder.replaceAll(sep, '/'), pathToFileURL(folder).href]);
  const literals = [...new Set(spellings)].map(escapeRegExp);
  return new RegExp(String.raw`(?<![\w./\\~-])(?:file://)?(?:${literals.join('|')})[/\\](?=[^\s'"])`, 'g');
}
