import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, project, readText, writeFiles } from '../support/project.js';
import { AT_THE_BUG, BUG, CART, MAKEFILE_PL, outOfReach, perlTest, recipeFor, wrap } from './wrapping.js';

const STATUSES = { 't/a.t': 'passed', 't/b.t': 'skipped', 't/cart.t': 'failed' };
const META = {
  name: 'Cart',
  version: '1.0',
  abstract: 'a cart',
  author: ['unknown'],
  license: ['perl_5'],
  dynamic_config: 0,
  generated_by: 'hand',
  release_status: 'stable',
  'meta-spec': { version: 2 },
};
const DIST_INI = {
  'dist.ini': `name = Cart\nversion = 1.0\nauthor = unknown\nlicense = Perl_5\ncopyright_holder = unknown
[GatherDir]\n[MakeMaker]\n[PodSyntaxTests]\n[ExtraTests]\n`,
};
const TOOLS = {
  MakeMaker: [MAKEFILE_PL, recipeFor('MakeMaker')],
  'Module::Build': [
    {
      'Build.PL':
        "use Module::Build;\nModule::Build->new(module_name => 'Cart', dist_author => 'x')->create_build_script",
    },
    recipeFor('Module::Build'),
  ],
  'Module::Build::Tiny': [
    { 'Build.PL': 'use Module::Build::Tiny;\nBuild_PL();\n', 'META.json': JSON.stringify(META) },
    recipeFor('Module::Build'),
  ],
  cpanm: [MAKEFILE_PL, recipeFor('cpanm')],
  'prove in a Makefile': [{ Makefile: `test:\n\t${recipeFor('prove')}\n` }, 'make test'],
  'a harness of its own': [
    { 'harness.pl': 'use TAP::Harness;\nexit TAP::Harness->new({ lib => ["lib"] })->runtests(<t/*.t>)->has_errors;\n' },
    'perl harness.pl',
  ],
};

