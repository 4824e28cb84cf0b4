import { describe, expect, test } from 'vitest';
import { project, readText } from '../support/project.js';
import { FAILING, PASSING, selected, spelled, statuses, tapHarness } from './windows.js';

const SUITE = { 't/a.t': PASSING, 't/b.t': FAILING, 't/slow/c.t': PASSING, 't/x (86)/d.t': PASSING };

describe.concurrent('a backslash parts folders', () => {
  test.each([
    [['t\\*.t'], ['t/a.t', 't/b.t']],
    [['t\\slow\\'], ['t/slow/c.t']],
    [['-r', 't', '!t\\slow', '!**\\?.t'], []],
    [
      ['-r', 't', '!t\\slow', '!t\\x (86)'],
      ['t/a.t', 't/b.t'],
    ],
    [
      ['t\\a.t', 't/a.t', '.\\t\\a.t', 'T\\A.T', 't'],
      ['t/a.t', 't/b.t'],
    ],
  ])('in %j', async (args, names) => expect(await selected(project(SUITE), ...args)).toEqual(names));

  test("in the workspace's path", async () => {
    const cwd = project(SUITE);
    const workspace = spelled(cwd);
    const args = ['t', `${workspace}/t/*.t`, `${workspace}\\t\\x (86)\\*.t`, `!${workspace}\\t\\b.t`];
    expect(statuses((await tapHarness(cwd, args)).report)).toEqual({ 't/a.t': 'passed', 't/x (86)/d.t': 'passed' });
  });

  test('in a glob on another drive', async () => {
    const cwd = project({});
    const windows = await selected(cwd, 'C:\\Windows\\System32\\cm?.exe');
    expect(windows).toContain('C:/Windows/System32/cmd.exe');
  });

  test.each([
    ['--rules', 'seq=t\\db\\*.t', '--rules', 'par=**'],
    ['--exclusive', 't\\db\\*.t'],
    ['--exclusive', 't\\db'],
  ])('in %s %s', async (...flags) => {
    const alone = 'my $own = mkdir "lock"; sleep 2; rmdir "lock"; print "1..1\\n", $own ? "ok\\n" : "not ok\\n";';
    const cwd = project({ 't/db/a.t': alone, 't/db/b.t': alone });
    const { report } = await tapHarness(cwd, ['-rj2', ...flags, 't']);
    expect(statuses(report)).toEqual({ 't/db/a.t': 'passed', 't/db/b.t': 'passed' });
  });

  const USES = { 'my/mods/Answer.pm': '1;', 't/a.t': `use Answer; ${PASSING}` };
  test.each([
    ['-I', ['-I', 'my\\mods'], {}, {}],
    ['--exec', ['--exec', 'perl -Imy\\mods'], {}, {}],
    ['HARNESS_PERL_SWITCHES', [], { HARNESS_PERL_SWITCHES: '-Imy\\mods' }, {}],
    ['PERL5OPT, under taint checks', ['-T'], { PERL5OPT: '-Imy\\mods' }, {}],
    ['_proverc', [], {}, { _proverc: '-I my\\mods\r\n' }],
  ])('in %s', async (_, args, env, files) => {
    expect((await tapHarness(project({ ...USES, ...files }), args, env)).report.totals.passed).toBe(1);
  });
});

describe.concurrent('the state that is shared with prove', () => {
  const entry = (name, gen, result) => `  ${name}:\n    gen: ${gen}\n    last_result: ${result}\n    seq: ${gen}\n`;
  const stored = (...entries) => `---\ngeneration: 2\ntests:\n${entries.join('')}version: 1\n...\n`;

  test('has each test once, as it last ran', async () => {
    const _prove = stored(entry('t/a.t', 2, 0), entry('t/b.t', 1, 0), entry('t\\a.t', 1, 1), entry('t\\b.t', 2, 1));
    const cwd = project({ ...SUITE, _prove });
    expect(await selected(cwd, '--state=failed')).toEqual(['t/b.t']);
    await tapHarness(cwd, ['--state=all,save', 't\\*.t']);
    expect(
      readText(cwd, '_prove')
        .match(/t.{1,2}\w\.t/g)
        .sort(),
    ).toEqual(['t/a.t', 't/b.t']);
  });

  test('is read as prove writes it', async () => {
    const cwd = project(SUITE);
    await tapHarness(cwd, ['--run', 'prove --state=save t']);
    expect(readText(cwd, '_prove')).toContain('t\\b.t');
    expect(await selected(cwd, '--state=failed', 't')).toEqual(['t/b.t', 't/a.t']);
  });
});
