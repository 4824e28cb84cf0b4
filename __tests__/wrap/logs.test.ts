import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readJson, readText, sh, writeFiles } from '../support/project.js';
import { perlTest, recipeFor, wrap } from './wrapping.js';

const ASSERTS = '#include <assert.h>\nint main(void) {\n  assert(1 + 1 == 3);\n}\n';
const SCRIPTS = {
  't/good.tap.sh': printing('1..2\nok 1\nok 2 # SKIP no'),
  't/bad.pl': `#!/usr/bin/env perl\n${perlTest('ok 1', 'is 100, 107, "adds tax"')}`,
  't/bails.tap.sh': printing('1..1\nBail out! no'),
  't/known.tap.sh': printing('1..1\nnot ok 1'),
  't/todo.tap.sh': printing('1..1\nok 1 # TODO later'),
  't/plain.sh': printing('1..1\nnot ok 1 - only an example'),
  't/skips.sh': sh('exit 77'),
  't/xfail.sh': sh('exit 1'),
  't/xpass.sh': sh('exit 0'),
  't/asserts.c': ASSERTS,
};
const STATUSES = ['passed', 'failed', 'failed', 'passed', 'failed', 'passed', 'passed', 'passed', 'failed', 'failed'];
const NAMES = Object.keys(SCRIPTS).map((path) => /\w+(?=\.)/.exec(path)[0]);
const FAILURES = [
  { name: 'adds tax', file: 't/bad.pl', line: 4, expected: '107', actual: '100' },
  { name: 'asserts', file: 't/asserts.c', line: 3 },
];

function expectTheSuite(report) {
  const statusOf = (name) => report.files.find((file) => new RegExp(`\\b${name}\\b`).test(file.name))?.status;
  expect(NAMES.map(statusOf)).toEqual(STATUSES);
  expect(report.totals).toMatchObject({ files: 10, passed: 3, failed: 3, skipped: 2, todo: 3 });
  expect(report.failures).toEqual(expect.arrayContaining(FAILURES.map((each) => expect.objectContaining(each))));
}

async function reportOf(cwd, files) {
  await tapHarness(cwd, [...files, '--report', 'json=read.json']);
  return readJson(cwd, 'read.json');
}

describe.concurrent('meson', { timeout: 120_000 }, () => {
  const declare = (path, index) => {
    const program = path.endsWith('.c') ? `executable('asserts', '${path}')` : `find_program('${path}')`;
    const protocol = /tap|\.pl/.test(path) ? 'tap' : 'exitcode';
    return `test('${NAMES[index]}', ${program}, protocol: '${protocol}', should_fail: ${/known|\/x/.test(path)})\n`;
  };

  test("each test has meson's meaning; the log is read once, and its environment is not published", async () => {
    const cwd = project({
      ...SCRIPTS,
      'meson.build': `project('p', 'c')\n${Object.keys(SCRIPTS).map(declare).join('')}`,
    });
    const env = { INNOCENT: 'not-for-the-report' };
    const { report } = await wrap(cwd, recipeFor('meson'), ['--report-directory', 'out'], {
      env,
    });
    expectTheSuite(report);
    expect(readText(cwd, 'build/meson-logs/testlog.json')).toContain(env.INNOCENT);
    const published = readdirSync(join(cwd, 'out'), { recursive: true, withFileTypes: true }).filter((each) =>
      each.isFile(),
    );
    for (const { parentPath, name } of published) expect(readText(parentPath, name)).not.toContain(env.INNOCENT);
    expectTheSuite(await reportOf(cwd, ['build/meson-logs/testlog.json']));

    expect((await wrap(cwd, 'cp -r build copy')).report.status).toBe('NOTESTS');
    const { rerun } = report.files.find(({ name }) => name.includes('bad'));
    expect((await run('sh', ['-c', rerun], { cwd })).stdout).toMatch(/1\/1 bad +(?:FAIL|ERROR)/);
  });

  test('a second call does not hide the first, nor a quiet one its tests', async () => {
    const build = "project('p')\ntest('a', find_program('a'), protocol: 'tap')\ntest('b', find_program('b'))\n";
    const cwd = project({ a: FAILING, b: PASSING, 'meson.build': build });
    const { statuses } = await wrap(
      cwd,
      'meson setup build\nmeson test -C build a || true\nmeson test -C build b >/dev/null',
    );
    expect(statuses).toEqual({ a: 'failed', b: 'passed' });
  });

  test("beside Perl's harness, a silent failure counts, and a log that is elsewhere is missed aloud", async () => {
    const build = "project('p')\ntest('a', find_program('a'), protocol: 'tap')\n";
    const all = sh('prove t', 'meson setup build >/dev/null', 'meson test -C build >/dev/null', 'true');
    const cwd = project({ a: FAILING, all, 't/b.t': PASSING, 'meson.build': build });
    expect((await wrap(cwd, './all')).statuses).toEqual({ 't/b.t': 'passed', a: 'failed' });
    const { report } = await wrap(cwd, 'prove t; printf "Ok: 1\\nFull log written to /app/meson-logs/testlog.txt\\n"');
    expect(report.warnings).toEqual([expect.stringContaining("meson's tests are missing")]);
  });

  test('a failing program that prints TAP has its points shown, whatever its protocol', async () => {
    const cwd = project({
      't/bad.pl': SCRIPTS['t/bad.pl'],
      'meson.build': "project('p')\ntest('bad', find_program('t/bad.pl'))\n",
    });
    expect((await wrap(cwd, 'meson setup build\nmeson test -C build')).report.failures).toMatchObject([FAILURES[0]]);
  });

  test('a log that is none is an error that does not quote it', async () => {
    const cwd = project({ 'testlog.json': '{"env": {"KEY": "private"' });
    const report = await reportOf(cwd, ['testlog.json']);
    expect(report.files).toMatchObject([
      { status: 'failed', problems: [{ message: expect.stringContaining('line 1') }] },
    ]);
    expect(JSON.stringify(report)).not.toContain('private');
  });
});

