import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { messages, runAction } from '../support/action.js';
import { ROOT } from '../support/processes.js';
import { FAILING, PASSING, printing, project, readJson, readText, sh } from '../support/project.js';
import { FLAKY, LEAN } from './suites.js';

const manifest = parse(readText(ROOT, 'action.yml'));
const run = (files, inputs = {}, options = {}) => runAction({ files, inputs: { ...LEAN, ...inputs }, ...options });
const namesIn = ({ report }) => report.files.map(({ name }) => name);

describe.concurrent('a bad input', () => {
  test.each([
    ['jobs', 'two', 'a whole number of 1 or more, or "auto"'],
    ['timeout', 'soon', '90s'],
    ['shard', '5/4', '2/4'],
    ['history', 'yes', 'true or false'],
    ['comment', 'true', 'never, failure, always'],
    ['max-annotations', '-1', 'a whole number'],
    ['rules', 'serial=t/a.t', 'seq=GLOB'],
    ['exec', "node 'a", 'every quote closed'],
    ['args', '--verbos3', '--verbose'],
    ['commit', 'main', 'full SHA'],
    ['artifact-name', 'a/b', 'without any of'],
    ['working-directory', 'nowhere', 'a folder that exists'],
    ['timings', 'gone.json', 'no such file'],
  ])('%s: %s fails before anything runs, whatever fail-on-error says', async (name, value, expected) => {
    const job = await run({ 't/a.t': sh('touch ran') }, { [name]: value, 'fail-on-error': false });
    expect(job.conclusion).toBe('failure');
    for (const part of [name, value, expected]) expect(messages(job, 'error')[0]).toContain(part);
    expect(existsSync(join(job.workspace, 'ran'))).toBe(false);
    expect(Object.keys(job.outputs).sort()).toEqual(Object.keys(manifest.outputs).sort());
    expect(job.outputs).toMatchObject({ conclusion: 'failure', total: '0', 'failed-files': '[]' });
    expect(job.github.requests).toEqual([]);
  });

  test('tests beside merge-artifacts are refused, not skipped', async () => {
    const job = await run({ 't/a.t': FAILING }, { files: 't', 'merge-artifacts': '*' });
    expect(messages(job, 'error')[0]).toMatch(/files is "t", but must be empty beside merge-artifacts/);
  });
});

