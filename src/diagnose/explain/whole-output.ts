import type { Trace } from '../conventions/trace.js';
import { findDeath } from '../death/find-death.js';
import { Digest } from '../evidence/digest.js';
import { lastPlainLines } from '../evidence/plain-lines.js';
import { type PrintingHabits, surveyHabits } from '../evidence/printing-habits.js';
import { StderrByTest } from '../evidence/stderr-by-test.js';
import { NameSearch } from '../locate/name-search.js';
import type { Scope, TestOutput } from '../scope.js';
import { findParentErrors } from './parent-errors.js';

/** What takes another pass over a test's output or source. Each is made once, and only if a failure needs it. */
export class WholeOutput {
  readonly scope: Scope;
  readonly habits: () => PrintingHabits;
  readonly stderr: () => StderrByTest;
  readonly digest: () => Digest;
  readonly plainLines: () => readonly string[];
  readonly parentErrors: () => ReadonlyMap<number, string>;
  readonly death: () => Trace | undefined;
  readonly names: () => NameSearch;

  constructor(output: TestOutput, scope: Scope) {
    this.scope = scope;
    this.habits = once(() => surveyHabits(output.stdout, scope));
    this.stderr = once(() => new StderrByTest(output));
    this.digest = once(() => new Digest(output.stdout));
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
