import { describe, expect, test } from 'vitest';
import { messages, runAction, startGitHub } from '../support/action.js';
import { PASSING, project, readText, sh } from '../support/project.js';
import { BUG, CART, MAKEFILE_PL } from './wrapping.js';

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

describe.concurrent('the input wrap', { timeout: 120_000 }, () => {
  test("annotates the failing line from the root, with the script's output in the log", async () => {
    const run = await runAction({
      files: inFolder('perl', { ...CART, ...BUG, ...MAKEFILE_PL, '.proverc': '-PNot::Ours\n' }),
      inputs: { wrap: 'perl Makefile.PL\nmake test', 'working-directory': 'perl', jobs: '2' },
    });
    expect(run.outputs).toMatchObject({ conclusion: 'failure', passed: '3', 'failed-files': '["perl/t/cart.t"]' });
    expect(run.check.annotations).toMatchObject([{ path: 'perl/t/cart.t', start_line: 4 }]);
    expect(run.log).toMatch(/Writing Makefile for Cart.*t\/a\.t \.+ ok.*Failed 1\/3 test programs/s);
    expect(run.report.files[2].rerun).toMatch(/^cd perl && make && prove /);
    expect(messages(run, 'warning')).toEqual([]);
  });

  test('hides what the script masks, and gives it none of the inputs', async () => {
    const wrap =
      'secret=$(echo open-sesame | tr a-z A-Z)\necho "::add-mask::$secret"\necho "$secret $INPUT_TOKEN."\nexit 3';
    const run = await runAction({ files: { 'a.t': PASSING }, inputs: { wrap } });
    expect(run.report.files).toMatchObject([{ exitCode: 3, stderr: expect.stringMatching(/\*\*\* \.$/) }]);
    expect(JSON.stringify([run.report, run.check, run.summary, run.log])).not.toContain('OPEN-SESAME');
  });

  test('hides what a test masks, though the harness shows its standard error first', async () => {
    const secret = 'secret=$(echo open-sesame | tr a-z A-Z); echo "::add-mask::$secret"; sleep 1';
    const files = { 't/a.t': sh(secret, 'echo "it is $secret" >&2; sleep 1', 'echo 1..1; echo ok') };
    expect((await runAction({ files, inputs: { wrap: 'prove t' } })).log).toContain('it is ***');
  });

  test('fails with advice if it shows no tests, and runs files only where they are named', async () => {
    const files = { Makefile: 'test:\n\t@echo nothing\n', 't/a.t': PASSING };
    const empty = await runAction({ files, inputs: { wrap: 'make test' } });
    expect(empty.report).toMatchObject({
      status: 'NOTESTS',
      warnings: [expect.stringContaining('started no harness')],
    });
    expect(messages(empty, 'error')).toEqual([expect.stringContaining('started no harness')]);
    const both = await runAction({ files: { ...files, 'xt/b.t': PASSING }, inputs: { wrap: 'prove xt', files: 't' } });
    expect(both.outputs).toMatchObject({ conclusion: 'success', passed: '2' });
  });

  test("history starts the slowest file first, under the command's own -j", async () => {
    const notes = (name, seconds) => sh(`echo ${name} >>order`, `sleep ${seconds}`, 'echo 1..1; echo ok');
    const files = { 't/a.t': notes('a', 0), 't/b.t': notes('b', 0), 't/c.t': notes('c', 0), 't/z.t': notes('z', 3) };
    const github = await startGitHub();
    const inputs = { wrap: 'prove -j2 t', exclusive: 't/*.t' };
    await runAction({ github, files, inputs });
    const workspace = project(files);
    await runAction({ github, workspace, inputs, runId: 2 });
    expect(readText(workspace, 'order')[0]).toBe('z');
  });
});
