import { cutText } from '../../base/text.js';
import { type Entry, sizeOf } from './entries.js';
import { type Extent, headOf, tailOf, visible } from './excerpt.js';
import { labelOfProblems, stderrBeside } from './findings.js';
import { listRows, messageOf } from './rows.js';
import { showSource } from './source-excerpt.js';

const MESSAGE: Extent = { lines: 2000, bytes: 40_000 };
const PROBLEMS: Extent = { lines: 12, bytes: 2000 };
const STDERR: Extent = { lines: 20, bytes: 2000 };
const ROWS_BYTES = 12_000;

/** An entry's title as plain text: `adds tax (40 failures)`, `t/cart.t: died`. */
export function headingOf(entry: Entry): string {
  const [{ finding, testFile }] = entry;
  const name = finding.title ?? `${testFile.name}: ${labelOfProblems(finding.sightings[0].problems) ?? 'failed'}`;
  return entry.length > 1 ? `${name} (${sizeOf(entry)})` : name;
}

/** An entry as visible, plain text: the values first, then the source, the rows, and a file's problems. */
export function describeEntry(entry: Entry, mostRows: number, message: Extent = MESSAGE): string {
  const [{ finding }] = entry;
  // Where an error ended many files, how far the first of them got is of no interest.
  const problems = entry.length > 1 ? [] : finding.sightings.flatMap((each) => each.problems);
  const stderr = stderrBeside(finding);
  const parts = [
    headOf(visible(messageOf(finding)), message),
    showSource(finding),
    cutText(listRows(entry, mostRows), ROWS_BYTES),
    headOf([...new Set(problems.map((problem) => problem.message))].join('\n'), PROBLEMS),
    stderr && `${finding.line === null ? 'The end of standard error' : 'Standard error'}:\n${tailOf(stderr, STDERR)}`,
  ];
  return visible(parts.filter((part) => part.trim()).join('\n\n'));
}
