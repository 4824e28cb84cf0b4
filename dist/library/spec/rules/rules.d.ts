import type { Test } from '../test.js';
/** A glob, or further rules. */
export type RuleItem = string | Rules;
/** The items of a `par` may run beside each other; a `seq` finishes each before it starts the next. */
export type Rules = {
    par: RuleItem | readonly RuleItem[];
} | {
    seq: RuleItem | readonly RuleItem[];
};
/** Rules with the tests in place of the globs. */
export interface Group {
    kind: 'par' | 'seq';
    members: (Group | Test)[];
}
/** Rules as `--rules` takes them, such as `seq=t/db/*.t`. They are branches of one `par`. */
export declare function parseRuleList(setting: string, lines: readonly string[]): Rules;
/** Rules as `testrules.yml` holds them. */
export declare function parseRulesYaml(setting: string, text: string): Rules;
/** Throws unless `value` is rules. */
export declare function checkRules(setting: string, value: unknown): Rules;
/** Gives each test to the first glob that matches it. */
export declare function applyRules(rules: Rules, tests: readonly Test[]): {
    matched: Group;
    unmatched: Test[];
};
/** All the tests in a group, in order. */
export declare function testsIn(member: Group | Test): Test[];
