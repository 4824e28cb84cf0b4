import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commit } from '../support/git.js';
import { appears, tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText, writeFiles } from '../support/project.js';
import { repository, snapshotOf } from './repositories.js';
import { broken, changed, expectTrue, searchIn, settings, testOf, V3 } from './searches.js';

describe.concurrent('a culprit', () => {
  it('is named by its line, tried on the other files, and shown before the summary', async () => {
    const root = broken({ 't/a.t': V3, 't/b.t': testOf('is again $v3 3', 'is twice $v3$v3 33'), 't/c.t': PASSING });
    const before = [snapshotOf(root), snapshotOf(join(root, '.git'))];
    const temporary = project();
    const { report, places, findings, stdout, status } = await searchIn(root, ['-j2'], { env: { TMPDIR: temporary } });
    expect(places).toEqual(['lib/code.sh:5-5']);
    expect(report.culprits[0]).toMatchObject({ failures: [0, 1, 2], files: ['t/a.t', 't/b.t'] });
    expect(findings['t/a.t']).toMatchObject({
      finding: 'culprit',
      reason: 'Undoing the change at lib/code.sh:5 makes it pass.',
    });
    expect(Object.keys(findings)).toEqual(['t/a.t', 't/b.t']);
    expect(findings['t/a.t'].runs).toBeLessThanOrEqual(15);
    expect(stdout).toMatch(
      /Searching for the culprit in 12 hunks.*Culprit: lib\/code.sh:5\n {2}Undoing this change makes 3 failing tests in 2 files pass\.\n\n {2}-v3=3\n {2}\+v3=4; :\n\n {2}The first of them: three \(t\/a.t\).*Test Summary Report/s,
    );
    expect([status, report.totals.failed, report.files[0].attempts]).toEqual([1, 3, 1]);
    expect([snapshotOf(root), snapshotOf(join(root, '.git'))]).toEqual(before);
    expect(readdirSync(temporary)).toEqual([]);
    await expectTrue(root, report);
  });

  it('is one of two independent bugs, each with its own failures', async () => {
    const root = changed(
      { 'lib/code.sh': settings(8), 't/a.t': testOf('is two $v2 2', 'is seven $v7 7') },
      { 'lib/code.sh': settings(8, { 2: 0, 7: 0 }, '; :') },
    );
    const { report, places } = await searchIn(root);
    expect(places).toEqual(['lib/code.sh:3-3', 'lib/code.sh:13-13']);
    expect(report.culprits).toMatchObject([
      { failures: [0], files: [] },
      { failures: [1], files: [] },
    ]);
    await expectTrue(root, report);
  });

  it('is the one line that was altered in code that moved to another file', async () => {
    const body = (indent, sign) =>
      ['total() {', 'net=$1', 'tax=$2', `sum=$((net ${sign} tax))`, 'echo $sum', '}\n'].join(`\n${indent}`);
    const root = changed(
      { 'lib/code.sh': `${settings(9)}${body('', '+')}`, 't/a.t': testOf('is total $(total 2 1) 3') },
      { 'lib/code.sh': `. ./lib/total.sh\n${settings(9)}`, 'lib/total.sh': body('  ', '-') },
    );
    const { report, places, stdout } = await searchIn(root);
    expect(places).toEqual(['lib/total.sh:4-4']);
    expect(stdout).toContain('  -  sum=$((net + tax))\n  +  sum=$((net - tax))\n');
    await expectTrue(root, report);
  });

  it('is found beside new tests that need the change, and says what undoing costs', async () => {
    const root = changed(
      { 'lib/code.sh': 'v1=1\n', 't/a.t': testOf('is old $v1 1') },
      { 'lib/code.sh': 'v1=2 v2=2\n:\nv3=3\n', 't/a.t': testOf('is old $v1 1', 'is new "$v2" 2', 'is newer "$v3" 3') },
    );
    const { report, places } = await searchIn(root);
    expect(places).toEqual(['lib/code.sh:1-1']);
    expect(report.culprits[0]).toMatchObject({ failures: [0], files: [], broken: 1 });
  });

  it('may be work that is not committed: a deleted file, or one that Git does not know', async () => {
    const root = repository({
      'lib/code.sh': 'v1=1; for part in lib/parts/*.sh; do . "./$part"; done\n',
      'lib/parts/a.sh': ':\n',
      'lib/logo.bin': Buffer.from([0, 1]),
      't/a.t': testOf('is one $v1 1'),
      't/b.t': testOf('is logo $(ls lib | grep -c logo) 1'),
    });
    writeFiles(root, { 'lib/parts/b.sh': 'v1=2\n' });
    rmSync(join(root, 'lib/logo.bin'));
    const { report, places } = await searchIn(root, [], { base: [] });
    expect(places.sort()).toEqual(['lib/logo.bin:1-1', 'lib/parts/b.sh:1-1']);
    await expectTrue(root, report);
  });

  it('explains a Perl file that died, through an absolute PERL5LIB and with preloading', async () => {
    const module = (line) => `package Cart;\nuse strict;\n${line}\n1;\n`;
    const root = changed(
      {
        'lib/Cart.pm': module('sub total { 1 }'),
        't/a.t': 'use Test::More; use Cart; is Cart::total(), 1; done_testing;',
      },
      { 'lib/Cart.pm': module('sub total { $unknown }') },
    );
    const { report, places } = await searchIn(root, ['--preload=Test::More'], { env: { PERL5LIB: join(root, 'lib') } });
    expect(places).toEqual(['lib/Cart.pm:3-3']);
    expect(report.culprits[0]).toMatchObject({ failures: [], files: ['t/a.t'] });
  });

  it('is looked for first where a file died, among hunks that need each other', async () => {
    const module = (name, check) =>
      `package Cart;\nuse strict;\nsub total {\nmy $${name} = 0;\n${`1;\n$${name}++;\n`.repeat(30)}${check}return $${name};\n}\n1;\n`;
    const root = changed(
      { 'lib/Cart.pm': module('sum', ''), 't/a.t': 'use Test::More; use Cart; is Cart::total(), 30; done_testing;' },
      { 'lib/Cart.pm': module('net', "if ($net > 0) {\n  die 'negative';\n}\n") },
    );
    const { places, findings } = await searchIn(root, ['-l']);
    expect(places).toEqual(['lib/Cart.pm:65-67']);
    expect(findings['t/a.t'].runs).toBeLessThanOrEqual(15);
  });

  it('mends tests whose names tell of a value, a class or a temporary file', async () => {
    const module = (value) => `package Cart; sub new { ${value ? 'bless {}' : 'undef'} } sub total { 1${value} } 1;\n`;
    const test = `use Test::More; use Cart; my $total = Cart::total();
      isa_ok(Cart->new, 'Cart'); is $total, 11, "total is $total"; ok $total == 11, "wrote /tmp/cart$$"; done_testing;`;
    const { report } = await searchIn(
      changed({ 'lib/Cart.pm': module(1), 't/a.t': test }, { 'lib/Cart.pm': module(0) }),
      ['-l'],
    );
    expect(report.culprits).toMatchObject([{ failures: [0, 1, 2], files: ['t/a.t'] }]);
  });

  it('makes a file pass that node:test could not load, and counts no test that is gone', async () => {
    const root = changed(
      {
        'lib/cart.cjs': 'exports.total = 1;\n',
        'test/a.test.cjs':
          "const cart = require('../lib/cart.cjs'); require('node:test')('has a total', () => cart.total);",
      },
      { 'lib/cart.cjs': 'exports.total = unknown;\n' },
    );
    const { report, places } = await searchIn(root, ['--wrap', 'node --test --test-reporter=tap']);
    expect(places).toEqual(['lib/cart.cjs:1-1']);
    expect(report.culprits).toMatchObject([{ failures: [], files: [report.files[0].name] }]);
  });

  it("may be in the tests' own library or input, and in a folder named spec among the sources", async () => {
    const root = changed(
      {
        'lib/code.sh': '. ./src/spec/flags.sh; . ./t/lib/shop.sh\n',
        'src/spec/flags.sh': 'v1=1\n',
        't/lib/shop.sh': 'v2=2\n',
        't/data/cart': 'a\n',
        't/a.t': testOf('is one $v1 1', 'is two $v2 2', 'is items $(grep -c . t/data/cart) 1'),
      },
      { 'src/spec/flags.sh': 'v1=0\n', 't/lib/shop.sh': 'v2=0\n', 't/data/cart': 'b\nc\n' },
    );
    expect((await searchIn(root)).places.sort()).toEqual([
      'src/spec/flags.sh:1-1',
      't/data/cart:1-1',
      't/lib/shop.sh:1-1',
    ]);
  });

  it('is found for a command, from a folder within the repository', async () => {
    const root = changed(
      { 'app/lib/code.sh': settings(3), 'app/t/a.t': V3 },
      { 'app/lib/code.sh': settings(3, { 3: 0 }) },
    );
    const { places, report } = await searchIn(join(root, 'app'), ['--run', 'sh t/a.t']);
    expect(places).toEqual(['lib/code.sh:5-5']);
    expect(report.culprits[0].patch).toContain('a/app/lib/code.sh');
  });

  it('is found through build, whose output in the checkout stays as it was', async () => {
    const root = changed(
      { '.gitignore': 'lib\n', 'src/code.sh': settings(3), 't/a.t': V3 },
      { 'src/code.sh': settings(3, { 3: 0 }) },
    );
    writeFiles(root, { 'lib/code.sh': settings(3, { 3: 0 }) });
    // As a configured build does, it knows where it was configured.
    writeFiles(root, { 'lib/build': `cp ${root}/src/code.sh '${root}/lib'\n` });
    expect((await searchIn(root, ['--build', 'sh lib/build'])).places).toEqual(['src/code.sh:5-5']);
    expect(readText(root, 'lib/code.sh')).toBe(settings(3, { 3: 0 }));
  });

  it('is found under wrap, where make copies to blib and only the failing file runs again', async () => {
    const runs = join(project(), 'runs');
    const module = (value) => `package Cart;\nsub total { ${value} }\n1;\n`;
    const root = changed(
      {
        '.gitignore': 'blib\nMakefile\nMYMETA.*\npm_to_blib\n',
        'Makefile.PL': "use ExtUtils::MakeMaker; WriteMakefile(NAME => 'Cart', VERSION => 1);",
        'lib/Cart.pm': module(1),
        't/a.t': 'use Test::More; use Cart; is Cart::total(), 1; done_testing;',
        't/b.t': `open my $log, '>>', '${runs}'; print $log 'ran'; print "ok\\n1..1\\n";`,
      },
      { 'lib/Cart.pm': module(2) },
    );
    const { places } = await searchIn(root, ['--wrap', 'test -e Makefile || perl Makefile.PL; make test']);
    expect([places, readText(runs), readText(root, 'blib/lib/Cart.pm')]).toEqual([
      ['lib/Cart.pm:2-2'],
      'ran',
      module(2),
    ]);
  });

  it('is tried on the other files by jobs and exclusive, and changes no count of retries', async () => {
    const marks = project();
    const alone = testOf(
      `mkdir ${marks}/busy || touch ${marks}/met; sleep 0.05; rmdir ${marks}/busy`,
      'is three $v3 3',
    );
    const root = broken({ 't/a.t': V3, 't/db-1.t': alone, 't/db-2.t': alone });
    const { report, places } = await searchIn(root, ['-j3', '--exclusive=t/db-*.t', '--retries=1']);
    expect([places, report.culprits[0].files]).toEqual([['lib/code.sh:5-5'], ['t/a.t', 't/db-1.t', 't/db-2.t']]);
    expect([report.files.map(({ attempts }) => attempts), readdirSync(marks)]).toEqual([[2, 2, 2], []]);
  });

  it('is found though an experiment hangs', async () => {
    const code = (a, b, c) => `ready=${a}\n:\nuntil [ $ready = ${b} ]; do sleep 1; done\n:\nv1=1 v3=${c}\n`;
    const root = changed({ 'lib/code.sh': code(1, 1, 3), 't/a.t': V3 }, { 'lib/code.sh': code(2, 2, 0) });
    expect((await searchIn(root)).places).toEqual(['lib/code.sh:5-5']);
  });

  it('has no secret in its patch, and is joined with its like in a merge', async () => {
    const tests = { 't/a.t': V3, 't/b.t': V3 };
    const root = changed(
      { 'lib/code.sh': settings(3), ...tests },
      { 'lib/code.sh': settings(3, { 3: 'hunter2hunter2' }) },
    );
    const [env, out] = [{ API_TOKEN: 'hunter2hunter2' }, project()];
    for (const shard of [1, 2])
      await searchIn(root, [`--shard=${shard}/2`, `--report-directory=${out}/${shard}`], { env });
    const { stdout } = await tapHarness(out, ['--merge-reports=1', '--merge-reports=2', '--report-directory=all']);
    expect(readJson(out, 'all/report.json').culprits).toMatchObject([{ failures: [0, 1], isPatchAltered: true }]);
    expect(stdout).toContain('makes 2 failing tests in 2 files pass');
    expect(JSON.stringify(snapshotOf(out))).not.toContain('hunter2');
  });
});

