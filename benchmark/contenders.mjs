// The programs that are measured. Each takes a suite in a folder, and gives its time, peak memory and counts.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runAction } from '../__tests__/github-standin/index.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

export function timed(command, cwd) {
  const memoryFile = join(cwd, 'peak-memory');
  const started = performance.now();
  const { stdout, error } = spawnSync('/usr/bin/time', ['-q', '-f', '%M', '-o', memoryFile, ...command], {
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd },
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - started;
  if (error) throw error;
  return { milliseconds, megabytes: (Number(readFileSync(memoryFile, 'utf8')) * 1024) / 1e6, stdout };
}

function countsInSummary(stdout) {
  const failed = [...stdout.matchAll(/ Failed: (\d+)\)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  return { tests: Number(/^Files=\d+, Tests=(\d+)/m.exec(stdout)?.[1]), failed };
}

const summarising =
  (command) =>
  ({ folder, target }) => {
    const run = timed([...command, target], folder);
    return { ...run, counts: countsInSummary(run.stdout) };
  };

export const prove = (...flags) => summarising(['prove', ...flags]);
export const command = (...flags) => summarising([process.execPath, join(root, 'dist/cli.js'), ...flags]);

export const commandWithReports =
  (...flags) =>
  (suite) => {
    const reports = join(suite.folder, 'reports');
    const run = command(...flags, '--report-directory', reports)(suite);
    const { totals, failures } = JSON.parse(readFileSync(join(reports, 'report.json'), 'utf8'));
    rmSync(reports, { recursive: true });
    return { ...run, counts: { tests: totals.tests, failed: failures.filter(({ line }) => line !== null).length } };
  };

export function tapParser({ folder, target }) {
  const run = timed([process.execPath, join(root, 'benchmark/tap-parser.mjs'), target], folder);
  return { ...run, counts: JSON.parse(run.stdout) };
}

/** Runs no tests, and so has no counts. */
export const bareNode = ({ folder }) => timed([process.execPath, '-e', '0'], folder);

export async function action({ folder }) {
  const { durationMs, outputs, summary, github } = await runAction({ action: root, workspace: folder });
  const published = {
    check: outputs['check-url'],
    artifact: outputs['artifact-id'],
    history: github.caches[0],
    summary,
  };
  for (const [name, value] of Object.entries(published)) if (!value) throw new Error(`The action left no ${name}.`);
  return { milliseconds: durationMs, counts: { tests: Number(outputs.total), failed: Number(outputs.failed) } };
}
