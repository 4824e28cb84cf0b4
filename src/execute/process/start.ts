import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { resolve } from 'node:path';
import { codeOf, reasonOf } from '../../base/errors.js';
import type { CommandLine } from './control.js';
import { closeWriters, openPipe } from './pipes.js';
import { type Ending, type OpenSource, supervise } from './supervise.js';
import { control, newMark } from './trees.js';
import { startableOnWindows } from './windows/programs.js';

/** The surroundings that a test's process gets. */
export interface ProcessOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** With `ignore`, a test that reads standard input finds it empty. */
  stdin: 'inherit' | 'ignore';
  /** Whether standard error is read as TAP too. */
  merge: boolean;
  /** Gets standard error. Without it, the test writes to ours. */
  onStderr?: ((chunk: Uint8Array) => void) | undefined;
}

/** The two ends of the way from one of a child's streams to us. */
interface Channel {
  reader: Socket;
  writer: Socket | number;
}

/** Starts a program, without a shell. Failing to start is an ending like any other, not an exception. */
export function startProcess(line: CommandLine, options: ProcessOptions): OpenSource {
  const { merge, onStderr } = options;
  // Node stops a pipe from blocking when it first makes this stream, and a running test would then lose output to a
  // slow reader. Starting a process undoes that, so the stream is made before.
  void process.stderr;
  const stdout = openPipe();
  if (merge && !stdout) return whenStarted(startOnSharedSocket(line, options));
  const stderr = onStderr && !merge ? openPipe() : undefined;
  const source = spawnInto(line, options, stdout, stderr);
  closeWriters(stdout, stderr);
  return source;
}

/** Two streams keep their order only if they are one. */
async function startOnSharedSocket(line: CommandLine, options: ProcessOptions): Promise<OpenSource> {
  const socket = await import('./shared-socket.js')
    .then(({ openSharedSocket }) => openSharedSocket())
    .catch(() => undefined);
  const source = spawnInto(line, options, socket);
  socket?.closeWriter();
  return source;
}

function whenStarted(starting: Promise<OpenSource>): OpenSource {
  let started: OpenSource | undefined;
  async function* read(): AsyncIterable<Uint8Array | string> {
    yield* (await starting).output;
  }
  return {
    output: read(),
    ended: starting.then((source) => {
      started = source;
      return source.ended ?? { exitCode: 0, signal: null };
    }),
    stop: () => starting.then((source) => source.stop?.()),
    hasExited: () => started?.hasExited?.() ?? false,
  };
}

/** Node makes its own connection for a stream that has no channel. */
function spawnInto(line: CommandLine, options: ProcessOptions, out?: Channel, error?: Channel): OpenSource {
  const { cwd, merge, onStderr } = options;
  const { variable, mark } = newMark();
  const stdout = out?.writer ?? 'pipe';
  const stderr = merge ? stdout : onStderr ? (error?.writer ?? 'pipe') : 'inherit';

  let child: ChildProcess | undefined;
  const exited = new Promise<Ending>((settle) => {
    const fail = (cause: unknown): void => settle(failedEnding(describeStartError(cause, line.command[0] ?? '', cwd)));
    try {
      const { command, isQuoted = false } = process.platform === 'win32' ? startableOnWindows(line, options) : line;
      const [program = '', ...args] = command;
      child = spawn(program, args, {
        cwd,
        env: { ...options.env, ...variable },
        stdio: [options.stdin, stdout, stderr],
        detached: control.leadsGroup,
        windowsHide: true,
        windowsVerbatimArguments: isQuoted,
      });
      child.on('error', fail).on('exit', (exitCode, signal) => settle({ exitCode, signal }));
    } catch (cause) {
      fail(cause);
    }
  });

  const outStream = out?.reader ?? (child?.stdout as Socket | null | undefined);
  const errorStream = error?.reader ?? (child?.stderr as Socket | null | undefined);
  return supervise({
    tree: Promise.resolve(child?.pid === undefined ? undefined : { pid: child.pid, mark }),
    exited,
    tap: [outStream, merge ? errorStream : undefined].filter((stream) => !!stream),
    stderr: errorStream && onStderr && !merge ? { stream: errorStream, onData: onStderr } : undefined,
  });
}

/** The ending of a source that could not be started or read. */
export function failedEnding(failure: string): Ending {
  return { exitCode: null, signal: null, failure };
}

/** Why a program did not start, and the cure. */
export function describeStartError(error: unknown, program: string, cwd: string): string {
  const start = `cannot start "${program}"`;
  if (codeOf(error) === 'EACCES') return `${start}: permission denied. Make it executable (chmod +x)`;
  if (codeOf(error) !== 'ENOENT') return `${start}: ${reasonOf(error)}`;
  if (!existsSync(cwd)) return `${start}: the folder ${cwd} does not exist`;
  if (!/[\\/]/.test(program)) return `${start}: it is not on the PATH. Install it before the tests run`;
  if (!existsSync(resolve(cwd, program))) return `${start}: there is no such file. Install it, or correct its path`;
  if (process.platform !== 'win32') return `${start}: the interpreter that its first line names is missing`;
  return `${start}: it is no program for Windows, and its first line names no interpreter that is installed`;
}
