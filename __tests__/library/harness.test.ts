import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readJson, readText, sh } from '../support/project.js';
import { library, runProgram, sink } from './library.js';

const { Aggregator, ConsoleFormatter, Formatter, Harness, Multiplexer, Parser, Scheduler, Spool } = library;
const { collectResults, executeTests, mergeReports, runTests, writeReportFolder } = library;

const cwd = project({
  'lib/Cart.pm': 'package Cart; sub total { 100 } 1;',
  'cart.t': 'use Test::More tests => 1;\nuse Cart;\nis Cart::total(), 107, "adds tax";\n',
  'pass.t': PASSING,
  'fail.t': FAILING,
  'plain.txt': '1..1\nok\n',
  'many.t': printing('1..7\nok\nnot ok\nnot ok\nnot ok\nok # SKIP\nok # TODO\nnot ok', 4),
  'todo.t': printing('1..2\nnot ok # TODO\nok'),
  'skipped.t': printing('1..0 # SKIP not here'),
  'short.t': printing('1..3\nok'),
  'silent.t': sh('exit 2'),
  'bails.t': printing('1..1\nok\nBail out! no disk'),
  'killed.t': sh('echo 1..1; echo ok; kill -9 $$'),
  'hidden.t': printing('1..1\n    not ok\n    1..1\nok'),
});
const quiet = { cwd, verbosity: -3, stderr: 'ignore' };

describe('Harness', () => {
  test('runs groups with different options into one summary', async () => {
    const stdout = sink();
    const formatter = new ConsoleFormatter({ stdout });
    const aggregator = new Aggregator();
    aggregator.start();
    await new Harness({ cwd, formatter, jobs: 2 }).aggregateTests(aggregator, ['pass.t']);
    await new Harness({ cwd, formatter, exec: 'cat' }).aggregateTests(aggregator, [['plain.txt', 'text']]);
    aggregator.stop();
    await formatter.summary(aggregator);
    expect(stdout.text).toMatch(
      /^pass\.t \.\. ok\ntext \.\. ok\nAll tests successful\.\nFiles=2, Tests=2, .*\nResult: PASS\n$/,
    );
  });

  test('calls back in order, and lets parserArgs change a test', async () => {
    const calls = [];
    const callbacks = {
      beforeRunTests: ({ total }) => calls.push(`before ${total}`),
      parserArgs(options, { name }) {
        calls.push(`args ${name}`);
        options.source = 'pass.t';
      },
      madeParser: (parser) => parser.callback('test', ({ name }) => calls.push(name)),
      afterTest: ({ name }, { testsRun }) => calls.push(`after ${name} ${testsRun}`),
      afterRunTests: ({ status }) => calls.push(status),
    };
    await new Harness({ ...quiet, callbacks }).runTests(['fail.t']);
    expect(calls).toEqual(['before 0', 'args fail.t', 'works', 'after fail.t 1', 'PASS']);
  });

  test('lets each of its parts be replaced', async () => {
    const made = new Set();
    const noting = (Base) =>
      class extends Base {
        constructor(...args) {
          super(...args);
          made.add(Base);
        }
      };
    const parts = {
      aggregator: Aggregator,
      formatter: Formatter,
      multiplexer: Multiplexer,
      parser: Parser,
      scheduler: Scheduler,
    };
    const classes = Object.fromEntries(Object.entries(parts).map(([name, Base]) => [`${name}Class`, noting(Base)]));
    expect(await new Harness({ ...quiet, ...classes }).runTests(['pass.t'])).toBeInstanceOf(classes.aggregatorClass);
    expect(made).toEqual(new Set(Object.values(parts)));
  });

  test('a scheduler that waits for nothing is an error, not a pass', async () => {
    class Stuck extends Scheduler {
      getJob = () => ({ isSpinner: true });
    }
    const harness = new Harness({ ...quiet, schedulerClass: Stuck });
    await expect(harness.runTests(['fail.t'])).rejects.toThrow(/^The scheduler holds tests back/);
  });

  test("tells a formatter of one's own", async () => {
    const seen = [];
    const formatter = {
      prepare: (descriptions) => seen.push(descriptions),
      openTest: () => ({ result: ({ type }) => seen.push(type), closeTest: () => seen.push('closed') }),
      summary: ({ status }) => void seen.push(status),
    };
    await new Harness({ cwd, formatter }).runTests(['fail.t']);
    expect(seen).toEqual([['fail.t'], 'plan', 'test', 'closed', 'FAIL']);
  });
});

