import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { git } from '../support/git.js';
import { project, sh, writeFiles } from '../support/project.js';
import { repository } from './repositories.js';
import { broken, changed, searchIn, settings, testOf, V3 } from './searches.js';

const UNSEEN = /^undecided: .*may not be seeing the experiments: it may have (lib\/Cart.pm|src\/total.sh) from/;

describe.concurrent('no culprit', () => {
  const findingOf = async (...given) => {
    const { report, findings } = await searchIn(...given);
    expect(report.culprits).toEqual([]);
    return `${findings['t/a.t'].finding}: ${findings['t/a.t'].reason}`;
  };

  it.each([
    ['vanishes', '[ $v1 = 1 ] || is check $v1 1'],
    ['is skipped', 'if [ $v1 = 1 ]; then n=2; echo "ok 2 - check # SKIP"; else is check $v1 1; fi'],
    ['gives its place to another', 'if [ $v1 = 1 ]; then is other 1 1; else is check $v1 1; fi'],
    ['is not reached', '[ $v1 = 1 ] && exit 3; is check $v1 1'],
    ['gives its place to a namesake', '[ $v1 = 1 ] || is check $v1 1; is check 1 1'],
  ])('is named where the failing test only %s', async (_, line) => {
    const root = changed(
      { 'lib/code.sh': 'v1=1\n', 't/a.t': testOf('is first 1 1', line) },
      { 'lib/code.sh': 'v1=2\n' },
    );
    expect(await findingOf(root)).toMatch(/^undecided: No part of the tested code's 1 hunk/);
  });

  it("is a test's own assertion, or its expected output", async () => {
    const test = (value) => testOf(`is one $v1 ${value}`, 'is file $v1 $(cat t/expected.txt)');
    const root = changed(
      { 'lib/code.sh': 'v1=1\n', 't/a.t': test(1), 't/expected.txt': '1' },
      { 'lib/code.sh': 'v1=1\nv2=2\n', 't/a.t': test(2), 't/expected.txt': '2' },
    );
    expect(await findingOf(root)).toMatch(/^undecided: .*a new test of new code/);
  });

  it.each([
    ["a module of the tests' own", 't/lib/checks.sh', (value) => `is one $v1 $((${value}))\n`, '. ./t/lib/checks.sh'],
    ['a file of any name', 't/data/one', (value) => `${value}\n`, 'is one $v1 $(cat t/data/one)'],
  ])('is an assertion or an expected value in %s', async (_, path, content, line) => {
    const root = changed(
      { 'lib/code.sh': 'v1=1\n', [path]: content(1), 't/a.t': testOf(line) },
      { [path]: content(2) },
    );
    expect(await findingOf(root)).toMatch(/^undecided: .*The test or its data is new or changed/);
  });

  it('is named for a failure that does not come again, or that takes turns', async () => {
    for (const failsAt of ['1', '1|2|3|4|5', '1|2|5|6', '1|2|4|6|8|10|12|14']) {
      const count = join(project(), 'count');
      const test = testOf(
        `echo >> ${count}; case $(wc -l < ${count} | tr -d ' ') in ${failsAt}) is luck 0 1;; *) is luck 1 1;; esac`,
      );
      const root = changed({ 'lib/code.sh': 'v1=1\n', 't/a.t': test }, { 'lib/code.sh': 'v1=2\n' });
      expect(await findingOf(root)).toMatch(/^unstable: /);
    }
  });

  it('is there where it fails the same way on the base, whether or not it uses the changed code', async () => {
    const root = changed(
      { 'lib/code.sh': settings(3, { 3: 0 }), 't/a.t': V3, 't/b.t': '#!/bin/sh\necho "not ok"; echo 1..1' },
      { 'lib/code.sh': settings(3, { 2: 0, 3: 0 }), 'README.md': 'new' },
    );
    const reason = `It fails the same way on ${git(root, 'rev-parse', 'HEAD^').slice(0, 7)}, without the change.`;
    const { findings, stdout } = await searchIn(root);
    expect(Object.values(findings)).toMatchObject([0, 1].map(() => ({ finding: 'fails-on-base', reason })));
    expect(stdout).toContain(`No culprit for t/a.t, t/b.t\n  ${reason}`);
  });

  it('means no blame for the base where it fails there in another way, or the dependencies changed', async () => {
    const base = { 'lib/code.sh': settings(3, { 3: 0 }), 't/a.t': V3, cpanfile: 'requires "A", 1;' };
    expect(await findingOf(changed(base, { 'lib/code.sh': settings(3, { 3: 9 }) }))).toMatch(
      /^undecided: .*another way/,
    );
    expect(await findingOf(changed(base, { cpanfile: 'requires "A", 2;' }))).toMatch(/^undecided: .*changing cpanfile/);
  });

  it('means no blame for the base where the tests do not see the experiments', async () => {
    const module = (value) => `package Cart; sub total { ${value} } 1;\n`;
    const test = (lib) =>
      `${lib} use lib 't/lib'; use Helper; use Test::More; use Cart; is Cart::total(), 1; done_testing;`;
    const make = (lib = '') =>
      changed(
        { '.gitignore': 'blib\n', 'lib/Cart.pm': module(1), 't/lib/Helper.pm': '1;', 't/a.t': test(lib) },
        { 'lib/Cart.pm': module(2) },
      );
    const installed = project({ 'Cart.pm': module(2) });
    const stale = make();
    writeFiles(stale, { 'blib/lib/Cart.pm': module(2) });
    expect(await findingOf(stale, ['-b'])).toMatch(UNSEEN);
    expect(await findingOf(stale, ['-b', '--build=true'])).toMatch(UNSEEN);
    expect(await findingOf(make(), ['--build=perl -c lib/Cart.pm'], { env: { PERL5LIB: installed } })).toMatch(UNSEEN);
    expect(await findingOf(make(`use lib '${installed}';`))).toMatch(UNSEEN);
  });

  it('means no blame for the base where only some of what the tests load is from the checkout', async () => {
    const module = (value) => `package Cart; sub total { ${value} } 1;\n`;
    const test = `use lib '${project({ 'Cart.pm': module(2) })}';\nuse Test::More;\nuse Cart;\nuse Tax;\nis Cart::total(), 1; done_testing;`;
    const root = changed({ 'lib/Cart.pm': module(1), 'lib/Tax.pm': '1;', 't/a.t': test }, { 'lib/Cart.pm': module(2) });
    expect(await findingOf(root, ['-l'])).toMatch(UNSEEN);
  });

  it.each([
    ['an installed program', 'echo 1..1; shop'],
    ['a server', 'echo 1..1; cat $OUTSIDE/answer # as from localhost'],
    ['a script among the tests', '. ./t/start.sh'],
  ])('means no blame for the base where the tests have the code through %s', async (_, line) => {
    const root = changed(
      { 'src/total.sh': 'echo ok\n', 't/start.sh': 'echo 1..1; . $OUTSIDE/total.sh\n', 't/a.t': sh(line) },
      { 'src/total.sh': 'echo not ok\n' },
    );
    const outside = project({ 'bin/shop': sh('echo not ok'), 'total.sh': 'echo not ok\n', answer: 'not ok\n' });
    const env = { OUTSIDE: outside, PATH: `${outside}/bin:${process.env.PATH}` };
    expect(await findingOf(root, ['t/a.t'], { env })).toMatch(UNSEEN);
  });

  it('can be found without Git, without the base, or without a build that works', async () => {
    const files = { 'lib/code.sh': settings(3, { 3: 0 }), 't/a.t': V3 };
    expect(await findingOf(project(files))).toMatch(/^undecided: The tests are not in a Git repository/);
    const shallow = project();
    git(shallow, 'clone', '--depth=1', `file://${broken()}`, '.');
    expect(await findingOf(shallow)).toMatch(/^undecided: The clone lacks the base.*fetch-depth: 2/);
    expect(await findingOf(repository(files), [], { base: [] })).toMatch(/^undecided: Nothing has changed since/);
    expect(await findingOf(broken(), ['--build=echo no compiler; exit 2'])).toMatch(
      /^undecided: .*status 2.*no compiler/,
    );
  });
});
