import { fstatSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Rules } from '../../../spec/rules/rules.js';
import type { Test } from '../../../spec/test.js';
import type { AttemptOptions } from '../../attempt/running-attempt.js';
import { endingOfWait } from '../../process/wait-status.js';
import type { SuiteOptions } from '../../suite-options.js';
import { asOutput, recordedInput } from '../recorded-test.js';
import { isShim, withoutShim } from './shim.js';

/** A harness's tests, as it would have started them. Perl sends every value as text. */
export interface HandedCall {
  jobs: string;
  rules: Rules | null;
  env: NodeJS.ProcessEnv;
  perl: string;
  /** The device and inode of its standard input. */
  stdin: string;
  tests: HandedTest[];
  /** What the harness will die of, as it could not prepare the test after these. */
  trouble: string | null;
}

/** One of them: a command, or else the TAP of a source that is no process. */
export interface HandedTest {
  name: string;
  description: string;
  command?: string[];
  /** Where its variables differ from the call's. */
  env?: Record<string, string | null>;
  merge?: string | null;
  tap?: string;
  wait?: string;
  ignoreExit: string | null;
  version: string;
}

/** How a test's process starts. */
export interface Start {
  command: string[];
  env: NodeJS.ProcessEnv;
  /** Set if the command is Perl, its switches, the file and its arguments. */
  perl?: { program: string; switches: string[]; args: string[] };
}

/** The process that the harness would have started, had there been no shim. */
export function startOf(handed: HandedTest, call: HandedCall): Start | undefined {
  if (!handed.command) return undefined;
  const variables = Object.entries({ ...call.env, ...handed.env }).filter(([, value]) => value !== null);
  const env = withoutShim(Object.fromEntries(variables) as NodeJS.ProcessEnv);
  const [first = '', ...words] = handed.command.filter((word) => !isShim(word));
  // On Windows the harness quotes Perl's path for a command line.
  const program = first.replace(/^"(.*)"$/, '$1');
  const file = words.indexOf(handed.name);
  const isPerl = program === call.perl && file >= 0 && words.slice(0, file).every((word) => word.startsWith('-'));
  const perl = { program, switches: words.slice(0, file), args: words.slice(file + 1) };
  return { command: [program, ...words], env, ...(isPerl && { perl }) };
}

/** The options under which each test starts just as the harness would have started it. */
export function startingOptions(
  tests: ReadonlyMap<Test, HandedTest>,
  call: HandedCall,
  preload: SuiteOptions['preload'],
): Pick<SuiteOptions, 'env' | 'switches' | 'inputOf' | 'preload'> {
  // Only what is opened as a source can be forked, and only with the server's own switches and variables.
  const usual = preload?.length ? call.tests.map((handed) => startOf(handed, call)).find(isForkable) : undefined;
  const inputOf = (test: Test): AttemptOptions => {
    const handed = tests.get(test) as HandedTest;
    const judging = { ignoreExit: Boolean(handed.ignoreExit), version: Number(handed.version) };
    const start = startOf(handed, call);
    if (!start) {
      const recorded = { test, stdout: asOutput(handed.tap ?? ''), ending: endingOfWait(Number(handed.wait)) };
      return { ...recordedInput(recorded), ...judging };
    }
    const merge = Boolean(handed.merge);
    const isUsual = usual && isDeepStrictEqual([start.env, start.perl?.switches], [usual.env, usual.perl?.switches]);
    if (isUsual) return { source: test.name, testArgs: start.perl?.args, merge, ...judging };
    return { exec: start.command, testArgs: [], env: start.env, merge, ...judging };
  };
  if (!usual) return { env: withoutShim(call.env), inputOf, preload: [] };
  return { env: { ...usual.env, HARNESS_PERL: usual.perl?.program }, switches: usual.perl?.switches, inputOf, preload };
}

/** Whether the harness reads what we do. Otherwise its tests must not wait for our terminal. */
export function sharesStdin({ stdin }: HandedCall): boolean {
  try {
    const { dev, ino } = fstatSync(0, { bigint: true });
    return stdin === `${dev}:${ino}`;
  } catch {
    return false;
  }
}

function isForkable(start: Start | undefined): boolean {
  return start?.perl?.switches.every((word) => word !== '-T' && word !== '-t') ?? false;
}
