import type { Attempt } from '../../execute/attempt/attempt.js';
import { statusesOf } from '../../execute/attempt/attempt.js';
import type { SuiteRun } from '../../execute/events.js';
import type { FileRun } from '../../execute/file-run.js';
import type { RunStatus } from '../../report/judge.js';
import type { Palette } from '../terminal/palette.js';
import type { ConsoleStyle } from '../terminal/style.js';
import { clockStamp, describeTimes, interruptionOf } from './file-result.js';
import { rangesOf } from './ranges.js';

const ERRORS_SHOWN = 5;
const RANGE_WIDTH = 40;
const CONTINUATION = ' '.repeat(16);

/** prove's summary of a run. */
export function summaryOf(style: ConsoleStyle, { files, halt, times }: SuiteRun, status: RunStatus): string {
  const { palette } = style;
  // An exit status that was ignored is listed only beside something else.
  const entries = files.some(needsEntry) ? files.map((file) => entryFor(file, style)).join('') : '';
  const total = files.reduce((sum, { standing }) => sum + standing.points.size, 0);
  return [
    style.timer ? `${clockStamp()}\n` : '',
    halt?.kind === 'cancelled' ? palette.failure('Test run interrupted!\n') : '',
    halt?.kind === 'fail-fast' ? palette.failure(`Stopped early, as ${halt.description} failed.\n`) : '',
    status === 'PASS' ? palette.success('All tests successful.\n') : '',
    entries && `\nTest Summary Report\n-------------------\n${entries}`,
    `Files=${files.length}, Tests=${total}, ${describeTimes(times)}\n`,
    // As in prove, a run that met a missing file before any test had no tests. It fails all the same.
    `Result: ${halt?.kind === 'missing-file' && total === 0 && !entries ? 'NOTESTS' : status}\n`,
  ].join('');
}

function needsEntry({ attempts, standing }: FileRun): boolean {
  return standing.hasFailed || attempts.length > 1 || standing.points.count('todoPassed') > 0;
}

function entryFor(file: FileRun, style: ConsoleStyle): string {
  const { standing: attempt, test } = file;
  const { failure } = style.palette;
  const failedLabel = attempt.points.count('failed') === 1 ? '  Failed test:  ' : '  Failed tests:  ';
  const failed = numberLines(failedLabel, attempt.points.list('failed'), failure);
  const troubles = troublesOf(attempt, style.errors);
  // prove does not count a bail-out against the test, and has no line for one that is all that is wrong.
  if (attempt.hasFailed && failed === '' && troubles.length === 0) {
    const verdict = attempt.problems.find((problem) => problem === attempt.ending.verdict);
    troubles.push(`  ${verdict?.message ?? 'Bailed out'}\n`);
  }
  const details =
    failed +
    numberLines('  TODO passed:   ', attempt.points.list('todoPassed'), (text) => text) +
    troubles.map(failure).join('') +
    attemptsLine(file);
  if (details === '') return '';
  const header = headerFor(test.description, attempt, style.nameWidth);
  return (attempt.hasFailed ? failure(header) : header) + details;
}

function headerFor(description: string, attempt: Attempt, nameWidth: number): string {
  const gap = ' '.repeat(Math.max(1, nameWidth - Buffer.byteLength(description)));
  const signal = attempt.ending.signal;
  const { exit, wait } = statusesOf(attempt.ending);
  const cause = signal ? ` (Signal: ${signal.replace(/^SIG/, '')})` : exit ? ` (exited ${exit})` : '';
  return `${description}${gap}(Wstat: ${wait}${cause} Tests: ${attempt.points.size} Failed: ${attempt.points.count('failed')})\n`;
}

function numberLines(label: string, numbers: readonly number[], paint: Palette['failure']): string {
  const lines: string[] = [];
  for (const range of rangesOf(numbers)) {
    const last = lines.at(-1);
    if (last === undefined || last.length + ', '.length >= RANGE_WIDTH) lines.push(range);
    else lines[lines.length - 1] = `${last}, ${range}`;
  }
  return lines
    .map((line, index) => (index ? paint(`${CONTINUATION}${line}\n`) : paint(label) + paint(`${line}\n`)))
    .join('');
}

function troublesOf(attempt: Attempt, showsAllErrors: boolean): string[] {
  const { exit, wait } = statusesOf(attempt.ending);
  const { parseErrors } = attempt;
  const interruption = interruptionOf(attempt);
  // Its status and its unmet plan only follow from that.
  if (interruption) return [`  ${interruption}\n`];

  const shown = showsAllErrors ? parseErrors : parseErrors.slice(0, ERRORS_SHOWN);
  const lines = shown.map((error, index) => `${index ? CONTINUATION : '  Parse errors: '}${error}\n`);
  if (wait) lines.unshift(exit ? `  Non-zero exit status: ${exit}\n` : `  Non-zero wait status: ${wait}\n`);
  if (shown.length < parseErrors.length) {
    lines.push(
      `Displayed the first ${shown.length} of ${parseErrors.length} TAP syntax errors.\n` +
        'Re-run tap-harness with the -p option to see them all.\n',
    );
  }
  return lines;
}

function attemptsLine({ attempts, standing }: FileRun): string {
  if (attempts.length === 1) return '';
  if (!standing.hasFailed) return `  Flaky: passed on attempt ${attempts.length}\n`;
  if (standing === attempts.at(-1)) return `  Failed all ${attempts.length} attempts\n`;
  return `  Failed on attempt ${attempts.indexOf(standing) + 1}, and no retry ran the same tests to their end\n`;
}
