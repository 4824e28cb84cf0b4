import { expect, test } from 'vitest';
import { parseRulesYaml } from '../../src/spec/rules/rules.js';

const RULES = 'seq:\n  - seq: t/db/*.t \n  - par: [t/a.t, t/b.t] # quick\n  - par: **\n';

test.each(['\u00a0', '\u202f', '\u3000', ' \u200b'])('%j in testrules.yml is the blank that it looks like', (blank) => {
  expect(parseRulesYaml('testrules.yml', RULES.replaceAll(' ', blank))).toEqual({
    seq: [{ seq: 't/db/*.t' }, { par: ['t/a.t', 't/b.t'] }, { par: '**' }],
  });
});

test('a no-break space inside a glob stays', () => {
  expect(parseRulesYaml('testrules.yml', 'seq:\u00a0t/a\u00a0b.t')).toEqual({ seq: 't/a\u00a0b.t' });
});
