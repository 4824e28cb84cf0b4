import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { FAILING, PASSING, statuses, tapHarness } from './windows.js';

const FLAKY = 'use Answer; print "1..1\\n", mkdir("tried") ? "not ok\\n" : "ok\\n";';
const SUITE = {
  'my lib/Answer.pm': '1;',
  't/a b.t': FLAKY,
  't/b.t': FAILING,
  't/taint.t': `#!perl -T\nuse Answer; ${PASSING}`,
};
/** What `make test` runs. */
const MAKE_TEST = `perl "-MExtUtils::Command::MM" "-MTest::Harness" "-e" "undef *Test::Harness::Switches; test_harness(0, 'my lib')" t\\*.t`;

describe.concurrent('wrap', () => {
  // Only a test that was handed over can be tried again.
  test.each([
    ['prove', ['--wrap', 'prove -j2 -I "my lib" t']],
    ["make's command", ['--wrap', MAKE_TEST]],
    ['a script for cmd.exe', ['--shell', 'cmd', '--wrap', 'set PERL5LIB=%CD%\\my lib\nprove t']],
  ])("reaches Perl's harness through %s", async (_, args) => {
    const { status, report } = await tapHarness(project(SUITE), ['--retries', '1', ...args]);
    expect(statuses(report)).toEqual({ 't/a b.t': 'flaky', 't/b.t': 'failed', 't/taint.t': 'passed' });
    expect(report.failures).toMatchObject([{ file: 't/b.t', line: 2, actual: '100' }]);
    expect([status, report.files[1].rerun]).toEqual([1, expect.stringMatching(/ t\/b\.t$/)]);
  });

  test('goes on after a batch file, and stops at a failure, as on other systems', async () => {
    const cwd = project({ 't/a.t': PASSING, 'xt/b.t': FAILING });
    const { report } = await tapHarness(cwd, ['--wrap', '# both suites\nprove t\nprove xt\nmkdir went-on']);
    expect(statuses(report)).toEqual({ 't/a.t': 'passed', 'xt/b.t': 'failed' });
    expect(existsSync(join(cwd, 'went-on'))).toBe(false);
  });

  test('fails with a script that fails after its tests have passed', async () => {
    const { status, report } = await tapHarness(project({ 't/a.t': PASSING }), ['--wrap', 'prove t\nperl -e "exit 3"']);
    expect([status, report.status, report.totals.passed]).toEqual([1, 'FAIL', 1]);
  });
});
