import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/tap/limits.js';
import { tapHarness } from '../support/processes.js';
import { project, readJson, readText } from '../support/project.js';

const MOST_BYTES = 256e6;
const REPORT_PEAK =
  "process.on('exit', () => require('node:fs').writeFileSync('peak', String(process.resourceUsage().maxRSS * 1024)));";

/** Runs a Perl program that prints something outsized, with every report on. */
async function survive(program) {
  const cwd = project({ 'a.t': program });
  writeFileSync(join(cwd, 'peak.cjs'), REPORT_PEAK);
  const args = [
    'a.t',
    '--report-directory',
    'out',
    '--report',
    'ctrf=out/ctrf.json',
    '--report',
    'tap-flat=out/flat.tap',
  ];
  const onSpawn = (child) => child.stderr.removeAllListeners('data').resume();
  const { status } = await tapHarness(cwd, args, { env: { NODE_OPTIONS: '--require ./peak.cjs' }, onSpawn });
  expect(Number(readText(cwd, 'peak'))).toBeLessThan(MOST_BYTES);
  const report = readJson(cwd, 'out/report.json');
  expect(status).toBe(report.status === 'FAIL' ? 1 : 0);
  return report;
}

const PASS = 'print "1..1\\nok 1\\n";';
const FAIL = 'print "TAP version 14\\n1..1\\nnot ok 1\\n";';
const flood = (text, times) => `print ${text} for 1 .. ${times};`;

describe('outsized output ends in bounded memory', () => {
  test.each([
    ['a plan of 888888888888', 'print "1..888888888888\\nok 1\\n";', 'FAIL', ['plan']],
    ['a point numbered 136211425', 'print "1..1\\nok 136211425\\n";', 'FAIL', ['parse']],
    ['a comment of 150 MB', `${PASS} print "# "; ${flood('"x" x 1e6', 150)}`, 'PASS', []],
    [
      'a failing point of 150 MB',
      `print "1..1\\nnot ok 1 - "; ${flood('"x" x 1e6', 150)} print " # TODO\\n";`,
      'FAIL',
      ['limit'],
    ],
    [
      '60 MB on stderr',
      `${FAIL} ${flood('STDERR "# at a.t line 1 " . "x" x 84 . "\\n"', 600_000)} exit 9;`,
      'FAIL',
      ['exit'],
    ],
    ['60 MB on one line of stderr', `${FAIL} ${flood('STDERR "x" x 1e6', 60)} exit 9;`, 'FAIL', ['exit']],
    [
      'a YAML block that never ends',
      `${FAIL} print "  ---\\n"; ${flood('"  key$_: " . "x" x 90 . "\\n"', 600_000)}`,
      'FAIL',
      [],
    ],
    [
      '3,000 nested subtests',
      'print "    " x $_, "ok 1\\n", "    " x $_, "1..1\\n" for reverse 0 .. 3000;',
      'FAIL',
      ['limit'],
    ],
    [
      'aliases that multiply',
      `print "TAP version 14\\npragma +strict\\n1..1\\nnot ok 1\\n  ---\\n  a0: &a0 x\\n";
       print "  a$_: &a$_ [", join(",", ("*a" . ($_ - 1)) x 9), "]\\n" for 1 .. 30; print "  actual: *a30\\n  ...\\n";`,
      'FAIL',
      ['limit'],
    ],
  ])('%s', async (_, program, status, kinds) => {
    const report = await survive(program);
    expect([report.status, report.files[0].problems.map(({ kind }) => kind)]).toEqual([status, kinds]);
  });

  test('300,000 blanks or brackets, wherever a pattern might backtrack', async () => {
    const program = `print "TAP version 14\\n";
      for my $run (map { $_ x 300_000 } " ", "\\t", "(", "[", "{", "\\\\", "#", "'", "1", ":") {
        print "not ok - a\${run}b\\n  ---\\n  actual: $run.\\n  ...\\n# at $run.\\nx$run.\\n";
        print STDERR "#   Failed test '$run\\n#   at $run.\\n#   got: $run.\\n$run.\\n";
      }
      print "1..10\\n"; exit 99;`;
    expect((await survive(program)).totals.failed).toBe(10);
  });

  test('20,000 failures all keep their place', async () => {
    const { failures } = await survive(`for my $n (1 .. 20000) {
      print "not ok $n - item $n\\n";
      printf STDERR "#   Failed test 'item %d'\\n#   at a.t line 2.\\n#          got: '%s'\\n#     expected: '%d'\\n", $n, "é" x 400, $n;
    } print "1..20000\\n";`);
    expect(failures.filter(({ line, expected }, index) => line === 2 && expected === `${index + 1}`)).toHaveLength(
      20_000,
    );
    expect(failures.at(-1).actual).toMatch(/^é+\[… cut\]$/);
  });

  test('one failure with 2 MB of multibyte text is cut between characters, with a mark', async () => {
    const { failures } = await survive(`use Test::More tests => 1;\nis "日本😀" x 200_000, "short", "long";`);
    expect(failures).toMatchObject([{ line: 2, expected: 'short' }]);
    expect(failures[0].actual).toMatch(/^[日本😀]+\[… cut\]/u);
    expect(Buffer.byteLength(failures[0].message)).toBeLessThanOrEqual(LIMITS.diagnosticBytes);
  });
});
