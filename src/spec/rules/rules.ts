import { UsageError } from '../../base/errors.js';
import { withSlashes } from '../../base/paths.js';
import { readYaml } from '../../tap/yaml/yaml.js';
import type { Test } from '../test.js';
import { ruleGlob } from './rule-glob.js';

const UNSEEN = /[\u200b\u2060\ufeff]/g;
const BLANKS = /\p{Zs}+/gu;

/** A glob, or further rules. */
export type RuleItem = string | Rules;

/** The items of a `par` may run beside each other; a `seq` finishes each before it starts the next. */
export type Rules = { par: RuleItem | readonly RuleItem[] } | { seq: RuleItem | readonly RuleItem[] };

/** Rules with the tests in place of the globs. */
export interface Group {
  kind: 'par' | 'seq';
  members: (Group | Test)[];
}

/** Rules as `--rules` takes them, such as `seq=t/db/*.t`. They are branches of one `par`. */
export function parseRuleList(setting: string, lines: readonly string[]): Rules {
  const par = lines.map((line) => {
    const [, kind, glob = ''] = /^(par|seq)=(.+)$/s.exec(line) ?? [];
    if (!kind) throw new UsageError(`${setting} has "${line}", but a rule must be seq=GLOB or par=GLOB.`);
    return kind === 'seq' ? { seq: glob } : glob;
  });
  return checkRules(setting, { par });
}

/** Rules as `testrules.yml` holds them. */
export function parseRulesYaml(setting: string, text: string): Rules {
  // Text that is pasted from a web page has no-break spaces, which YAML would take for part of a glob.
  const spaced = text.replace(UNSEEN, '').replace(BLANKS, withPlainBlanks);
  // prove's YAML reader takes a bare ** for text, where the standard sees an alias.
  const quoted = spaced.replace(/^([ -]*(?:- |(?:par|seq): +))([*{][^\s'"]*(?<!:)) *$/gm, "$1'$2'");
  const reading = readYaml(quoted, 'failsafe');
  if ('error' in reading) throw new UsageError(`${setting} is not valid YAML: ${reading.error}.`);
  return checkRules(setting, reading.data);
}

/** Blanks between two characters of a glob stay as they are, since a file's name may have them. */
function withPlainBlanks(blanks: string, at: number, text: string): string {
  const [before = '\n', after = '\n'] = [text[at - 1], text[at + blanks.length]];
  return /[\n:,[{'"-]/.test(before) || /[\n:,\]}#]/.test(after) ? ' '.repeat(blanks.length) : blanks;
}

/** Throws unless `value` is rules. */
export function checkRules(setting: string, value: unknown): Rules {
  const [entry, ...others] = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  if (!entry || others.length > 0 || (entry[0] !== 'par' && entry[0] !== 'seq')) {
    throw new UsageError(
      `${setting} has ${JSON.stringify(value)}, but a rule must have one key, par or seq, that holds a glob, a rule or a list of them.`,
    );
  }
  for (const item of [entry[1]].flat()) {
    if (typeof item === 'string') ruleGlob(item);
    else checkRules(setting, item);
  }
  return value as Rules;
}

/** Gives each test to the first glob that matches it. */
export function applyRules(rules: Rules, tests: readonly Test[]): { matched: Group; unmatched: Test[] } {
  let unmatched = [...tests];
  const take = (glob: string): Test[] => {
    const pattern = ruleGlob(glob);
    const taken = unmatched.filter(({ name }) => pattern.test(withSlashes(name)));
    if (taken.length > 0) unmatched = unmatched.filter(({ name }) => !pattern.test(withSlashes(name)));
    return taken;
  };
  const expand = (rule: Rules): Group => {
    const [kind, items] = 'par' in rule ? (['par', rule.par] as const) : (['seq', rule.seq] as const);
    const members = [items]
      .flat()
      .flatMap<Group | Test>((item) => (typeof item === 'string' ? take(item) : expand(item)));
    return { kind, members };
  };
  const matched = expand(rules);
  return { matched, unmatched };
}

/** All the tests in a group, in order. */
export function testsIn(member: Group | Test): Test[] {
  return 'members' in member ? member.members.flatMap(testsIn) : [member];
}
