import { showUnprintable } from '../base/text.js';
import type { FileReport, Report } from '../report/report.js';
import { indexFailures, labelOf, titleOf } from '../report/report.js';
import type { Reporter } from '../run/events.js';
import type { ConsoleStyle } from './terminal/style.js';

const FAILURES_SHOWN = 20;
const VERDICTS = { passed: 'ok', failed: 'failed', skipped: 'skipped', flaky: 'flaky', 'not-run': 'not run' };

/** Prints the result of a merge in the manner of a run. */
export function mergeReporter(style: ConsoleStyle): Reporter {
  return {
    onEvent(event) {
      const report = event.type === 'finished' && event.result.results?.report;
      if (report && !style.silent) style.write(describe(report, style));
    },
  };
}

/** A report may be a stranger's, and must not command the terminal. */
function inOneLine(text: string): string {
  return showUnprintable(text).replaceAll('\n', ' ');
}

function describe(report: Report, style: ConsoleStyle): string {
  const { files, totals, status } = report;
  const { failure, success } = style.palette;
  const nameOf = (file: FileReport): string => inOneLine(labelOf(file));
  style.prepare(files.map(nameOf));
  const lines = style.reallyQuiet
    ? []
    : files.map((file) => `${style.formatName(nameOf(file))}${VERDICTS[file.status]}\n`);
  const troubles = [...troublesOf(report), ...report.problems].map((line) => failure(`${inOneLine(line)}\n`));
  return [
    ...lines,
    ...report.warnings.map((warning) => `Note: ${inOneLine(warning)}\n`),
    status === 'PASS' ? success('All tests successful.\n') : '',
    troubles.length > 0 ? `\nTest Summary Report\n-------------------\n${troubles.join('')}` : '',
    `Files=${totals.files}, Tests=${totals.tests}, Passed=${totals.passed}, Failed=${totals.failed}, `,
    `Skipped=${totals.skipped}, Todo=${totals.todo}\nResult: ${status}\n`,
  ].join('');
}

function troublesOf(report: Report): string[] {
  const failuresOf = indexFailures(report);
  return report.files.flatMap((file) => {
    const failures = failuresOf(file);
    const lines = failures.slice(0, FAILURES_SHOWN).map(({ path, name, file: place, line }) => {
      return `  Failed: ${titleOf(path, name)}${place && line ? ` (${place}:${line})` : ''}`;
    });
    if (failures.length > lines.length) lines.push(`  and ${failures.length - lines.length} more`);
    lines.push(...file.problems.map(({ message }) => `  Problem: ${message}`));
    if (file.status === 'flaky') lines.push(`  Flaky: passed on attempt ${file.attempts}`);
    return lines.length > 0 ? [labelOf(file), ...lines] : [];
  });
}
