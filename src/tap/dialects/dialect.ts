import { readLine, SUBTEST_INDENT } from '../grammar.js';
import { type Result, UnknownResult } from '../results.js';
import type { Tree } from '../tree.js';
import { askAboutDirective, withoutDirective } from './false-directives.js';
import { Groups } from './groups.js';
import { opensLoggedTap } from './log-prefix.js';
import type { Question } from './lookahead.js';
import { askAboutNarrowSubtests, NARROW_INDENT } from './narrow-subtests.js';

const KTAP_VERSION = /^KTAP version \d+\s*$/;

/** How one stream departs from TAP, as far as it has shown, and what its lines therefore mean. */
export class Dialect {
  readonly groups = new Groups();
  /** The indentation of each level of subtests. */
  step = SUBTEST_INDENT;
  /** Whether the lines are the kernel log's. */
  isLogged = false;
  /** Whether the lines being read are known to have no subtests that are indented by two. */
  isKnownWide = false;
  readonly #tree: Tree;

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  interpret(raw: string, text: string, indent: number): Result {
    const { version } = this.#tree;
    if (indent === 0 || indent !== this.groups.margin) return readLine(raw, text, indent, version, this.step);
    // Each group numbers and plans its own points, but the plan at the top counts them all.
    const result = readLine(raw, text, 0, version);
    if (result.type === 'test') result.number = -1;
    return result.type === 'plan' ? new UnknownResult(raw, 0) : result;
  }

  /** Whether this unknown line shows the stream to be in the kernel's log. After any other TAP, it is only output. */
  entersLog(text: string): boolean {
    const { top, hasSubtests } = this.#tree;
    if (this.isLogged || top.plan || top.pointsRun > 0 || hasSubtests) return false;
    this.isLogged = opensLoggedTap(text);
    return this.isLogged;
  }

  /** What later lines must say before this one can be read. Not to be asked of a point that plainly passes or fails. */
  questionAbout(result: Result, text: string, indent: number): Question | undefined {
    const { version } = this.#tree;
    if (result.type === 'test') return askAboutDirective(result, version);
    if (version >= 14) return undefined;
    if (result.type === 'comment') return text.endsWith('{') ? this.groups.askAbout(text, indent) : undefined;
    const mayBeNarrow = indent > 0 && this.step === SUBTEST_INDENT && !this.isKnownWide && this.groups.margin === 0;
    return mayBeNarrow ? askAboutNarrowSubtests(text, indent) : undefined;
  }

  /** Acts on a yes to the question about a line. */
  reinterpret(result: Result, text: string, indent: number): Result {
    if (result.type === 'test') return withoutDirective(result, text);
    if (result.type === 'comment') {
      this.groups.open(text);
      return result;
    }
    this.#tree.closeAll();
    this.step = NARROW_INDENT;
    return this.interpret(result.raw, text, indent);
  }

  /** Notes the structure in a line that is not TAP. */
  hearUnknown(text: string, indent: number): void {
    this.groups.closeAt(text, indent);
    if (indent === 0 && KTAP_VERSION.test(text)) this.#tree.top.startDocument();
  }
}
