import type { Progress } from '../../execute/attempt/attempt.js';
import type { Display, Layout } from '../terminal/display.js';
import { ProgressLine } from '../terminal/progress-line.js';
import type { ConsoleStyle } from '../terminal/style.js';
import { blockDisplay } from './block-display.js';
import { LiveDisplay } from './live-display.js';
import { summaryOf } from './summary.js';
/** prove's output: a line for each test, with counts and colours on a terminal, and then the summary. */
export const PROVE_LAYOUT: Layout = { open, summary: summaryOf };

function open(style: ConsoleStyle, description: string, progress: Progress): Display {
  const isLive = style.live && !style.reallyQuiet;
  if (isLive && (style.jobs === 1 || style.testCount === 1)) return new LiveDisplay(style, description, progress);
  const display = blockDisplay(style, description, progress);
  if (!isLive || !style.isTerminal || !style.showCount) return display;
  style.progressLine ??= new ProgressLine(style.stdout, style.env);
  style.progressLine.add(progress, description);
  return {
    ...display,
    end(attempt, willRetry) {
      display.end(attempt, willRetry);
      style.progressLine?.remove(progress);
    },
  };
}