test('tests that are not given as one list are refused', async () => {
  await expect(new Harness(quiet).runTests('pass.t', 'fail.t')).rejects.toThrow(/one list/);
  await expect(runTests('pass.t', 'fail.t')).rejects.toThrow(/one list/);
});

describe('runTests', () => {
  test('leaves a formatter that it is given as it was made', async () => {
    const stdout = sink();
    await runTests(['pass.t'], { cwd, formatter: new ConsoleFormatter({ stdout, verbosity: 1 }) });
    expect(stdout.text).toContain('ok 1 - works');
  });

  test('writes the archive and the JUnit file that the variables ask for', async () => {
    const folder = project({ 'a.t': PASSING });
    const env = { PATH: process.env.PATH, HARNESS_OPTIONS: 'aall.tar', HARNESS_SUBCLASS: 'TAP::Harness::JUnit' };
    await runTests(['a.t'], { cwd: folder, env, stdout: sink() });
    expect(readText(folder, 'all.tar')).toContain('ok 1 - works');
    expect(readText(folder, 'junit_output.xml')).toContain('name="works"');
  });

  test('prints, and resolves true', async () => {
    const program = "import { runTests } from 'tap-harness-action'; console.log(await runTests(['a.t', 'b.t']));";
    const { stdout } = await runProgram(program, { 'a.t': PASSING, 'b.t': printing('1..0 # SKIP far') });
    expect(stdout).toMatch(/^a\.t \.\. ok\nb\.t \.\. skipped: far\nAll tests successful\.\n.*\nResult: PASS\ntrue\n$/);
    expect(await runTests(['skipped.t'], quiet)).toBe(true);
  });

  test.each([
    [['pass.t', 'many.t'], 'Failed 1/2 test programs. 4/8 subtests failed.'],
    [['short.t'], 'Failed 1/1 test programs. 0/1 subtests failed.'],
    [['killed.t'], 'Failed 1/1 test programs. 0/1 subtests failed.'],
    [['hidden.t'], 'Failed 1/1 test programs. 0/1 subtests failed.'],
    [['pass.t', 'gone.t'], 'Failed 1/2 test programs. 0/1 subtests failed.'],
    [['bails.t', 'pass.t'], 'FAILED--Further testing stopped: no disk'],
    [[], 'FAILED--no tests were run for some reason.'],
  ])('rejects %j with the failure line', async (tests, message) => {
    await expect(runTests(tests, quiet)).rejects.toMatchObject({ message, aggregator: expect.any(Aggregator) });
  });

  test('follows the HARNESS_ variables, and keeps HARNESS_OPTIONS from the tests', async () => {
    const files = {
      'a.t':
        'select undef, undef, undef, 0.02 until -e "b"; print "1..1\\nok - $^W $INC[0] [$ENV{HARNESS_OPTIONS}]\\n"; exit 1',
      'b.t': sh('touch b; echo 1..0'),
    };
    const env = {
      HARNESS_OPTIONS: 'j2',
      HARNESS_VERBOSE: '1',
      HARNESS_IGNORE_EXIT: '1',
      HARNESS_PERL_SWITCHES: '-Imine',
    };
    const program = "import { runTests } from 'tap-harness-action'; await runTests(['a.t', 'b.t']);";
    expect(await runProgram(program, files, { env })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('\nok - 1 mine []\n'),
    });
  });
});

