import type { Session } from '../../compat/harness/harness-options.js';
import type { Aggregator } from '../../compat/parser/aggregator.js';
import type { Parser } from '../../compat/parser/parser.js';
import type { Result, TestResult } from '../../tap/results.js';
import { Formatter } from '../prove/formatter.js';
import { REDRAW_MS } from '../prove/progress-line.js';
import { HeldText } from '../terminal/held-text.js';
import { isOn } from '../terminal/output.js';
import { describeFailure, describePass } from './file-result.js';
import { classicSummary } from './summary.js';

const FEWEST_DOTS = 3;
const CLEAR_LINE = '\r\x1b[K';
/** Room for `NOK 1234/5678`. A line that wraps cannot be redrawn. */
const COUNT_WIDTH = 14;

/** The report of Test::Harness 2 and Test::Run, with its `dubious` tests and its table of failures. */
export class ClassicFormatter extends Formatter {
  override prepare(descriptions: readonly string[]): void {
    this.nameWidth = descriptions.reduce((widest, each) => Math.max(widest, stemOf(each).length), 0);
  }

  /** A test's name without its extension, and dots: `t/cart....`. */
  override formatName(description: string): string {
    const name = stemOf(description);
    return name.padEnd(Math.max(this.nameWidth, name.length) + FEWEST_DOTS, '.');
  }

  override openTest(description: string, parser: Parser): Session {
    return this.reallyQuiet ? {} : new ClassicSession(this, this.formatName(description), parser);
  }

  override summary(aggregator: Aggregator): void {
    if (this.silent) return;
    const lines = classicSummary(aggregator, { columns: this.columns, fills: isOn(this.env.HARNESS_COLUMNS) });
    const { success, failure } = this.palette;
    const [verdict, paint] = lines[0]?.startsWith('All ') ? [0, success] : [lines.length - 1, failure];
    this.write(lines.map((line, index) => `${index === verdict ? paint(line) : line}\n`).join(''));
  }
}

/** The extension's dot stays, as one of the dots. */
function stemOf(description: string): string {
  return description.replace(/\.\w+$/, '.');
}

/** Shows a test as it goes if it runs alone, and else all at once when it ends. */
class ClassicSession implements Session {
  readonly #held: HeldText | undefined;
  readonly #showsCount: boolean;
  /** Two are enough to know that there are various. */
  readonly #skipReasons = new Set<string>();
  #drawnAt: number | undefined;

  constructor(
    private readonly formatter: Formatter,
    private readonly name: string,
    private readonly parser: Parser,
  ) {
    const { jobs, live, isTerminal, showCount, showsResults, columns } = formatter;
    this.#held = jobs > 1 ? new HeldText() : undefined;
    const hasRoom = name.length + COUNT_WIDTH < columns;
    this.#showsCount = jobs === 1 && live && isTerminal && showCount && !showsResults && hasRoom;
    this.#print(name);
  }

  result(result: Result): void {
    if (this.formatter.showsResults) this.#print(this.formatter.formatResult(result));
    if (result.type !== 'test') return;
    if (result.hasSkip && this.#skipReasons.size < 2) this.#skipReasons.add(result.explanation);
    if (this.#showsCount) this.#drawCount(result);
  }

  closeTest({ willRetry }: { willRetry: boolean }): void {
    if (this.#drawnAt !== undefined) this.#print(CLEAR_LINE + this.name);
    const lines = [...this.#verdict(), ...(willRetry ? ['\t(trying again)'] : [])];
    this.#print(`${lines.join('\n')}\n`);
    for (const piece of this.#held?.pieces() ?? []) this.formatter.write(piece);
    this.#held?.close();
  }

  #verdict(): string[] {
    const { parser, formatter } = this;
    if (parser.bailOutReason !== undefined) return [formatter.palette.failure('bailed out')];
    if (parser.hasProblems) return describeFailure(parser, formatter.errors).map(formatter.palette.failure);
    const seconds = (parser.endTime ?? parser.startTime) - parser.startTime;
    return describePass(parser, this.#skipReasons, formatter.timer ? ` ${seconds.toFixed(3).padStart(8)}s` : '');
  }

  #drawCount({ isOk, number }: TestResult): void {
    const now = performance.now();
    if (this.#drawnAt !== undefined && now - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = now;
    this.#print(`${CLEAR_LINE}${this.name}${isOk ? 'ok' : 'NOK'} ${number}/${this.parser.testsPlanned ?? '?'}`);
  }

  #print(text: string): void {
    if (this.#held) this.#held.add(text);
    else this.formatter.write(text);
  }
}
