import type { Scope } from '../scope.js';
import { readGlibAssertion } from './glib.js';
import { mentionIn, speaksOfFailure } from './mention.js';
import type { Trace } from './trace.js';

/** GLib follows a test's path with the reason that it was failed for. */
export const GLIB_PATH = /^(\/\S+) - /;
const CATCH2_NEWS = / for: | with \d+ messages?: |^(?=(?:un)?expected exception|fatal error condition)/;
/** `test`, `suite.test`, `suite::test`, `Suite#test` or `FILE:suite:test`, alone or before a row, a time or a reason. */
const IDENTIFIER = /^(?:(\S*?[:./])?(\w+)(?:::?|[.#]))?(\w+)(?:$|[[(]| +[(#]|:? (?=(.)))/;
/** In `FILE:group:test: reason`, the group's name is free text. */
const IN_FILE = /^([^\s:]+\.\w+:)(?!\d+:)[^:]+(?=:\w+:)/;
const FILE_NAME = /[^\s'"`:()]+\.[a-z]\w*|[^\s'"`:()]+\/[\w-]+/gi;
const LONGEST_NAME = 500;
const MOST_FILE_NAMES = 3;

/** The function that a point is named after. */
export interface Identifier {
  test: string;
  suite: string | undefined;
  /** What the name goes on to say of a failure. */
  reason: string | undefined;
}

/** The identifier that a name is, or starts with. A sentence has none. */
export function identifierOf(printed: string): Identifier | undefined {
  const name = printed.replace(IN_FILE, '$1_');
  const [whole, , suite, test, more] = IDENTIFIER.exec(name.slice(0, LONGEST_NAME)) ?? [];
  if (whole === undefined || test === undefined) return undefined;
  const rest = more === undefined ? undefined : name.slice(whole.length);
  if (rest === undefined) return { test, suite, reason: undefined };
  const isReason = (suite !== undefined || test.includes('_')) && (whole.endsWith(': ') || speaksOfFailure(rest));
  return isReason || rest.startsWith('Could not run') ? { test, suite, reason: rest } : undefined;
}

/** The project's file that a name is, or the only one that it has among its words. */
export function fileNamedIn(name: string, scope: Scope): string | undefined {
  if (name.length > LONGEST_NAME || !/[./]/.test(name)) return undefined;
  const words = name.match(FILE_NAME)?.slice(0, MOST_FILE_NAMES) ?? [];
  const files = new Set(words.flatMap((word) => scope.fileOf(word) ?? []));
  return scope.fileOf(name) ?? (files.size === 1 ? [...files][0] : undefined);
}

/** What a point's own name says of its failure, as it does with Catch2, Check, recent GLib and many a C macro. */
export function readName(name: string, scope: Scope): Trace {
  const assertion = readGlibAssertion([name], scope);
  if (assertion) return assertion;
  const mention = mentionIn(name, scope);
  // A place elsewhere is more likely the test's subject, as in "reports src/a.c:3".
  const frames = mention?.isProminent && scope.isTestCode(mention.frame.file) ? [mention.frame] : [];
  const news = GLIB_PATH.exec(name) ?? CATCH2_NEWS.exec(name);
  const reason = news ? name.slice(news.index + news[0].length) : identifierOf(name)?.reason;
  // Where the name has the place, the rest of it is the assertion.
  const remark = reason ?? (frames.length > 0 ? mention?.rest : undefined);
  return { frames, remarks: remark ? [remark] : [] };
}
