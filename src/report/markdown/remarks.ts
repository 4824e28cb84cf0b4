import { plural } from '../../tap/text.js';
import type { FileFindings } from '../findings.js';
import type { Insights } from '../history.js';
import { labelOf, type Report } from '../report.js';
import { sentence, text } from './escape.js';
import { type Part, PRIORITY } from './outline.js';
import { flakiestRecord } from './trends.js';

const OPEN_ITEMS = 5;

/** What fails the run as a whole. */
export function runProblems(report: Report): Part[] {
  const cancelled = report.cancelled ? ['🛑 The run was cancelled, so these results are incomplete.'] : [];
  return quoted([...cancelled, ...report.problems.map((problem) => `❌ ${sentence(problem)}`)], PRIORITY.lead);
}

/** What a reader should know, though it fails nothing. */
export function warnings(report: Report, notes: readonly string[]): Part[] {
  const lines = [
    ...report.warnings.map((each) => `⚠️ ${sentence(each)}`),
    ...notes.map((each) => `ℹ️ ${sentence(each)}`),
  ];
  return quoted(lines, PRIORITY.overview);
}

/** TODO tests that pass, whose mark can go. */
export function passingTodos(files: readonly FileFindings[]): Part[] {
  const items = files.flatMap(({ name, runs }) =>
    [...new Set(runs.flatMap((run) => run.todoPassed ?? []))].map((test) => {
      const legs = runs.filter((run) => run.todoPassed?.includes(test)).map((run) => run.leg);
      const where = legs.length < runs.length ? ` · ${sentence(`on ${legs.join('; ')}`)}` : '';
      return `${text(test || 'unnamed test')} · ${text(name)}${where}`;
    }),
  );
  return [{ open: '#### 🎉 TODO tests that now pass\n\n', children: listed(items, 'passing TODO test') }];
}

/** Files that passed this time, but have been flaky more than once of late. */
export function repeatFlakes(files: readonly FileFindings[], insights: Insights | undefined): Part[] {
  const items = files
    .filter((file) => file.failing.length + file.flaky.length === 0)
    .flatMap((file) => {
      const record = flakiestRecord(file, insights);
      if (!record || record.flakyRuns < 2) return [];
      return `${text(file.name)} was flaky in ${record.flakyRuns} of its last ${record.runs} runs`;
    });
  return [{ open: '#### ⚠️ Flaky in earlier runs\n\n', children: listed(items, 'flaky file') }];
}

/** Why files were skipped. Folded away, unless that is why no test ran. */
export function skipReasons(report: Report): Part[] {
  const items = report.files.flatMap((file) =>
    file.skipReason ? `${text(labelOf(file))} · ${sentence(file.skipReason)}` : [],
  );
  const title = '⏭️ Why files were skipped';
  if (report.status === 'NOTESTS') return [{ open: `#### ${title}\n\n`, children: listed(items, 'skipped file') }];
  return [{ ...list(items, PRIORITY.background, 'skipped file'), fold: title }];
}

function quoted(lines: readonly string[], priority: number): Part[] {
  const quote = (line: string): Part => ({ open: `> ${line}\n\n`, priority, is: 'remark' });
  return [...lines.slice(0, OPEN_ITEMS).map(quote), restOf(lines, 'remark')];
}

function listed(items: readonly string[], noun: string): Part[] {
  return [list(items.slice(0, OPEN_ITEMS), PRIORITY.remark, noun), restOf(items, noun)];
}

function restOf(items: readonly string[], noun: string): Part {
  const rest = items.slice(OPEN_ITEMS);
  return { ...list(rest, PRIORITY.remark, noun), fold: plural(rest.length, `more ${noun}`) };
}

function list(items: readonly string[], priority: number, noun: string): Part {
  return { open: '', children: items.map((item) => ({ open: `- ${item}\n`, priority, is: noun })), close: '\n' };
}