describe.concurrent("Perl's tools", { timeout: 120_000 }, () => {
  test.each(Object.entries(TOOLS))(
    '%s has each file by its name, and a command to rerun it',
    async (_, [files, script]) => {
      const { report, statuses, status, cwd } = await wrap(
        { ...CART, ...BUG, ...files },
        `{\n${script}\n} || { touch failed; exit 1; }`,
      );
      expect(statuses).toEqual(STATUSES);
      expect(report).toMatchObject({ failures: [AT_THE_BUG], totals: { passed: 3, failed: 1 }, problems: [] });
      expect([status, existsSync(join(cwd, 'failed'))]).toEqual([1, true]);

      const rerun = () => run('sh', ['-c', report.files[2].rerun], { cwd });
      expect((await rerun()).stdout).toContain('not ok 2 - adds tax');
      writeFiles(cwd, { 'lib/Cart.pm': CART['lib/Cart.pm'].replace('100', '100 + 7') });
      await run('touch', ['-d', '+5 seconds', 'lib/Cart.pm'], { cwd });
      expect((await rerun()).status).toBe(0);
    },
  );

  test("dzil's copy maps back to the repository, also when it has been removed", async () => {
    const green = await wrap({ ...CART, ...DIST_INI }, recipeFor('Dist::Zilla'));
    expect(green.statuses).toEqual({ 't/a.t': 'passed', 't/author-pod-syntax.t': 'passed', 't/b.t': 'skipped' });
    const { report, cwd } = await wrap({ ...CART, ...BUG, ...DIST_INI }, recipeFor('Dist::Zilla'));
    expect(report.failures).toMatchObject([AT_THE_BUG]);
    expect((await run('sh', ['-c', report.files.at(-1).rerun], { cwd })).stdout).toContain('not ok 2 - adds tax');
  });

  test.each([
    ['make disttest', 'make manifest disttest'],
    ['a tarball', 'make manifest dist && cpanm --test-only Cart-1.0.tar.gz'],
    ['a copy with further lines', 'make manifest distdir; cd Cart-1.0; sed -i 1G lib/Cart.pm; prove -l t'],
  ])("a place in the release is the checkout's: %s", async (_, script) => {
    const files = {
      'lib/Cart.pm': CART['lib/Cart.pm'].replace('100', 'die "no stock"'),
      't/a.t': CART['t/a.t'],
      ...MAKEFILE_PL,
    };
    const { report } = await wrap(files, `perl Makefile.PL\n${script}`);
    expect(report.files).toMatchObject([{ name: 't/a.t', cause: { file: 'lib/Cart.pm', line: 4 } }]);
  });

  test('cover still collects coverage', async () => {
    const files = { 'lib/Cart.pm': CART['lib/Cart.pm'], 't/a.t': CART['t/a.t'], ...MAKEFILE_PL };
    const { statuses, stdout, status } = await wrap(files, recipeFor('Devel::Cover'));
    expect([statuses, status]).toEqual([{ 't/a.t': 'passed' }, 0]);
    expect(stdout).toMatch(/Cart\.pm +100\.0/);
  });

  test('coverage of the harness leaves our part of it out', async () => {
    const script = 'PERL5OPT=-MDevel::Cover=-silent,1,-coverage,statement prove t/b.t\ncover -report text';
    const { stdout, statuses } = await wrap(CART, script);
    expect(statuses).toEqual({ 't/b.t': 'skipped' });
    expect(stdout).toMatch(/t\/b\.t +100\.0/);
    expect(stdout).not.toContain('Harness.pm');
  });

  test.each([
    ['in reach', (script) => script],
    ['out of reach', (script) => outOfReach(`export HOME=$PWD/.home; ${script}`)],
  ])("the tests of a dependency that cpanm installs are not the project's: %s", async (_, place) => {
    const mirror = project({
      'Dep-1/Makefile.PL': "use ExtUtils::MakeMaker;\nWriteMakefile(NAME => 'Dep', VERSION => 1);\n",
      'Dep-1/lib/Dep.pm': 'package Dep; 1;',
      'Dep-1/t/a.t': perlTest('ok 1'),
      'Dep-1/t/dep.t': perlTest('ok 1'),
      'modules/02packages.details.txt': 'File: index\n\nDep 1 A/AB/ABC/Dep-1.tar.gz\n',
    });
    const pack = 'mkdir -p authors/id/A/AB/ABC; tar czf authors/id/A/AB/ABC/Dep-1.tar.gz Dep-1; gzip modules/*';
    await run('sh', ['-c', pack], { cwd: mirror });
    const install = `cpanm -v --mirror file://${mirror} --mirror-only -l local Dep`;
    const { statuses, stdout, report } = await wrap(CART, place(`${install}; prove -lv t`));
    expect(stdout).toMatch(/t\/dep\.t \.+ ok/);
    expect(statuses).toEqual({ 't/a.t': 'passed', 't/b.t': 'skipped' });
    expect(report.totals.passed).toBe(2);
  });

  test("an installer still finds the harness's version", async () => {
    const static_ = 'Module::Metadata->new_from_module("TAP::Harness")->version';
    const script = `perl -MModule::Metadata -le 'print ${static_}; require TAP::Harness; print TAP::Harness->VERSION'`;
    expect((await wrap({}, script)).stdout).toMatch(/^(\d\.\d+)\n\1\n/);
  });
});

