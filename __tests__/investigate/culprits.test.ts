import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commit, git } from '../support/git.js';
import { appears, tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText, writeFiles } from '../support/project.js';
import { repository, snapshotOf } from './repositories.js';
import { changed, expectTrue, searchIn, settings, testOf } from './searches.js';

const V3 = testOf('is one $v1 1', 'is three $v3 3');
/** Twelve hunks, of which the one on line 5 is wrong. */
const broken = (tests = { 't/a.t': V3 }) =>
  changed({ 'lib/code.sh': settings(12), ...tests }, { 'lib/code.sh': settings(12, { 3: 4 }, '; :') });

describe('a culprit', () => {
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
    expect((await searchIn(root, ['--build', 'cp src/code.sh lib'])).places).toEqual(['src/code.sh:5-5']);
    expect(readText(root, 'lib/code.sh')).toBe(settings(3, { 3: 0 }));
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

describe('no culprit', () => {
  const findingOf = async (...given) => {
    const { report, findings } = await searchIn(...given);
    expect(report.culprits).toEqual([]);
    return `${findings['t/a.t'].finding}: ${findings['t/a.t'].reason}`;
  };

  it.each([
    ['vanishes', '[ $v1 = 1 ] || is check $v1 1'],
    ['is skipped', 'if [ $v1 = 1 ]; then n=2; echo "ok 2 - check # SKIP"; else is check $v1 1; fi'],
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

  it('is named for a failure that does not come again, or that takes turns', async () => {
    for (const failsAt of ['1', '1|2|5|6', '1|2|4|6|8|10|12|14']) {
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
    const unseen = /^undecided: .*may not be seeing the experiments: it may have lib\/Cart.pm from/;
    expect(await findingOf(stale, ['-b'])).toMatch(unseen);
    expect(await findingOf(stale, ['-b', '--build=true'])).toMatch(unseen);
    expect(await findingOf(make(), ['--build=perl -c lib/Cart.pm'], { env: { PERL5LIB: installed } })).toMatch(unseen);
    expect(await findingOf(make(`use lib '${installed}';`))).toMatch(unseen);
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
