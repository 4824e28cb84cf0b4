import type { Attempt, Progress } from '../../execute/attempt/attempt.js';
import type { Result } from '../../tap/results.js';
import type { Display } from '../terminal/display.js';
import { REDRAW_MS } from '../terminal/progress-line.js';
import type { ConsoleStyle } from '../terminal/style.js';
import { bailOutLine, fileResultOf } from './file-result.js';
import { lineFormatter } from './line-formatter.js';

/** Room for a count such as `1234/5678 `. A line that wraps cannot be redrawn. */
const COUNT_WIDTH = 12;

/** Shows the only running test as it goes: its name, a running count, and its lines as they come. */
export class LiveDisplay implements Display {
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
    private readonly style: ConsoleStyle,
    description: string,
    private readonly progress: Progress,
  ) {
    this.#name = style.formatName(description);
    this.#format = lineFormatter(style, progress);
    const hasRoom = this.#name.length + COUNT_WIDTH <= style.columns;
    this.#showsCount = style.showCount && style.isTerminal && !style.verbose && hasRoom;
    style.write(this.#name);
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
      this.#print(this.style.palette.failure(bailOutLine(result.explanation)));
    }
    const line = this.#format(result);
    if (line === '') return;
    this.#print(this.#hasShownLines ? line : `\n${line}`);
    this.#hasShownLines = true;
  }

  end(attempt: Attempt, willRetry: boolean): void {
    clearInterval(this.#timer);
    if (this.#showsCount) {
      this.#hasFailed ||= attempt.problems.some(({ kind }) => kind === 'parse');
      this.#redraw(' '.repeat(Buffer.byteLength(` ${this.#name}${this.#plan}${this.progress.testsRun}`)));
      this.#redraw(this.#name);
    }
    this.#print(fileResultOf(attempt, this.style, willRetry));
    this.#flush();
  }

  #startCount(): void {
    this.#drawCount();
    this.#timer = setInterval(() => {
      if (this.#shownNumber === this.#lastNumber || this.#hasBailedOut) return;
      // The plan may have come after the first result.
      this.#plan = `/${this.progress.testsPlanned || '?'} `;
      this.#drawCount();
    }, REDRAW_MS).unref();
  }

  #drawCount(): void {
    this.#shownNumber = this.#lastNumber;
    this.#redraw(`${this.#name}${this.#lastNumber}${this.#plan}`);
  }

  #redraw(line: string): void {
    this.#print(this.#hasFailed ? this.style.palette.failure(`\r${line}`) : `\r${line}`);
  }

  /** Results come in batches, and each batch is one write. */
  #print(text: string): void {
    if (this.#unwritten === '') queueMicrotask(() => this.#flush());
    this.#unwritten += text;
  }

  #flush(): void {
    this.style.write(this.#unwritten);
    this.#unwritten = '';
  }
}