describe.concurrent('prove', () => {
  test("keeps its .proverc with Perl's plug-ins, its --exec, its state and its archive", async () => {
    const { statuses, cwd, stdout } = await wrap(
      {
        '.proverc': '-PMine\n--exec sh\n--ext .sh\n--state=save\n',
        'inc/App/Prove/Plugin/Mine.pm': 'package App::Prove::Plugin::Mine; sub load { $ENV{FROM} = "plug-in" } 1;',
        't/a.sh': 'echo 1..1; echo "ok 1 - $FROM $1"',
      },
      'PERL5LIB=inc prove -v -a out.tgz t :: argument',
    );
    expect(statuses).toEqual({ 't/a.sh': 'passed' });
    expect(stdout).toContain('ok 1 - plug-in argument');
    expect(readText(cwd, '.prove')).toContain('t/a.sh');
    expect((await run('tar', ['xzOf', 'out.tgz', 't/a.sh'], { cwd })).stdout).toBe('1..1\nok 1 - plug-in argument\n');
  });

  test('gives tests the variables and switches that it always did', async () => {
    const dump =
      'print STDERR map "$_\\n", @INC, map "$_=$ENV{$_}", sort grep !/^TAP_HARNESS_PROCESS|^_$|SHLVL/, keys %ENV';
    const cwd = project({ 't/a.t': perlTest(dump, 'ok 1'), 't/taint.t': `#!perl -T\n${perlTest(dump, 'ok 1')}` });
    const script = 'prove -l -Iextra t 2>seen';
    const env = { HOME: '/nowhere', PERL_CPANM_OPT: '', PERL5LIB: '/own', PERL5OPT: '-Mstrict', NAME: 'Grüße' };
    await run('bash', ['-c', script], { cwd, env });
    const plain = readText(cwd, 'seen');
    expect((await wrap(cwd, script, [], { env })).report.totals.passed).toBe(2);
    expect(readText(cwd, 'seen')).toBe(plain);
  });

  test('reads a .tap file, and stops at a file that is missing', async () => {
    const files = { 'a.tap': '1..1\nok\n', 't/a.t': PASSING };
    const { statuses, status, report } = await wrap(files, 'prove a.tap t/gone.t t/a.t || true');
    expect([status, statuses]).toEqual([1, { 'a.tap': 'passed' }]);
    expect(report.problems).toEqual([
      expect.stringMatching(/^The harness could not start t\/gone\.t: Cannot detect[^<]*$/),
    ]);
  });

  test("is the one to give -l to, if the project's module is not found", async () => {
    const { report } = await wrap(CART, 'prove t');
    expect(report.files[0].cause.message).toMatch(/have the wrapped command put lib on Perl's path, as prove -l does/);
  });

  test('is the cure for a Perl module in a .proverc', async () => {
    const { stderr, status } = await tapHarness(project({ '.proverc': '-Mlocal::lib\n', 't/a.t': PASSING }), []);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/-M in \.proverc names local::lib.*wrap: prove/)]);
  });

  test("a harness that another runner's test starts is left alone", async () => {
    const files = {
      'a.bats': '@test "fails" {\n  run prove inner\n  [ $status = 1 ]\n}\n',
      'inner/x.t': perlTest('ok 0'),
    };
    expect((await wrap(files, 'bats a.bats')).statuses).toEqual({ 'bats a.bats': 'passed' });
  });

  test.each([
    ['a process', 'like `prove inner/x.t 2>&1`, qr/Result: FAIL/'],
    ['an object', 'use TAP::Harness; ok(TAP::Harness->new({ verbosity => -3 })->runtests("inner/x.t")->has_errors)'],
  ])('a test that is run by itself may have a harness of its own, as %s', async (_, statement) => {
    const { statuses } = await wrap({ 't/a.t': perlTest(statement), 'inner/x.t': FAILING }, 'perl t/a.t');
    expect(statuses).toEqual({ 'perl t/a.t': 'passed' });
  });

  test('a harness that has loaded Test::More is no test', async () => {
    const script = `perl -MTest::More -MTAP::Harness -e 'note 1; TAP::Harness->new->runtests("t/a.t")'`;
    expect((await wrap({ 't/a.t': FAILING }, script)).statuses).toEqual({ 't/a.t': 'failed' });
  });

  test('a harness that a test starts is left alone', async () => {
    const { statuses } = await wrap(
      { 't/outer.t': perlTest('like `prove inner/x.t 2>&1`, qr/Result: FAIL/'), 'inner/x.t': perlTest('ok 0') },
      'prove -v t',
    );
    expect(statuses).toEqual({ 't/outer.t': 'passed' });
  });
});
