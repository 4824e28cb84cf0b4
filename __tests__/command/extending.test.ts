import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ROOT, tapHarness } from '../support/processes.js';
import { FAILING, PASSING, project, readText, sh } from '../support/project.js';

const example = (name) => join(ROOT, 'examples/plugins', name);
const SHOWS_VARIABLES = sh('echo 1..1', 'echo "ok 1 - $TZ $TEST_NUMBER"');

describe.concurrent('JavaScript modules', () => {
  test('a module and a harness change what tests get', async () => {
    const folder = project({ 't/a.t': SHOWS_VARIABLES, 't/b.t': SHOWS_VARIABLES });
    const env = { HARNESS_SUBCLASS: example('numbered.mjs') };
    const { stdout } = await tapHarness(folder, ['-v', `-M${example('time-zone.mjs')}=Asia/Tokyo`], { env });
    expect(stdout.match(/^ok 1 .*/gm)).toEqual(['ok 1 - Asia/Tokyo 1', 'ok 1 - Asia/Tokyo 2']);
  });

  test('a formatter replaces the lines, and inherits the summary', async () => {
    const folder = project({ 't/a.t': PASSING, 't/b.t': FAILING });
    const { status, stdout } = await tapHarness(folder, ['-M', example('dots'), '--formatter', example('dots')]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^\.F\n\nTest Summary Report/)]);
  });

  test('a source opens its own files, and one that it cannot read fails', async () => {
    const folder = project({ 'a.tap.gz': gzipSync('1..1\nok 1\n'), 'b.tap.gz': 'not gzip' });
    const { status, stdout } = await tapHarness(folder, ['--source', example('gzipped.mjs'), '*.gz']);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^a.tap.gz .. ok\nb.tap.gz .. \nCannot read it/)]);
  });

  test('packages are found from the current folder, ES modules and CommonJS alike', async () => {
    const folder = project({
      'sub/t/a.t': PASSING,
      'node_modules/modern/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
      'node_modules/modern/main.js': 'export const load = ({ args }) => console.log("modern", args.join("+"));',
      'node_modules/@old/style/index.js': 'module.exports = { load() { console.log("old"); } };',
    });
    const { stdout } = await tapHarness(join(folder, 'sub'), ['-P', 'modern=a,b', '-M', '@old/style']);
    expect(stdout).toMatch(/^old\nmodern a\+b\nt\/a.t .. ok\n/);
  });

  test('a timer that a plug-in leaves does not keep the command from ending', async () => {
    const folder = project({ 't/a.t': FAILING, 'timer.mjs': 'setInterval(() => {}, 1000);' });
    expect((await tapHarness(folder, ['-P', 'timer.mjs'])).status).toBe(1);
  });

  test.each([
    [['--formatter', 'TAP::Formatter::HTML'], /cannot load Perl code\. Use classic/],
    [['-MDevel::Cover'], /HARNESS_PERL_SWITCHES/],
    [['-P', 'Pretty'], /no such file or JavaScript package\. Use a JavaScript module/],
    [['--source', './none.mjs'], /no such file or JavaScript package/],
    [['-P', './broken.mjs'], /failed to load: .*'absent'/],
    [['--harness', './empty.mjs'], /must export a class with the method runTests/],
    [['--harness', 'TAP::Harness::Archive'], /Add -a FILE/],
  ])('%j says what to do', async (args, message) => {
    const folder = project({ 't/a.t': PASSING, 'broken.mjs': 'import "absent";', 'empty.mjs': '' });
    expect(await tapHarness(folder, args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe.concurrent("Perl's names", () => {
  test('TAP::Formatter::JUnit prints the XML and nothing else', async () => {
    const result = await tapHarness(project({ 't/a.t': FAILING }), ['--formatter', 'TAP::Formatter::JUnit']);
    expect(result).toMatchObject({ status: 1, stderr: '', stdout: expect.stringMatching(/^<\?xml[\s\S]*<failure/) });
  });

  test.each([
    [{}, 'junit_output.xml'],
    [{ JUNIT_OUTPUT_FILE: 'out/j.xml' }, 'out/j.xml'],
  ])('TAP::Harness::JUnit writes a file beside the usual output: %j', async (env, file) => {
    const folder = project({ 't/a.t': PASSING });
    const { stdout } = await tapHarness(folder, ['--harness=TAP::Harness::JUnit'], { env });
    expect([stdout, readText(folder, file)]).toEqual([
      expect.stringContaining('PASS'),
      expect.stringContaining('works'),
    ]);
  });

  test('pgTAP gives its files and options to psql', async () => {
    const folder = project({ 't/a.pg': '', 't/b.t': PASSING, psql: sh('echo 1..1', 'echo "ok 1 - $*"') });
    const options = ['psql=./psql', 'dbname=try', 'set=a=1', 'set=b=2'].flatMap((each) => ['--pgtap-option', each]);
    const { status, stdout } = await tapHarness(folder, ['-v', '--ext=.pg', '--ext=.t', '--source=pgTAP', ...options]);
    expect(stdout).toContain('ON_ERROR_STOP=1 --dbname try --set a=1 --set b=2 --file t/a.pg\n');
    expect([status, stdout]).toEqual([0, expect.stringContaining('Files=2')]);
  });
});