describe.concurrent('inputs', () => {
  test('a backslash continues a command, but not a comment', async () => {
    const job = await run({ 't/a.t': PASSING }, { run: ['sh \\', '  -e t/a.t # \\', 'sh t/a.t'] });
    expect([job.conclusion, namesIn(job)]).toEqual(['success', ['sh -e t/a.t # \\', 'sh t/a.t']]);
  });

  test('each that is empty has its default, even the token', async () => {
    const inputs = Object.fromEntries(
      Object.keys(manifest.inputs).map((name) => [name, name === 'job-token' ? undefined : '']),
    );
    const job = await runAction({ files: { 't/deep/a.t': PASSING, 'other.t': FAILING }, inputs });
    expect([job.conclusion, job.check.conclusion, namesIn(job)]).toEqual(['success', 'success', ['t/deep/a.t']]);
    expect([job.github.artifacts.length, job.github.caches.length, job.annotations]).toEqual([1, 1, []]);
  });

  test('a list takes a byte order mark, CRLF, comments and blanks, but a name that exists as it is', async () => {
    const names = ['t/a.t', '#1.t', 't/[id].t', 't/b # c.t', 't/end.t ', '-', '$(touch x).t'];
    const files = Object.fromEntries([...names, 'xt/one.t', 'xt/two.t'].map((name) => [name, PASSING]));
    const list = `\ufefft/a.t  \r\n\r\n# the rest\r\n${names.slice(1).join('\r\n')}\r\n  xt/*.t # slow\r\n!xt/two.t\r\n`;
    const job = await run(files, { files: list });
    expect([job.conclusion, namesIn(job)]).toEqual(['success', [...names, 'xt/one.t']]);
  });

  test('a file runs once however it is named, and rules match it', async () => {
    const logging = (name, pause) => sh(`sleep ${pause}`, `echo ${name} >> order`, 'echo 1..1; echo ok');
    const workspace = project({ 't/a.t': logging('a', 0.3), 't/b.t': logging('b', 0) });
    const files = ['./t', 't//a.t', '.', join(workspace, 't')];
    const job = await run({}, { files, jobs: 2, rules: 'seq=t/*.t' }, { workspace });
    expect([namesIn(job), readText(workspace, 'order')]).toEqual([['t/a.t', 't/b.t'], 'a\nb\n']);
  });

  test('rules may be nested YAML', async () => {
    const logging = (name) => sh(`echo ${name} >> order`, 'echo 1..1; echo ok');
    const rules = '# b first\r\nseq:\r\n  - par: t/b.t\r\n  - par: **\r\n';
    const job = await run({ 't/a.t': logging('a'), 't/b.t': logging('b') }, { rules, jobs: 2 });
    expect(readText(job.workspace, 'order')).toBe('b\na\n');
  });

  test('.proverc holds where an input is silent, and an input overrides it', async () => {
    const meeting = (own, other) =>
      sh(`touch ${own}`, `until [ -e ${other} ]; do sleep 0.05; done`, 'echo 1..1; echo ok');
    const files = {
      '.proverc': '-j2 --retries 1 --timeout 60',
      't/a.t': meeting('a', 'b'),
      't/b.t': meeting('b', 'a'),
      't/c.t': FLAKY,
    };
    expect((await run(files)).outputs).toMatchObject({ conclusion: 'success', flaky: '1' });
    expect((await run(files, { retries: 0 })).outputs).toMatchObject({ conclusion: 'failure', flaky: '0' });
  });

  test('exec and args are split as a shell would, and nothing in them is expanded', async () => {
    const files = { 'show it': sh('echo 1..1', 'echo "not ok 1 - $*"'), 't/a.x': '' };
    const job = await run(files, { exec: `'./show it' "$HOME"`, args: "# ours\n--ext .x \\\n :: '*' 'a #b' # last" });
    expect(job.report.failures[0].name).toBe('$HOME t/a.x * a #b');
  });

  test('with run, files has no default, and a failure without a file goes to the workflow', async () => {
    const job = await run({ 't/a.t': PASSING }, { run: ['# two', 'echo 1..1 && echo ok', 'echo 1..1; echo not ok'] });
    expect(job.outputs).toMatchObject({ total: '2', 'failed-files': '["echo 1..1; echo not ok"]' });
    expect(job.check.annotations.map(({ path }) => path)).toEqual(['.github/workflows/ci.yml']);
  });

  test('the outputs count leaves, and fail-on-error: false keeps only the step green', async () => {
    const tap = '1..4\n    1..2\n    ok 1\n    not ok 2\nnot ok 1 - group\nok 2 # SKIP\nnot ok 3 # TODO\nok 4';
    const job = await run({ 't/a.t': printing(tap), 't/b.t': PASSING }, { 'fail-on-error': 'False' });
    expect([job.conclusion, job.check.conclusion, job.annotations]).toEqual(['success', 'failure', []]);
    const counts = { total: '6', passed: '3', failed: '1', skipped: '1', todo: '1', flaky: '0' };
    expect(job.outputs).toMatchObject({ conclusion: 'failure', 'failed-files': '["t/a.t"]', ...counts });
    expect(Number(job.outputs.time)).toBe(job.report.durationMs / 1000);
  });

  test('a flaky file is a warning on the diff, and fail-on-flaky turns it red', async () => {
    const lenient = await run({ 't/a.t': FLAKY }, { retries: 1 });
    expect([lenient.conclusion, lenient.check.annotations[0].annotation_level]).toEqual(['success', 'warning']);
    const strict = await run({ 't/a.t': FLAKY }, { retries: 1, 'fail-on-flaky': true });
    expect([strict.conclusion, strict.check.conclusion]).toEqual(['failure', 'failure']);
    expect(messages(strict, 'error')[0]).toContain('fail-on-flaky');
  });

  test('the artifact has the reports in report-directory, and nothing else from there', async () => {
    const files = { 'app/t/a.t': PASSING, 'app/out/private.txt': 'x' };
    const inputs = { 'working-directory': 'app', 'report-directory': 'out', args: '--report ctrf=out/ctrf.json' };
    const job = await run(files, { ...inputs, 'upload-artifact': true, 'artifact-name': 'mine', 'retention-days': 3 });
    const [artifact] = job.github.artifacts;
    expect(Object.keys(artifact.files).sort()).toEqual([
      'ctrf.json',
      'junit.xml',
      'report.html',
      'report.json',
      'results.tap',
      'summary.md',
    ]);
    expect([artifact.name, artifact.retentionDays, String(artifact.id)]).toEqual([
      'mine',
      3,
      job.outputs['artifact-id'],
    ]);
    expect(job.outputs['junit-file']).toBe(join(job.workspace, 'app/out/junit.xml'));
    expect(readJson(job.workspace, 'app/out/report.json').status).toBe('PASS');
    expect(job.summary).toContain(job.outputs['artifact-url']);
  });

  test('reports that cannot be written fail a run that passed', async () => {
    const job = await run({ 't/a.t': PASSING, out: '' }, { 'report-directory': 'out/x', 'fail-on-error': false });
    expect([job.conclusion, job.check.conclusion, job.outputs['json-file']]).toEqual(['failure', 'failure', '']);
    expect(messages(job, 'error')[0]).toMatch(/Cannot write the tap report to .*out\/x/);
  });
});

