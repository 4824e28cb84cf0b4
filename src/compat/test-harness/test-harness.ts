import { wordsOf } from '../../execute/attempt/input.js';
import type { Output } from '../../reporters/terminal/output.js';
import type { FoundTests } from '../../select/find.js';
import { type Test, type TestSpec, toTests } from '../../spec/test.js';
import { Command } from '../command/command.js';
import { Formatter } from '../harness/formatters.js';
import type { Harness, HarnessOptions } from '../harness/harness.js';
import { Aggregator } from '../parser/aggregator.js';
import { type Execution, executionOf, failureLineOf } from './totals.js';

/** What `runTests` rejects with when tests fail. Its message is the failure line. */
export class TestsFailedError extends Error {
  override readonly name = 'TestsFailedError';

  constructor(
    message: string,
    readonly aggregator: Aggregator,
  ) {
    super(message);
  }
}

/** What `executeTests` runs, and how. */
export interface ExecuteOptions extends HarnessOptions {
  tests: readonly TestSpec[];
  /** Where each test's line goes; by default standard output. */
  out?: Output | undefined;
}

/**
 * Test::Harness's `runtests`: runs the files, prints prove's output, and resolves `true`. If a test fails, or there is
 * none, it rejects with a `TestsFailedError`. The `HARNESS_*` variables apply, and `options` override them.
 */
export async function runTests(tests: readonly TestSpec[], options: HarnessOptions = {}): Promise<true> {
  const aggregator = await new TestHarnessCommand(tests, options, true).aggregate();
  const line = failureLineOf(aggregator);
  if (line) throw new TestsFailedError(line, aggregator);
  return true;
}

/** Test::Harness's `execute_tests`: as `runTests`, but it prints no summary, and gives failures as data. */
export async function executeTests({ tests, out, ...options }: ExecuteOptions): Promise<Execution> {
  const aggregator = await new TestHarnessCommand(tests, { stdout: out, ...options }, false).aggregate();
  // With no file to blame, the totals would look like a pass.
  const line = aggregator.descriptions('problems').length === 0 && aggregator.halt && failureLineOf(aggregator);
  if (line) throw new TestsFailedError(line, aggregator);
  return executionOf(aggregator, tests.length);
}

/** The command without flags or rc files, as that is what knows every variable, the archive's and JUnit's too. */
class TestHarnessCommand extends Command {
  readonly #tests: Test[];
  readonly #options: HarnessOptions;
  readonly #printsSummary: boolean;

  constructor(tests: readonly TestSpec[], options: HarnessOptions, printsSummary: boolean) {
    const { env = process.env, ...given } = options;
    super({ cwd: given.cwd, stdout: given.stdout, env });
    this.#tests = toTests(tests);
    this.#options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    this.#printsSummary = printsSummary;
  }

  async aggregate(): Promise<Aggregator> {
    const { aggregator = new Aggregator(), errors } = await this.run();
    if (errors.length > 0) throw new TestsFailedError(errors.join('\n'), aggregator);
    return aggregator;
  }

  override async findTests(): Promise<FoundTests> {
    return { tests: this.#tests, fruitless: [] };
  }

  override async makeHarness(fromVariables: HarnessOptions): Promise<Harness> {
    const { switches = '-w', lib = [], callbacks, formatter, formatterClass } = this.#options;
    // A test that runs a harness of its own should not inherit our jobs or archive.
    const { HARNESS_OPTIONS: _, ...env } = fromVariables.env ?? {};
    // A formatter that the caller has made keeps what it was made with.
    const isTaken = (name: string): boolean => formatter instanceof Formatter && name !== 'jobs' && name in formatter;
    const harness = await super.makeHarness({
      ...Object.fromEntries(Object.entries(fromVariables).filter(([name]) => !isTaken(name))),
      ...(formatterClass && { formatter: undefined }),
      haltAtMissingFile: false,
      ...this.#options,
      env: { PERL_USE_UNSAFE_INC: '1', ...env },
      lib: [lib, fromVariables.lib ?? []].flat(),
      switches: [...wordsOf(switches), ...wordsOf(fromVariables.switches ?? [])],
      callbacks: { ...fromVariables.callbacks, ...callbacks },
    });
    if (!this.#printsSummary) harness.summary = async () => {};
    return harness;
  }
}
