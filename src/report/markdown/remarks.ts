import { plural } from '../../base/text.js';
import { type Extent, headOf } from '../findings/excerpt.js';
import type { FileFindings } from '../findings/findings.js';
import type { Insights } from '../history.js';
import type { Report } from '../report.js';
import { codeBlock, sentence, text } from './escape.js';
import { foldAfter, type OutlinePart, PRIORITY } from './outline.js';
import { describeFlakiness } from './trends.js';

const OPEN_REMARKS = 5;
const FURTHER_LINES: Extent = { lines: 20, bytes: 2000 };

/** What fails the run as a whole. */
export function runProblems({ cancelled, problems }: Report): readonly OutlinePart[] {
  const remarks = problems.map((problem) => paragraph('❌', problem));
  if (cancelled) remarks.unshift(paragraph('🛑', 'The run was cancelled, so these results are incomplete.'));
  return partsOf(remarks, 'problem', PRIORITY.lead);
}

/** What a reader should know, though it fails nothing. */
export function notes({ warnings }: Report, others: readonly string[]): OutlinePart[] {
  const remarks = [...warnings.map((each) => paragraph('⚠️', each)), ...others.map((each) => paragraph('ℹ️', each))];
  return section('Notes', partsOf(remarks, 'note', PRIORITY.overview));
}

/** TODO tests that pass, whose mark can go. */
export function passingTodos(files: readonly FileFindings[]): OutlinePart[] {
  const remarks = files.flatMap(({ name, runs }) =>
    [...new Set(runs.flatMap((run) => run.todoPassed ?? []))].map((test) => {
      const legs = runs.filter((run) => run.todoPassed?.includes(test)).map((run) => run.leg);
      const where = legs.length < runs.length ? ` · ${sentence(`only on ${legs.join('; ')}`)}` : '';
      return `**${text(test || 'unnamed test')}** · ${text(name)}${where}\n\n`;
    }),
  );
  return section('🎉 TODO tests that now pass', partsOf(remarks, 'passing TODO test', PRIORITY.remark));
}

/** Files that passed this time, but have been flaky more than once of late. */
export function repeatFlakes(files: readonly FileFindings[], insights: Insights | undefined): OutlinePart[] {
  const remarks = files.flatMap((file) => {
    const flakiness = describeFlakiness(file, insights, 2);
    const hasOwnSection = file.failing.length + file.flaky.length > 0;
    return flakiness && !hasOwnSection ? `**${text(file.name)}** was ${flakiness}.\n\n` : [];
  });
  return section('⚠️ Flaky in earlier runs', partsOf(remarks, 'flaky file', PRIORITY.remark));
}

function paragraph(icon: string, remark: string): string {
  const [first = '', ...further] = remark.trim().split('\n');
  const block = further.length > 0 ? codeBlock(headOf(further.join('\n'), FURTHER_LINES)) : '';
  return `${icon} ${sentence(first)}\n\n${block}`;
}

/** Only the first few have `priority`, so that a flood of remarks cannot push out the failures. */
function partsOf(remarks: readonly string[], noun: string, priority: number): readonly OutlinePart[] {
  const parts = remarks.map((open, index) => ({
    open,
    priority: index < OPEN_REMARKS ? priority : PRIORITY.remark,
    is: noun,
  }));
  return foldAfter(OPEN_REMARKS, parts, (count) => plural(count, `more ${noun}`));
}

function section(title: string, children: readonly OutlinePart[]): OutlinePart[] {
  return [{ open: `### ${title}\n\n`, children }];
}
