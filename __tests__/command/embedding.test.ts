import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Command } from '../../src/compat/command/command.js';
import { ConsoleFormatter, Formatter } from '../../src/compat/harness/formatters.js';
import { Harness } from '../../src/compat/harness/harness.js';
import { Spool } from '../../src/execute/attempt/spool.js';
import { FAILING, PASSING, project, sh } from '../support/project.js';

const env = { PATH: process.env.PATH };

function sink(members = {}) {
  const output = { text: '', write: (text) => (output.text += text), ...members };
  return output;
}

async function runUnattended(root, args, overlay = {}, context = {}) {
  const spool = new Spool();
  const surroundings = { cwd: join(root, 'my sub'), root, env, stdout: sink(), isUnattended: true, spool, ...context };
  const command = new Command(surroundings).processArgs(args);
  Object.assign(command.settings, overlay);
  return command.run().finally(() => spool.close());
}

describe('Command', () => {
  test('unattended, it goes on after a missing file and gives all that a caller needs', async () => {
    const root = project({ 'my sub/t/a.t': PASSING });
    const outcome = await runUnattended(root, [], { files: ['none.t', 'xt/*.t', 't'] });
    expect(outcome).toMatchObject({ exitStatus: 1, fruitless: ['xt/*.t'], suiteSize: 2, errors: [] });
    expect(outcome.results.report.files).toMatchObject([
      { status: 'failed' },
      { name: 'my sub/t/a.t', status: 'passed' },
    ]);
    await expect(runUnattended(root, ['--vrebose'])).rejects.toThrow('Did you mean --verbose?');
  });

  test("the caller's formatter gets the options, and yields to --formatter", async () => {
    const root = project({ 'my sub/t/a.t': PASSING });
    const seen = [];
    const formatter = (options) => seen.push(options.verbosity) && new Formatter(options);
    await runUnattended(root, ['-v'], {}, { formatter });
    await runUnattended(root, ['-q', '--formatter=classic'], {}, { formatter });
    expect(seen).toEqual([1]);
  });

  test('remembered durations order the tests, and never move one to another shard', async () => {
    const root = project(Object.fromEntries([...'abcdef'].map((name) => [`my sub/t/${name}.t`, PASSING])));
    const started = async (durationOf) => {
      const names = [];
      const formatter = () => ({ prepare() {}, summary() {}, openTest: (name) => names.push(name) && {} });
      await runUnattended(root, ['-j2', '--shard=1/2'], {}, { durationOf, formatter });
      return names;
    };
    expect(await started(({ name }) => name.charCodeAt(2))).toEqual((await started(undefined)).reverse());
  });

  test.each([
    [['-lq', '-j2', '-I', 'a b', 't', '::', '$x'], {}, "tap-harness -l -I 'a b' -v 't/it is.t' :: '$x'"],
    [['-e', 'sh -e', '--timeout=5m'], {}, "tap-harness -e 'sh -e' --timeout 300s -v 't/it is.t'"],
    [[], { exec: ['sh', '-c', 'exit 1'] }, "sh -c 'exit 1' 't/it is.t'"],
    [['--run', 'false | cat'], {}, 'false | cat'],
  ])('a failure comes with a command to paste: %j', async (args, overlay, expected) => {
    const { results } = await runUnattended(project({ 'my sub/t/it is.t': FAILING }), args, overlay);
    expect(results.report.files[0].rerun).toBe(`cd 'my sub' && ${expected}`);
  });

  test('that command spells out what .proverc says, and skips it', async () => {
    const { results } = await runUnattended(project({ 'my sub/t/a.t': FAILING, 'my sub/.proverc': '-Q -l t' }), []);
    expect(results.report.files[0].rerun).toContain('tap-harness --norc -l -v t/a.t');
  });
});

describe('Harness', () => {
  const cwd = project({ 'a.t': PASSING, 'b.t': sh('echo 1..1', 'echo not ok 1'), 'c.t': PASSING });

  test('refuses what it does not know', () => {
    expect(() => new Harness({ job: 2 })).toThrow(/no option "job".* jobs,/);
    expect(() => new Harness({ callbacks: { after_test() {} } })).toThrow(/no callback "after_test"/);
  });

  test('reads testrules.yml however it was saved, and calls every callback in turn', async () => {
    const rules = Buffer.from('\ufeffseq:\r\n  - b.t\r\n  - a.t\r\n', 'utf16le');
    const calls = [];
    const callbacks = { afterTest: ({ name }) => calls.push(name) };
    const folder = project({ 'a.t': PASSING, 'b.t': PASSING, 'testrules.yml': rules });
    const harness = new Harness({ cwd: folder, env, jobs: 2, verbosity: -3, callbacks });
    harness.callback('afterTest', () => calls.push('and'));
    await harness.runTests(['a.t', 'b.t']);
    expect(calls).toEqual(['b.t', 'and', 'a.t', 'and']);
  });

  test('gives its options to a formatter that was made already', async () => {
    const stdout = sink();
    await new Harness({ cwd, env, verbosity: 1, formatter: new ConsoleFormatter({ stdout }) }).runTests(['a.t']);
    expect(stdout.text).toContain('a.t .. \n1..1\nok 1 - works\nok\n');
  });

  test.each([100, 40, 12])('parallel progress fits %i columns, and leaves only the results', async (columns) => {
    const stdout = sink({ isTTY: true, columns });
    await new Harness({ cwd, env: { ...env, NO_COLOR: '1' }, stdout, jobs: 3 }).runTests(['a.t', 'b.t', 'c.t']);
    const drawn = stdout.text.split('\r\x1b[K').filter((part) => part !== '' && !part.includes('\n'));
    expect(drawn.length).toBeGreaterThan(2);
    expect(Math.max(...drawn.map((line) => line.length))).toBeLessThan(columns);
    const left = stdout.text.split('\n').map((line) => line.split('\r\x1b[K').at(-1));
    expect(left.slice(0, 3).sort()).toEqual(['a.t .. ok', 'b.t .. Failed 1/1 subtests ', 'c.t .. ok']);
    expect(stdout.text).not.toMatch(/\x1b\[\d+m/);
  });

  test('a line that would wrap gets no count', async () => {
    const stdout = sink({ isTTY: true, columns: 100 });
    await new Harness({ cwd, env: { ...env, HARNESS_COLUMNS: '10' }, stdout }).runTests(['a.t']);
    expect(stdout.text).toMatch(/^a.t .. ok\n\x1b\[32mAll/);
  });
});
