import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AS_MACOS } from '../support/platforms.js';
import { appears, isRunning, run, tapHarness } from '../support/processes.js';
import { PASSING, project, readJson, readText } from '../support/project.js';
import { kindsOf, runSuite } from './engine.js';

const LOADER = {
  'lib/Loader.pm': 'package Loader; our $pid = $$; our $seeded = rand; END { print "# module END\\n" } 1;',
};
const preload = ['Test::More', 'FindBin', 'Loader'];
const SAYS_HOW = 'require Loader; print "1..1\\nok 1 - ", $Loader::pid == $$ ? "fresh" : "forked", "\\n";';
const SUSPICION = /(?:\\n|\. )?Preloading [\w:, ]+ may be the cause: .*?PRELOAD\\"\./g;
const withoutSuspicion = (report) => JSON.parse(JSON.stringify(report).replace(SUSPICION, ''));
const withoutTimes = ({ files, failures }) => ({
  files: files.map((file) => ({ ...file, durationMs: 0, timeline: [] })),
  failures,
});

const SAME_AS_FRESH = {
  'names.t': `use FindBin; print "1..1\\nok 1 - $0 [@ARGV] $FindBin::Bin $FindBin::Script ", __FILE__, __LINE__, __PACKAGE__, "\\n";`,
  'title.t': '$0 = "worker"; print "1..1\\nok 1 - $0 ", `ps -o args= -p $$`;',
  'caller.t': 'print "1..1\\n", (caller(0) ? "not " : ""), "ok 1 - $^S\\n"; INIT { print "# INIT\\n" }',
  'data.t':
    'my $at = tell DATA; my $first = <DATA>; seek DATA, $at, 0; print "1..1\\nok 1 - $at $first# ", <DATA>;\n__DATA__\nrow one\n',
  'end.t': 'END { print "1..1\\nok 1 - status $?\\n"; $? = 7 } exit 3;\n__END__\nnot Perl',
  'no-pragmas.t': '$unqualified = 1; print "1..1\\nok 1 - $^W", undef, "\\n";',
  'shebang-w.t': '#!/usr/bin/perl -w\n$| = 1; print "1..1\\nok 1 - $^W\\n";\nmy $sum = $ENV{UNSET} + 1;',
  'bom.t': '\ufeff$| = 1; print "1..1\\r\\nok 1\\n";\r\nwarn "second line";\r\n',
  'signal.t':
    '$| = 1; print "1..1\\nok 1 - @{[ map { $SIG{$_} || q(default) } qw(CHLD INT PIPE TERM) ]}\\n"; kill TERM => $$; sleep 9;',
  'dies.t': '\n\ndie "no database";',
  'children.t':
    'print "1..1\\n"; system "echo", "ok 1 - " . `ls /proc/self/fd | wc -l`; system "echo said >/dev/stderr";',
  'stdin.t': 'print "1..1\\nok 1 - ", defined <STDIN> ? "a line" : "nothing", "\\n";',
  'more.t': `use Test::More;\nsubtest cart => sub {\n  is 1, 2, 'tax';\n  done_testing;\n};\nTODO: { local $TODO = 'later'; ok 0 }\ndone_testing;`,
  'more-formatter.t': 'use Test::More tests => 2; pass "two\\nlines"; fail "and\\nagain";',
  'more-no-plan.t': 'use Test::More; ok 1;',
  'more-skip.t': 'use Test::More skip_all => "no network"; ok 0;',
  'more-forks.t': 'use Test::More tests => 1; my $pid = fork or exit; waitpid $pid, 0; is $?, 0;',
  'it is é.t': 'use Test::More tests => 1; fail;',
};

