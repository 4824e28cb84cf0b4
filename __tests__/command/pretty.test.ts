import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { tapHarness } from '../support/processes.js';
import { FAILING, PASSING, printing, project, sh, writeFiles } from '../support/project.js';
import { inTerminal, plain, screenOf } from '../support/terminal.js';

const PRETTY = ['--formatter', 'pretty'];
const CART = `use Test::More;
my $total = 'a total of 100 euros';
is $total, 'a total of 107 euros', 'adds tax';
is "one\\ntwo and three\\n", "one\\ntwo or three\\n", 'lists';
done_testing;
`;
const WAITS = sh('echo 1..2', 'echo ok 1', 'until [ -e go ]; do sleep 0.05; done', 'echo ok 2');
const withoutTimes = (text) => text.replace(/[\d.]+ m?s\b/g, 'TIME');

describe.concurrent('in a pipe', () => {
  test('the rows of a loop are one entry, and no path names the machine', async () => {
    const cwd = project({
      't/loop.t': 'use Test::More;\nis $_, 0, "row $_" for 1 .. 3;\nrequire Broken;\n',
      'lib/Broken.pm': 'my $x = ;\n',
    });
    const { stdout } = await tapHarness(cwd, [...PRETTY, '-l', '--report', 'json=-']);
    expect(stdout).not.toContain(cwd);
    const shown = (await tapHarness(cwd, [...PRETTY, '-l'])).stdout;
    expect(shown.match(/●.*/g)).toEqual([expect.stringContaining('exited with status 255'), '● row 1 (3 failures)']);
    expect(shown).toContain('    - row 3: expected 0, actual 3\n');
  });

  test('it is plain, and has the place, the source, the values and the command', async () => {
    const cwd = project({
      't/cart.t': CART.replace(/^is "one.*\n/m, ''),
      't/ok.t': PASSING,
      '.proverc': '--formatter pretty',
    });
    const { status, stdout, stderr } = await tapHarness(cwd, []);
    expect([status, stderr]).toEqual([1, '']);
    expect(withoutTimes(stdout)).toBe(`✗ t/cart.t  1 of 1 test failed · TIME

  ● adds tax
    t/cart.t:3

      1 │ use Test::More;
      2 │ my $total = 'a total of 100 euros';
    > 3 │ is $total, 'a total of 107 euros', 'adds tax';
      4 │ done_testing;

    expected: a total of 107 euros
      actual: a total of 100 euros

  Run it again: tap-harness --norc --formatter pretty t/cart.t

✓ t/ok.t  1 test · TIME

Failed
  t/cart.t

FAIL: 1 failed, 1 passed (2 tests in 2 files, TIME)
`);
  });

  test('warnings are shown, flaky files are listed, and secrets are not', async () => {
    const flaky = sh('echo 1..1', 'if [ -e tried ]; then echo ok 1; else touch tried; echo not ok 1 - races; fi');
    const cwd = project({ 't/a.t': flaky, 't/b.t': sh('echo 1..1; echo ok 1 $MY_TOKEN', 'echo "old: $MY_TOKEN" >&2') });
    const { status, stdout } = await tapHarness(cwd, [...PRETTY, '--retries=1', '-v'], {
      env: { MY_TOKEN: 'hunter22' },
    });
    expect(stdout).toMatch(
      /^! t\/a.t {2}flaky: passed on attempt 2[\s\S]*old: \*\*\*[\s\S]*Flaky\n {2}t\/a.t {2}at first: races/,
    );
    expect([status, stdout.includes('hunter22')]).toEqual([0, false]);
  });

  test('one error that ends many files is shown once', async () => {
    const cwd = project({ 'lib/A.pm': 'package A;\nmy $x = ;\n', 't/a.t': 'use A;', 't/b.t': 'use A;' });
    const { stdout } = await tapHarness(cwd, [...PRETTY, '-l']);
    expect([stdout.match(/syntax error/g).length, stdout.match(/lib\/A.pm:2/g).length]).toEqual([1, 2]);
    expect(stdout).toContain('The same error as in t/a.t.');
  });

  test('it shows a merge, and a run under a plug-in', async () => {
    const cwd = project({ 't/cart.t': CART, 'none.mjs': '' });
    const ran = await tapHarness(cwd, [...PRETTY, '-Pnone.mjs', '--report-directory=out']);
    const merged = await tapHarness(cwd, [...PRETTY, '--merge-reports=out']);
    expect([ran.stdout.includes('> 3 │ is $total'), ran.stderr, merged.status]).toEqual([true, '', 1]);
    expect(withoutTimes(merged.stdout)).toBe(withoutTimes(ran.stdout));
  });
});

describe.concurrent('on a terminal', () => {
  test('a failure shows while others run, under a bar that is gone at the end', async () => {
    const cwd = project({ 't/cart.t': CART, 't/waits.t': WAITS });
    const terminal = inTerminal(cwd, [...PRETTY, '-j2']);
    await terminal.shows(/Run it again/);
    await terminal.shows(/━+─+ 1\/2 files · 1 failed · 3 tests · \d+ s\n {2}▸ t\/waits.t 1\/2/);
    writeFiles(cwd, { go: '' });
    expect(await terminal.ended).toBe(1);
    expect(screenOf(terminal.raw).filter((row) => /[━▸]/.test(row))).toEqual([]);
    expect(terminal.raw.match(/(?<=\x1b\[7m)\w+/g)).toEqual(['107', '100', 'or', 'and']);
  });

  test('the time left is given where durations are known', async () => {
    const cwd = project({
      't/waits.t': WAITS,
      '.prove': '---\ngeneration: 1\ntests:\n  t/waits.t:\n    elapsed: 600\nversion: 1\n...\n',
    });
    const terminal = inTerminal(cwd, PRETTY);
    await terminal.shows(/about \d+ min \d+ s left/);
    writeFiles(cwd, { go: '' });
    expect(await terminal.ended).toBe(0);
  });

  test.each([30, 100])('it fits %i columns, and has no colour under NO_COLOR', async (columns) => {
    const name = `${'漢字 '.repeat(30)}${'x'.repeat(150)}`;
    const cwd = project({
      't/a.t': printing(`1..1\nnot ok 1 - ${name}\n# ${name}`),
      't/cart.t': CART,
      [`t/${'long'.repeat(30)}.t`]: PASSING,
    });
    const terminal = inTerminal(cwd, PRETTY, { columns, env: { NO_COLOR: '1' } });
    await terminal.ended;
    const rows = plain(terminal.raw.replaceAll('\x1b[J', '\n')).split('\n');
    expect(rows.filter((row) => stringWidth(row) >= columns && !row.includes('Run it again'))).toEqual([]);
    expect(terminal.raw).not.toMatch(/\x1b\[[\d;]*m/);
  });

  test("a test's escape codes cannot drive it", async () => {
    const codes = '\\033[2J\\033]0;title\\007\\033c\\302\\2332J\\010';
    const cwd = project({
      't/a.t': sh(`printf '1..1\\nnot ok 1 - a${codes}\\n# b${codes}\\n'`, `printf 'c${codes}\\n' >&2`, 'exit 9'),
      't/b.t': sh(`printf '1..0 # SKIP d${codes}\\n'`, `printf 'e${codes}\\n' >&2`),
      't/c\x1b[2J.t': FAILING,
      't/d.t': sh(`printf 'Bail out! f${codes}\\n'`),
    });
    const terminal = inTerminal(cwd, [...PRETTY, '-v']);
    await terminal.ended;
    expect(terminal.raw.replace(/\x1b\[(?:[\d;]+m|[AJ])/g, '')).not.toMatch(/[\0-\x09\x0b\x0c\x0e-\x1f\x80-\x9f]/);
  });
});
