import type { LeafOutcome } from '../../../tap/counts.js';

/** A test that simply passed, as its name; any other test; or a subtest. Arrays keep the page small. */
export type ListedTest =
  string | [name: string, outcome: LeafOutcome, remark: string, cardId: string] | [name: string, tests: ListedTest[]];

/** A file's tests on one leg. */
export interface ListedRun {
  leg?: string;
  tests: ListedTest[];
  /** How many leaves there are in `tests`, and in the file. */
  listed: number;
  total: number;
  /** Where it failed: the start of its standard output. */
  output?: string;
}

/** What the page's script shows in a file's row. */
export type ListedFile = [rowId: string, runs: ListedRun[]];
