import { plural } from '../../base/text.js';
import { type Entry, entriesOf, occurrencesIn, testFilesOf } from '../findings/entries.js';
import { type FileFindings, groupBy } from '../findings/findings.js';
import { describeInvestigation } from './culprits.js';
import { type FindingContext, showEntry } from './entry.js';
import { command, text } from './escape.js';
import { type Body, foldAfter, type OutlinePart, PRIORITY } from './outline.js';
import { commonValues, failedFileNames } from './overview.js';
import { describeFlakiness } from './trends.js';

const OPEN_FILES = 10;
/** In each file, which are fewer where many files failed. */
const OPEN_FAILURES = { few: 5, many: 2 };
const FEW_FILES = 3;

/** A section for each mistake that many files share, and then for each file that failed, with its own. */
export function failedFiles(files: readonly FileFindings[], context: FindingContext): readonly OutlinePart[] {
  const entries = entriesOf(occurrencesIn(files, 'failing'));
  const groups = groupByFile(entries);
  const open = groups.length > FEW_FILES ? OPEN_FAILURES.many : OPEN_FAILURES.few;
  const sections = groups.map((own, index): OutlinePart => {
    const parts = own.map((entry, turn): OutlinePart => {
      const priority = turn === 0 && index < OPEN_FILES ? PRIORITY.lead : PRIORITY.failure;
      return { make: () => showEntry(entry, context), priority, turn, is: 'failure', count: entry.length };
    });
    const [{ testFile }] = own[0];
    const { length } = testFilesOf(own[0]);
    const lead = leadOf(testFile, length > 1 ? '' : countFailures(testFile), context);
    return { ...section(`❌ ${nameFiles(own[0])}`, lead, parts, open), count: length };
  });
  const folded = foldAfter(OPEN_FILES, sections, (count) => `❌ The failures of ${plural(count, 'more file')}`);
  return [...(groups.length > FEW_FILES ? [failedFileNames(files)] : []), ...commonValues(entries), ...folded];
}

/** A section for each file that passed only when it ran again, with how it failed at first. */
export function flakyFiles(files: readonly FileFindings[], context: FindingContext): readonly OutlinePart[] {
  const sections = files
    .filter((file) => file.flaky.length > 0)
    .map((file) => {
      const parts = entriesOf(occurrencesIn([file], 'flaky')).map((entry, turn): OutlinePart => {
        const make = (): Body => showEntry(entry, context);
        return { make, priority: PRIORITY.flaky, turn, is: 'flaky failure', count: entry.length };
      });
      const attempts = Math.max(...file.runs.map((run) => (run.firstAttempt ? run.attempts : 0)));
      const lead = leadOf(file, `Passed on attempt ${attempts}.`, context);
      return section(`⚠️ Flaky: ${text(file.name)}`, lead, parts, OPEN_FAILURES.few);
    });
  return foldAfter(OPEN_FILES, sections, (count) => `⚠️ ${plural(count, 'more flaky file')}`);
}

/** Each file's own entries together. One that several files share stands alone, and the widest first. */
function groupByFile(entries: readonly Entry[]): [Entry, ...Entry[]][] {
  const groups = groupBy(entries, (entry) => (testFilesOf(entry).length > 1 ? entry : entry[0].testFile));
  return groups
    .map((group) => ({ group, width: testFilesOf(group[0]).length }))
    .sort((one, other) => other.width - one.width)
    .map(({ group }) => group);
}

function nameFiles(entry: Entry): string {
  const others = testFilesOf(entry).length - 1;
  return `${text(entry[0].testFile.name)}${others > 0 ? ` and ${plural(others, 'more file')}` : ''}`;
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

function section(title: string, lead: string, parts: readonly OutlinePart[], open: number): OutlinePart {
  return {
    open: `### ${title}\n\n${lead && `${lead}\n\n`}`,
    children: foldAfter(open, parts, (count) => `${plural(count, 'more failure')} in this file`),
  };
}
