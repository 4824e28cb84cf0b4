import type { Progress } from '../../execute/attempt/attempt.js';
import { columnsOf, type Output } from './output.js';

/** How often a count or a progress line is brought up to date. */
export const REDRAW_MS = 500;
const CLEAR_LINE = '\r\x1b[K';
/** prove's width for this line. Ours grows beyond it to name the tests. */
const USUAL_WIDTH = 72;

/** One line at the foot of a terminal, with the points and seconds so far and the count of each running test. */
export class ProgressLine {
  readonly #running = new Map<Progress, string>();
  readonly #startedAt = performance.now();
  #endedPoints = 0;
  #shown = '';
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly output: Output,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  add(progress: Progress, description: string): void {
    this.#running.set(progress, description);
    this.#timer ??= setInterval(() => this.#draw(), REDRAW_MS).unref();
    this.#draw();
  }

  remove(progress: Progress): void {
    this.#running.delete(progress);
    this.#endedPoints += progress.testsRun;
    if (this.#running.size > 0) {
      this.#draw();
      return;
    }
    this.clear();
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  /** Makes way for other text. The line comes back by itself. */
  clear(): void {
    if (this.#shown !== '') this.output.write(CLEAR_LINE);
    this.#shown = '';
  }

  #draw(): void {
    // The last column stays free, as some terminals wrap as soon as it is written.
    const line = this.#fit(columnsOf(this.output, this.env) - 1);
    if (line !== this.#shown) this.output.write(CLEAR_LINE + line);
    this.#shown = line;
  }

  #fit(width: number): string {
    const running = [...this.#running];
    const points = running.reduce((sum, [progress]) => sum + progress.testsRun, this.#endedPoints);
    const start = `===( ${points};${Math.floor((performance.now() - this.#startedAt) / 1000)}  `;
    const countOf = ({ testsRun, testsPlanned }: Progress): string => `${testsRun}/${testsPlanned ?? '?'}`;
    const named = `${start}${running.map(([progress, name]) => `${name} ${countOf(progress)}`).join('  ')} )===`;
    const bare = `${start}${running.map(([progress]) => countOf(progress)).join('  ')} )===`;
    // In bytes, a name is never narrower than on the screen.
    const fitting = [named, bare].find((line) => Buffer.byteLength(line) <= width && !/[\0-\x1f]/.test(line));
    if (fitting) return fitting + '='.repeat(Math.max(0, Math.min(width, USUAL_WIDTH) - Buffer.byteLength(fitting)));
    const end = '... )===';
    return (bare.slice(0, Math.max(0, width - end.length)) + end).slice(0, width);
  }
}