describe.concurrent('automake', { timeout: 120_000 }, () => {
  test("each test has automake's meaning, and only this command's logs are read", async () => {
    const tests = Object.keys(SCRIPTS).map((path) => path.replace(/\.c$/, '').replace('.tap.sh', '.test'));
    const driver = "env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/tap-driver.sh";
    const cwd = project({
      ...Object.fromEntries(Object.entries(SCRIPTS).map(([path, text]) => [path.replace('.tap.sh', '.test'), text])),
      'configure.ac': `AC_INIT([p], [1])\nAM_INIT_AUTOMAKE([foreign subdir-objects no-dependencies])\nAC_PROG_CC
AC_REQUIRE_AUX_FILE([tap-driver.sh])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n`,
      'Makefile.am': `TEST_EXTENSIONS = .test .pl\nTEST_LOG_DRIVER = ${driver}\nPL_LOG_DRIVER = ${driver}
check_PROGRAMS = t/asserts\nTESTS = ${tests.join(' ')}\nXFAIL_TESTS = t/known.test t/xfail.sh t/xpass.sh\n`,
    });
    const { report } = await wrap(cwd, 'autoreconf -i\nmkdir build; cd build\n../configure\nmake -j2 check VERBOSE=1');
    expectTheSuite(report);
    expectTheSuite(await reportOf(cwd, ['build/t/*.trs']));

    const { rerun } = report.files.find(({ name }) => name === 't/bad.pl');
    expect((await wrap(cwd, rerun)).statuses).toEqual({ 't/bad.pl': 'failed' });
    expect((await wrap(cwd, 'mkdir kept; cp build/t/*.trs build/t/*.log kept')).report.status).toBe('NOTESTS');
    const cleaned = await wrap(cwd, `${rerun} >log || true\nmake -C build clean\ncat log`);
    expect(cleaned.report.problems).toEqual([expect.stringContaining('summary counts failures')]);
  });

  const small = (options, test) => ({
    'configure.ac': `AC_INIT([p], [1])\nAM_INIT_AUTOMAKE([foreign ${options}])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n`,
    'Makefile.am': 'TESTS = t/a.sh\nEXTRA_DIST = $(TESTS)\ninstallcheck-local:\n\tsleep 2\n',
    't/a.sh': test,
    'xt/b.t': PASSING,
  });

  test('distcheck counts, though it removes its logs', async () => {
    const { statuses } = await wrap(small('', PASSING), 'autoreconf -i && ./configure && make distcheck');
    expect(statuses).toEqual({ 't/a.sh': 'passed' });
  });

  test('a second call does not hide the first', async () => {
    const flaky = sh('[ -e seen ] || { touch seen; exit 1; }');
    const { report } = await wrap(
      small('', flaky),
      'autoreconf -i && ./configure\nmake check || { sleep 2; make recheck; }',
    );
    expect(report.files.map(({ status }) => status)).toEqual(['failed', 'passed']);
  });

  test('serial tests leave no logs, but their TAP has their names, and a failure without it is red', async () => {
    const script = 'autoreconf -i && ./configure && prove xt\nmake check || true';
    const { report, cwd } = await wrap(small('serial-tests', sh('exit 1')), script);
    expect(report.problems).toEqual([expect.stringContaining('summary counts failures')]);
    writeFiles(cwd, { 't/a.sh': printing('1..1\nnot ok 1', 1) });
    const tap = await wrap(cwd, 'make check');
    expect([tap.statuses, tap.report.problems]).toEqual([{ 't/a.sh': 'failed' }, []]);
  });
});
