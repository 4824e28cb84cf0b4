// bats, tape and libtap do not escape a hash, so a failing test named "keeps # skip markers" reads as skipped.

import { cutText, detach } from '../../base/text.js';
import { FAULTS, type Fault } from '../faults.js';
import { LIMITS } from '../limits.js';
import { TestResult } from '../results.js';
import type { Question } from './lookahead.js';

/** What only a test that really failed gets: bats has no TODO, and libtap would say `Failed (TODO) test`. */
const NEVER_EXCUSED = /^# +(?:\((?:in test file|from function) |Failed test '.*#)/;
/** What a skipped test does not get. A TODO does. */
const FAILURE_TEXT = /^(?:# +)?(?:\(in \w|Failed test\b|Traceback \(|\w*Error(?: \[\w+\])?:|at \S.*(?::| line )\d)/;
const FAILURE_KEY = /^(?:operator|expected|actual|wanted|found|got|diff|stack|backtrace|error|failures) *:/;
const TALLY = /^fail +(\d+)$/;
const MOST_NAMED = 5;

/** Asks whether the directive of a `not ok` is only part of its name, which the diagnostics after it tell. */
export function askAboutDirective({ directive, raw }: TestResult, version: number): Question | undefined {
  const isSkip = directive === 'SKIP';
  // Producers of TAP 14 escape. So do we, and results.tap has a TODO's diagnostics whatever they say.
  if (!isSkip && version >= 14) return undefined;
  // tape prints YAML for a true TODO as well, but writes that in capitals.
  const trustsYaml = isSkip || !raw.includes('TODO');
  let blockIndent: number | undefined;
  return (text, indent) => {
    if (blockIndent !== undefined) {
      if (text.trimEnd() === '...' || (indent < blockIndent && text !== '')) return false;
      return (isSkip ? FAILURE_KEY.test(text) : text.startsWith('operator:')) || undefined;
    }
    if (trustsYaml && indent > 0 && text.trimEnd() === '---') {
      blockIndent = indent;
      return undefined;
    }
    const start = text.slice(0, LIMITS.nameBytes);
    return NEVER_EXCUSED.test(start) || (isSkip && FAILURE_TEXT.test(start));
  };
}

/** The point with its directive as part of its name. */
export function withoutDirective({ raw, depth, number }: TestResult, text: string): TestResult {
  const description = text.replace(/^not ok\s*\d*/, '').trim();
  return new TestResult(raw, depth, false, number, { description, directive: '', explanation: '' });
}

/** Where nothing beside a point tells a TODO from a name, the producer's own `# fail 1` at the end still does. */
export class DoubtfulTodos {
  readonly #lines: string[] = [];

  /** Notes a failing TODO that has YAML. AVA counts those that have none as failures. */
  add(line: string): void {
    if (this.#lines.length < MOST_NAMED) this.#lines.push(detach(cutText(line, LIMITS.briefDiagnosticBytes)));
  }

  /** The fault, if this comment counts more failures than were read. */
  faultAt(comment: string, failed: number): Fault | undefined {
    const counted = this.#lines.length > 0 ? Number(TALLY.exec(comment)?.[1]) : 0;
    return counted > failed ? FAULTS.falseTodo(counted, failed, this.#lines) : undefined;
  }
}
