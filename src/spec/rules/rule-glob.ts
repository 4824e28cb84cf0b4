import { UsageError } from '../../base/errors.js';
import { withSlashes } from '../../base/paths.js';
import { escapeRegExp } from '../../base/text.js';

const WILDCARDS: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** prove's glob language, for whole names: `**`, `*`, `?`, `{a,b}`, and, but on Windows, `\` to escape. */
export function ruleGlob(glob: string): RegExp {
  let openBraces = 0;
  const source = withSlashes(glob).replace(/\*\*|\\?./gsu, (token) => {
    if (token === '{') {
      openBraces++;
      return '(?:';
    }
    if (openBraces > 0 && token === ',') return '|';
    if (openBraces > 0 && token === '}') {
      openBraces--;
      return ')';
    }
    return WILDCARDS[token] ?? escapeRegExp(token.replace(/^\\(?=.)/s, ''));
  });
  if (openBraces > 0) throw new UsageError(`The glob "${glob}" has a { with no }. Close it, or write \\{.`);
  return new RegExp(`^(?:${source})$`, 'su');
}
