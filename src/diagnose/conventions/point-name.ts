import type { Scope } from '../scope.js';
import { readGlibAssertion } from './glib.js';
import { mentionIn } from './mention.js';
import type { Trace } from './trace.js';

const CATCH2_NEWS = / for: | with \d+ messages?: |^(?=(?:un)?expected exception|fatal error condition)/;

/** What a point's own name says of its failure, as it does with Catch2, recent GLib and many a C macro. */
export function readName(name: string, scope: Scope): Trace {
  const assertion = readGlibAssertion([name], scope);
  if (assertion) return assertion;
  const mention = mentionIn(name, scope);
  // A place elsewhere is more likely the test's subject, as in "reports src/a.c:3".
  const frames = mention?.isProminent && scope.isTestCode(mention.frame.file) ? [mention.frame] : [];
  const news = CATCH2_NEWS.exec(name);
  return { frames, remarks: news ? [name.slice(news.index + news[0].length)] : [] };
}
