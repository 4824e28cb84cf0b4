import type { Rules } from '../../spec/rules/rules.js';
import type { Test } from '../../spec/test.js';
import type { Spool } from '../attempt/spool.js';
import type { SuiteOptions } from '../suite-options.js';
import type { Placing } from './placing.js';

/** A project's own way to test, and what we add to it. */
export interface WrapOptions extends Placing {
  script: string;
  shell: string | undefined;
  env: NodeJS.ProcessEnv;
  /** For the tests that Perl's harness hands over. Without `jobs` or `rules`, the harness's own hold. */
  suite: SuiteOptions & { recordTo: Spool };
  /** What decides the order of a call that runs so many at once. */
  orderFor(jobs: number): Promise<SuiteOptions>;
  /** Picks the tests of one call that are to run, as a shard does. */
  choose(tests: Test[], rules: Rules | undefined): Test[];
}
