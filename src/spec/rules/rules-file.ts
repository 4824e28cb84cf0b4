import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { readTextFile } from '../text-file.js';
import { parseRulesYaml, type Rules } from './rules.js';

const USUAL_FILES = ['testrules.yml', 't/testrules.yml'];

/** Where to look for rules. */
export interface RulesFileOptions {
  /** By default `HARNESS_RULESFILE`, else `testrules.yml`, else `t/testrules.yml`. */
  rulesfile?: string | undefined;
  cwd?: string | undefined;
  env?: NodeJS.ProcessEnv | undefined;
}

/** A project's rules. As in prove, a file that is missing or empty gives none. */
export function readRulesFile({ rulesfile, cwd = '.', env = process.env }: RulesFileOptions): Rules | undefined {
  const named = rulesfile ?? env.HARNESS_RULESFILE;
  const name = (named === undefined ? USUAL_FILES : [named]).find((each) => each && existsSync(resolve(cwd, each)));
  if (name === undefined) return undefined;
  const text = readTextFile(name, cwd);
  const isEmpty = text.split('\n').every((line) => /^(?:#|(?:---)?$)/.test(line.trim()));
  return isEmpty ? undefined : parseRulesYaml(name, text);
}