describe('executeTests', () => {
  test('gives what Test::Harness gives', async () => {
    const tests = ['pass.t', 'fail.t', 'many.t', 'todo.t', 'skipped.t', 'short.t', 'silent.t'];
    const script = `$Test::Harness::switches = ''; my @all = execute_tests(tests => \\@ARGV, out => \\*STDERR); delete $all[0]{bench};
      for my $row (map { values %$_ } @all[1, 2]) { $row->{canon} .= ''; /^\\d*$/ and $_ = 0 + $_ for @$row{qw(estat wstat max failed)} }
      $all[0]{subSkipped} = delete $all[0]{sub_skipped}; $_ += 0 for values %{$all[0]}; print encode_json \\@all`;
    const perl = await run('perl', ['-MJSON::PP', '-MTest::Harness=execute_tests', '-e', script, ...tests], { cwd });
    const [total, failed, todoPassed] = JSON.parse(perl.stdout);
    const out = sink();
    const ours = await executeTests({ tests, out, cwd });
    expect(ours.total).toMatchObject(total);
    expect([ours.failed, ours.todoPassed]).toEqual([failed, todoPassed]);
    expect(ours.failed['many.t']).toEqual({ name: 'many.t', estat: 4, wstat: 1024, max: 7, failed: 4, canon: '2-4 7' });
    expect(out.text).toContain('pass.t ..... ok\n');
    expect(out.text).not.toContain('Result:');
  });

  test.each(['killed.t', 'hidden.t', 'gone.t', 'bails.t'])('counts %s as bad', async (name) => {
    const { total, failed } = await executeTests({ tests: [name, 'pass.t'], ...quiet });
    expect(total).toMatchObject({ bad: 1, tests: 2, files: name === 'bails.t' ? 1 : 2 });
    expect(Object.keys(failed)).toEqual([name]);
  });

  test('rejects a run that was cancelled', async () => {
    const controller = new AbortController();
    const callbacks = { afterTest: () => controller.abort() };
    const tests = ['pass.t', 'fail.t'];
    await expect(executeTests({ tests, ...quiet, callbacks, signal: controller.signal })).rejects.toThrow(/cancelled/);
  });
});

describe('reports', () => {
  async function resultsOf(tests, options = {}, more = {}) {
    const spool = new Spool();
    const aggregator = await new Harness({ ...quiet, lib: 'lib', recordTo: spool, ...options }).runTests(tests);
    return collectResults(aggregator, { spool, cwd, ...more });
  }

  test.each([
    ['writeJunit', /<testcase [^>]*name="adds \*\*\*"[^>]*>\s*<failure/],
    ['writeTap', /^TAP version 14\n# Subtest: pass\.t\n/],
    ['writeFlatTap', /\nnot ok 2 - cart\.t › adds \*\*\*\n/],
    ['writeJson', /"line": ?3/],
    ['writeCtrf', /"reportFormat": ?"CTRF"/],
    ['writeMarkdown', /cart\.t:3/],
    ['writeHtml', /^<!doctype html>.*cart\.t:3/s],
  ])('%s writes to a stream and to a file, with values masked', async (writer, pattern) => {
    const results = await resultsOf(['pass.t', 'cart.t'], {}, { mask: ['tax'] });
    const [out, file] = [sink(), join(project(), 'new/report')];
    await library[writer](results, out);
    await library[writer](results, file);
    expect(out.text).toMatch(pattern);
    expect(readText(file)).toBe(out.text);
  });

  test('folders merge into one run, which a missing one fails', async () => {
    const [one, two, both] = [project(), project(), project()];
    await writeReportFolder(await resultsOf(['pass.t']), one);
    await writeReportFolder(await resultsOf(['cart.t']), two);
    await writeReportFolder(await mergeReports([one, two]), both);
    expect(readJson(both, 'report.json')).toMatchObject({
      totals: { files: 2, passed: 1, failed: 1 },
      failures: [{ file: 'cart.t', line: 3, expected: '107', actual: '100' }],
    });
    expect((await mergeReports([one, join(one, 'gone')])).report.status).toBe('FAIL');
  });

  test('a run that ended early is a failing report', async () => {
    expect((await resultsOf(['pass.t', 'gone.t'], { haltAtMissingFile: true })).report.status).toBe('FAIL');
    const { report } = await resultsOf(['bails.t', 'pass.t'], {}, { tests: ['bails.t', 'pass.t'] });
    expect(report.files.map(({ status }) => status)).toEqual(['failed', 'not-run']);
  });

  test('a list of tests cannot leave a failure out', async () => {
    const { report } = await resultsOf(['pass.t', ['fail.t', 'renamed']], {}, { tests: ['pass.t'] });
    expect(report).toMatchObject({ status: 'FAIL', totals: { files: 2 } });
  });

  test('mistakes are named', async () => {
    await expect(resultsOf(['pass.t'], { recordTo: undefined })).rejects.toThrow(/recordTo/);
    const results = await resultsOf(['pass.t']);
    await expect(library.writeJunit(results, join(cwd, 'pass.t/junit.xml'))).rejects.toThrow(/Cannot write the junit/);
    await expect(library.writeReport(results, 'pdf', join(cwd, 'a.pdf'))).rejects.toThrow(/no format "pdf"/);
    expect(existsSync(join(cwd, 'a.pdf'))).toBe(false);
  });
});
