import { resolve } from 'node:path';
import { mergeReports } from '../../report/merge/merge.js';
import { type FileReport, indexFailures, labelOf, type Report, titleOf } from '../../report/report.js';
import { Formatter } from '../../reporters/prove/formatter.js';
import { isTerminal } from '../../reporters/terminal/output.js';
import type { Settings } from '../../spec/settings.js';
import { showUnprintable } from '../../tap/text.js';
import type { CommandContext } from './context.js';
import { consoleOf } from './harness-options.js';
import { EXIT, type Outcome } from './outcome.js';
import { redactorOf, withReports } from './reports.js';

const FAILURES_SHOWN = 20;
const VERDICTS = { passed: 'ok', failed: 'failed', skipped: 'skipped', flaky: 'flaky', 'not-run': 'not run' };

/** Merges the report folders of the settings, prints the result in the manner of a run, and writes the reports. */
export function merge(settings: Settings, context: CommandContext): Outcome & Required<Pick<Outcome, 'results'>> {
  const folders = settings.mergeReports.map((folder) =>
    typeof folder === 'string' ? { path: resolve(context.cwd, folder), name: folder } : folder,
  );
  const { redact } = redactorOf(context);
  const results = mergeReports(folders, { redact, failOnFlaky: settings.failOnFlaky, problems: context.problems });
  const stdout = consoleOf(settings, context);
  const color = isTerminal(stdout, context.env) ? settings.color : false;
  const formatter = new Formatter({ verbosity: settings.verbosity, color, stdout, env: context.env });
  if (!formatter.silent) formatter.write(describe(results.report, formatter));
  const verdict = withReports({ results, exitStatus: EXIT.passed, errors: [] }, settings, context);
  return { ...verdict, results, fruitless: [], suiteSize: results.report.files.length };
}

/** A report may be a stranger's, and must not command the terminal. */
function inOneLine(text: string): string {
  return showUnprintable(text).replaceAll('\n', ' ');
}

function describe(report: Report, formatter: Formatter): string {
  const { files, totals, status } = report;
  const { failure, success } = formatter.palette;
  const nameOf = (file: FileReport): string => inOneLine(labelOf(file));
  formatter.prepare(files.map(nameOf));
  const lines = formatter.reallyQuiet
    ? []
    : files.map((file) => `${formatter.formatName(nameOf(file))}${VERDICTS[file.status]}\n`);
  const troubles = [...troublesOf(report), ...report.problems].map((line) => failure(`${inOneLine(line)}\n`));
  return [
    ...lines,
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
