// Starting a step's process, reading its lines, and cancelling it.

import { spawn } from 'node:child_process';

const SIGINT_GRACE_MS = 7500;
const SIGTERM_GRACE_MS = 2500;
const PIPE_GRACE_MS = 5000;

/** Calls back for each line, which LF, CRLF or a lone CR ends. Returns a function that gives the whole text. */
function readLines(stream, onLine) {
  const chunks = [];
  let partial = '';
  stream.setEncoding('utf8').on('data', (chunk) => {
    const skipped = chunks.length ? chunks.at(-1).endsWith('\r') && chunk[0] === '\n' : chunk[0] === '\uFEFF';
    chunks.push(chunk);
    const lines = chunk.slice(skipped ? 1 : 0).split(/\r\n|\r|\n/);
    lines[0] = partial + lines[0];
    partial = lines.pop();
    for (const line of lines) onLine(line);
  });
  stream.on('end', () => partial && onLine(partial));
  return () => chunks.join('');
}

/**
 * @param {object} options
 * @param {string} options.node
 * @param {string[]} options.args
 * @param {boolean} options.isBehindDocker `docker exec` takes the signals, and the step ends only with its container
 * @param {string} options.cwd
 * @param {Record<string, string | undefined>} options.env
 * @param {AbortSignal} options.cancel sends SIGINT, SIGTERM and SIGKILL in turn, to this one process only
 * @param {(pid: number) => void} options.onSpawn
 * @param {(line: string, stream: 'stdout' | 'stderr') => void} options.onLine
 * @returns {Promise<{ exitCode: number | null, signal: string | null, stdout: string, stderr: string }>}
 */
export function runProcess({ node, args, isBehindDocker, cwd, env, cancel, onSpawn, onLine }) {
  return new Promise((resolve, reject) => {
    // In a process group of its own, an action that signals its group cannot hit the caller.
    const child = spawn(node, args, { cwd, env, detached: true });
    child.on('error', reject);
    if (child.pid === undefined) return;
    onSpawn(child.pid);
    child.stdin.end();
    const stdout = readLines(child.stdout, (line) => onLine(line, 'stdout'));
    const stderr = readLines(child.stderr, (line) => onLine(line, 'stderr'));

    const timers = [];
    const after = (ms, action) => timers.push(setTimeout(action, ms));
    function interrupt() {
      if (isBehindDocker) return void child.kill('SIGKILL');
      child.kill('SIGINT');
      after(SIGINT_GRACE_MS, () => child.kill('SIGTERM'));
      after(SIGINT_GRACE_MS + SIGTERM_GRACE_MS, () => child.kill('SIGKILL'));
    }
    if (cancel.aborted) interrupt();
    else cancel.addEventListener('abort', interrupt);

    // A descendant may hold the pipes open; the runner waits for it only so long.
    child.on('exit', () =>
      after(PIPE_GRACE_MS, () => {
        for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      }),
    );
    child.on('close', (exitCode, signal) => {
      timers.forEach(clearTimeout);
      cancel.removeEventListener('abort', interrupt);
      resolve({ exitCode, signal, stdout: stdout(), stderr: stderr() });
    });
  });
}
