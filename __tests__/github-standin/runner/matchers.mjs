// Problem matchers: patterns that make annotations of ordinary lines of the log, for the rest of a job.

/**
 * @typedef {{ regexp: string, message?: number, severity?: number, file?: number, line?: number, loop?: boolean }} Pattern
 * @typedef {{ owner: string, severity?: string, pattern: Pattern[] }} Matcher
 */

export class Matchers {
  /** Each with what its patterns have found in the lines before, by the number of patterns that have matched. */
  #active = [];

  /** @param {Matcher[]} matchers they come before the others, and replace those of the same owner */
  add(matchers) {
    for (const { owner } of matchers) this.remove(owner);
    this.#active.unshift(...matchers.map((matcher) => ({ ...matcher, begun: [] })));
  }

  /** @param {string} owner */
  remove(owner) {
    this.#active = this.#active.filter((each) => each.owner.toLowerCase() !== owner.toLowerCase());
  }

  get owners() {
    return this.#active.map(({ owner }) => owner);
  }

  /**
   * @param {string} line
   * @returns {{ level: string, message: string, file?: string, line?: number } | undefined}
   */
  match(line) {
    const plain = line.replace(/\x1b\[[\d;]*m?/g, '');
    for (const matcher of this.#active) {
      const found = advance(matcher, plain);
      if (!found?.message) continue;
      const level = (found.severity ?? matcher.severity ?? 'error').toLowerCase();
      if (!['error', 'warning', 'notice'].includes(level)) continue;
      return { level, message: found.message, file: found.file, line: Number(found.line) || undefined };
    }
    return undefined;
  }
}

function advance(matcher, line) {
  const before = [{}, ...matcher.begun];
  const after = matcher.pattern.map((pattern, index) => {
    const groups = before[index] && new RegExp(pattern.regexp).exec(line);
    const fields = ['message', 'severity', 'file', 'line'].filter((field) => pattern[field] !== undefined);
    return (
      groups && { ...before[index], ...Object.fromEntries(fields.map((field) => [field, groups[pattern[field]]])) }
    );
  });
  const found = after.pop();
  matcher.begun = found && matcher.pattern.at(-1).loop ? before.slice(1) : after;
  return found;
}
