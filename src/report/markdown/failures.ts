import { plural } from '../../tap/text.js';
import { type FileFindings, fatalErrorOf, groupBy } from '../findings/findings.js';
import { describeInvestigation } from './culprits.js';
import { command, text } from './escape.js';
import { type FindingContext, showFinding } from './finding.js';
import { foldAfter, type Part, PRIORITY } from './outline.js';
import { describeFlakiness } from './trends.js';

const OPEN_FILES = 10;
const OPEN_FAILURES = 5;
/** Up to so many files that one error ended each get a section. */
const SEPARATE_VICTIMS = 3;

/** A section for each file that failed, with each thing that went wrong in it. */
export function failedFiles(files: readonly FileFindings[], context: FindingContext): readonly Part[] {
  const sections = groupVictims(files.filter((file) => file.failing.length > 0)).map(([file, ...others], index) => {
    const parts = file.failing.map((finding, turn): Part => {
      const priority = turn === 0 && index < OPEN_FILES ? PRIORITY.lead : PRIORITY.failure;
      return { make: () => showFinding(finding, file, context), priority, turn, is: 'failure' };
    });
    const title = `❌ ${text(file.name)}`;
    if (others.length === 0) return section(title, leadOf(file, countFailures(file), context), parts);
    const lead = leadOf(file, 'The same error ended them all.', context);
    return section(`${title} and ${plural(others.length, 'more file')}`, lead, parts);
  });
  return foldAfter(OPEN_FILES, sections, (count) => `❌ The failures of ${plural(count, 'more file')}`);
}

/** A section for each file that passed only when it ran again, with how it failed at first. */
export function flakyFiles(files: readonly FileFindings[], context: FindingContext): readonly Part[] {
  const sections = files
    .filter((file) => file.flaky.length > 0)
    .map((file) => {
      const parts = file.flaky.map((finding, turn): Part => {
        return { make: () => showFinding(finding, file, context), priority: PRIORITY.flaky, turn, is: 'flaky failure' };
      });
      const attempts = Math.max(...file.runs.map((run) => (run.firstAttempt ? run.attempts : 0)));
      return section(`⚠️ Flaky: ${text(file.name)}`, leadOf(file, `Passed on attempt ${attempts}.`, context), parts);
    });
  return foldAfter(OPEN_FILES, sections, (count) => `⚠️ ${plural(count, 'more flaky file')}`);
}

/** Each file alone, but for those that have nothing wrong besides one error that ended many. */
function groupVictims(files: readonly FileFindings[]): [FileFindings, ...FileFindings[]][] {
  const groups = groupBy(files, (file) => {
    const [first, second] = file.failing;
    return (first && !second && fatalErrorOf(first)) || file;
  });
  return groups.flatMap((group) => (group.length > SEPARATE_VICTIMS ? [group] : groupBy(group, (file) => file)));
}

/** Tells a reader of a cut summary that a file has more failures than are shown. */
function countFailures({ failing }: FileFindings): string {
  const { length } = failing.filter(({ title }) => title !== null);
  return length > 1 ? `${length} tests failed.` : '';
}

function leadOf(file: FileFindings, fact: string, { insights }: FindingContext): string {
  const flakiness = describeFlakiness(file, insights);
  const rerun = file.runs.find((run) => run.rerun)?.rerun;
  const sentences = [
    fact,
    describeInvestigation(file),
    flakiness && `This file was ${flakiness}.`,
    rerun && `Run it again: ${command(rerun)}`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function section(title: string, lead: string, parts: readonly Part[]): Part {
  return {
    open: `### ${title}\n\n${lead && `${lead}\n\n`}`,
    children: foldAfter(OPEN_FAILURES, parts, (count) => `${plural(count, 'more failure')} in this file`),
  };
}