describe.concurrent('no tests', () => {
  test('without a checkout, the failure says where it looked and what is missing', async () => {
    const job = await run({});
    expect([job.conclusion, job.check.conclusion]).toEqual(['failure', 'failure']);
    for (const text of [messages(job, 'error')[0], job.summary])
      expect(text).toMatch(/looked for t in .*actions\/checkout/);
  });

  test('with fail-on-empty: false there is a green check, and every output', async () => {
    const job = await run({ 'test/a.js': '' }, { 'fail-on-empty': false });
    expect([job.conclusion, job.check.conclusion, job.report.status]).toEqual(['success', 'success', 'NOTESTS']);
    expect(job.outputs).toMatchObject({ conclusion: 'success', total: '0' });
    expect(messages(job, 'warning')[0]).toContain('has test.');
  });

  test('a glob that matches nothing is a warning, and a missing file a failure', async () => {
    const glob = await run({ 't/a.t': PASSING }, { files: ['t', 'xt/*.t'] });
    expect([glob.conclusion, messages(glob, 'warning')]).toEqual(['success', [expect.stringContaining('xt/*.t')]]);
    const file = await run({ 't/a.t': PASSING }, { files: ['t/gone.t', 't/a.t'], 'fail-on-empty': false });
    expect(file.outputs).toMatchObject({ conclusion: 'failure', passed: '1', 'failed-files': '["t/gone.t"]' });
  });

  test.each([
    ['a folder of other files', { 'test/a.js': '' }, { files: 'test' }, /test has a\.js\. .*--ext/],
    ['files that all skip', { 't/a.t': printing('1..0 # SKIP') }, {}, /Every file skipped .* fail-on-empty/],
    ['a state that selects nothing', { 't/a.t': PASSING }, { args: '--state=failed' }, /--state=failed selects none/],
    ['names on one line', { 't/a.t': PASSING }, { files: 't/a.t, t/b.t' }, /one name a line/],
    ['globs on one line', { 't/a.t': PASSING }, { files: 't/*.t xt/*.t' }, /one name a line/],
    ['--dry in .proverc', { 't/a.t': FAILING, '.proverc': '--dry' }, {}, /\.proverc, has --dry/],
    ['a command without a checkout', {}, { run: 'sh t/a.t' }, /is empty: add .*actions\/checkout/],
    ['UTF-16 without a mark', { 'a.tap': Buffer.from('1..1\nok\n', 'utf16le') }, { files: 'a.tap' }, /or as UTF-8/],
    ['prove as the command', { 't/a.t': PASSING }, { run: 'prove t' }, /Move the command to the input wrap/],
    ['make as the command', { Makefile: 'test:\n\t@echo done\n' }, { run: 'make test' }, /to the input wrap/],
    ['a script as the commands', { 't/a.t': PASSING }, { run: ['cd t', 'perl a.t'] }, /join any set-up to it with &&/],
  ])('%s: the log names the cure', async (_, files, inputs, cure) => {
    const job = await run(files, inputs);
    expect(job.conclusion).toBe('failure');
    expect(job.log).toMatch(cure);
  });

  test("a module of the project's own that Perl cannot find gets the flag that it needs", async () => {
    const job = await run({ 't/a.t': 'use My::Cart;', 't/b.t': 'use No::Cart;', 'lib/My/Cart.pm': '1;' });
    const [own, foreign] = job.check.annotations.map(({ message }) => message);
    expect(own).toContain('The project has lib/My/Cart.pm: add the flag -l');
    expect(foreign).not.toContain('The project has');
  });

  test('an empty shard passes only if the suite has tests', async () => {
    const empty = await run({ 't/a.t': FAILING }, { shard: '2/2' });
    expect([empty.conclusion, empty.check.conclusion, empty.outputs.total]).toEqual(['success', 'success', '0']);
    expect((await run({ 't/a.pm': '' }, { shard: '2/2' })).conclusion).toBe('failure');
  });
});
