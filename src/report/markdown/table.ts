import { cutText, plural } from '../../base/text.js';
import { totalOf } from '../../tap/counts.js';
import { type FileFindings, groupBy, labelOfProblems, wasCancelled } from '../findings/findings.js';
import { type FileReport, labelOf } from '../report.js';
import { cell } from './escape.js';
import { formatDuration } from './headline.js';
import { isWorthFolding, type OutlinePart, PRIORITY } from './outline.js';

/** How a file can end, the worst first. */
const RESULTS = ['failed', 'cancelled', 'flaky', 'not run', 'skipped', 'passed'] as const;
type RowResult = (typeof RESULTS)[number];

const ICONS: Record<RowResult, string> = {
  failed: '❌',
  cancelled: '🛑',
  flaky: '⚠️',
  'not run': '⚪',
  skipped: '⏭️',
  passed: '✅',
};

const OPEN_ROWS = 8;
/** With more legs than this, a column for each is harder to read than a row for each. */
const MAX_LEG_COLUMNS = 12;
const REASON_BYTES = 200;

interface Table {
  head: string;
  rows: Row[];
}

interface Row {
  result: RowResult;
  cells: string[];
}

/** A row for each file, the worst first. In a long table, all but the first few that need attention are folded away. */
export function fileTable(files: readonly FileFindings[]): OutlinePart[] {
  const runs = files.flatMap((file) => file.runs);
  const legs = groupBy(runs, (run) => run.leg);
  const { head, rows } = legs.length > 1 && legs.length <= MAX_LEG_COLUMNS ? byLeg(files, legs) : byFile(runs);
  rows.sort((a, b) => RESULTS.indexOf(a.result) - RESULTS.indexOf(b.result));

  const open = rows.slice(0, countOpen(rows));
  const table = (some: Row[], priority: number): OutlinePart => ({
    open: head,
    children: some.map((row) => ({ open: tableRow(row.cells), priority, is: 'table row' })),
    close: '\n',
  });
  const folded = groupBy(rows.slice(open.length), (row) => row.result).map((alike) => {
    const [first] = alike;
    const noun = open.at(-1)?.result === first.result ? 'more file' : 'file';
    const fold = `${ICONS[first.result]} ${plural(alike.length, noun)} ${first.result}`;
    const rest = table(alike, needsAttention(first) ? PRIORITY.remark : PRIORITY.background);
    // The fold's title stays even if none of its rows fit, or the table would look complete.
    return { ...rest, fold, priority: PRIORITY.overview };
  });
  return [table(open, PRIORITY.overview), ...folded];
}

function countOpen(rows: readonly Row[]): number {
  if (rows.length <= OPEN_ROWS) return rows.length;
  let count = Math.min(rows.filter(needsAttention).length, OPEN_ROWS);
  for (const alike of groupBy(rows.slice(count), (row) => row.result)) {
    if (isWorthFolding(alike.length)) break;
    count += alike.length;
  }
  return count;
}

function byFile(runs: readonly FileReport[]): Table {
  const head = tableRow(['File', 'Result', 'Passed', 'Failed', 'Skipped', 'Todo', 'Time']);
  const rows = runs.map((run): Row => {
    const result = resultOf(run);
    const { passed, failed, skipped, todo } = run.counts;
    const time = result === 'not run' ? '' : timeCell(run.durationMs);
    return {
      result,
      cells: [cell(labelOf(run)), verdictOf(run), ...[passed, failed, skipped, todo].map(String), time],
    };
  });
  return { head: `${head}| :-- | :-- | --: | --: | --: | --: | --: |\n`, rows };
}

function byLeg(files: readonly FileFindings[], legs: readonly [FileReport, ...FileReport[]][]): Table {
  const titles = legs.map((runs) => `${ICONS[worstOf(runs)]} ${cell(runs[0].leg ?? 'no leg')}`);
  const rows = files.map(({ name, runs }): Row => {
    const cells = legs.map(([{ leg }]) => legCell(runs.find((run) => run.leg === leg)));
    return { result: worstOf(runs), cells: [cell(name), ...cells] };
  });
  return { head: tableRow(['File', ...titles]) + tableRow([':--', ...titles.map(() => ':--')]), rows };
}

function legCell(run: FileReport | undefined): string {
  if (!run) return '';
  const result = resultOf(run);
  const { passed, failed } = run.counts;
  if (result === 'passed') return `${ICONS.passed} ${passed} passed`;
  if (result === 'failed' && failed > 0) return `${ICONS.failed} ${failed} of ${totalOf(run.counts)} failed`;
  return verdictOf(run);
}

function resultOf(run: FileReport): RowResult {
  if (wasCancelled(run)) return 'cancelled';
  return run.status === 'not-run' ? 'not run' : run.status;
}

function worstOf(runs: readonly FileReport[]): RowResult {
  // A file that one leg skips and another passes has passed.
  const results = new Set(runs.map(resultOf));
  if (results.has('passed')) results.delete('skipped');
  return RESULTS.find((result) => results.has(result)) ?? 'passed';
}

/** `❌ failed (timed out)`, `⏭️ skipped (needs a database)`. */
function verdictOf(run: FileReport): string {
  const result = resultOf(run);
  const reason = reasonOf(run);
  return `${ICONS[result]} ${result}${reason ? ` (${cell(cutText(reason, REASON_BYTES))})` : ''}`;
}

function reasonOf({ problems, skipReason }: FileReport): string | undefined {
  const stop = problems.find((problem) => problem.kind === 'cancelled');
  // Its message says why it was stopped, or after which test, which is where a hanging file hangs.
  if (stop) return stop.message.replace(/^cancelled[,;]? ?/, '');
  return labelOfProblems(problems) ?? skipReason;
}

function needsAttention({ result }: Row): boolean {
  return result === 'failed' || result === 'cancelled' || result === 'flaky';
}

/** A time that stays on one line, however narrow its column. */
export function timeCell(ms: number): string {
  return formatDuration(ms).replaceAll(' ', '\u00a0');
}

/** A row of a Markdown table, of cells that are Markdown. */
export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}