describe.concurrent('preload', () => {
  test.each([false, true])('a forked test behaves as a fresh one (merge: %s)', async (merge) => {
    const files = Object.fromEntries(Object.entries(SAME_AS_FRESH).map(([name, text]) => [`t/${name}`, text]));
    const cwd = project(files);
    const tests = Object.keys(files);
    const options = { testArgs: ['two words', ''], jobs: 2, merge };
    const fresh = await runSuite(cwd, tests, options);
    const forked = await runSuite(cwd, tests, { ...options, preload: ['Test::More', 'FindBin'] });
    for (const name of tests) {
      expect(forked.printed(name), name).toBe(fresh.printed(name));
      expect(forked.printed(name, 'stderr'), name).toBe(fresh.printed(name, 'stderr'));
    }
    expect(withoutTimes(withoutSuspicion(forked.report))).toEqual(withoutTimes(fresh.report));
    expect(forked.notices).toEqual([expect.stringMatching(/ failed\. Preloading Test::More, FindBin may be/)]);
  });

  test('Test2 can be preloaded, with subtests', async () => {
    const cwd = project({
      'a.t': `use Test2::V0 -no_srand => 1;\nsubtest outer => sub {\n  is [1], [2], 'list';\n};\ndone_testing;`,
    });
    const fresh = await runSuite(cwd, ['a.t']);
    const forked = await runSuite(cwd, ['a.t'], { preload: ['Test2::V0'] });
    expect(forked.report.totals.failed).toBe(1);
    expect(withoutTimes(withoutSuspicion(forked.report))).toEqual(withoutTimes(fresh.report));
  });

  test('the processor time of the tests is counted', async () => {
    const cwd = project({ 'a.t': '1 until (times)[0] > 0.1; print "1..1\\nok 1\\n";' });
    const { attemptOf } = await runSuite(cwd, ['a.t'], { preload: ['Test::More'] });
    const { started: startTimes, ended: endTimes } = attemptOf('a.t');
    expect(endTimes.childUser).toBeGreaterThan(startTimes.childUser + 0.05);
  });

  test('each test has a seed of its own, and runs the END blocks of the modules', async () => {
    const random = 'print "1..1\\nok 1 - ", rand, "\\n";';
    const { printed } = await runSuite(project({ ...LOADER, 'a.t': random, 'b.t': random }), ['a.t', 'b.t'], {
      preload,
      lib: 'lib',
    });
    expect(printed('a.t')).not.toBe(printed('b.t'));
    expect(printed('a.t')).toMatch(/# module END\n$/);
  });

  test('what cannot be forked starts the ordinary way', async () => {
    const files = {
      'plain.t': SAYS_HOW,
      'taint.t': `#!perl -T\n${SAYS_HOW}`,
      'say "hi".t': SAYS_HOW,
      'asks.t': `# HARNESS-NO-PRELOAD\n${SAYS_HOW}`,
      'shell.t': PASSING,
    };
    const { printed, report } = await runSuite(project({ ...LOADER, ...files }), Object.keys(files), {
      preload,
      lib: 'lib',
    });
    expect(report.status).toBe('PASS');
    expect(['plain.t', 'taint.t', 'say "hi".t', 'asks.t'].map((name) => /forked|fresh/.exec(printed(name))[0])).toEqual(
      ['forked', 'fresh', 'fresh', 'fresh'],
    );
  });

  test('with taint checks for all, a notice says that nothing is preloaded', async () => {
    const { printed, notices } = await runSuite(project({ ...LOADER, 'a.t': SAYS_HOW }), ['a.t'], {
      preload,
      lib: 'lib',
      switches: '-T',
    });
    expect(printed('a.t')).toContain('fresh');
    expect(notices).toEqual([expect.stringContaining('taint')]);
  });

  test.each([
    ['No::Such', /Cannot preload No::Such: Can't locate No\/Such.pm(?!.*CODE)/],
    ['Broken', /Cannot preload Broken: no config/],
    ['Sleeper', /longer than the timeout/],
    ['Test::More; system 1', /not the name of a Perl module/],
  ])('%s is an error before any test runs', async (module, message) => {
    const cwd = project({
      'lib/Broken.pm': 'die "no config";',
      'lib/Sleeper.pm': 'sleep 99;',
      'a.t': 'open my $log, ">", "ran";',
    });
    const timeoutMs = module === 'Sleeper' ? 500 : undefined;
    await expect(runSuite(cwd, ['a.t'], { preload: [module], lib: 'lib', timeoutMs })).rejects.toThrow(message);
    expect(() => readText(cwd, 'ran')).toThrow();
  });

  test('a server that dies fails the files that it held, and the rest still run', async () => {
    const killer =
      '$| = 1; print "1..1\\nok 1\\n"; open my $f, ">", "pid"; print $f $$; close $f; kill KILL => $Loader::pid; sleep 99;';
    const cwd = project({ ...LOADER, 'a.t': killer, 'b.t': SAYS_HOW });
    const { report } = await runSuite(cwd, ['a.t', 'b.t'], { preload, lib: 'lib' });
    expect(report.files.map(({ status }) => status)).toEqual(['failed', 'passed']);
    expect(report.files[0].problems[0].message).toContain('preload server was killed by SIGKILL');
    expect(isRunning(readText(cwd, 'pid'))).toBe(false);
  });

  test('timeouts and retries work, and spare the server', async () => {
    const hangsOnce = `if (!-e "seen") { open my $f, ">", "seen"; sleep 99 } ${SAYS_HOW}`;
    const options = { preload: ['Loader'], lib: 'lib', timeoutMs: 3000, retries: 1 };
    const { report, printed } = await runSuite(project({ ...LOADER, 'a.t': hangsOnce }), ['a.t'], options);
    expect(report.files[0].status).toBe('flaky');
    expect(kindsOf(report.files[0].firstAttempt)).toEqual(['timeout']);
    expect(printed('a.t')).toContain('forked');
  });

  test('a failure names preloading as a suspect, whatever its kind', async () => {
    const cwd = project({ 'a.t': 'use Test::More tests => 1; fail;', 'b.t': 'die "no";', 'c.t': 'exit 3;' });
    const { report } = await runSuite(cwd, ['a.t', 'b.t', 'c.t'], { preload: ['Test::More'] });
    for (const { message } of [report.failures[0], report.files[1].cause, report.files[2].problems[0]]) {
      expect(message).toContain('Preloading Test::More may be the cause');
    }
  });

  test('a test does not find the modules that the server loads for itself', async () => {
    const says =
      'print "1..1\\nok 1 - [", grep(/POSIX|Fcntl|Filter|(?:launcher|preload)\\.pl/, keys %INC), defined &{"POSIX::floor"}, "]\\n";';
    const cwd = project({ ...LOADER, 'a.t': says, 'b.t': 'use POSIX; print "1..1\\nok ", floor(1.5), "\\n";' });
    const { printed, report } = await runSuite(cwd, ['a.t', 'b.t'], { preload: ['Loader'], lib: 'lib' });
    expect([printed('a.t'), report.status]).toEqual([expect.stringContaining('ok 1 - []\n'), 'PASS']);
  });

  test('a module that copies the streams as it loads, as Test::Builder once did, writes to those of the test', async () => {
    const cwd = project({
      'lib/Test/Builder.pm': `package Test::Builder; open OUT, '>&STDOUT'; open ERR, '>&STDERR'; my $pid = $$;
        sub new { shift } sub reset { $pid = $$ } END { syswrite OUT, "1..1\\n" if $pid == $$ } 1;`,
      'a.t': 'use Test::Builder; syswrite Test::Builder::OUT, "ok 1\\n"; syswrite Test::Builder::ERR, "said";',
    });
    const { printed, attemptOf } = await runSuite(cwd, ['a.t'], { preload: ['Test::Builder'], lib: 'lib' });
    expect([printed('a.t'), printed('a.t', 'stderr')]).toEqual(['ok 1\n1..1\n', 'said']);
    expect(attemptOf('a.t').ending.fork).toBeDefined();
  });

  test('a test can close such a copy, and one that is no Perl handle stays open', async () => {
    const cwd = project({
      'lib/Log.pm': `package Log; use POSIX; open OUT, '>&STDOUT'; our $raw = dup 1; 1;`,
      'a.t': `use Log; my $fd = fileno Log::OUT; close Log::OUT;
        POSIX::write($Log::raw, "1..1\\nok\\n", 8) if !defined POSIX::dup($fd);`,
    });
    const { printed } = await runSuite(cwd, ['a.t'], { preload: ['Log'], lib: 'lib' });
    expect(printed('a.t')).toBe('1..1\nok\n');
  });

  test.each(['Test::Builder', 'Test2::API'])('with a %s that cannot be reset, a notice says so', async (name) => {
    const cwd = project({ ...LOADER, [`lib/${name.replace('::', '/')}.pm`]: '1;', 'a.t': SAYS_HOW });
    const { printed, notices } = await runSuite(cwd, ['a.t'], { preload: [name, 'Loader'], lib: 'lib' });
    expect(printed('a.t')).toContain('fresh');
    expect(notices).toEqual([expect.stringContaining('this version of Test::More cannot be forked')]);
  });

  test('with a Perl that lacks what the server needs, a notice says so', async () => {
    const cwd = project({ ...LOADER, 'lib/Filter/Util/Call.pm': 'die;', 'a.t': SAYS_HOW });
    const { printed, notices } = await runSuite(cwd, ['a.t'], { preload: ['Loader'], lib: 'lib' });
    expect(printed('a.t')).toContain('fresh');
    expect(notices).toEqual(['Nothing is preloaded, as this Perl lacks Filter::Util::Call.']);
  });

  test.each([[['Shop']], [['auto', 'Shop']]])('coverage is the same with %j', async (modules) => {
    const uses = 'use Shop; use Test::More tests => 1; is Shop::tax(0), 0;';
    const shop = 'package Shop;\nour $rate = 7;\nsub tax {\nreturn 0 if !$_[0];\nreturn $rate;\n}\n1;';
    const coverageWith = async (flags) => {
      const cwd = project({ 'lib/Shop.pm': shop, 't/a.t': uses, 't/b.t': uses.replace('use Shop;', 'use Shop ();') });
      const env = { HARNESS_PERL_SWITCHES: '-MDevel::Cover=-silent,1,-coverage,statement,-select,^lib/,-ignore,.' };
      await tapHarness(cwd, ['-Ilib', ...flags], { env });
      return (await run('cover', ['-silent', '-report', 'text'], { cwd })).stdout.match(/^\d+ .*$/gm);
    };
    const [plain, preloaded] = await Promise.all([[], modules.map((name) => `--preload=${name}`)].map(coverageWith));
    expect(plain.join('\n')).toMatch(/2 +our \$rate/);
    expect(preloaded).toEqual(plain);
  });

  test.each([
    ['Linux', {}],
    ['macOS', AS_MACOS],
  ])('as on %s, a timeout ends the daemon of a forked test', async (_, env) => {
    const daemonises = `use POSIX; $| = 1; ${SAYS_HOW}
      if (!fork) { setsid; _exit 0 if fork; open my $f, '>', 'pid'; print $f $$; close $f; POSIX::close($_) for 0 .. 9; sleep 99 }
      sleep 99;`;
    const cwd = project({ ...LOADER, 'a.t': daemonises });
    const { stdout } = await tapHarness(cwd, ['-lv', '--preload=Loader', '--timeout=4', 'a.t'], { env });
    expect([stdout, isRunning(readText(cwd, 'pid'))]).toEqual([expect.stringContaining('forked'), false]);
  });

  test.each([[[]], [['--merge']]])('as on macOS, forked tests have streams of their own: %j', async (flags) => {
    const fails = 'use Test::More tests => 1; require Loader;\nis $Loader::pid == $$ ? "fresh" : "forked", "other";';
    const cwd = project({ ...LOADER, 't/a.t': fails, 't/b.t': SAYS_HOW, 't/c.t': 'kill KILL => $$;', 'tmp/keep': '' });
    const args = ['-lj2', '--preload=Loader', '--preload=Test::More', '--report=json=r.json', ...flags];
    await tapHarness(cwd, args, { env: { ...AS_MACOS, TMPDIR: `${cwd}/tmp` } });
    expect(readJson(cwd, 'r.json')).toMatchObject({
      files: [{ exitCode: 1 }, { status: 'passed' }, { signal: 'SIGKILL' }],
      failures: [{ line: 2, actual: 'forked' }],
    });
    expect(readdirSync(`${cwd}/tmp`)).toEqual(['keep']);
  });

  test('a forked test ends when we are killed', async ({ expect }) => {
    const cwd = project({
      ...LOADER,
      'a.t': 'open my $f, ">", "new"; print $f "$$ $Loader::pid"; close $f; rename "new", "pids"; sleep 99;',
    });
    const onSpawn = (child) => appears(cwd, 'pids').then(() => child.kill('SIGKILL'));
    await tapHarness(cwd, ['-l', '--preload=Loader', 'a.t'], { onSpawn });
    await expect.poll(() => readText(cwd, 'pids').split(' ').some(isRunning), { timeout: 10_000 }).toBe(false);
  });

  test('cancelling ends the test and the server', async ({ expect }) => {
    const cwd = project({
      ...LOADER,
      'a.t': 'open my $f, ">", "new"; print $f "$$ $Loader::pid"; close $f; rename "new", "pids"; sleep 99;',
    });
    const cancel = new AbortController();
    appears(cwd, 'pids').then(() => cancel.abort());
    const { report } = await runSuite(cwd, ['a.t'], { preload, lib: 'lib', signal: cancel.signal });
    expect(kindsOf(report.files[0])).toEqual(['cancelled']);
    await expect.poll(() => readText(cwd, 'pids').split(' ').some(isRunning), { timeout: 10_000 }).toBe(false);
  });
});
