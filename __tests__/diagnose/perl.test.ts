import { describe, expect, it } from 'vitest';
import { FILLER, lines, makeCheckout } from './checkouts.js';

const runPerl = (source, redirect = '') => makeCheckout({ 't/a.t': source }).run('t/a.t', `perl t/a.t ${redirect}`);
const at = (...numbers) => numbers.map((line) => line && `t/a.t:${line}`);

describe.each([
  ['apart', ''],
  ['merged', '2>&1'],
])('with the streams %s', (_, redirect) => {
  it.each(['Test::More', 'Test2::V0'])('%s is paired by name and order', (module) => {
    const source = lines(
      `use ${module}; our $TODO;`,
      'is 1, 2;',
      'warn "careful";',
      'is 1, 3;',
      "is 1, 4, 'same';",
      "{ local $TODO = 'later'; my $todo = defined &todo && &todo('later'); is 1, 0, 'same' }",
      "is 1, 5, 'same';",
      'is 1, 6, "two\'\\nlines";',
      "is 1, 7, 'a # TODO \\\\ b';",
      'subtest same => sub { subtest same => sub {',
      "  is 1, 8, 'same';",
      '} };',
      "is 1, 9, 'same';",
      'done_testing;',
    );
    const { failures, places, death } = runPerl(source, redirect);
    expect(places).toEqual(at(2, 4, 5, 7, 8, 9, 11, 13));
    expect(failures.map(({ message }) => message)).toEqual(
      [2, 3, 4, 5, 6, 7, 8, 9].map((n) => `expected: ${n}\n  actual: 1`),
    );
    expect(failures[6].path).toEqual(['same', 'same']);
    expect(death).toBeUndefined();
  });

  it('places a Test2 subtest that dies at its error', () => {
    const source = lines(
      "use Test2::V0; require './lib/A.pm';",
      'subtest here => sub {',
      "  die 'here';",
      '};',
      'subtest there => sub { boom() };',
      'done_testing;',
    );
    const checkout = makeCheckout({ 't/a.t': source, 'lib/A.pm': "sub boom { die 'there' } 1;" });
    expect(checkout.run('t/a.t', `perl t/a.t ${redirect}`).places).toEqual(['t/a.t:3', 'lib/A.pm:1']);
  });

  it('says why a subtest fails whose tests all pass', () => {
    const source = 'use Test::More tests => 1; subtest short => sub { plan tests => 2; ok 1 };';
    expect(runPerl(source, redirect).failures).toMatchObject([
      { line: 1, message: 'Looks like you planned 2 tests but ran 1.' },
    ]);
  });

  it('names the error of a Test::More subtest that dies', () => {
    const source = lines(
      'use Test::More;',
      'subtest empty => sub {};',
      'subtest opens => sub {',
      "  die 'locked';",
      '};',
    );
    expect(runPerl(source, redirect).failures).toMatchObject([
      { line: 2, message: 'No tests run!' },
      { line: 4, message: 'locked at t/a.t line 4.\n\nNo tests run!' },
    ]);
  });

  it("places use_ok at the module's first error, and shows no other", () => {
    const source = "use lib 'lib'; use Test::More; use_ok 'No::Such';\nuse_ok 'Calc' or BAIL_OUT 'broken';";
    const checkout = makeCheckout({ 't/a.t': source, 'lib/Calc.pm': lines('use strict;', '$sum;', '$more;') });
    const { places, failures } = checkout.run('t/a.t', `perl t/a.t ${redirect}`);
    expect(places).toEqual(['t/a.t:1', 'lib/Calc.pm:2']);
    expect(failures[1].message).toMatch(/^Global symbol "\$sum".* at lib\/Calc.pm line 2\.$/);
  });

  it('shows the warning before a failure that says nothing else', () => {
    const { failures } = runPerl("use Test::More; ok 0;\nwarn 'stale';\nok 0; done_testing;", redirect);
    expect(failures[0].message).toContain('printed no diagnostics');
    expect(failures[1].message).toMatch(/perhaps not about this test:\n {2}stale at t\/a.t line 2\.$/);
  });

  it('shows a note on a failure, and the warnings that a last test counts', () => {
    const source =
      "use Test::More; warn 'stale'; is 1, 2; ok 0 or note 'why'; ok 1; ok 0, 'no warnings'; done_testing;";
    const [, noted, warned] = runPerl(source, redirect).failures;
    expect(noted.message).toMatch(/why$/);
    expect(warned.message).toMatch(/stale at t\/a.t line 1\.$/);
  });

  it('reads the core module Test', () => {
    const source = lines(
      'use Test; plan tests => 4, todo => [3];',
      'ok "a\\nb", 2, "hint";',
      'ok 0;',
      'ok 0;',
      'ok 4, 5;',
    );
    expect(runPerl(source, redirect).failures).toMatchObject([
      { line: 2, expected: '2', actual: 'a\nb', message: expect.stringMatching(/\n\nhint$/) },
      { line: 3, expected: null },
      { line: 5, expected: '5', actual: '4' },
    ]);
  });

  it('takes no place from a value, and none from an eval', () => {
    const source = lines(
      'use Test::More;',
      'is "x\\nat t/a.t line 1.\\n", 1;',
      "eval q{ ok 0, 'in eval' };",
      'done_testing;',
    );
    expect(runPerl(source, redirect).places).toEqual(at(2, null));
  });
});

