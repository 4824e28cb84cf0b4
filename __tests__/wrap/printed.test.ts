import { describe, expect, test } from 'vitest';
import { run } from '../support/processes.js';
import { FAILING, PASSING, printing, project, writeFiles } from '../support/project.js';
import { AT_THE_BUG, BUG, CART, MAKEFILE_PL, outOfReach, perlTest, recipeFor, wrap } from './wrapping.js';

const SUITE = {
  ...CART,
  ...BUG,
  'lib/Boom.pm': 'package Boom;\nsub go { die "no stock" }\n1;\n',
  't/dies.t': perlTest('use Boom', 'ok 1', 'Boom::go()'),
  't/nested.t': perlTest('subtest outer => sub {\n  is 1, 2, "inner";\n}', 'TODO: { local $TODO = "later"; ok 0 }'),
};
const onTerminal = (command) => `script -qec "${command}" /dev/null`;

describe.concurrent('a harness out of reach', { timeout: 60_000 }, () => {
  test.each([
    'prove -lv t',
    'prove -l t',
    'prove -lv -j3 --timer t 2>&1',
    'prove -l t 2>&1',
    'prove -lv t 2>&1 | sed "s/^/app-1  | /"',
    'prove -lv t 2>&1 | perl -pe "s/^/[pod] 12:00:0\\$.Z /"',
    'perl Makefile.PL && make test TEST_VERBOSE=1',
    onTerminal('prove -lv t'),
    onTerminal('prove -l t'),
  ])('%s gives each failure its line', async (command) => {
    const { report, statuses, status, stderr } = await wrap(
      { ...SUITE, ...MAKEFILE_PL },
      outOfReach(`${command}; true`),
    );
    expect(status).toBe(1);
    expect(statuses).toEqual({
      't/a.t': 'passed',
      't/b.t': 'skipped',
      't/cart.t': 'failed',
      't/dies.t': 'failed',
      't/nested.t': 'failed',
    });
    expect(report.failures.toSorted((one, other) => one.test.localeCompare(other.test))).toMatchObject([
      AT_THE_BUG,
      { path: ['outer'], name: 'inner', file: 't/nested.t', line: 3, expected: '2', actual: '1' },
    ]);
    const dies = report.files.find(({ name }) => name === 't/dies.t');
    expect(dies).toMatchObject({ exitCode: 255, cause: { file: 'lib/Boom.pm', line: 2 } });
    expect(report.problems).toEqual([]);
    if (/-lv|VERBOSE/.test(command)) expect(report.totals).toMatchObject({ passed: 4, failed: 2, todo: 1 });
    else expect(stderr).toMatch(/It counted 7 tests.*Add -v/);
  });

  test("another machine's names and places are the checkout's", async () => {
    const elsewhere = project({ ...CART, ...BUG });
    const { stdout, stderr } = await run('prove', ['-lv', `${elsewhere}/t`], { cwd: elsewhere });
    const [out, err] = [stdout, stderr].map((text) => text.replaceAll(elsewhere, '/usr/src/app'));
    const { report, statuses } = await wrap({ ...CART, ...BUG, out, err }, 'cat out; cat err >&2; exit 1');
    expect(Object.keys(statuses)).toEqual(['t/a.t', 't/b.t', 't/cart.t']);
    expect(report.failures).toMatchObject([AT_THE_BUG]);
  });

  test.each([
    ['a bail-out', { 't/b.t': printing('1..1\nok\nBail out! no') }, 'prove -v t'],
    ['a bail-out without -v', { 't/b.t': printing('1..1\nok\nBail out! no') }, 'prove -j2 t'],
    ['an exit status', { 't/b.t': printing('1..1\nok', 3) }, 'prove -v t'],
    ['a signal', { 't/b.t': '#!/bin/sh\necho 1..1; echo ok; kill -9 $$' }, 'prove t'],
    ['a plan that is not met', { 't/b.t': printing('1..2\nok') }, 'prove t'],
    ['a failure under -Q', { 't/b.t': FAILING }, 'prove -Q t'],
    ['a failure under --failures', { 't/b.t': printing('1..2\nok 1\nnot ok 2') }, 'prove -f t'],
    ['output that ends early', { 't/b.t': PASSING }, 'prove -v t | head -n 4'],
    ['output without its start', { 't/b.t': PASSING }, 'prove -v t | tail -n +5'],
    ['a summary that counts more', { 't/b.t': PASSING }, 'prove -v t | sed s/Tests=2/Tests=3/'],
    ['a result without a cause', { 't/b.t': PASSING }, 'prove -v t | sed s/PASS/FAIL/'],
  ])('%s is red, though the script succeeds', async (_, files, command) => {
    const { report } = await wrap({ 't/a.t': PASSING, ...files }, outOfReach(`${command}; true`));
    expect(report.status).toBe('FAIL');
    expect(report.files.filter(({ name, status }) => name === 't/a.t' && status !== 'passed')).toEqual([]);
  });

  test('a bail-out without a summary is not blamed on the next call', async () => {
    const files = { 't/a.t': printing('1..1\nBail out! no'), 't/b.t': PASSING };
    const { statuses } = await wrap(files, outOfReach('perl -MTest::Harness -e "runtests @ARGV" t/a.t; prove t/b.t'));
    expect(statuses).toEqual({ 't/a.t': 'failed', 't/b.t': 'passed' });
  });

  test('a file that is cut short is said to be that, and nothing else', async () => {
    const { stdout } = await wrap({ out: 't/a.t .. \n1..1\nok 1\n', 't/a.t': PASSING }, 'cat out', [
      '--formatter',
      'github',
    ]);
    expect(stdout).toContain("Failed: 0)\n  prove's output ends before its verdict\n");
    expect(stdout).toContain('::error title=t/a.t%3A failed,');
  });

  test('Test::Harness 2 is named as too old', async () => {
    const out =
      't/a....ok\nAll tests successful.\nFiles=1, Tests=3,  0 wallclock secs ( 0.02 cusr +  0.00 csys =  0.02 CPU)\n';
    const { report } = await wrap({ out }, 'cat out');
    expect(report).toMatchObject({
      status: 'FAIL',
      problems: [expect.stringContaining('3.17 or later')],
      warnings: [],
    });
  });

  test('a line that ends in dots does not hide it', async () => {
    const script = `echo "Running them all ..."; ./plain; ${outOfReach('prove t; true')}`;
    const { statuses } = await wrap({ plain: PASSING, 't/a.t': PASSING, 't/b.t': FAILING }, script);
    expect(statuses).toEqual({ 't/a.t': 'passed', 't/b.t': 'failed' });
  });

  test('what only looks like prove is not taken for it', async () => {
    const mimic = printing('ok\nx.t .. ok\nResult: FAIL\nok\n1..2');
    const chatter = 'echo "checking for perl ... ok"; echo "Building ... "';
    const { statuses, report } = await wrap({ 't/mimic.t': mimic }, outOfReach(`${chatter}; prove -v t; ${chatter}`));
    expect([statuses, report.status, report.totals.tests]).toEqual([{ 't/mimic.t': 'passed' }, 'PASS', 2]);
  });
});

