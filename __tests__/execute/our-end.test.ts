import { pathToFileURL } from 'node:url';
import { describe, test } from 'vitest';
import { AS_MACOS } from '../support/platforms.js';
import { appears, CLI, isRunning, ROOT, run } from '../support/processes.js';
import { project, readText, sh } from '../support/project.js';

// A shell's background jobs ignore SIGINT and SIGQUIT.
const LEAVES_PROCESSES = sh(
  'trap "echo QUIT >>got; exit 1" QUIT',
  'sleep 99 & echo $! >child',
  "(setsid sh -c 'echo $$ >daemon; exec sleep 99' &)",
  'while [ ! -s daemon ]; do sleep 0.02; done',
  'echo $$ >new; mv new self',
  'wait',
);
const survivors = (cwd) => ['self', 'child', 'daemon'].filter((name) => isRunning(readText(cwd, name)));

async function endBy(signal, args, { files = {}, env = {} } = {}) {
  const cwd = project({ 'a.t': LEAVES_PROCESSES, ...files });
  const onSpawn = (child) => appears(cwd, 'self').then(() => child.kill(signal));
  const withoutCore = ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath];
  return { cwd, ...(await run('sh', [...withoutCore, ...args], { cwd, env, onSpawn })) };
}

describe.concurrent('when we end', () => {
  test.for(['SIGUSR2', 'SIGALRM', 'SIGXCPU', 'SIGABRT'])('by %s, no process is left', async (name, { expect }) => {
    const { cwd, signal } = await endBy(name, [CLI, 'a.t']);
    expect(signal).toBe(name);
    await expect.poll(() => survivors(cwd), { timeout: 10_000 }).toEqual([]);
  });

  test.for([
    ['Linux', {}],
    ['macOS', AS_MACOS],
  ])('by SIGQUIT as on %s, the test gets it once, and what ignores it is killed', async ([, env], { expect }) => {
    const { cwd, signal } = await endBy('SIGQUIT', [CLI, 'a.t'], { env });
    expect([signal, readText(cwd, 'got')]).toEqual(['SIGQUIT', 'QUIT\n']);
    await expect.poll(() => survivors(cwd), { timeout: 10_000 }).toEqual([]);
  });

  test('a program that uses the library and signal-exit still ends on Ctrl-C', async ({ expect }) => {
    const program = `
      import { Parser } from '${pathToFileURL(`${ROOT}dist/library/index.js`)}';
      import { onExit } from '${pathToFileURL(`${ROOT}node_modules/signal-exit/dist/mjs/index.js`)}';
      onExit(() => {});
      await new Parser({ source: 'a.t' }).run();`;
    const { cwd, signal } = await endBy('SIGINT', ['own.mjs'], { files: { 'own.mjs': program } });
    expect(signal).toBe('SIGINT');
    await expect.poll(() => survivors(cwd), { timeout: 10_000 }).toEqual([]);
  });
});