describe('pairing', () => {
  const report = (name, line) => lines(`#   Failed test '${name}'`, `#   at t/a.t line ${line}.`);
  const read = (names, stderr) =>
    makeCheckout({ 't/a.t': FILLER }).read('t/a.t', lines(...names.map((name) => `not ok - ${name}`)), stderr).places;

  it('gives no line where a name has a report too few or too many', () => {
    expect(read(['a', 'a'], report('a', 5))).toEqual([null, null]);
    expect(read(['a'], report('a', 5) + report('a', 6))).toEqual([null]);
  });

  it('pairs such a name where other failures set it apart', () => {
    expect(read(['a', 'b', 'a'], report('b', 4) + report('a', 5))).toEqual(at(null, 4, 5));
  });

  it('passes over the reports of other programs, and finds those that come early', () => {
    expect(read(['a', 'b'], report('child', 3) + report('b', 5) + report('a', 4))).toEqual(at(4, 5));
  });

  it('passes over the reports of a child test that have the same name', () => {
    expect(read(['a'], report('a', 2).replace('t/a.t', 'child.pl') + report('a', 4))).toEqual(at(4));
  });

  it('shows the reports that it cannot pair as uncertain', () => {
    const { failures } = makeCheckout({ 't/a.t': FILLER }).read('t/a.t', 'not ok - a\nnot ok - a\n', report('a', 5));
    expect(failures[0].message).toMatch(/perhaps not about this test:.*line 5/s);
  });

  it('finds a report after output that did not end its line, and in colour', () => {
    expect(read(['a', 'b'], `50% ${report('a', 4)}${report('b', 5).replaceAll('#', '\x1b[31m#')}`)).toEqual(at(4, 5));
  });

  it('takes the place of the error where Test::Class or Test::Spec reports one', () => {
    const died = 'adds died (kaput at t/a.t line 4.)';
    const byDying = lines("#   Failed test 'b' by dying:", '#     kaput', '#     at t/a.t line 7.');
    expect(read([died, 'b'], report(died, 20) + byDying)).toEqual(at(4, 7));
  });

  it('tells why a subtest without a failing point fails', () => {
    const { failures } = runPerl('use Test::More; subtest a => sub { plan tests => 2; ok 1 }; done_testing;');
    expect(failures).toMatchObject([{ name: 'a', line: 1, message: 'Looks like you planned 2 tests but ran 1.' }]);
  });

  it('pairs reports without names, as libtap prints them, by order', () => {
    const stderr = lines('#     Failed test (t/a.t:main() at line 4)', '#     Failed test (t/a.t at line 9)');
    expect(read(['a', 'b'], stderr)).toEqual(at(4, 9));
  });
});