describe.concurrent('plain TAP', () => {
  test.each([
    ['plans first', 'cc -o x x.c\n1..2\nok 1\nok 2\nmake: done\n1..1\nok 1', ['passed', 'passed']],
    ['plans last', 'ok 1\n1..1\n# Subtest: a\n    ok 1\n    1..1\nok 1 - a\n1..1', ['passed', 'passed']],
    ['first, then last', '1..1\nok 1\nok 1\nok 2\n1..2', ['passed', 'passed']],
    [
      'versions',
      'TAP version 13\n1..1\nok 1\nTAP version 14\nnot ok 1\n  ---\n  ok: 1\n  ...\n1..1',
      ['passed', 'failed'],
    ],
    ['no numbers', '1..1\nok - a\n1..2\nok - b\nok - c', ['passed', 'passed']],
    ["other programs' ok", 'ok\nok  \texample/pkg\t0.1s\n1..1\nok 1\nok', ['passed']],
    ["another program's ok for a missing point", '1..2\nok 1\nok  \texample/pkg', ['failed']],
    ["another program's ok amid the points", '1..2\nok 1\nok\nok 2', ['passed']],
    ['after a line that ends in dots', 'Testing ...\n1..1\nok', ['passed']],
    ['a stream that is cut short', '1..2\nok 1\n1..1\nok 1', ['failed', 'passed']],
    ['one that dies before its plan', 'ok 1\nok 1\nok 2\n1..2', ['failed', 'passed']],
    ['one that runs too many', '1..1\nok 1\nok 2', ['failed']],
    ['a bail-out, after which more ran', '1..2\nBail out!\n1..1\nok 1', ['failed', 'passed']],
    ['a failure without a plan', '1..1\nok 1\nnot ok', ['passed', 'failed']],
    ['a skipped stream', '1..0 # SKIP no\nok 1\n1..1', ['skipped', 'passed']],
  ])('%s', async (_, text, statuses) => {
    const { report } = await wrap({ out: `${text}\n` }, 'cat out');
    expect(report.files.map(({ status }) => status)).toEqual(statuses);
  });

  test("cmocka's groups are each judged by their own plan", async () => {
    const source = `#include <stdarg.h>\n#include <stddef.h>\n#include <setjmp.h>\n#include <cmocka.h>
static void works(void **state) { assert_true(1); }
static void breaks(void **state) { assert_int_equal(1, 2); }
int main(void) {
  const struct CMUnitTest one[] = { cmocka_unit_test(works) }, two[] = { cmocka_unit_test(works), cmocka_unit_test(breaks) };
  return cmocka_run_group_tests(one, 0, 0) + cmocka_run_group_tests(two, 0, 0);
}\n`;
    const { report } = await wrap({ 'tests/unit.c': source }, recipeFor('cmocka'));
    expect(report.files.map(({ status }) => status)).toEqual(['passed', 'failed']);
    expect(report.failures).toMatchObject([{ name: 'breaks', file: 'tests/unit.c', line: 6 }]);
  });

  test('Perl tests that are run one by one keep their diagnostics', async () => {
    const { report } = await wrap({ ...CART, ...BUG }, 'perl -Ilib t/a.t\nperl -Ilib t/cart.t');
    expect(report.failures).toMatchObject([{ ...AT_THE_BUG, test: 'perl -Ilib t/a.t … (2 of 2)' }]);
  });
});

