import type { FileFindings, Finding } from '../findings.js';
import type { Insights, TrackRecord } from '../history.js';
import { type FileReport, labelOf, type Report } from '../report.js';
import { cell, text } from './escape.js';
import { formatDuration } from './headline.js';
import { type Part, PRIORITY } from './outline.js';

const SLOWEST_FILES = 5;
const BAR_WIDTH = 20;

/** Whether a finding is new or already on the base branch; empty unless all its legs have the same evidence. */
export function describeStanding({ sightings }: Finding, insights: Insights | undefined): string {
  const [first, ...others] = sightings.map(({ source }) => insights?.standings.get(source));
  if (!first || others.some((other) => other?.isNew !== first.isNew)) return '';
  // The commit is named because a pull request's history knows its base only as it was at the first run.
  const base = `${text(first.branch)}${first.commit ? ` at ${text(first.commit)}` : ''}`;
  return first.isNew ? `🆕 **new failure** since ${base}` : `already failing on ${base}`;
}

/** `Flaky in 3 of its last 20 runs`, for the leg that flakes most; empty if that would be no news. */
export function describeFlakiness(file: FileFindings, insights: Insights | undefined): string {
  const record = flakiestRecord(file, insights);
  return record ? `It was flaky in ${record.flakyRuns} of its last ${record.runs} runs` : '';
}

/** A file's record on the leg that flakes most, if any does. */
export function flakiestRecord({ runs }: FileFindings, insights: Insights | undefined): TrackRecord | undefined {
  const records = runs.flatMap((run) => insights?.records.get(run) ?? []);
  return records.filter((record) => record.flakyRuns > 0).sort((a, b) => b.flakyRuns - a.flakyRuns)[0];
}

/** The files that took longest, with bars. Folded away where there are failures to read. */
export function slowestFiles(report: Report, insights: Insights | undefined): Part[] {
  const slowest = report.files
    .filter((file) => file.durationMs > 0)
    .sort((a, b) => b.durationMs - a.durationMs)
    .slice(0, SLOWEST_FILES);
  const [longest, second] = slowest;
  if (!insights || !longest || !second) return [];

  const hasRecords = slowest.some((file) => insights.records.has(file));
  const row = (file: FileReport): Part => {
    const bar = '█'.repeat(Math.max(1, Math.round((BAR_WIDTH * file.durationMs) / longest.durationMs)));
    const record = insights.records.get(file);
    const usual = hasRecords ? ` ${record ? formatDuration(record.usualMs) : ''} |` : '';
    const open = `| ${cell(labelOf(file))} | ${bar} | ${formatDuration(file.durationMs)} |${usual}\n`;
    return { open, priority: PRIORITY.background };
  };
  const head = hasRecords
    ? '| File | | Time | Usually |\n| :-- | :-- | --: | --: |\n'
    : '| File | | Time |\n| :-- | :-- | --: |\n';
  const table = { open: head, children: slowest.map(row), close: '\n' };
  const title = '⏱️ Slowest files';
  return [report.status === 'PASS' ? { open: `#### ${title}\n\n`, children: [table] } : { ...table, fold: title }];
}
