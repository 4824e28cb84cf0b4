import { steadyNow } from '../../base/clock.js';
import { plural } from '../../base/text.js';
import type { Progress } from '../../execute/attempt/attempt.js';
import { formatDuration } from '../../report/markdown/headline.js';
import type { RunEvent } from '../../run/events.js';
import { estimateDurations } from '../../select/durations.js';
import type { Test } from '../../spec/test.js';
import { harmlessLine, type Screen } from './screen.js';

const BAR_WIDTH = 24;
const FILES_NAMED = 6;

/** Follows a run, and words how far it is: a bar with counts, the time left, and the running files. */
export class ProgressBar {
  readonly #waiting = new Map<Test, number | undefined>();
  readonly #running = new Map<Test, { progress: Progress; since: number; usualMs: number | undefined }>();
  readonly #startedAt = steadyNow();
  #files = { planned: 0, ended: 0, failed: 0 };
  #points = 0;
  #jobs = 1;

  hear(event: RunEvent): void {
    if (event.type === 'planned') {
      const { tests, options } = event;
      const isKnown = tests.some((test) => options.durationOf?.(test) !== undefined);
      const estimate = isKnown ? estimateDurations(tests, options.durationOf) : undefined;
      for (const test of tests) this.#waiting.set(test, estimate?.(test));
      this.#files.planned += tests.length;
      this.#jobs = options.jobs ?? 1;
    } else if (event.type === 'started') {
      const { test, progress } = event;
      const usualMs = this.#waiting.get(test) ?? this.#running.get(test)?.usualMs;
      this.#running.set(test, { progress, since: steadyNow(), usualMs });
      this.#waiting.delete(test);
    } else if (event.type === 'attempt-ended' && !event.willRetry) this.#running.delete(event.test);
    else if (event.type === 'file-ended') {
      this.#files.ended++;
      this.#files.failed += Number(event.file.standing.hasFailed);
      this.#points += event.file.standing.points.size;
    }
  }

  /** None while nothing runs. */
  lines({ paint, width }: Screen): string[] {
    const running = [...this.#running];
    if (running.length === 0) return [];
    const { planned, ended, failed } = this.#files;
    const barWidth = Math.min(BAR_WIDTH, Math.floor(width / 4));
    const filled = Math.floor((barWidth * ended) / planned);
    const bar = (failed > 0 ? paint.red : paint.green)('━'.repeat(filled)) + paint.dim('─'.repeat(barWidth - filled));
    const leftMs = this.#timeLeft();
    const facts = [
      `${ended}/${planned} files`,
      failed > 0 && paint.red(`${failed} failed`),
      plural(
        running.reduce((sum, [, { progress }]) => sum + progress.testsRun, this.#points),
        'test',
      ),
      paint.dim(secondsOf(steadyNow() - this.#startedAt)),
      leftMs !== undefined && leftMs > 0 && `about ${secondsOf(leftMs + 999)} left`,
    ];
    const files = running.slice(0, FILES_NAMED).map(([{ description }, { progress, since }]) => {
      const count = `${progress.testsRun}${progress.testsPlanned ? `/${progress.testsPlanned}` : ''}`;
      return `  ${paint.yellow('▸')} ${harmlessLine(description)} ${paint.dim(`${count} · ${secondsOf(steadyNow() - since)}`)}`;
    });
    const more = running.length > FILES_NAMED ? [paint.dim(`    and ${running.length - FILES_NAMED} more`)] : [];
    return ['', `${bar} ${facts.filter(Boolean).join(paint.dim(' · '))}`, ...files, ...more];
  }

  /** The work that is left, spread over the jobs, but no less than its longest part. */
  #timeLeft(): number | undefined {
    const rests = Array.from(this.#running.values(), ({ since, usualMs }) =>
      usualMs === undefined ? undefined : Math.max(0, usualMs - (steadyNow() - since)),
    );
    let [sum, longest] = [0, 0];
    for (const part of [...rests, ...this.#waiting.values()]) {
      if (part === undefined) return undefined;
      [sum, longest] = [sum + part, Math.max(longest, part)];
    }
    return Math.max(longest, sum / this.#jobs);
  }
}

function secondsOf(milliseconds: number): string {
  return milliseconds < 60_000 ? `${Math.floor(milliseconds / 1000)} s` : formatDuration(milliseconds);
}
