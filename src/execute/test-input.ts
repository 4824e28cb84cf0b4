import { UsageError } from '../base/errors.js';
import type { EngineOptions } from '../compat/harness/harness-options.js';
import type { Test } from '../spec/test.js';
import { type InputOptions, wordsOf } from './attempt/input.js';
import { asArgument } from './source/file-facts.js';

/** The version of prove that we follow. Test libraries compare `HARNESS_VERSION` with its numbers. */
export const HARNESS_VERSION = '3.44';

/** The variables that tests get. */
export function testEnvironment(base: NodeJS.ProcessEnv, isVerbose: boolean): NodeJS.ProcessEnv {
  // Inherited from an outer `node --test`, it would make `node:test` print a binary format instead of TAP.
  const { NODE_TEST_CONTEXT: _, ...inherited } = base;
  return { ...inherited, HARNESS_ACTIVE: '1', HARNESS_VERSION, ...(isVerbose && { HARNESS_IS_VERBOSE: '1' }) };
}

/** `lib` and `switches` as one list of switches for Perl. */
export function perlSwitches({ lib = [], switches = [] }: Pick<EngineOptions, 'lib' | 'switches'>): string[] {
  const includes = [lib].flat().map((folder) => `-I${folder}`);
  return [...includes, ...wordsOf(switches)];
}

/** Where a test's TAP comes from. */
export function inputFor(test: Test, { exec, haltAtMissingFile }: EngineOptions): InputOptions {
  const { name } = test;
  if (test.isCommand) return { shell: name };
  // An interpreter might well pass on a file that is not there. prove leaves that to it.
  if (!exec || (test.isMissing && !haltAtMissingFile)) return { source: name };
  if (typeof exec !== 'function') {
    return { exec: exec.length > 0 ? [...wordsOf(exec), asArgument(name)] : [/[\\/]/.test(name) ? name : `./${name}`] };
  }
  const chosen = exec(name) ?? name;
  return Array.isArray(chosen) ? { exec: chosen } : { source: chosen };
}

/** The arguments for one test. */
export function argumentsFor({ description }: Test, { testArgs = [] }: EngineOptions): readonly string[] {
  if (Array.isArray(testArgs)) return testArgs;
  const own = Object.entries(testArgs).find(([key]) => key === description)?.[1];
  if (!Array.isArray(own)) throw new UsageError(`The option testArgs has no list for "${description}".`);
  return own;
}
