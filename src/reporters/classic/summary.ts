import { plural } from '../../base/text.js';
import type { Attempt } from '../../execute/attempt/attempt.js';
import { statusesOf } from '../../execute/attempt/attempt.js';
import type { ListName } from '../../execute/attempt/number-lists.js';
import type { Halt, SuiteRun } from '../../execute/events.js';
import type { FileRun } from '../../execute/file-run.js';
import type { RunStatus } from '../../report/judge.js';
import { failureOf, isDubious, percent, pointsDue } from './file-result.js';

const NAME_HEADING = 'Failed Test ';
const MIDDLE_HEADING = ' Stat Wstat Total Fail  Failed  ';
const LIST_HEADING = 'List of Failed';
const UNKNOWN = '??';

/** The last line of a run that stopped early or had no file at all; `undefined` for any other. */
export function abortLine({ halt, files }: SuiteRun): string | undefined {
  if (!halt) return files.length === 0 ? 'FAILED--no tests were run for some reason.' : undefined;
  const reason = reasonFor(halt);
  return `FAILED--Further testing stopped${reason ? `: ${reason}` : '.'}`;
}

function reasonFor(halt: Halt): string {
  if (halt.kind === 'missing-file') return `${halt.description} does not exist`;
  if (halt.kind === 'fail-fast') return `${halt.description} failed`;
  return halt.kind === 'bail-out' ? halt.reason : 'cancelled';
}

/** The room for the table. Its rule is as wide as its rows, unless it is to fill the room. */
export interface TableRoom {
  columns: number;
  fills: boolean;
}

/** The end of Test::Harness 2's report. */
export function classicSummary(suite: SuiteRun, status: RunStatus, room: TableRoom): string[] {
  const aborted = abortLine(suite);
  if (aborted) return [aborted];
  const attempts = suite.files.map(({ standing }) => standing);
  const files = attempts.length;
  const max = attempts.reduce((sum, attempt) => sum + pointsDue(attempt), 0);
  const remarks = bonusAndSkips(attempts);
  if (status !== 'FAIL') {
    return [`All tests successful${remarks}.`, `Files=${files}, Tests=${max}, ${timesOf(suite)}`];
  }
  if (max === 0) return [`FAILED--${plural(files, 'test script')} could be run, alas--no output ever seen`];

  const failing = suite.files.filter(({ standing }) => standing.hasFailed);
  failing.sort((one, other) => (one.test.description < other.test.description ? -1 : 1));
  const passed = countAll(attempts, 'passed');
  const scripts = `${failing.length}/${files} test scripts, ${percent(files - failing.length, files)}% okay`;
  return [
    ...failureTable(failing, room),
    ...(remarks ? [`${remarks.replace(/^, /, '')}.`] : []),
    `Failed ${scripts}. ${max - passed}/${max} subtests failed, ${percent(passed, max)}% okay.`,
  ];
}

function countAll(attempts: readonly Attempt[], list: ListName): number {
  return attempts.reduce((sum, { points }) => sum + points.count(list), 0);
}

function bonusAndSkips(attempts: readonly Attempt[]): string {
  const [todoPassed, skipped] = [countAll(attempts, 'todoPassed'), countAll(attempts, 'skipped')];
  const skippedFiles = attempts.filter((attempt) => attempt.skipReason !== undefined && !attempt.hasFailed).length;
  const skips = [skippedFiles > 0 && plural(skippedFiles, 'test'), skipped > 0 && plural(skipped, 'subtest')];
  const bonus = todoPassed > 0 ? ` (${plural(todoPassed, 'subtest')} UNEXPECTEDLY SUCCEEDED)` : '';
  return skips.some(Boolean) ? `${bonus}, ${skips.filter(Boolean).join(' and ')} skipped` : bonus;
}

/** The tests' own processor time, without ours. */
function timesOf({ times: { wall, childUser, childSystem } }: SuiteRun): string {
  const [user, system, both] = [childUser, childSystem, childUser + childSystem].map((each) =>
    each.toFixed(2).padStart(5),
  );
  return `${String(Math.round(wall)).padStart(2)} wallclock secs (${user} cusr + ${system} csys = ${both} CPU)`;
}

/** A name is never cut, so a very long one makes the table wider than asked for. */
function failureTable(files: readonly FileRun[], { columns, fills }: TableRoom): string[] {
  const nameWidth = widthOf([NAME_HEADING, ...files.map(({ test }) => test.description)]);
  const listStart = nameWidth + MIDDLE_HEADING.length;
  // The last column stays empty, since some terminals break a line that fills it.
  const listWidth = Math.max(columns - 1 - listStart, LIST_HEADING.length);
  const rows = files.flatMap(({ test, standing }) => {
    const { figures, ranges } = cellsOf(standing);
    const start = test.description.padEnd(nameWidth) + figures;
    return wrap(ranges, listWidth).map((list, index) => (index === 0 ? start : '').padEnd(listStart) + list);
  });
  const heading = NAME_HEADING.padEnd(nameWidth) + MIDDLE_HEADING + LIST_HEADING;
  return [heading, '-'.repeat(fills ? listStart + listWidth : widthOf([heading, ...rows])), ...rows];
}

function cellsOf(attempt: Attempt): { figures: string; ranges: string[] } {
  const { max, count, ranges } = failureOf(attempt);
  const hasDied = isDubious(attempt);
  const isCountKnown = count > 0 || (hasDied && Boolean(attempt.planned));
  const cell = (value: string | number, width: number): string => ` ${String(value).padStart(width)}`;
  const figures = [
    cell(hasDied ? statusesOf(attempt.ending).exit : '', 4),
    cell(hasDied ? statusesOf(attempt.ending).wait : '', 5),
    cell(isCountKnown || attempt.planned ? max : UNKNOWN, 5),
    cell(isCountKnown ? count : UNKNOWN, 4),
    cell(`${isCountKnown ? percent(count, max) : ''}%`, 7),
  ];
  return { figures: `${figures.join('')}  `, ranges: count > 0 ? ranges : [UNKNOWN] };
}

function widthOf(lines: readonly string[]): number {
  return lines.reduce((widest, line) => Math.max(widest, line.length), 0);
}

function wrap(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
