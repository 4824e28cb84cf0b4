import { describe, expect, it } from 'vitest';
import { lines, makeCheckout } from './checkouts.js';

const linesFound = (source, names) =>
  makeCheckout({ test: lines(...source) })
    .read('test', lines(...names.map((name) => (name.startsWith('#') ? name : `not ok - ${name}`))))
    .failures.map(({ line }) => line);

describe('the search for a name', () => {
  it('finds whole titles, however they are quoted', () => {
    const source = [
      "test_expect_success 'adds more' '",
      "# test_expect_success 'adds' '",
      "test_expect_success GZIP 'adds' '",
      "test_expect_success 'don'\\''t' '",
      'test_expect_success "say \\"hi\\" # now" \'',
      'test_expect_success \\',
      "  'next line' '",
      "test_expect_success setup '",
    ];
    const names = ['adds', "don't", 'say "hi" # now', 'next line', 'setup', 'more'];
    expect(linesFound(source, names)).toEqual([3, 4, 5, 7, 8, null]);
  });

  it('prefers a title to a value, and takes no value for a title', () => {
    const source = [
      "test('white', (t) => {",
      "  t.is(name, 'white');",
      "  t.is(name, 'blue');",
      "for (const name of ['red'])",
    ];
    expect(linesFound(source, ['white', 'blue', 'red'])).toEqual([1, null, null]);
  });

  it('finds the last argument of a call where there are no titles', () => {
    const source = ["SELECT is(1, 2, 'it''s one');", "  FROM a', $$second$$", "SELECT is('data', 1);"];
    expect(linesFound(source, ["it's one", 'second', 'data'])).toEqual([1, 2, null]);
  });

  it('looks neither in block comments nor in the rows of a table', () => {
    const sql = [
      ...['/*', "SELECT ok(x, 'row 1');", '*/', '/* One line. */'],
      ...['INSERT INTO a VALUES', "  (1, 'alice'),", "  (2, 'total');"],
      "SELECT is(1, 2, 'total');",
    ];
    expect(linesFound(sql, ['row 1', 'alice', 'total'])).toEqual([null, null, 8]);
    expect(linesFound(['case $1 in', '  /*) ;;', 'esac', "test_expect_success 'a' '"], ['a'])).toEqual([4]);
  });

  it('finds the call of a function that declares a test', () => {
    const source = [
      'function check(title) {',
      '  test(title, f);',
      '}',
      "check('white');",
      "t.true(re.test('white'));",
    ];
    expect(linesFound(source, ['white'])).toEqual([4]);
  });

  it('accepts no name that is there twice', () => {
    expect(linesFound(["SELECT ok(x, 'a');", "SELECT ok(y, 'a' || '');"], ['a'])).toEqual([null]);
    expect(linesFound(["it('b', f);"], ['a > b'])).toEqual([null]);
    expect(linesFound(["it('a', f);", "it('a', g);"], ['a'])).toEqual([null]);
    expect(linesFound(["SELECT ok(x, 'a');", "SELECT ok(y, 'a');"], ['a'])).toEqual([null]);
  });

  it('finds the last of joined titles', () => {
    const source = ["describe('the cart', () => {", "  it('times out', f);"];
    expect(linesFound(source, ['the cart times out', 'a.js > the cart > times out', 'other times out'])).toEqual([
      2,
      2,
      null,
    ]);
  });

  it('finds titles from which Mocha has dropped a #', () => {
    const source = ["describe('#push()', () => {", "  it('fixes #12', f);"];
    expect(linesFound(source, ['push() fixes 12'])).toEqual([2]);
  });

  it('takes a function for a test only by its name, or by the argument that cmocka gives it', () => {
    const source = ['static void parse(char *text) {', 'static void crashes(void **state) {', 'def test_b():'];
    expect(linesFound(source, ['parse', 'crashes', 'a.py::test_b # unexpected success'])).toEqual([null, 2, 3]);
  });

  it("finds Catch2's FAIL by its message", () => {
    const source = ['TEST_CASE("one") {', '  FAIL_CHECK("first");', '  FAIL("second");', '  FAIL(reason);', '}'];
    const messages = ["1 message: 'first'", "2 messages: 'n := 1' and 'second'", "1 message: 'reason'"];
    const output = messages.flatMap((text) => ['# one', `explicitly with ${text}`]);
    expect(linesFound(source, output)).toEqual([2, 3, 1]);
  });

  it('finds a function, and a GLib path', () => {
    const source = [
      'static void test_a(void **s);',
      'static void',
      'test_a (void **s)',
      '  unit_test(test_a),',
      '  g_test_add_func ("/x/a", f);',
    ];
    expect(linesFound(source, ['test_a', '/x/a - why'])).toEqual([3, 5]);
  });

  it("finds Catch2's expression in its test case, or else the test case", () => {
    const source = [
      ...['TEST_CASE("one") {', '  CHECK(n == 1);', '  CHECK_FALSE(f(")",', '    2));', '}'],
      ...['SCENARIO("two")', '{', '  REQUIRE( n==1 );', '  CHECK(ok);', '  CHECK(ok);', '}'],
    ];
    const output = [
      ...['# one', '!(f(")", 2)) for: !true', '# Scenario: two', "n==1 for: 2 == 1 with 1 message: 'x'"],
      ...['# Scenario: two', 'ok for: false', '# elsewhere', 'n == 1 for: 0 == 1'],
    ];
    expect(linesFound(source, output)).toEqual([3, 8, 6, null]);
  });

  it('looks in the sources of a binary, and in the files that a command names', () => {
    const checkout = makeCheckout({
      'tests/a.cpp': lines('TEST_CASE("one") {', '  CHECK(n == 1);', '}'),
      binary: Buffer.from('\x7fELF\0/usr/include/x.cpp\0tests/a.cpp\0'),
    });
    const output = lines('# one', 'not ok 1 - n == 1 for: 2 == 1');
    expect(checkout.read('binary', output).failures).toMatchObject([
      { file: 'tests/a.cpp', line: 2, message: '2 == 1' },
    ]);
    expect(checkout.read(undefined, output, '', { command: "'./binary' -r tap" }).places).toEqual(['tests/a.cpp:2']);
  });

  it('looks in all the tests where nothing names a file, for a name that is in one of them and is no plain word', () => {
    const checkout = makeCheckout({
      'test/a.js': lines("it('adds up', f);", "it('is shared', f);", "it('works', f);"),
      'test/b.js': lines("it('is shared', f);"),
      'test/old.tap': lines("'adds up'"),
      'docs/example.js': lines("it('adds up', f);", "it('is no test', f);"),
    });
    const output = lines(...['adds up', 'is shared', 'works', 'is no test'].map((name) => `not ok - ${name}`));
    expect(checkout.read(undefined, output, '', { command: 'npm test' }).places).toEqual([
      'test/a.js:1',
      null,
      null,
      null,
    ]);
    expect(checkout.read('test/b.js', output).places).toEqual([null, 'test/b.js:1', null, null]);
  });

  it('finds the only string that a computed name can come from, unless it is built for another line', () => {
    const source = [
      'ok(n == 0, "drains %d of %zu items", n, all);',
      'snprintf(name, sizeof name, "row %d", n);',
      'ok(n, "%s: %d", name, n);',
      'ok(n, "opens %s", name);',
      'ok(n, "opens %s twice", name);',
      'name="vault $n"',
    ];
    const names = ['drains 1 of 2 items', 'row 1', 'a: 1', 'opens a', 'opens a twice', 'vault 9', 'drains 1 items'];
    expect(linesFound(source, names)).toEqual([1, null, null, 4, null, null, null]);
    const shell = ['test_expect_success "packs $n files" \'', '  grep "reads $n files" log'];
    expect(linesFound(shell, ['packs 3 files', 'reads 3 files'])).toEqual([1, null]);
  });

  it('finds the test in a name that says it timed out', () => {
    expect(linesFound(['Test(queue, slow, .timeout = 1) {'], ['queue::slow timed out'])).toEqual([1]);
  });

  it('passes over the call that would have reported a pass', () => {
    const source = ['if (n) result_pass("maps a page\\n");', 'else result_fail("maps a page\\n");'];
    expect(linesFound(source, ['maps a page'])).toEqual([2]);
  });

  it('finds a format, a method, a title after `it` or in an attribute, and a function that an attribute marks', () => {
    expect(linesFound(['result(ok, "is 100%% full\\n");'], ['is 100% full'])).toEqual([1]);
    expect(linesFound(['  def test_price'], ['ShopTest#test_price'])).toEqual([1]);
    expect(linesFound(["describe('Shop', f)", "it('lends', f)"], ['Shop it lends'])).toEqual([2]);
    const source = ["@TestFixture('Bank')", "  @Test('adds')", '  add() {}', '  @Test()', '  public closes() {'];
    expect(linesFound(source, ['Bank > adds', 'Bank > closes'])).toEqual([2, 5]);
  });
});
