import { totalOf } from '../../tap/counts.js';
import { plural } from '../../tap/text.js';
import { type FileFindings, groupBy, wasCancelled } from '../findings.js';
import { type FileReport, labelOf, type Problem } from '../report.js';
import { cell } from './escape.js';
import { formatDuration } from './headline.js';
import { type Part, PRIORITY } from './outline.js';

/** How a file can end, the worst first. */
const RESULTS = ['failed', 'cancelled', 'flaky', 'not run', 'skipped', 'passed'] as const;
type Result = (typeof RESULTS)[number];

const ICONS: Record<Result, string> = {
  failed: '❌',
  cancelled: '🛑',
  flaky: '⚠️',
  'not run': '⚪',
  skipped: '⏭️',
  passed: '✅',
};

/** What a row says of a file's problems, the most telling first. */
const PROBLEM_LABELS: [Problem['kind'], string][] = [
  ['timeout', 'timed out'],
  ['spawn', 'did not start'],
  ['bail-out', 'bailed out'],
  ['limit', 'over a limit'],
  ['signal', 'killed'],
  ['exit', 'died'],
  ['plan', 'bad plan'],
  ['parse', 'bad TAP'],
];

/** Few enough that the first failure is on the first screen. */
const OPEN_ROWS = 8;
/** With more legs than this, a column for each is harder to read than a row for each. */
const MAX_LEG_COLUMNS = 12;

interface Table {
  head: string;
  rows: Row[];
}

interface Row {
  result: Result;
  cells: string[];
}

/** A row for each file, the worst first. In a long table, all but the first few that need attention are folded away. */
export function fileTable(files: readonly FileFindings[]): Part[] {
  const runs = files.flatMap((file) => file.runs);
  const legs = groupBy(runs, (run) => run.leg);
  const { head, rows } = legs.length > 1 && legs.length <= MAX_LEG_COLUMNS ? byLeg(files, legs) : byFile(runs);
  rows.sort((a, b) => RESULTS.indexOf(a.result) - RESULTS.indexOf(b.result));

  const open = rows.length <= OPEN_ROWS ? rows : rows.filter(needsAttention).slice(0, OPEN_ROWS);
  const table = (some: Row[], priority: number): Part => ({
    open: head,
    children: some.map((row) => ({ open: line(row.cells), priority, is: 'table row' })),
    close: '\n',
  });
  const folded = groupBy(rows.slice(open.length), (row) => row.result).map((alike) => {
    const { result } = alike[0];
    const noun = open.at(-1)?.result === result ? 'more file' : 'file';
    const fold = `${ICONS[result]} ${plural(alike.length, noun)} ${result}`;
    return { ...table(alike, needsAttention(alike[0]) ? PRIORITY.remark : PRIORITY.background), fold };
  });
  return [table(open, PRIORITY.overview), ...folded];
}

function byFile(runs: readonly FileReport[]): Table {
  const head = line(['File', 'Result', 'Passed', 'Failed', 'Skipped', 'Todo', 'Time']);
  const rows = runs.map((run): Row => {
    const result = resultOf(run);
    const { passed, failed, skipped, todo } = run.counts;
    const problem = problemOf(run);
    const verdict = `${ICONS[result]} ${result}${problem ? ` (${problem})` : ''}`;
    const time = result === 'not run' ? '' : formatDuration(run.durationMs);
    return { result, cells: [cell(labelOf(run)), verdict, ...[passed, failed, skipped, todo].map(String), time] };
  });
  return { head: `${head}| :-- | :-- | --: | --: | --: | --: | --: |\n`, rows };
}

function byLeg(files: readonly FileFindings[], legs: readonly [FileReport, ...FileReport[]][]): Table {
  const titles = legs.map((runs) => `${cell(runs[0].leg ?? 'no leg')}`);
  const rows = files.map(({ name, runs }): Row => {
    const cells = legs.map(([{ leg }]) => legCell(runs.find((run) => run.leg === leg)));
    return { result: worstOf(runs), cells: [cell(name), ...cells] };
  });
  return { head: line(['File', ...titles]) + line([':--', ...titles.map(() => ':--')]), rows };
}

function legCell(run: FileReport | undefined): string {
  if (!run) return '';
  const result = resultOf(run);
  const { passed, failed } = run.counts;
  if (result === 'passed') return `${ICONS.passed} ${passed} passed`;
  if (result === 'failed' && failed > 0) return `${ICONS.failed} ${failed} of ${totalOf(run.counts)} failed`;
  return `${ICONS[result]} ${problemOf(run) ?? result}`;
}

function resultOf(run: FileReport): Result {
  if (wasCancelled(run)) return 'cancelled';
  return run.status === 'not-run' ? 'not run' : run.status;
}

function worstOf(runs: readonly FileReport[]): Result {
  // A file that one leg skips and another passes has passed.
  const results = new Set(runs.map(resultOf));
  if (results.has('passed')) results.delete('skipped');
  return RESULTS.find((result) => results.has(result)) ?? 'passed';
}

function problemOf(run: FileReport): string | undefined {
  if (wasCancelled(run)) return undefined;
  return PROBLEM_LABELS.find(([kind]) => run.problems.some((problem) => problem.kind === kind))?.[1];
}

function needsAttention({ result }: Row): boolean {
  return result === 'failed' || result === 'cancelled' || result === 'flaky';
}

function line(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}
