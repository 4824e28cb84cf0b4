import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { project, readText } from '../support/project.js';
import { FAILING, IS_WINE, node, PASSING, statuses, tapHarness } from './windows.js';

describe.concurrent('the command', () => {
  test('places the failures of Perl and of node:test', async () => {
    const example = (name) => [name, readText(ROOT, 'examples/project', name)];
    const names = ['lib/Cart.pm', 'lib/Coupon.pm', 't/cart.t', 't/coupon.t', 'web/price.mjs', 'web/price.test.mjs'];
    const cwd = project(Object.fromEntries(names.map(example)));
    const { status, stdout, report } = await tapHarness(cwd, ['-lj2', 't', 'web\\*.test.mjs']);
    expect(report.failures.map(({ file, line }) => [file, line > 0])).toEqual([
      ['t/cart.t', true],
      ['web/price.test.mjs', true],
    ]);
    expect([status, stdout]).toEqual([1, expect.stringContaining('Result: FAIL')]);
  });

  test('places a death in a module, in files with CRLF', async () => {
    const cwd = project({
      'lib/Cart.pm': 'package Cart;\r\nsub total {\r\n  die "no items";\r\n}\r\n1;\r\n',
      't/a.t': 'use Test::More;\r\nuse Cart;\r\nok 1;\r\nCart::total();\r\n',
    });
    const { report } = await tapHarness(cwd, ['-l']);
    expect(JSON.stringify(report.files[0])).toContain('"file":"lib/Cart.pm","line":3');
  });

  test('gives every verdict', async () => {
    const cwd = project({
      't/exits.t': `${PASSING}exit 3;`,
      't/flaky.t': 'print "1..1\\n", mkdir("tried") ? "not ok\\n" : "ok\\n";',
      't/recorded.tap': '1..1\r\nok 1\r\n',
      't/shebang.t': '#!/usr/bin/env node\nconsole.log("1..1\\nok")',
      't/short.t': 'print "1..2\\nok\\n";',
      't/skipped.t': 'print "1..0 # SKIP no database\\n";',
      't/taint.t':
        '#!/usr/bin/perl -T\nuse Scalar::Util "tainted"; print "1..1\\n", tainted($0) ? "ok\\n" : "not ok\\n";',
      't/todo.t': 'print "1..1\\nnot ok # TODO later\\n";',
    });
    const { report } = await tapHarness(cwd, ['-j3', '--retries', '1', 't/*']);
    expect(report.files.map(({ status }) => status).join(' ')).toBe(
      'failed flaky passed passed failed skipped passed passed',
    );
  });

  test('stops at a bail-out', async () => {
    const { status, report } = await tapHarness(
      project({ 't/a.t': 'print "Bail out! no database\\n";', 't/b.t': PASSING }),
      [],
    );
    expect([status, statuses(report)]).toEqual([255, { 't/a.t': 'failed', 't/b.t': 'not-run' }]);
  });

  test('passes all of a long output on', async () => {
    const cwd = project({ 't/a.t': 'print "1..20000\\n"; print "ok $_ - \\xe2\\x98\\x83\\n" for 1..20000;' });
    const { stdout, status } = await tapHarness(cwd, ['-v']);
    expect([status, stdout.match(/^ok \d+ - ☃/gm).length]).toEqual([0, 20000]);
  });

  test('writes every report, twice over, and an archive', async () => {
    const cwd = project({ 't/a.t': FAILING });
    const args = ['--report-directory', 'out\\all', '--report', 'ctrf=out\\ctrf.json', '-a', 'out\\tap.tgz'];
    for (const _ of [1, 2]) expect((await tapHarness(cwd, args)).status).toBe(1);
    expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['all', 'ctrf.json', 'tap.tgz']);
    expect(readText(cwd, 'out/all/junit.xml')).toMatch(/<testsuite [^>]*file="t\/a.t"/);
    expect(readText(cwd, 'out/all/results.tap')).toContain('not ok 1 - adds tax');
  });

  test('merges its shards', async () => {
    const cwd = project({ 't/a.t': PASSING, 't/b.t': FAILING });
    for (const index of [1, 2]) await tapHarness(cwd, ['--shard', `${index}/2`, '--report-directory', `r\\${index}`]);
    const { report } = await tapHarness(cwd, ['--merge-reports', 'r\\1', '--merge-reports', 'r\\2']);
    expect(statuses(report)).toEqual({ 't/a.t': 'passed', 't/b.t': 'failed' });
  });

  test('starts tests the ordinary way when asked to preload', async () => {
    const { status, stderr } = await tapHarness(project({ 't/a.t': PASSING }), ['--preload', 'Test::More']);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/preload/i)]);
  });

  test('shows a failure with its source, stops at it, and writes the page', async () => {
    const cwd = project({ 't/a.t': FAILING, 't/b.t': PASSING });
    const args = ['--formatter', 'pretty', '--fail-fast', '--report', 'html=out\\report.html'];
    const { stdout, report } = await tapHarness(cwd, args);
    expect(stdout).toMatch(/t\/a\.t:2.*is 100, 107/s);
    expect(statuses(report)).toEqual({ 't/a.t': 'failed', 't/b.t': 'not-run' });
    expect(readText(cwd, 'out/report.html')).toContain('adds tax');
  });

  test.runIf(IS_WINE)('says that it needs Git to find a culprit', async () => {
    const { status, report } = await tapHarness(project({ '.git/HEAD': '', 't/a.t': FAILING }), ['--find-culprit']);
    expect([status, report.files[0].investigation]).toEqual([
      1,
      { finding: 'undecided', reason: expect.stringMatching(/git/i) },
    ]);
  });

  test('loads a plug-in by its path', async () => {
    const cwd = project({ 't/a.t': PASSING, 'my/plugin.mjs': 'export function load() { console.log("plugged in"); }' });
    expect((await tapHarness(cwd, ['-P', '.\\my\\plugin.mjs'])).stdout).toContain('plugged in');
  });
});

test('the library runs tests, and splits a string of switches', async () => {
  const script = `const { Harness } = await import(require('node:url').pathToFileURL(process.argv[1]));
    const results = await new Harness({ switches: '-Imy\\\\mods' }).runTests(['t\\\\a.t']);
    process.exitCode = results.allPassed ? 0 : 1;`;
  const cwd = project({ 'my/mods/Answer.pm': '1;', 't/a.t': `use Answer; ${PASSING}` });
  const { status } = await node(cwd, ['-e', `(async () => { ${script} })()`, join(ROOT, 'dist/library/index.js')]);
  expect(status).toBe(0);
});