describe('a search', () => {
  /** The test hangs in the copy, once it has said so. */
  function hanging() {
    const marks = project();
    const root = broken({
      't/a.t': testOf(
        `[ -e ${marks}/first ] && { touch ${marks}/again; sleep 60; }; touch ${marks}/first`,
        'is three $v3 3',
      ),
    });
    return { root, marks };
  }

  it('keeps to its time', async () => {
    const { findings, status } = await searchIn(hanging().root, ['--culprit-timeout=1']);
    expect(findings['t/a.t']).toMatchObject({ finding: 'undecided', reason: expect.stringContaining('(1 s) ran out') });
    expect(status).toBe(1);
  });

  it.each([
    ['SIGINT', 'The search was cancelled.'],
    ['SIGKILL', 'The search for the culprit was stopped before its end.'],
  ])('loses no report to %s, and leaves the checkout as it was', async (signal, reason) => {
    const { root, marks } = hanging();
    const before = [snapshotOf(root), snapshotOf(join(root, '.git'))];
    const onSpawn = (child) => appears(marks, 'again').then(() => child.kill(signal));
    const { report } = await searchIn(root, [], { onSpawn });
    expect(report).toMatchObject({ status: 'FAIL', cancelled: false, files: [{ investigation: { reason } }] });
    expect([snapshotOf(root), snapshotOf(join(root, '.git'))]).toEqual(before);
  });

  it('does not start after a run that passed, and writes standard output once', async () => {
    const root = changed({ 't/a.t': PASSING }, { a: '1' });
    const { report } = await searchIn(root, ['--build=touch "$MARK"'], { env: { MARK: join(root, 'built') } });
    expect([report.culprits, existsSync(join(root, 'built'))]).toEqual([undefined, false]);
    commit(root, { 'lib/code.sh': '', 't/a.t': V3 });
    expect(JSON.parse((await searchIn(root, ['--report=json=-'])).stdout).status).toBe('FAIL');
  });
});
