import type { Aggregator } from '../../compat/parser/aggregator.js';
import type { Parser } from '../../compat/parser/parser.js';
import type { Palette } from '../terminal/palette.js';
import { clockStamp, interruptionOf, type VerdictStyle } from './file-result.js';
import { rangesOf } from './ranges.js';

const ERRORS_SHOWN = 5;
const RANGE_WIDTH = 40;
const CONTINUATION = ' '.repeat(16);

/** How the summary is written. */
export interface SummaryStyle extends VerdictStyle {
  /** Whether to list every parse error. */
  errors: boolean;
  /** The longest name, in bytes. */
  nameWidth: number;
}

/** prove's summary of a run. */
export function summaryOf(aggregator: Aggregator, style: SummaryStyle): string {
  const { palette } = style;
  const descriptions = aggregator.descriptions();
  const hasFlaky = descriptions.some((description) => aggregator.earlierAttempts(description).length > 0);
  const needsReport = hasFlaky || aggregator.todoPassed > 0 || aggregator.descriptions('problems').length > 0;
  return [
    style.timer ? `${clockStamp()}\n` : '',
    aggregator.halt?.kind === 'cancelled' ? palette.failure('Test run interrupted!\n') : '',
    aggregator.allPassed ? palette.success('All tests successful.\n') : '',
    needsReport ? '\nTest Summary Report\n-------------------\n' : '',
    needsReport ? descriptions.map((description) => entryFor(description, aggregator, style)).join('') : '',
    `Files=${descriptions.length}, Tests=${aggregator.total}, ${aggregator.elapsedTimestr}\n`,
    `Result: ${resultOf(aggregator, needsReport)}\n`,
  ].join('');
}

/** As in prove, a run that met a missing file before any test had no tests. It fails all the same. */
function resultOf({ halt, total, status }: Aggregator, hasReport: boolean): string {
  return halt?.kind === 'missing-file' && total === 0 && !hasReport ? 'NOTESTS' : status;
}

function entryFor(description: string, aggregator: Aggregator, style: SummaryStyle): string {
  const [parser] = aggregator.parsers(description);
  if (!parser) return '';
  const { failure } = style.palette;
  const failedLabel = parser.count('failed') === 1 ? '  Failed test:  ' : '  Failed tests:  ';
  const failed = numberLines(failedLabel, parser.failed, failure);
  const troubles = troublesOf(parser, style.errors);
  // prove does not count a bail-out against the test, and has no line for one that is all that is wrong.
  if (parser.hasProblems && failed === '' && troubles.length === 0) troubles.push('  Bailed out\n');
  const details =
    failed +
    numberLines('  TODO passed:   ', parser.todoPassed, (text) => text) +
    troubles.map(failure).join('') +
    attemptsLine(parser, aggregator.earlierAttempts(description).length + 1);
  if (details === '') return '';
  const header = headerFor(description, parser, style.nameWidth);
  return (parser.hasProblems ? failure(header) : header) + details;
}

function headerFor(description: string, parser: Parser, nameWidth: number): string {
  const gap = ' '.repeat(Math.max(1, nameWidth - Buffer.byteLength(description)));
  const signal = parser.ending?.signal;
  const cause = signal ? ` (Signal: ${signal.replace(/^SIG/, '')})` : parser.exit ? ` (exited ${parser.exit})` : '';
  return `${description}${gap}(Wstat: ${parser.wait}${cause} Tests: ${parser.testsRun} Failed: ${parser.count('failed')})\n`;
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

function troublesOf(parser: Parser, showsAllErrors: boolean): string[] {
  const { exit, wait, parseErrors } = parser;
  const interruption = interruptionOf(parser);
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

function attemptsLine({ hasProblems }: Parser, attempts: number): string {
  if (attempts === 1) return '';
  return hasProblems ? `  Failed all ${attempts} attempts\n` : `  Flaky: passed on attempt ${attempts}\n`;
}
