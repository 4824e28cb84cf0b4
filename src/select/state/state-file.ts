import { resolve } from 'node:path';
import { messageOf, reasonOf, UsageError } from '../../base/errors.js';
import { replaceFile } from '../../base/replace-file.js';
import { readTextFile } from '../../spec/text-file.js';
import loadYaml from '../../tap/yaml/library.cjs';
import { toYamlish } from '../../tap/yaml/yamlish.js';
import { STATE_VERSION, STORED_MEMBERS, type StateResult } from './state-result.js';

/** A key that prove has put in single quotes, of which it doubles only the first inside. */
const SINGLE_QUOTED_KEY = /^ {2}'(.*)':$/gm;

/** Fills `result` from a state file. An empty file holds no state. */
export function readStateFile(name: string, cwd: string, result: StateResult): void {
  const text = readTextFile(name, cwd);
  if (text.trim() === '') return;
  try {
    fill(result, parse(text));
  } catch (error) {
    throw new UsageError(
      `The state file ${name} cannot be used: ${messageOf(error)}. It was left as it is; delete it to start afresh.`,
    );
  }
}

/** Replaces a state file in one step, so that no reader sees half of it. */
export function writeStateFile(name: string, cwd: string, result: StateResult): void {
  try {
    replaceFile(resolve(cwd, name), (write) => write(`${toYamlish(result.raw)}...\n`));
  } catch (error) {
    throw new UsageError(
      `Cannot save the state to ${name}: ${reasonOf(error)}. Choose another place with --statefile.`,
    );
  }
}

function parse(text: string): unknown {
  if (!text.trimEnd().endsWith('\n...')) throw new Error('it is cut short or damaged, as its last line is not "..."');
  const valid = text.replace(SINGLE_QUOTED_KEY, (_, key: string) => `  ${JSON.stringify(key.replace("''", "'"))}:`);
  // Not `readYaml`, whose limits are for a test's output and too low for a large suite.
  const document = loadYaml().parseDocument(valid, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw new Error(`it is not valid YAML (${error.message})`);
  return document.toJS();
}

function fill(result: StateResult, data: unknown): void {
  const top = mappingOf(data, 'its content');
  const version = numberIn(top, 'version') ?? STATE_VERSION;
  if (version > STATE_VERSION) throw new Error(`it has version ${version}, and the latest known is ${STATE_VERSION}`);
  result.generation = numberIn(top, 'generation') ?? 0;
  result.lastRunTime = numberIn(top, 'last_run_time');
  const entries = Object.entries(mappingOf(top.tests, '"tests"')).map(([name, stored]) => {
    const fields = mappingOf(stored, `the entry for ${name}`);
    return { name, fields, generation: numberIn(fields, 'gen') ?? 0 };
  });
  // On Windows, prove may have a test under two spellings. The later run counts.
  for (const { name, fields } of entries.sort((one, other) => one.generation - other.generation)) {
    const test = result.test(name);
    for (const [key, member] of Object.entries(STORED_MEMBERS)) {
      const value = numberIn(fields, key);
      if (value !== undefined) test[member] = value;
    }
  }
}

function mappingOf(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw new Error(`${what} is not a mapping`);
  return value as Record<string, unknown>;
}

function numberIn(mapping: Record<string, unknown>, key: string): number | undefined {
  const value = mapping[key];
  if (value === undefined || value === '~') return undefined;
  if (typeof value !== 'string' || !Number.isFinite(Number(value))) throw new Error(`"${key}" is not a number`);
  return Number(value);
}