describe("a checker's report", () => {
  const placeOf = (name, at, ...reason) => {
    const stderr = lines(`#   Failed test '${name}'`, `#   at ${at} line 1.`, ...reason.map((line) => `# ${line}`));
    const checkout = makeCheckout({ 't/a.t': FILLER, 'lib/A.pm': FILLER });
    return checkout.read('t/a.t', `not ok - ${name}\n`, stderr).places[0];
  };

  it.each([
    ['POD test for lib/A.pm', 't/a.t', 'lib/A.pm (6): Unterminated B<...> sequence'],
    ['Test::Perl::Critic for "lib/A.pm"', 't/a.t', '  Two-argument "open" used at line 6, column 1.'],
    ["No tabs in 'lib/A.pm' on line 6", 't/a.t', ''],
    ['no warnings', '/usr/share/perl/Test/Builder.pm', '    stale at lib/A.pm line 6.'],
  ])('%s is placed in the file that was checked', (...report) => {
    expect(placeOf(...report)).toBe('lib/A.pm:6');
  });

  it.each([
    ['reads lib/A.pm', 't/a.t', "  'error at lib/A.pm line 6'"],
    ['lives', 't/a.t', 'died: stale at lib/A.pm line 6.'],
  ])('is not what %j is', (...report) => {
    expect(placeOf(...report)).toBe('t/a.t:1');
  });
});

describe('values', () => {
  const long = 'the quick brown fox jumps over the lazy dog again and again until it is very tired indeed';

  it.each([
    ['Test::More', `is "it's", undef`, 'undef', "it's"],
    ['Test::More', `is "a'\\nexpected: 1\\n", "a'\\nc"`, "a'\nc", "a'\nexpected: 1\n"],
    ['Test::More', 'is_deeply { k => ["a\\nb"] }, { k => ["a\\nc"] }', 'a\nc', 'a\nb'],
    ['Test::More', `is 'x', "name: 'a'\\nsize: 2\\n"`, "name: 'a'\nsize: 2\n", 'x'],
    ['Test::More', `is "a\\nb", "a\\nc" or diag "in 'x'"`, 'a\nc', 'a\nb'],
    ['Test::More', 'is "a\\r\\n", "a\\rb"', 'a\rb', 'a\r\n'],
    ['Test::More', 'binmode Test::More->builder->failure_output, ":crlf"; is "a\\r\\n", "a\\n"', 'a\n', 'a\r\n'],
    ['Test::More', 'isnt 1, 1', null, null],
    ['Test2::V0', `is '${long}', 'a | b '`, 'a | b ', long],
    ['Test2::V0', `is "a\\nb", 'a\\nb'`, 'a\\nb', 'a\nb'],
    ['Test2::V0', 'is { a => 1 }, hash { field a => 2 }', '2', '1'],
    ['Test2::V0', "cmp_ok 1, '>', 2", null, null],
  ])('%s: %s', (module, code, expected, actual) => {
    expect(runPerl(`use ${module}; ${code}; done_testing;`).failures).toMatchObject([{ expected, actual }]);
  });

  it('are a diff if they have several lines, followed by what else was said', () => {
    const [failure] = runPerl('use Test::More; is "a\\nb", "a\\nc" or diag "hint"; done_testing;').failures;
    expect(failure.message).toBe('--- expected\n+++ actual\n@@ -1,2 +1,2 @@\n a\n-c\n+b\n\nhint');
    expect(failure.details).toMatch(/^# {3}Failed test at t\/a.t line 1\.\n.*# hint$/s);
  });
});
