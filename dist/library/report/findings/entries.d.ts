import { type FileFindings, type Finding, type Sighting } from './findings.js';
/** A finding, with the test file that had it. */
export interface Occurrence {
    finding: Finding;
    testFile: FileFindings;
}
/** The findings that one mistake accounts for. The first speaks for them all. */
export type Entry = [Occurrence, ...Occurrence[]];
/** The files' failing or flaky findings, in order. */
export declare function occurrencesIn(files: readonly FileFindings[], kind: 'failing' | 'flaky'): Occurrence[];
/** Folds what is on one line, the same error in many files, and a test that fails in the same way again. */
export declare function entriesOf(occurrences: readonly Occurrence[]): Entry[];
/** `40 failures`, `12 files`, or both. */
export declare function sizeOf(entry: Entry): string;
/** The test files that had any of it. */
export declare function testFilesOf(entry: Entry): FileFindings[];
/** All of it on every leg. */
export declare function sightingsOf(entry: Entry): Sighting[];
