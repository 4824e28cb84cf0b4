import type { Trace } from '../conventions/trace.js';
import { findDeath } from '../death/find-death.js';
import { lastPlainLines } from '../evidence/plain-lines.js';
import { type PrintingHabits, surveyHabits } from '../evidence/printing-habits.js';
import { TextByTest } from '../evidence/text-by-test.js';
import { NameSearch } from '../locate/name-search.js';
import type { Scope, TestOutput } from '../scope.js';
import { findParentErrors } from './parent-errors.js';

/** What takes another pass over a test's output or source. Each is made once, and only if a failure needs it. */
export class WholeOutput {
  readonly scope: Scope;
  readonly habits: () => PrintingHabits;
  readonly byTest: () => TextByTest;
  readonly plainLines: () => readonly string[];
  readonly parentErrors: () => ReadonlyMap<number, string>;
  readonly death: () => Trace | undefined;
  readonly names: () => NameSearch;

  constructor(output: TestOutput, scope: Scope) {
    this.scope = scope;
    this.habits = once(() => surveyHabits(output.stdout, scope));
    this.byTest = once(() => new TextByTest(output));
    this.plainLines = once(() => lastPlainLines(output));
    this.parentErrors = once(() => findParentErrors(output.stdout, scope));
    this.death = once(() => findDeath(output, scope));
    this.names = once(() => new NameSearch(output, scope));
  }
}

function once<Made>(make: () => Made): () => Made {
  let made: [Made] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}
