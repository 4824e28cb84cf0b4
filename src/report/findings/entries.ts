// One mistake is one entry, in the annotations, the summary and the log alike.

import { plural } from '../../base/text.js';
import { placeOf } from '../formats/failure-text.js';
import { type FileFindings, type Finding, groupBy, type Sighting, saysMoreThan } from './findings.js';
import { gistOf } from './gist.js';

/** A finding, with the test file that had it. */
export interface Occurrence {
  finding: Finding;
  testFile: FileFindings;
}

/** The findings that one mistake accounts for. The first speaks for them all. */
export type Entry = [Occurrence, ...Occurrence[]];

/** From so many files on, an error that each has at a line of its own is taken for one, such as a missing module. */
const MANY_FILES = 3;

/** The files' failing or flaky findings, in order. */
export function occurrencesIn(files: readonly FileFindings[], kind: 'failing' | 'flaky'): Occurrence[] {
  return files.flatMap((testFile) => testFile[kind].map((finding) => ({ finding, testFile })));
}

/** Folds what is on one line, the same error in many files, and a test that fails in the same way again. */
export function entriesOf(all: readonly Occurrence[]): Entry[] {
  const occurrences = all.filter((each) => !isEcho(each));
  const deaths = occurrences.filter(({ finding }) => finding.title === null && finding.sightings[0].message !== '');
  const spread = new Map<unknown, unknown>();
  for (const alike of groupBy(deaths, ({ finding }) => gistOf(finding.sightings[0].message))) {
    const isOneError = alike.length >= MANY_FILES || alike.every(({ finding }) => finding.line === null);
    if (isOneError) for (const each of alike) spread.set(keyOf(each), keyOf(alike[0]));
  }
  return groupBy(occurrences, (each) => {
    const key = keyOf(each);
    return spread.get(key) ?? key;
  });
}

/** `40 failures`, `12 files`, or both. */
export function sizeOf(entry: Entry): string {
  const files = entry.filter(({ finding }) => finding.title === null).length;
  const tests = entry.length - files;
  return [tests > 0 && plural(tests, 'failure'), files > 0 && plural(files, 'file')].filter(Boolean).join(' and ');
}

/** The test files that had any of it. */
export function testFilesOf(entry: Entry): FileFindings[] {
  return [...new Set(entry.map(({ testFile }) => testFile))];
}

/** All of it on every leg. */
export function sightingsOf(entry: Entry): Sighting[] {
  return entry.flatMap(({ finding }) => finding.sightings);
}

/** Whether a file's problems say no more than its failing tests: their error again, or a runner's status for failing. */
function isEcho({ finding, testFile }: Occurrence): boolean {
  if (finding.title !== null || !testFile.failing.includes(finding)) return false;
  const tests = testFile.failing.filter(({ title }) => title !== null);
  return finding.sightings.every(({ source: { leg }, message, details, problems }) => {
    const tells = (test: Finding): boolean =>
      test.sightings.some((seen) => seen.source.leg === leg && seen.message.includes(message));
    if (message !== '')
      return tests.some((test) => test.line !== null && placeOf(test) === placeOf(finding) && tells(test));
    return problems.every(({ kind }) => kind === 'exit') && !saysMoreThan('', details) && tests.some(tells);
  });
}

function keyOf(occurrence: Occurrence): unknown {
  const { title, file, line, sightings } = occurrence.finding;
  if (line !== null) return `${line}\0${file}`;
  const [{ source, message }] = sightings;
  // With neither a line nor a name, nothing says that two failures are one test's.
  return 'test' in source && source.name !== '' ? `\0${occurrence.testFile.name}\0${title}\0${message}` : occurrence;
}