describe.concurrent('the command itself', () => {
  test('a compile error is shown on its line', async () => {
    const source = 'int main(void) {\n  int unused;\n  return missing + other;\n}\n';
    const files = { 'src/x.c': source, Makefile: 'test:\n\tcc -Wall -o x src/x.c\n\t./x\n' };
    const { report, status } = await wrap(files, 'make test');
    expect(status).toBe(1);
    expect(report.files).toMatchObject([
      {
        name: 'make test',
        exitCode: 2,
        cause: { file: 'src/x.c', line: 3 },
        stderr: expect.stringContaining('missing'),
      },
    ]);
  });

  test('a failure after the tests is red, with its own output and place', async () => {
    const files = {
      ...CART,
      'bin/docs.pl': 'use strict;\ndie "no manual";\n',
      Makefile: 'all:\n\tprove -l t\n\tperl bin/docs.pl\n',
    };
    const { report, status } = await wrap(files, 'make');
    expect([status, report.totals.passed]).toEqual([1, 2]);
    expect(report.files[2]).toMatchObject({ status: 'failed', rerun: 'make', cause: { file: 'bin/docs.pl', line: 2 } });
  });

  test.each([
    ['a compile error', 'make -k build fails passes', { file: 'x.c', line: 1 }],
    ['a death after the failure', 'prove xt || perl docs.pl', { file: 'docs.pl', line: 1 }],
    [
      'an error after a call that passed',
      'prove xt || true; prove t; ls gone',
      { message: expect.stringMatching(/gone/) },
    ],
    ['nothing but the failure', 'make -k fails passes', undefined],
  ])('beside a failed test, it is reported for %s', async (_, script, cause) => {
    const Makefile = 'build:\n\tcc -c x.c\nfails:\n\tprove xt\npasses:\n\tprove t\n';
    const files = { Makefile, 'x.c': 'int x = ;\n', 'docs.pl': 'die "no";', 't/a.t': PASSING };
    const { report } = await wrap({ ...files, 'xt/b.t': perlTest('die "its own"') }, script);
    expect(report.files.filter(({ name }) => name.endsWith('itself)'))).toMatchObject(cause ? [{ cause }] : []);
  });

  test('the script stops at its first failure, as a step does', async () => {
    const { report, stdout } = await wrap({ a: PASSING }, 'echo start\nfalse\n./a');
    expect([report.status, report.totals.tests, stdout.startsWith('start\n')]).toEqual(['FAIL', 0, true]);
  });

  test.each([
    ['make test', /started no harness/],
    ['true node --test', /--test-reporter=tap/],
    ['true docker run image', /prove -v/],
    ['echo "=== test session starts ==="; make test', /pytest-tap/],
    ['echo "app-1  | 1..1"', /--no-log-prefix/],
    ['true meson compile', /testlog\.json/],
  ])('with no tests, the advice fits %s', async (script, advice) => {
    const cwd = project();
    writeFiles(cwd, { Makefile: 'test:\n\t@echo nothing\n' });
    const { report, stderr } = await wrap(cwd, script);
    expect([report.status, stderr]).toEqual(['NOTESTS', expect.stringMatching(advice)]);
  });
});
