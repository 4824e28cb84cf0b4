import { UsageError } from '../base/errors.js';
import { asArgument } from '../base/paths.js';
import type { Test } from '../spec/test.js';
import { HARNESS_VERSION } from '../spec/variables.js';
import { type InputOptions, wordsOf } from './attempt/input.js';
import type { AttemptOptions } from './attempt/running-attempt.js';
import { holdLauncher } from './launcher/shared.js';
import type { PreloadHandler } from './preload/handler.js';
import type { SuiteOptions } from './suite-options.js';

/** Knows how each test of a group starts, and keeps the processes that they are forked from. */
export class Starter {
  readonly #env: NodeJS.ProcessEnv;
  #preload: PreloadHandler | undefined;
  #letGo: (() => Promise<void>) | undefined;

  constructor(private readonly options: SuiteOptions) {
    this.#env = testEnvironment(options.env ?? process.env, options.isVerbose ?? false);
  }

  /** Loads what is to be preloaded. `close` must follow, also if this throws. */
  async prepare(tests: readonly Test[], notice: (message: string) => void): Promise<void> {
    const { preload = [], cwd = process.cwd(), stdin = 'inherit' } = this.options;
    this.#letGo = holdLauncher(tests.length);
    const files = tests.filter(({ isCommand }) => !isCommand).map(({ name }) => name);
    if (preload.length === 0 || tests.length === 0) return;
    const { startPreloading } = await import('./preload/start-preloading.js');
    const surroundings = { cwd, env: this.#env, stdin, switches: perlSwitches(this.options) };
    this.#preload = await startPreloading({ ...this.options, files, surroundings, notice });
  }

  /** Whether a test is running as a fork whose failure would not count. */
  isOnTrial({ name }: Test): boolean {
    return this.#preload?.isOnTrial(name) ?? false;
  }

  /** The options for one attempt, which are the caller's to change. */
  optionsFor(test: Test): AttemptOptions {
    const { sources = [], merge, ignoreExit, timeoutMs, cwd, stdin, stderr, recordTo, version, inputOf } = this.options;
    return {
      ...{ merge, ignoreExit, timeoutMs, cwd, stdin, stderr, recordTo, version },
      sources: this.#preload ? [...sources, this.#preload] : sources,
      env: { ...this.#env },
      switches: perlSwitches(this.options),
      testArgs: argumentsFor(test, this.options),
      ...(inputOf?.(test) ?? inputFor(test, this.options)),
    };
  }

  async close(): Promise<void> {
    await Promise.all([this.#preload?.close(), this.#letGo?.()]);
  }
}

/** The variables that tests get. */
function testEnvironment(base: NodeJS.ProcessEnv, isVerbose: boolean): NodeJS.ProcessEnv {
  // Inherited from an outer `node --test`, it would make `node:test` print a binary format instead of TAP.
  const { NODE_TEST_CONTEXT: _, ...inherited } = base;
  return { ...inherited, HARNESS_ACTIVE: '1', HARNESS_VERSION, ...(isVerbose && { HARNESS_IS_VERBOSE: '1' }) };
}

/** `lib` and `switches` as one list of switches for Perl. */
function perlSwitches({ lib = [], switches = [] }: Pick<SuiteOptions, 'lib' | 'switches'>): string[] {
  const includes = [lib].flat().map((folder) => `-I${folder}`);
  return [...includes, ...wordsOf(switches)];
}

/** Where a test's TAP comes from. */
function inputFor(test: Test, { exec, shell, haltAtMissingFile }: SuiteOptions): InputOptions {
  const { name } = test;
  if (test.isCommand) return { shell: name, shellName: shell };
  // An interpreter might well pass on a file that is not there. prove leaves that to it.
  if (!exec || (test.isMissing && !haltAtMissingFile)) return { source: name };
  if (typeof exec !== 'function') {
    return { exec: exec.length > 0 ? [...wordsOf(exec), asArgument(name)] : [/[\\/]/.test(name) ? name : `./${name}`] };
  }
  const chosen = exec(name) ?? name;
  return Array.isArray(chosen) ? { exec: chosen } : { source: chosen };
}

/** The arguments for one test. */
function argumentsFor({ description }: Test, { testArgs = [] }: SuiteOptions): readonly string[] {
  if (Array.isArray(testArgs)) return testArgs;
  const own = Object.entries(testArgs).find(([key]) => key === description)?.[1];
  if (!Array.isArray(own)) throw new UsageError(`The option testArgs has no list for "${description}".`);
  return own;
}
