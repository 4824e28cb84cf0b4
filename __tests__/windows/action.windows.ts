import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LEAN } from '../action/suites.js';
import { runAction as runOnStandIn, startGitHub } from '../support/action.js';
import { project, readJson } from '../support/project.js';
import { FAILING, IS_WINE, PASSING, spelled, statuses } from './windows.js';

const placesOf = ({ annotations }) => annotations.map(({ path, start_line }) => `${path}:${start_line}`);

/** The stand-in reads outputs as on Linux, so it keeps their CR and cannot follow their paths. */
async function runAction({ files = {}, workspace = project(files), inputs = {}, ...options }) {
  const folder = `${spelled(workspace)}/out`;
  const job = await runOnStandIn({ ...options, workspace, inputs: { 'report-directory': folder, ...inputs } });
  const outputs = Object.fromEntries(Object.entries(job.outputs).map(([name, value]) => [name, value.trimEnd()]));
  const check = job.github.checkRuns.find(({ html_url }) => html_url === outputs['check-url']);
  return { ...job, outputs, check, report: readJson(workspace, 'out/report.json') };
}

// The stand-in for the runner needs a POSIX system. On Windows itself, the workflow runs the action.
describe.runIf(IS_WINE).concurrent('the action', () => {
  test('annotates, comments, summarises and uploads', async () => {
    const files = { '.git/HEAD': '', 'app/t/a.t': FAILING, 'app/t/b.t': PASSING };
    const inputs = { 'working-directory': '.\\app', comment: 'failure', jobs: 'auto', history: false };
    const job = await runAction({ files, inputs, event: 'pull_request' });
    expect([job.conclusion, placesOf(job.check)]).toEqual(['failure', ['app/t/a.t:2']]);
    expect(job.outputs).toMatchObject({ failed: '1', passed: '1', 'failed-files': '["app/t/a.t"]' });
    for (const text of [job.summary, job.github.comments[0].body]) expect(text).toContain('adds tax');
    expect(job.github.artifacts[0].files['junit.xml']).toContain('<failure');
  });

  test('annotates through the log', async () => {
    const job = await runAction({ files: { 't/a.t': FAILING }, inputs: { ...LEAN, annotations: 'log' } });
    expect(job.annotations.filter(({ file }) => file)).toMatchObject([{ file: 't/a.t', line: 2 }]);
  });

  test("takes the workspace's path in any input", async () => {
    const uses = `use Answer; use Question; ${PASSING}`;
    const workspace = project({
      'mods/Answer.pm': '1;',
      'new/Question.pm': '1;',
      't/a.t': uses,
      't/slow/b.t': FAILING,
      't/slow/c.t': FAILING,
    });
    const path = spelled(workspace);
    const inputs = {
      ...LEAN,
      'working-directory': path,
      files: `t\\a.t\n${path}/t/**/*.t\n!${path}/t/slow/c.t`,
      exec: `C:\\perl\\perl.exe "-I${path}\\new" -I ${path}/mods`,
      args: `--report junit=${path}/junit.xml`,
    };
    const job = await runAction({ workspace, inputs });
    expect(statuses(job.report)).toEqual({ 't/a.t': 'passed', 't/slow/b.t': 'failed' });
    expect([placesOf(job.check), existsSync(join(workspace, 'junit.xml'))]).toEqual([['t/slow/b.t:2'], true]);
  });

  test('hides secrets, and its own variables from the tests', async () => {
    const tells =
      'print "1..1\\nnot ok 1 - hunter2hunter2 [", grep(/^INPUT_TOKEN$|^ACTIONS_RUNTIME/, keys %ENV), "]\\n";';
    const job = await runAction({ files: { 't/a.t': tells }, inputs: { ...LEAN, mask: 'hunter2hunter2' } });
    expect(job.report.failures).toMatchObject([{ name: '*** []' }]);
  });

  test('merges shards from their artifacts', async () => {
    const github = await startGitHub();
    const workspace = project({ 't/a.t': PASSING, 't/b.t': FAILING });
    for (const index of [1, 2]) {
      const inputs = { history: false, shard: `${index}/2`, annotations: 'none', 'artifact-name': `part-${index}` };
      await runAction({ github, workspace, inputs });
    }
    const job = await runAction({ github, workspace, inputs: { ...LEAN, 'merge-artifacts': 'part-*' } });
    expect([job.conclusion, placesOf(job.check)]).toEqual(['failure', ['t/b.t:2']]);
  });

  test('passes with its defaults, though there is neither Git nor tar', async () => {
    const job = await runAction({ files: { 't/a.t': PASSING } });
    expect([job.conclusion, job.check.conclusion]).toEqual(['success', 'success']);
  });
});
