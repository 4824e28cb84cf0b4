import { recordingOf } from '../../execute/attempt/attempt.js';
import type { FileRun } from '../../execute/file-run.js';
import type { DiagnosedFile } from '../../report/assemble/assembler.js';
import { endOf } from '../../report/assemble/explain-attempt.js';
import type { Extent } from '../../report/findings/excerpt.js';
import { tailOf } from '../../report/findings/excerpt.js';
import type { Redactor } from '../../report/redaction/redactor.js';
import type { Report } from '../../report/report.js';
import { indexFailures } from '../../report/report.js';
import type { Reporter, RunEvent } from '../../run/events.js';
import { linesOf } from '../../tap/lines.js';
import type { ConsoleOutputs, Presentation } from '../choose.js';
import { lineByLine } from '../terminal/line-by-line.js';
import type { ConsoleStyle } from '../terminal/style.js';
import { endingOf } from './ending.js';
import { FileView } from './file-view.js';
import { ProgressBar } from './progress-bar.js';
import { harmless, Screen } from './screen.js';

const REDRAW_MS = 100;
const WARNINGS: Extent = { lines: 10, bytes: 1500 };

/** Shows progress while tests run, and each failure with its source and values as soon as its file settles. */
export function pretty(style: ConsoleStyle, given: ConsoleOutputs, redactor: Redactor): Presentation {
  const screen = new Screen(style);
  const shown = (text: string): string => harmless(redactor.redact(text));
  const passOn = (): ReturnType<typeof lineByLine> => lineByLine((lines) => screen.print(lines.map(shown)));
  const [stdout, stderr] = [passOn(), passOn()];
  const notice = (message: string): void => {
    screen.showFooter([]);
    given.notice(shown(message));
  };
  const flush: Reporter = { onEvent: ({ type }) => type === 'finished' && [stdout.end(), stderr.end()] };
  const reporters = [flush, new PrettyReporter(style, screen, redactor)];
  // A file's standard error is shown with its result.
  return { reporters, outputs: { stdout, stderr, notice }, showStderr() {} };
}

class PrettyReporter implements Reporter {
  readonly needsReport = true;
  readonly #view: FileView;
  readonly #bar = new ProgressBar();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly style: ConsoleStyle,
    private readonly screen: Screen,
    private readonly redactor: Redactor,
  ) {
    this.#view = new FileView(screen);
  }

  onEvent(event: RunEvent): void {
    const { screen } = this;
    this.#bar.hear(event);
    if (event.type === 'started' && !this.#timer && screen.isLive && this.style.showCount) {
      const redraw = (): void => screen.showFooter(this.#bar.lines(screen));
      this.#timer = setInterval(redraw, REDRAW_MS).unref();
      redraw();
    } else if (event.type === 'file-settled') this.#showFile(event, event.run);
    else if (event.type === 'searching') screen.print(screen.wrap(screen.paint.dim(harmless(event.message))));
    else if (event.type === 'finished') {
      clearInterval(this.#timer);
      screen.showFooter([]);
      const { suite, results } = event.result;
      if (results && !suite) this.#showMerged(results.report);
      if (results) screen.print(endingOf(results.report, screen));
    }
  }

  #showMerged(report: Report): void {
    const failuresOf = indexFailures(report);
    for (const file of report.files) this.#showFile({ file, failures: failuresOf(file) }, undefined);
  }

  #showFile(diagnosed: DiagnosedFile, run: FileRun | undefined): void {
    const { verbose, quiet, reallyQuiet } = this.style;
    const { screen } = this;
    const { redact } = this.redactor;
    const hasFailed = diagnosed.file.status === 'failed';
    // A wrapped command prints a line for each of its files itself.
    if (reallyQuiet || ((quiet || run?.test.isWrapped) && !hasFailed)) return;
    const { stdout, stderr } = recordingOf(run?.standing);
    const show = (text: string): string[] => screen.wrap(screen.paint.dim(harmless(redact(text))), 4, 2);
    screen.print(this.#view.heading(diagnosed.file));
    if (verbose) for (const chunk of batchesOf(linesOf(stdout()))) screen.print(chunk.flatMap(show));
    // A failed file's standard error is in its failures.
    const warnings = hasFailed && !verbose ? '' : endOf(stderr);
    if (warnings) screen.print(show(verbose ? warnings : tailOf(redact(warnings), WARNINGS)));
    screen.print(this.#view.failures(diagnosed));
  }
}

function* batchesOf(lines: Iterable<string>): Generator<string[]> {
  const batch: string[] = [];
  for (const line of lines) if (batch.push(line) === 1000) yield batch.splice(0);
  yield batch;
}
