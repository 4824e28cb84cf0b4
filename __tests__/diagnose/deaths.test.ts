import { describe, expect, it } from 'vitest';
import { FILLER, lines, makeCheckout, placeOf } from './checkouts.js';

const LIBRARY = {
  'lib/Bad.pm': lines('use strict;', '$y = 1;'),
  'lib/Cart.pm': lines('package Cart; use Carp;', 'sub boom { confess "kaput" }', '1;'),
  'lib/cart.js': lines('', "exports.boom = () => { throw new Error('kaput'); };"),
};
const INTERPRETERS = { t: 'perl -Ilib', js: 'node', mjs: 'node', sh: 'sh', bash: 'bash' };

describe.each([
  ['apart', ''],
  ['merged', '2>&1'],
])('with the streams %s', (_, redirect) => {
  const deathOf = (extension, source) => {
    const test = `a.${extension}`;
    return makeCheckout({ ...LIBRARY, [test]: source }).run(test, `${INTERPRETERS[extension]} ${test} ${redirect}`)
      .death;
  };

  it.each([
    ['t', 'use Test::More;\nmy $x = ;\nok(1', 'a.t:2', /^syntax error/],
    ['t', 'use Test::More;\nuse No::Such;', 'a.t:2', /^Can't locate No\/Such.pm/],
    ['t', 'my $x = 1\n# comment\nmy $y;', 'a.t:3', /^syntax error/],
    ['t', 'use Bad;', 'lib/Bad.pm:2', /^Global symbol/],
    ['t', 'use strict;\n$x = 1;\n$y = 1;', 'a.t:2', /^Global symbol "\$x".*line 2\.$/],
    ['js', "console.log('Bail out! Unhandled');\nthrow new Error('kaput');", 'a.js:2', /^Error: kaput$/],
    ['t', 'use Test::More; use Cart; is 1, 2;\nwarn "first";\nCart::boom();', 'lib/Cart.pm:2', /^kaput.*a.t line 3$/s],
    ['t', 'use Test::More tests => 2; ok 1;\ndie "midway";', 'a.t:2', /^midway at a.t line 2.$/],
    ['t', 'use Test::More tests => 2;\ndie "at once";', 'a.t:2', /^at once at a.t line 2.$/],
    ['t', 'use Test::More; ok 1; done_testing;\ndie "after all";', 'a.t:2', /^after all at a.t line 2.$/],
    ['t', 'use Test2::V0; ok 1;\ndie "two\\nlines";', 'a.t:2', /^two\nlines/],
    ['t', 'use Test::More; ok 1;\nwarn "first";\ndie "no database\\n";', null, /^no database$/],
    ['t', '\ndie "long ", "x " x 20_000;', 'a.t:2', /^long x/],
    ['js', '\nconst a = ;', 'a.js:2', /^SyntaxError/],
    ['js', "\nrequire('nope');", 'a.js:2', /^Error: Cannot find module 'nope'/],
    ['mjs', "\nimport './nope.js';", 'a.mjs:2', /Cannot find module/],
    ['js', "console.log('ok');\nrequire('./lib/cart').boom();", 'lib/cart.js:2', /^Error: kaput$/],
    ['js', "\nthrow 'text';", 'a.js:2', /^text$/],
    ['sh', 'echo ok; set -e\nno-such-command', 'a.sh:2', /not found/],
    ['bash', 'echo 1..1\nif then', 'a.bash:2', /^a.bash: line 2: syntax error/],
  ])('a .%s file dies of %j', (extension, source, place, message) => {
    const death = deathOf(extension, source);
    expect(placeOf(death)).toBe(place);
    expect(death.message).toMatch(message);
  });

  it.each([
    ['t', 'use Test::More tests => 2; ok 1; warn "careful";'],
    ['t', 'use Test::More tests => 2; is 1, 2; warn "careful";'],
    ['t', 'use Test::More; ok 1; warn "careful"; exit 3;'],
    ['t', 'use Test::More tests => 2; ok 1; warn "careful"; exit 3;'],
    ['t', 'use Test::More; ok 1; warn "careful"; kill 9, $$;'],
    ['t', 'use Test::More; warn "careful"; BAIL_OUT "no database";'],
    ['js', "console.log('1..1'); console.error(new Error('logged'));"],
    ['sh', "echo 'not ok'; echo 'a.sh:1: error: 1 != 2' >&2; exit 2"],
  ])('a .%s file gives no cause with %j', (extension, source) => {
    expect(deathOf(extension, `${source}\n`)).toBeUndefined();
  });
});

describe('other programs', () => {
  const deathOf = (stdout, stderr, exitCode) =>
    makeCheckout({ 't/a.x': FILLER }).read('t/a.x', stdout, stderr, { exitCode }).death;

  it.each([
    ['GLib', 'Bail out! My:ERROR:t/a.x:7:f: assertion failed (1 == 2)\n', '**\n', null, /^assertion failed/],
    ['C', 'not ok\n', "a: t/a.x:7: main: Assertion `1 == 2' failed.\n", null, /Assertion/],
    ['Lua', '', 'lua: t/a.x:7: no\nstack traceback:\n\t[C]: in ?\n', 1, /^no$/],
    [
      'Lua after a report',
      'not ok\n',
      '#     Failed test (t/a.x at line 2)\nlua: t/a.x:7: no\nstack traceback:\n',
      1,
      /^no$/,
    ],
    [
      'Ruby',
      'ok\n',
      "t/a.x:7:in `f': no (RuntimeError)\nmore\n\tfrom t/a.x:9:in `<main>'\n",
      1,
      /^no \(RuntimeError\)\nmore$/,
    ],
    ['Java', 'ok\n', 'log\nException in thread "main" Error: no\n\tat A.f(a.x:7)\n', 1, /^Exception .* no$/],
    [
      'a sanitizer',
      'ok\n',
      lines('==1==ERROR: AddressSanitizer: overflow', '    #0 0x1 in f t/a.x:7', '', '    #0 0x2 in g t/a.x:2'),
      1,
      /overflow$/,
    ],
    [
      'GCC',
      '',
      lines('t/a.x:2:1: warning: w', 't/a.x:7:3: error: one', '    7 | x', 't/a.x:9:1: error: two'),
      2,
      /one\n.* x$/,
    ],
    [
      'GCC between tests',
      'ok\n',
      lines('t/a.x:7:3: error: one', 't/a.x:9:1: error: two', 'make: *** [Makefile:2: a.o] Error 1'),
      2,
      /one$/,
    ],
    ['make', '1..0\n', 't/a.x:7: *** missing separator.  Stop.\n', 2, /missing separator/],
    ['Meson', '1..0\n', 't/a.x:7:0: ERROR: Unknown function\n\nA full log is in a file\n', 1, /Unknown function$/],
    [
      'Perl under make',
      '1..0\n',
      lines(
        'perl t/a.x',
        'no at t/a.x line 7.',
        'make[1]: *** [Makefile:2: all] Error 2',
        "make[1]: Leaving directory '/x'",
      ),
      2,
      /no at t.a.x line 7\.$/,
    ],
    [
      'a Rust panic',
      'ok\n',
      lines("thread 'main' panicked at t/a.x:7:1:", 'no', 'stack backtrace:', ...Array(9).fill('  0: f')),
      101,
      /:\nno$/,
    ],
    [
      'Go',
      'ok\n',
      lines('panic: no', '', 'goroutine 1 [running]:', 'main.f()', '\t@ROOT@/t/a.x:7 +0x1d'),
      2,
      /^panic: no$/,
    ],
    ['Tcl', '1..1\n', lines('no', '    while executing', '    (file "t/a.x" line 7)'), 1, /^no\n/],
    [
      'Python quoting Perl',
      '',
      lines('Traceback (most recent call last):', '  File "t/a.x", line 7, in f', 'OSError: no at t/a.x line 2.'),
      1,
      /^OSError/,
    ],
    ['TypeScript', 't/a.x(7,3): error TS2304: no name\n', '', 2, /no name$/],
    [
      'Rust',
      '',
      lines('error[E0425]: no value', ' --> t/a.x:7:3', '  |', '7 | x', '', 'error: aborting'),
      101,
      /^error.E0425.*x$/s,
    ],
    ['bats', '', '1..1\nnot ok 1 bats-gather-tests\n# @ROOT@/t/a.x: line 7: syntax error\n', 1, /syntax error/],
    [
      'psql',
      'ok\n',
      'psql:t/a.x:7: ERROR:  no table\npsql:t/a.x:8: ERROR:  current transaction is aborted\n',
      0,
      /no table$/,
    ],
    [
      'Python',
      '',
      lines(
        'Traceback (most recent call last):',
        '  File "t/a.x", line 2, in <module>',
        '  File "t/a.x", line 7, in f',
        '    g()',
        'NameError: g',
      ),
      1,
      /^NameError: g$/,
    ],
  ])('%s dies at its place', (_, stdout, stderr, exitCode, message) => {
    expect(deathOf(stdout, stderr, exitCode)).toEqual({
      file: 't/a.x',
      line: 7,
      message: expect.stringMatching(message),
    });
  });

  it('gives the last words of one that fails before its first point', () => {
    expect(deathOf('', 'cannot connect\n', 2)).toEqual({ file: null, line: null, message: 'cannot connect' });
  });

  it('does not blame the stack of the last failure for a crash', () => {
    expect(deathOf('not ok 1\n  Error: no\n      at f (t/a.x:7:1)\n', '', 9)).toBeUndefined();
  });
});
