import type { LeafOutcome } from './counts.js';
import { type BareName, mayBeDecorated, undecorate } from './names/decorations.js';
import { nameOf, type TestResult, timeNoteOf, unescapeText, type YamlResult } from './results.js';

const NO_BLOCKS: readonly YamlResult[] = [];
const NO_GROUPS: readonly string[] = [];
const DURATION_KEY = /\n +duration_ms: (\d+(?:\.\d+)?)\n/;

const endsWithBrace = (text: string): boolean => text.charCodeAt(text.length - 1) === 0x7b;

/** A test point in its place: with its YAML blocks, and with whether it counts. */
export class Point {
  readonly result: TestResult;
  blocks = NO_BLOCKS;
  /** How it counts as a leaf; `undefined` if it only closes a subtest. */
  outcome: LeafOutcome | undefined = undefined;
  /** Whether its `{` opened a subtest, and so is not part of its name. */
  openedBraces = false;
  /** The headings over it, in a stream that has those in place of subtests. */
  groups = NO_GROUPS;
  /** Whether an `in 316ms` at its end is its time. */
  isTimedInWords = false;
  /** The name of the subtest that it skips, where it has none itself. */
  borrowedName = '';

  constructor(result: TestResult) {
    this.result = result;
  }

  /** Whether a `{` ends the line, or stands just before the directive, as Test2 has it. */
  get mayOpenBraces(): boolean {
    const { description, explanation } = this.result;
    return endsWithBrace(description) || (explanation !== '' && endsWithBrace(explanation));
  }

  get name(): string {
    const description = this.#withoutBrace(this.result.description);
    return nameOf(this.#undecorate(description)?.name ?? description) || this.borrowedName;
  }

  /** Why it is skipped or TODO. */
  get reason(): string {
    return unescapeText(this.#withoutBrace(this.result.explanation).replace(/^: /, ''));
  }

  /** From the name, `# time=` or `duration_ms`, which is found without parsing the YAML: node:test gives every point one. */
  get durationMs(): number | undefined {
    const inYaml = this.blocks[0] && DURATION_KEY.exec(this.blocks[0].raw);
    if (inYaml) return Number(inYaml[1]);
    const description = this.#withoutBrace(this.result.description);
    return timeNoteOf(description) ?? this.#undecorate(description)?.durationMs;
  }

  /** How it would count if it were a leaf. */
  get ownOutcome(): LeafOutcome {
    const { directive, ok } = this.result;
    if (directive === '') return ok ? 'passed' : 'failed';
    return directive === 'SKIP' ? 'skipped' : 'todo';
  }

  #undecorate(text: string): BareName | undefined {
    const { isTimedInWords, result } = this;
    return isTimedInWords || mayBeDecorated(text) ? undecorate(text, result.number, isTimedInWords) : undefined;
  }

  #withoutBrace(text: string): string {
    return this.openedBraces && text.endsWith('{') ? text.slice(0, -1).trimEnd() : text;
  }
}
