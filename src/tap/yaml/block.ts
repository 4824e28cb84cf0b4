import { CUT_MARK, cutText, detach } from '../../base/text.js';
import { SUBTEST_INDENT } from '../grammar.js';
import { LIMITS } from '../limits.js';
import { YamlResult } from '../results.js';

// Producers put the location after the values, so the end of an oversized block is worth keeping too.
const TAIL_LINES = 100;
const TAIL_LINE_BYTES = 1024;
const LOOKS_LIKE_TAP = /^(?:(?:not )?ok(?: |$)|1\.\.\d|Bail out!)/;

/** Where a point stands. */
export interface Position {
  depth: number;
  indent: number;
}

/** Gathers the lines of one YAML block. */
export class YamlBlock {
  readonly #indent: number;
  readonly #depth: number;
  /** The indentation of a subtest after it, unless the block's text may stand there. */
  readonly #sharedIndent: number | undefined;
  #head: string;
  #tail: string[] | undefined;
  #isTerminated = false;

  /** The block that this line opens, if it does. Vitest indents by four, not two. */
  static openedBy(raw: string, text: string, indent: number, point: Position, step: number): YamlBlock | undefined {
    if (indent === 0 || !text.startsWith('---') || text.trimEnd() !== '---') return undefined;
    const inset = indent - point.indent;
    if (inset > 0 && inset <= SUBTEST_INDENT) {
      return new YamlBlock(raw, indent, point.depth, inset === 2 && step > 2 ? undefined : point.indent + step);
    }
    return (indent - 2) % step === 0
      ? new YamlBlock(raw, indent, (indent - 2) / step, step > 2 ? undefined : indent)
      : undefined;
  }

  private constructor(raw: string, indent: number, depth: number, sharedIndent: number | undefined) {
    this.#sharedIndent = sharedIndent;
    this.#head = raw;
    this.#indent = indent;
    this.#depth = depth;
  }

  get isTerminated(): boolean {
    return this.#isTerminated;
  }

  /** Takes the line, unless the block ended before it. */
  take(raw: string, text: string, indent: number): boolean {
    if (indent < this.#indent && text.trim() !== '') return false;
    // A block that is indented as a subtest would be must not swallow that subtest's failures.
    if (indent === this.#sharedIndent && LOOKS_LIKE_TAP.test(text)) return false;

    this.#isTerminated = indent === this.#indent && text.trimEnd() === '...';
    if (!this.#tail && this.#head.length + raw.length < LIMITS.yamlCharacters) this.#head += `\n${raw}`;
    else this.#keepInTail(raw);
    return true;
  }

  toResult(): YamlResult {
    if (!this.#tail) return new YamlResult(this.#head, this.#depth, this.#isTerminated, false);
    const mark = `${' '.repeat(this.#indent)}# ${CUT_MARK}`;
    const raw = [this.#head, mark, ...this.#tail.slice(-TAIL_LINES)].join('\n');
    return new YamlResult(raw, this.#depth, this.#isTerminated, true);
  }

  #keepInTail(raw: string): void {
    this.#tail ??= [];
    this.#tail.push(raw.length > TAIL_LINE_BYTES ? detach(cutText(raw, TAIL_LINE_BYTES)) : raw);
    if (this.#tail.length > 2 * TAIL_LINES) this.#tail = this.#tail.slice(-TAIL_LINES);
  }
}
