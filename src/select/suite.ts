import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { UsageError } from '../base/errors.js';
import { defaultFolder, isWithin } from '../base/paths.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Test } from '../spec/test.js';
import { decodeText } from '../tap/lines.js';
import { type FindOptions, type FoundTests, findTests } from './find.js';
import type { SavedState } from './state/state.js';

/** All the tests that the settings ask for, in the order given: the state's selection, the files, the commands. */
export async function findSuite(spec: RunSpec, state: SavedState | undefined): Promise<FoundTests> {
  const { cwd, isUnattended, isWorkflow, files, commands, recurse, extensions } = spec;
  // As a path it would be the current folder, and an unset shell variable could then pass as a run without tests.
  if (files.includes(''))
    throw new UsageError("One of the tests' names is empty. Name a file or folder, or leave it out.");
  const isExclusion = (name: string): boolean => name.startsWith('!') && !existsSync(resolve(cwd, name));
  const namesNothing = files.every(isExclusion) && commands.length === 0 && !spec.wrap && !state?.hasSelection;
  const patterns = [
    ...(state?.selection ?? []),
    ...(namesNothing ? defaultPatterns(spec) : []),
    ...files.filter((name) => name !== '-'),
    ...(files.includes('-') ? await namesOnStandardInput(spec) : []),
  ];
  const options = { cwd, recurse, extensions: extensions.length > 0 ? extensions : undefined };
  const found = await findTests(patterns, options);
  const named = isUnattended ? found.tests : await withFruitlessGlobs(found, patterns, options);
  const tests = isWorkflow ? withTidyNames(named, cwd) : named;
  const described = new Set(tests.map(({ description }) => description));
  const clash = commands.find((command) => described.has(command));
  if (clash) throw new UsageError(`${clash} is given both as a file and as a command. Give it once.`);
  const commandTests = [...new Set(commands)].map((name): Test => ({ name, description: name, isCommand: true }));
  return { tests: [...tests, ...commandTests], fruitless: found.fruitless };
}

/** The tests in the order to run them. */
export function inRunningOrder(tests: readonly Test[], { shuffle, reverse }: RunSpec): Test[] {
  if (!shuffle) return reverse ? tests.toReversed() : [...tests];
  const drawn = tests.map((test) => ({ test, lot: Math.random() }));
  return drawn.sort((one, other) => one.lot - other.lot).map(({ test }) => test);
}

function defaultPatterns({ isWorkflow, recurse, cwd }: RunSpec): string[] {
  // Nobody named it, so its absence is a run without tests and not a missing file.
  return isWorkflow ? ['t'].filter((folder) => existsSync(resolve(cwd, folder))) : [defaultFolder(recurse, cwd)];
}

/** `./t//a.t` as `t/a.t`, so that a file has one name, which rules match. */
function withTidyNames(tests: readonly Test[], cwd: string): Test[] {
  const tidied = tests.map((test) => {
    const path = resolve(cwd, test.name);
    // After a link, `..` does not lead back to where it came from.
    if (test.name.split(/[\\/]/).includes('..') || !isWithin(cwd, path)) return test;
    const name = relative(cwd, path).split(sep).join('/');
    return { ...test, name, description: name };
  });
  return [...new Map(tidied.map((test) => [test.name, test])).values()];
}

async function namesOnStandardInput({ cwd, isUnattended }: RunSpec): Promise<string[]> {
  if (isUnattended) throw new UsageError('The name - asks for names on standard input, and there is none here.');
  const { buffer } = await import('node:stream/consumers');
  const lines = decodeText(await buffer(process.stdin)).split('\n');
  return lines.flatMap((line) => {
    if (line !== '' && existsSync(resolve(cwd, line))) return [line];
    return /^(?:#|$)/.test(line.trim()) ? [] : [line.trim()];
  });
}

/** A shell passes on a glob that matches nothing, and so to prove it is a missing file, in its place among the rest. */
async function withFruitlessGlobs(
  { tests, fruitless }: FoundTests,
  patterns: readonly string[],
  options: FindOptions & { cwd: string },
): Promise<Test[]> {
  const all = [...tests];
  for (const glob of [...new Set(fruitless)].reverse()) {
    if (existsSync(resolve(options.cwd, glob))) continue;
    const earlier = await findTests(patterns.slice(0, patterns.indexOf(glob)), options);
    const names = new Set(earlier.tests.map(({ name }) => name));
    all.splice(tests.filter(({ name }) => names.has(name)).length, 0, {
      name: glob,
      description: glob,
      isMissing: true,
    });
  }
  return all;
}
