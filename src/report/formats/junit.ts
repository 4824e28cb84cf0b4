import { cutText } from '../../base/text.js';
import { totalOf } from '../../tap/counts.js';
import { type Failure, type FileReport, indexFailures, labelOf, type Results } from '../report.js';
import { explain, listProblems, whyIdle } from './failure-text.js';
import { fullNameOf, type Leaf, visitLeaves } from './leaves.js';
import { UniqueNames } from './unique-names.js';
import { attributes, element, xmlValue } from './xml.js';

const RUN_SUITE = 'tap-harness';
const MESSAGE_BYTES = 1024;

/** Takes a report piece by piece. */
export type Write = (text: string) => void;

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);
const errorsIn = (file: FileReport): number => Number(file.problems.length > 0);

/** JUnit XML: a suite for each file, a case for each leaf, and an `<error>` case for a file's or the run's problems. */
export function writeJunit(results: Results, write: Write): void {
  const { totals, files, problems, durationMs } = results.report;
  const failuresOf = indexFailures(results.report);
  const errors = files.reduce((sum, file) => sum + errorsIn(file), problems.length);
  const sums = { tests: totals.tests + errors, failures: totals.failed, errors, time: seconds(durationMs) };
  write(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(sums)}>\n`);
  for (const file of files) writeSuite(results, file, failuresOf(file), write);
  if (problems.length > 0) {
    write(
      `  <testsuite${attributes({ name: RUN_SUITE, tests: problems.length, failures: 0, errors: problems.length })}>\n`,
    );
    const names = new UniqueNames(problems.length);
    for (const message of problems)
      write(testCase(RUN_SUITE, names.claim(xmlValue(message)), undefined, [element('error', { message })]));
    write('  </testsuite>\n');
  }
  write('</testsuites>\n');
}

function writeSuite(results: Results, file: FileReport, failures: readonly Failure[], write: Write): void {
  const { counts, problems, cause, stderr } = file;
  const name = labelOf(file);
  const sums = { tests: totalOf(counts) + errorsIn(file), failures: counts.failed, errors: errorsIn(file) };
  const more = { skipped: counts.skipped + counts.todo, time: seconds(file.durationMs), file: file.file };
  write(`  <testsuite${attributes({ name, ...sums, ...more })}>\n`);

  const className = xmlValue(name);
  // Readers key on the name: they keep one of two namesakes, or take them for a retry.
  const names = new UniqueNames(sums.tests);
  const caseName = (wanted: string): string => names.claim(xmlValue(wanted));
  visitLeaves(results, file, failures, (leaf) => {
    write(testCase(className, caseName(fullNameOf(leaf)), leaf.point.durationMs, childrenOf(leaf, file)));
  });
  if (problems[0]) {
    const message = listProblems(problems);
    const text = [message, cause && explain(cause)].filter(Boolean).join('\n\n');
    const error = element('error', { type: problems[0].kind, message: cutText(message, MESSAGE_BYTES) }, text);
    write(testCase(className, caseName(name), undefined, [error]));
  }
  const idle = whyIdle(file);
  if (idle) write(`    ${element('system-out', {}, idle)}\n`);
  if (stderr) write(`    ${element('system-err', {}, stderr)}\n`);
  write('  </testsuite>\n');
}

function childrenOf({ point, reason, failure, flakyFailures, isLast }: Leaf, file: FileReport): string[] {
  const children = flakyFailures.map((flaky) => failureElement('flakyFailure', flaky));
  if (failure) children.push(failureElement('failure', failure));
  if (point.outcome === 'skipped') children.push(element('skipped', { message: reason || undefined }));
  // JUnit has no TODO. Like a skipped test, it counts neither way.
  if (point.outcome === 'todo') children.push(element('skipped', { type: 'todo', message: `TODO ${reason}`.trim() }));
  const { problems = [], cause } = (isLast && file.firstAttempt) || {};
  if (problems[0]) {
    const values = { type: problems[0].kind, message: cutText(listProblems(problems), MESSAGE_BYTES) };
    children.push(element('flakyFailure', values, cause && explain(cause)));
  }
  return children;
}

/** The schema has no attribute for a case's file and line, so they go in the text. */
function failureElement(name: string, failure: Failure): string {
  const text = [explain(failure), failure.details].filter(Boolean).join('\n\n');
  return element(name, { type: 'assertion', message: cutText(failure.message, MESSAGE_BYTES) }, text);
}

/** Both names are escaped already. */
function testCase(className: string, name: string, durationMs: number | undefined, children: string[]): string {
  const time = durationMs === undefined ? '' : ` time="${seconds(durationMs)}"`;
  const start = `    <testcase classname="${className}" name="${name}"${time}`;
  return children.length === 0 ? `${start}/>\n` : `${start}>\n      ${children.join('\n      ')}\n    </testcase>\n`;
}
