import type { Attempt, Progress } from '../../execute/attempt/attempt.js';
import { durationMsOf } from '../../execute/attempt/attempt.js';
import { isOn } from '../../spec/variables.js';
import type { Result, TestResult } from '../../tap/results.js';
import type { Display, Layout } from '../terminal/display.js';
import { HeldText } from '../terminal/held-text.js';
import { REDRAW_MS } from '../terminal/progress-line.js';
import { ConsoleStyle } from '../terminal/style.js';
import { describeFailure, describePass } from './file-result.js';
import { classicSummary } from './summary.js';

const FEWEST_DOTS = 3;
const CLEAR_LINE = '\r\x1b[K';
/** Room for `NOK 1234/5678`. A line that wraps cannot be redrawn. */
const COUNT_WIDTH = 14;

/** The report of Test::Harness 2 and Test::Run, with its `dubious` tests and its table of failures. */
export const CLASSIC_LAYOUT: Layout = {
  open: (style, description, progress) =>
    style.reallyQuiet ? { end() {} } : new ClassicDisplay(style, style.formatName(description), progress),

  summary({ columns, env, palette }, suite, status) {
    const lines = classicSummary(suite, status, { columns, fills: isOn(env.HARNESS_COLUMNS) });
    const [verdict, paint] = lines[0]?.startsWith('All ') ? [0, palette.success] : [lines.length - 1, palette.failure];
    return lines.map((line, index) => `${index === verdict ? paint(line) : line}\n`).join('');
  },
};

/** The style that goes with it. */
export class ClassicStyle extends ConsoleStyle {
  override prepare(descriptions: readonly string[]): void {
    this.nameWidth = classicNameWidth(descriptions);
  }

  override formatName(description: string): string {
    return classicName(description, this.nameWidth);
  }
}

/** The room that the longest name takes. */
export function classicNameWidth(descriptions: readonly string[]): number {
  return descriptions.reduce((widest, each) => Math.max(widest, stemOf(each).length), 0);
}

/** A test's name without its extension, and dots: `t/cart....`. */
export function classicName(description: string, width: number): string {
  const name = stemOf(description);
  return name.padEnd(Math.max(width, name.length) + FEWEST_DOTS, '.');
}

/** The extension's dot stays, as one of the dots. */
function stemOf(description: string): string {
  return description.replace(/\.\w+$/, '.');
}

/** Shows a test as it goes if it runs alone, and else all at once when it ends. */
class ClassicDisplay implements Display {
  readonly #held: HeldText | undefined;
  readonly #showsCount: boolean;
  /** Two are enough to know that there are various. */
  readonly #skipReasons = new Set<string>();
  #drawnAt: number | undefined;

  constructor(
    private readonly style: ConsoleStyle,
    private readonly name: string,
    private readonly progress: Progress,
  ) {
    const { jobs, live, isTerminal, showCount, showsResults, columns } = style;
    this.#held = jobs > 1 ? new HeldText() : undefined;
    const hasRoom = name.length + COUNT_WIDTH < columns;
    this.#showsCount = jobs === 1 && live && isTerminal && showCount && !showsResults && hasRoom;
    this.#print(name);
  }

  result(result: Result): void {
    if (this.style.showsResults) this.#print(this.style.formatResult(result));
    if (result.type !== 'test') return;
    if (result.hasSkip && this.#skipReasons.size < 2) this.#skipReasons.add(result.explanation);
    if (this.#showsCount) this.#drawCount(result);
  }

  end(attempt: Attempt, willRetry: boolean): void {
    if (this.#drawnAt !== undefined) this.#print(CLEAR_LINE + this.name);
    const lines = [...this.#describe(attempt), ...(willRetry ? ['\t(trying again)'] : [])];
    this.#print(`${lines.join('\n')}\n`);
    for (const piece of this.#held?.pieces() ?? []) this.style.write(piece);
    this.#held?.close();
  }

  #describe(attempt: Attempt): string[] {
    const { style } = this;
    if (attempt.bailOutReason !== undefined) return [style.palette.failure('bailed out')];
    if (attempt.hasFailed) return describeFailure(attempt, style.errors).map(style.palette.failure);
    const seconds = durationMsOf(attempt) / 1000;
    return describePass(attempt, this.#skipReasons, style.timer ? ` ${seconds.toFixed(3).padStart(8)}s` : '');
  }

  #drawCount({ isOk, number }: TestResult): void {
    const now = performance.now();
    if (this.#drawnAt !== undefined && now - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = now;
    this.#print(`${CLEAR_LINE}${this.name}${isOk ? 'ok' : 'NOK'} ${number}/${this.progress.testsPlanned ?? '?'}`);
  }

  #print(text: string): void {
    if (this.#held) this.#held.add(text);
    else this.style.write(text);
  }
}
