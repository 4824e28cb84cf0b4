import { describe, expect, test } from 'vitest';
import { isRunning, tapHarness } from '../support/processes.js';
import { project, readJson, readText, sh } from '../support/project.js';
import { kindsOf, runSuite } from './engine.js';

const auto = { preload: ['auto'], lib: 'lib' };
const PASSES = 'use Test::More tests => 1; pass;';
const IS_FORKED = '(defined &TapHarness::Preload::serve)';
const runAll = async (files, options = {}) => {
  const cwd = project(files);
  const tests = Object.keys(files).filter((name) => name.endsWith('.t'));
  const run = await runSuite(cwd, tests, { ...auto, ...options });
  const forks = run.events.filter(({ attempt }) => attempt?.ending.fork);
  return { ...run, cwd, forked: forks.map(({ test }) => test.name).sort() };
};

describe.concurrent('preload auto', () => {
  test('forks the files that begin alike, and no others', async () => {
    const { forked, report, notices } = await runAll({
      'a.t': PASSES,
      'b.t': `#!perl -w\nuse strict;\n${PASSES}`,
      'c.t': 'use Helper; Test::More::pass(); Test::More::done_testing();',
      'lib/Helper.pm': 'package Helper; use Test::More; 1;',
      'early.t': `BEGIN { exit 1 if $INC{'Test/More.pm'} } ${PASSES}`,
      'no-preload.t': `use strict;\n# HARNESS-NO-PRELOAD\n${PASSES}`,
      'no-fork.t': `#!perl\n#HARNESS-NO-FORK\n${PASSES}`,
      'taint.t': `#!perl -T\n${PASSES}`,
    });
    expect([forked, report.totals.passed, notices]).toEqual([['a.t', 'b.t', 'c.t'], 7, []]);
  });

  test("the project's modules are loaded by each test, unless they are named", async () => {
    const says = 'use Test::More tests => 1; use Own; pass($Own::pid == $$ ? "itself" : "server");';
    const files = { 'lib/Own.pm': 'package Own; our $pid = $$; 1;', 'a.t': says, 'b.t': says, 'c.t': PASSES };
    expect((await runAll(files)).printed('a.t')).toContain('itself');
    const { 'c.t': _, ...alike } = files;
    expect((await runAll(alike, { preload: ['auto', 'Own'] })).printed('a.t')).toContain('server');
  });

  test('a module that is under test is loaded by each test, though its name is a known one', async () => {
    const fails = 'use Test::More tests => 1; use JSON::PP; isnt $JSON::PP::pid, $$;';
    const { report, forked } = await runAll({ 'lib/JSON/PP.pm': '$JSON::PP::pid = $$;', 'a.t': fails, 'b.t': fails });
    expect([forked, report.totals.failed]).toEqual([['a.t', 'b.t'], 2]);
  });

  test.each([
    ['-CA', 1],
    ['-CS', 2],
  ])('arguments are decoded as %s has it', async (switches, length) => {
    const says = 'use Test::More tests => 1; pass length shift;';
    const { printed, forked } = await runAll({ 'a.t': says, 'b.t': says }, { switches, testArgs: ['é'] });
    expect([forked, printed('a.t')]).toEqual([['a.t', 'b.t'], `1..1\nok 1 - ${length}\n`]);
  });

  test('a module comes from the folder that the test adds, which it finds once in @INC', async () => {
    const says = `use lib 'perl5'; use Test::More tests => 1; use Test::Deep; is "$Test::Deep::own @{[ grep /^perl5$/, @INC ]}", '1 perl5';`;
    const { forked, notices, report } = await runAll({
      'perl5/Test/Deep.pm': '$Test::Deep::own = 1;',
      'a.t': says,
      'b.t': says,
    });
    expect([forked, notices, report.status]).toEqual([['a.t', 'b.t'], [], 'PASS']);
  });

  test.each([
    ['is missing', 'die "not installed";', 'FAIL'],
    ['prints', 'warn "deprecated\\n"; 1;', 'PASS'],
  ])('a module that %s does so in each test', async (_, module, status) => {
    const uses = `use Moose; ${PASSES}`;
    const { forked, report, printed } = await runAll(
      { 'perl5/Moose.pm': module, 'a.t': uses, 'b.t': uses },
      { lib: 'perl5' },
    );
    expect([forked, report.status]).toEqual([[], status]);
    expect(printed('b.t', 'stderr')).toMatch(/^(?:not installed|deprecated)/);
  });

  test('a file that fails only when forked passes, with a notice, and is not flaky', async () => {
    const files = { 'a.t': `use Test::More tests => 1; ok !${IS_FORKED};`, 'b.t': PASSES };
    const { report, notices } = await runAll(files, { failFast: true, settings: { failOnFlaky: true } });
    expect(report).toMatchObject({ status: 'PASS', files: [{ status: 'passed', attempts: 1 }, { status: 'passed' }] });
    expect(notices).toEqual([expect.stringMatching(/^a\.t failed when forked, and passed when started afresh/)]);
  });

  test("the same holds under a user's harness", async () => {
    const cwd = project({
      't/a.t': `use Test::More tests => 1; ok !${IS_FORKED};`,
      't/b.t': PASSES,
      'plugin.mjs': "export default { load({ command }) { command.callback('afterTest', () => {}); } };",
    });
    const { stderr } = await tapHarness(cwd, ['--preload=auto', '-P./plugin.mjs', '--report=json=r.json']);
    expect(stderr).toContain('passed when started afresh');
    expect(readJson(cwd, 'r.json').files[0]).toMatchObject({ status: 'passed', attempts: 1 });
  });

  test('a real failure is that of the fresh start, and uses up no retry', async () => {
    const fails = `use Test::More tests => 1; open my $log, '>>', 'log'; print $log ${IS_FORKED} ? 'fork ' : 'fresh '; fail;`;
    const { report, cwd, notices } = await runAll({ 'a.t': fails, 'b.t': PASSES }, { retries: 1 });
    expect([readText(cwd, 'log'), report.files[0].attempts, notices]).toEqual(['fork fresh fresh ', 2, []]);
    expect(report.failures).toMatchObject([{ message: expect.not.stringContaining('Preloading') }]);
  });

  test('a fresh start that skips itself clears no failure', async () => {
    const once = `use Test::More; plan skip_all => 'server gone' if -e 'seen'; open my $f, '>', 'seen'; fail; done_testing;`;
    const { report } = await runAll({ 'a.t': once, 'b.t': PASSES });
    expect([report.status, report.failures.length]).toEqual(['FAIL', 1]);
  });

  test.each([
    [IS_FORKED, ['passed', 'passed']],
    ['1', ['failed', 'not-run']],
  ])('only a fresh bail-out halts the run (if %s)', async (condition, statuses) => {
    const { report } = await runAll({
      'a.t': `use Test::More tests => 1; BAIL_OUT 'no' if ${condition}; pass;`,
      'b.t': PASSES,
    });
    expect(report.files.map(({ status }) => status)).toEqual(statuses);
  });

  test('a cancelled fork is not started again, and its server has ended with the group', async () => {
    const cancel = new AbortController();
    const hangs = 'use Test::More tests => 2; pass getppid; sleep 99;';
    const onEvent = ({ results }) => results?.some(({ type }) => type === 'test') && cancel.abort();
    const { report, forked, printed } = await runAll(
      { 'a.t': hangs, 'b.t': PASSES },
      { signal: cancel.signal, onEvent },
    );
    expect([kindsOf(report.files[0]), forked]).toEqual([['cancelled'], ['a.t']]);
    expect(isRunning(/ok 1 - (\d+)/.exec(printed('a.t'))[1])).toBe(false);
  });

  test('with a module among the switches, nothing is forked', async () => {
    const { forked, notices } = await runAll({ 'a.t': PASSES, 'b.t': PASSES }, { switches: '-Mthreads' });
    expect([forked, notices]).toEqual([[], []]);
  });
});

test('a file that asks yath for isolation runs alone', async () => {
  const tests = {
    'a.t': sh('echo 1..0'),
    'b.t': sh('# HARNESS-CATEGORY-ISOLATION', 'echo 1..0'),
    'c.t': sh('echo 1..0'),
  };
  const { events } = await runSuite(project(tests), Object.keys(tests), { jobs: 3 });
  const steps = events.filter(({ type }) => type === 'started' || type === 'attempt-ended');
  const at = steps.findIndex(({ test }) => test.name === 'b.t');
  expect([steps[at + 1].test.name, steps.slice(0, at).filter(({ type }) => type === 'started').length]).toEqual([
    'b.t',
    at / 2,
  ]);
});
