import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { ROOT } from '../support/processes.js';
import { lines } from './checkouts.js';

const MODULES = join(ROOT, 'node_modules');
const env = { NODE_PATH: MODULES, PATH: [join(MODULES, 'bats/bin'), process.env.PATH].join(delimiter) };
const VALUES = /^expected: 107\n {2}actual: 100/;

const perl = (module) =>
  lines(
    `use ${module};`,
    'subtest totals => sub {',
    "  is 100, 100, 'adds tax';",
    "  is 100, 107, 'adds tax';",
    '};',
    'done_testing;',
  );
const javascript = (prelude, assert) =>
  lines(
    prelude,
    `const costs = (t, total) => ${assert}.strictEqual(total, 107, 'adds tax');`,
    "test('adds tax', async (t) => {",
    '  costs(t, 100);',
    '});',
  );
const bats = lines('costs() { [ "$1" = 107 ]; }', '', '@test "adds tax" {', '  costs 100', '}');

describe.concurrent('the bundled action, in a folder below the root', () => {
  it.each([
    ['Test::More', 't/a.t', perl('Test::More'), {}, VALUES],
    ['Test::More with --merge', 't/a.t', perl('Test::More'), { args: '--merge' }, VALUES],
    ['Test2', 't/a.t', perl('Test2::V0'), {}, VALUES],
    ['tape', 'test/a.js', javascript("const test = require('tape');", 't'), { files: 'test/*.js' }, VALUES],
    [
      'node:test',
      'test/a.js',
      javascript("const test = require('node:test');", "require('assert')"),
      { run: 'node --test --test-reporter=tap' },
      VALUES,
    ],
    ['bats', 'test/a.bats', bats, { files: 'test/*.bats', exec: 'bats --tap' }, /^`costs 100' failed/],
  ])('annotates the failing line of %s', async (_, test, source, inputs, message) => {
    const path = `my app/${test}`;
    const run = await runAction({
      files: { [path]: source },
      env,
      inputs: { ...inputs, 'working-directory': 'my app' },
    });
    expect(run.conclusion).toBe('failure');
    expect(run.report.failures).toMatchObject([{ name: 'adds tax', file: path, line: 4 }]);
    expect(run.check.annotations).toMatchObject([{ path, start_line: 4, message: expect.stringMatching(message) }]);
  });

  it('keeps the failures of many jobs apart, and annotates a file that dies', async () => {
    const numbers = [1, 2, 3, 4];
    const failing = numbers.map((n) => [`t/${n}.t`, `use Test::More;${'\n'.repeat(n)}ok 0, 'same';\ndone_testing;\n`]);
    const files = { ...Object.fromEntries(failing), 't/5.t': lines('use Test::More;', 'use No::Such;') };
    const { check } = await runAction({ files, inputs: { jobs: '4' } });
    const places = check.annotations.map(({ path, start_line }) => `${path}:${start_line}`);
    expect(places.sort()).toEqual([...numbers.map((n) => `t/${n}.t:${n + 1}`), 't/5.t:2']);
  });
});
