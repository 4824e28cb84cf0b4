import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction, startGitHub } from '../support/action.js';
import { ROOT } from '../support/processes.js';
import { PASSING, project, readJson } from '../support/project.js';

/** Notes what the process has loaded and started by the time that it starts a test. */
const PROBE = `
const { ChildProcess } = require('node:child_process');
const { existsSync, statSync, writeFileSync } = require('node:fs');
const session = new (require('node:inspector').Session)();
const seen = { bytes: 0, nodes: 0 };
session.connect();
session.on('Debugger.scriptParsed', ({ params: { url } }) => {
  if (url.includes('/dist/')) seen.bytes += statSync(new URL(url)).size;
});
session.post('Debugger.enable');
const { spawn } = ChildProcess.prototype;
ChildProcess.prototype.spawn = function (options) {
  if (options.file === process.execPath) seen.nodes++;
  if (options.args.some((word) => word.endsWith('.t')) && !existsSync('seen.json')) writeFileSync('seen.json', JSON.stringify(seen));
  return spawn.call(this, options);
};`;

test('from a checkout without node_modules, at most 1.5 MB loads before the first test, with one job or several', async () => {
  const action = project({ 'probe.cjs': PROBE });
  for (const path of ['action.yml', 'dist/action']) cpSync(join(ROOT, path), join(action, path), { recursive: true });
  const github = await startGitHub();
  for (const jobs of [1, 2]) {
    // With all that can add to it: a glob, rules in YAML, a shard, and the second time a history.
    const files = { 't/a.t': PASSING, 'testrules.yml': 'par: "**"' };
    const env = { NODE_OPTIONS: `--require ${join(action, 'probe.cjs')}` };
    const job = await runAction({
      action,
      github,
      files,
      env,
      runId: jobs,
      inputs: { jobs, files: 't/*.t', shard: '1/1' },
    });
    const { bytes, nodes } = readJson(job.workspace, 'seen.json');
    expect([job.check.conclusion, github.artifacts.length, github.caches.length, nodes]).toEqual([
      'success',
      jobs,
      jobs,
      0,
    ]);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(1_500_000);
  }
});
