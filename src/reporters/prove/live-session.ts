import type { Session } from '../../compat/harness/harness-options.js';
import type { Parser } from '../../compat/parser/parser.js';
import type { Result } from '../../tap/results.js';
import { bailOutLine, verdictOf } from './file-result.js';
import type { Formatter } from './formatter.js';
import { lineFormatter } from './line-formatter.js';
import { REDRAW_MS } from './progress-line.js';

/** Room for a count such as `1234/5678 `. A line that wraps cannot be redrawn. */
const COUNT_WIDTH = 12;

/** Shows the only running test as it goes: its name, a running count, and its lines as they come. */
export class LiveSession implements Session {
  readonly #name: string;
  readonly #showsCount: boolean;
  readonly #format: (result: Result) => string;
  #plan = '';
  #shownNumber: number | undefined;
  #lastNumber = 0;
  #hasFailed = false;
  #hasBailedOut = false;
  #hasShownLines = false;
  #unwritten = '';
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly formatter: Formatter,
    description: string,
    private readonly parser: Parser,
  ) {
    this.#name = formatter.formatName(description);
    this.#format = lineFormatter(formatter, parser);
    const hasRoom = this.#name.length + COUNT_WIDTH <= formatter.columns;
    this.#showsCount = formatter.showCount && formatter.isTerminal && !formatter.verbose && hasRoom;
    formatter.write(this.#name);
  }

  result(result: Result): void {
    if (this.#hasBailedOut) return;
    this.#plan ||= `/${(result.type === 'plan' && result.testsPlanned) || '?'} `;
    if (result.type === 'test') {
      this.#hasFailed ||= !result.isOk;
      this.#lastNumber = result.number;
      if (this.#showsCount && !this.#timer) this.#startCount();
    } else if (result.type === 'bailout') {
      this.#hasBailedOut = true;
      this.#print(this.formatter.palette.failure(bailOutLine(result.explanation)));
    }
    const line = this.#format(result);
    if (line === '') return;
    this.#print(this.#hasShownLines ? line : `\n${line}`);
    this.#hasShownLines = true;
  }

  closeTest({ willRetry } = { willRetry: false }): void {
    clearInterval(this.#timer);
    if (this.#showsCount) {
      this.#hasFailed ||= this.parser.problems.some(({ kind }) => kind === 'parse');
      this.#redraw(' '.repeat(Buffer.byteLength(` ${this.#name}${this.#plan}${this.parser.testsRun}`)));
      this.#redraw(this.#name);
    }
    this.#print(verdictOf(this.parser, this.formatter, willRetry));
    this.#flush();
  }

  #startCount(): void {
    this.#drawCount();
    this.#timer = setInterval(() => {
      if (this.#shownNumber === this.#lastNumber || this.#hasBailedOut) return;
      // The plan may have come after the first result.
      this.#plan = `/${this.parser.testsPlanned || '?'} `;
      this.#drawCount();
    }, REDRAW_MS).unref();
  }

  #drawCount(): void {
    this.#shownNumber = this.#lastNumber;
    this.#redraw(`${this.#name}${this.#lastNumber}${this.#plan}`);
  }

  #redraw(line: string): void {
    this.#print(this.#hasFailed ? this.formatter.palette.failure(`\r${line}`) : `\r${line}`);
  }

  /** Results come in batches, and each batch is one write. */
  #print(text: string): void {
    if (this.#unwritten === '') queueMicrotask(() => this.#flush());
    this.#unwritten += text;
  }

  #flush(): void {
    this.formatter.write(this.#unwritten);
    this.#unwritten = '';
  }
}
