import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');
export const FIXTURES = join(ROOT, '__tests__/fixtures');

/** Runs a program with a bare environment. `onSpawn` gets the child, to signal it. */
export function run(program, args, { cwd = ROOT, env = {}, input = '', onSpawn = (_child) => {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, HOME: cwd, ...env } });
    const chunks = { stdout: [], stderr: [] };
    child.stdout.on('data', (chunk) => chunks.stdout.push(chunk));
    child.stderr.on('data', (chunk) => chunks.stderr.push(chunk));
    child.stdin.on('error', () => {}).end(input);
    child.on('error', reject).on('close', (status, signal) => {
      const [stdout, stderr] = [chunks.stdout, chunks.stderr].map((each) => Buffer.concat(each).toString());
      resolve({ status, signal, stdout, stderr });
    });
    onSpawn(child);
  });
}

/** Runs the bundled command. */
export const tapHarness = (cwd, args, options = {}) => run(process.execPath, [CLI, ...args], { cwd, ...options });

/** Whether a process still runs; a zombie does not. */
export function isRunning(pid) {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', String(Number(pid))], { encoding: 'utf8' }).stdout.trim();
  return state !== '' && !state.startsWith('Z');
}

/** Waits until a test has written a file. */
export async function appears(...path) {
  while (!existsSync(join(...path))) await sleep(20);
}
