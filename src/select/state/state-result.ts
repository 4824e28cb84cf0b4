import { withSlashes } from '../../base/paths.js';

/** The version of the state file. */
export const STATE_VERSION = 1;

/** What is remembered of one test file; after App::Prove::State::Result::Test. Times are seconds since 1970. */
export class TestState {
  /** How long its last run took, in seconds. */
  elapsed = 0;
  /** The run that it last ran in. */
  generation = 1;
  /** Its place among all tests ever run. */
  sequence = 1;
  /** Its failed points, plus 1 if it failed. */
  result = 0;
  /** Its TODO points. */
  numTodo = 0;
  /** When its last run ended. */
  runTime: number | undefined;
  lastPassTime: number | undefined;
  lastFailTime: number | undefined;
  totalPasses = 0;
  totalFailures = 0;
  /** When the file was last changed, as of loading the state. */
  mtime: number | undefined;

  constructor(readonly name: string) {}

  /** As the state file has it. */
  get raw(): Record<string, number> {
    const raw: Record<string, number> = {};
    for (const [key, member] of Object.entries(STORED_MEMBERS)) {
      const value = this[member];
      if (value !== undefined && (value !== 0 || !key.startsWith('total_'))) raw[key] = value;
    }
    return raw;
  }
}

/** The members of a `TestState` by their keys in the state file. */
export const STORED_MEMBERS = {
  elapsed: 'elapsed',
  gen: 'generation',
  last_fail_time: 'lastFailTime',
  last_pass_time: 'lastPassTime',
  last_result: 'result',
  last_run_time: 'runTime',
  last_todo: 'numTodo',
  mtime: 'mtime',
  seq: 'sequence',
  total_failures: 'totalFailures',
  total_passes: 'totalPasses',
} as const satisfies Record<string, keyof TestState>;

/** What is remembered of a suite; after App::Prove::State::Result. */
export class StateResult {
  readonly stateVersion = STATE_VERSION;
  /** The class that `test` makes. */
  testClass: new (name: string) => TestState = TestState;
  /** Counts the runs that were saved, and this one. */
  generation = 1;
  /** When the state was last saved, in seconds since 1970. */
  lastRunTime: number | undefined;
  readonly #tests = new Map<string, TestState>();

  /** In the order that they last ran. */
  get tests(): TestState[] {
    return [...this.#tests.values()].sort((one, other) => one.sequence - other.sequence);
  }
  get testNames(): string[] {
    return this.tests.map(({ name }) => name);
  }
  get numTests(): number {
    return this.#tests.size;
  }

  /** One test's state, which is added if there is none. */
  test(given: string): TestState {
    const name = withSlashes(given);
    const test = this.#tests.get(name) ?? new this.testClass(name);
    this.#tests.set(name, test);
    return test;
  }

  remove(name: string): this {
    this.#tests.delete(withSlashes(name));
    return this;
  }

  /** As the state file has it. */
  get raw(): Record<string, unknown> {
    const tests = Object.fromEntries(this.tests.map(({ name, raw }) => [name, raw]));
    return { generation: this.generation, last_run_time: this.lastRunTime, tests, version: this.stateVersion };
  }
}
