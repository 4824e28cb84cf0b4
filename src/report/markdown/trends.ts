import { type Entry, sightingsOf } from '../findings/entries.js';
import type { FileFindings } from '../findings/findings.js';
import type { Insights } from '../history.js';
import { type FileReport, labelOf, type Report } from '../report.js';
import { cell, text } from './escape.js';
import { type OutlinePart, PRIORITY } from './outline.js';
import { tableRow, timeCell } from './table.js';

const SLOWEST_FILES = 5;
const BAR_WIDTH = 20;
const NAMED_COMMITS = 3;

/** Whether an entry is new or already on the base branch, as far as all the legs of its findings agree. */
export function describeStanding(entry: Entry, insights: Insights | undefined): string {
  const standings = sightingsOf(entry).map(({ source }) => insights?.standings.get(source));
  const [first] = standings;
  if (first && standings.every((each) => each?.isNew === first.isNew)) {
    return first.isNew ? '🆕 **new failure**' : `already failing on ${text(first.branch)}`;
  }
  const { length } = entry.filter(({ finding }) =>
    finding.sightings.every(({ source }) => insights?.standings.get(source)?.isNew),
  );
  return length > 0 ? `🆕 **${length} of them new**` : '';
}

/** What failures were compared with. A pull request's history knows its base only as it was at the first run. */
export function describeBaseline(insights: Insights | undefined): string {
  const standings = [...(insights?.standings.values() ?? [])];
  const [first] = standings;
  if (!first) return '';
  const commits = [...new Set(standings.flatMap(({ commit }) => commit ?? []))];
  const isNamed = commits.length > 0 && commits.length <= NAMED_COMMITS;
  return `Failures are compared with ${text(first.branch)} ${isNamed ? `at ${commits.map(text).join(', ')}` : 'as last recorded'}.`;
}

/** `flaky in 3 of its last 20 runs`, on the leg that flakes most; empty if it flaked fewer than `atLeast` times. */
export function describeFlakiness({ runs }: FileFindings, insights: Insights | undefined, atLeast = 1): string {
  const [record] = runs.flatMap((run) => insights?.records.get(run) ?? []).sort((a, b) => b.flakyRuns - a.flakyRuns);
  return record && record.flakyRuns >= atLeast ? `flaky in ${record.flakyRuns} of its last ${record.runs} runs` : '';
}

/** The files that took longest, with bars. Folded away where there are failures to read. */
export function slowestFiles(report: Report, insights: Insights | undefined): OutlinePart[] {
  const slowest = report.files
    .filter((file) => file.durationMs > 0)
    .sort((a, b) => b.durationMs - a.durationMs)
    .slice(0, SLOWEST_FILES);
  const [longest, second] = slowest;
  if (!insights || !longest || !second) return [];

  const columns = slowest.some((file) => insights.records.has(file)) ? 4 : 3;
  const row = (cells: string[]): string => tableRow(cells.slice(0, columns));
  const fileRow = (file: FileReport): OutlinePart => {
    // As code, which `cell` makes of it, the bar is lighter and has an even width.
    const bar = '█'.repeat(Math.max(1, Math.round((BAR_WIDTH * file.durationMs) / longest.durationMs)));
    const record = insights.records.get(file);
    const times = [timeCell(file.durationMs), record ? timeCell(record.usualMs) : ''];
    return { open: row([cell(labelOf(file)), cell(bar), ...times]), priority: PRIORITY.background };
  };
  const head = row(['File', '', 'Time', 'Usually']) + row([':--', ':--', '--:', '--:']);
  const table = { open: head, children: slowest.map(fileRow), close: '\n' };
  const title = '⏱️ Slowest files';
  return [report.status === 'PASS' ? { open: `### ${title}\n\n`, children: [table] } : { ...table, fold: title }];
}
