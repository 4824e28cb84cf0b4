import type { LeafOutcome } from './counts.js';
import { nameOf, type TestResult, timeNoteOf, unescapeText, type YamlResult } from './results.js';

const NO_BLOCKS: readonly YamlResult[] = [];
const DURATION_KEY = /\n +duration_ms: (\d+(?:\.\d+)?)\n/;

/** A test point in its place: with its YAML blocks, and with whether it counts. */
export class Point {
  readonly result: TestResult;
  blocks = NO_BLOCKS;
  /** How it counts as a leaf; `undefined` if it only closes a subtest. */
  outcome: LeafOutcome | undefined = undefined;
  /** Whether its `{` opened a subtest, and so is not part of its name. */
  openedBraces = false;

  constructor(result: TestResult) {
    this.result = result;
  }

  /** Whether a `{` ends the line, or stands just before the directive, as Test2 has it. */
  get mayOpenBraces(): boolean {
    const { description, explanation } = this.result;
    return description.endsWith('{') || explanation.endsWith('{');
  }

  get name(): string {
    return nameOf(this.#withoutBrace(this.result.description));
  }

  /** Why it is skipped or TODO. */
  get reason(): string {
    return unescapeText(this.#withoutBrace(this.result.explanation));
  }

  /** From `# time=` or from `duration_ms`, which is found without parsing the YAML: node:test gives every point one. */
  get durationMs(): number | undefined {
    const inYaml = this.blocks[0] && DURATION_KEY.exec(this.blocks[0].raw);
    return inYaml ? Number(inYaml[1]) : timeNoteOf(this.#withoutBrace(this.result.description));
  }

  /** How it would count if it were a leaf. */
  get ownOutcome(): LeafOutcome {
    const { directive, ok } = this.result;
    if (directive === '') return ok ? 'passed' : 'failed';
    return directive === 'SKIP' ? 'skipped' : 'todo';
  }

  #withoutBrace(text: string): string {
    return this.openedBraces && text.endsWith('{') ? text.slice(0, -1).trimEnd() : text;
  }
}
