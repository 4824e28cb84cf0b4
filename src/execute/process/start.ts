import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { guard, launch } from '../launcher/shared.js';
import type { CommandLine } from './control.js';
import { closeWriters, hasPipes, openPipe } from './pipes.js';
import { describeStartError, failedEnding } from './start-failure.js';
import { type Ending, type OpenSource, supervise, whenStarted } from './supervise.js';
import { control, newMark } from './trees.js';
import { startableOnWindows } from './windows/programs.js';

export { failedEnding };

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
interface StreamEnds {
  reader: Socket;
  writer: Socket | number;
}

/** Starts a program, without a shell. Failing to start is an ending like any other, not an exception. */
export function startProcess(line: CommandLine, options: ProcessOptions): OpenSource {
  // Node stops a pipe from blocking when it first makes this stream, and a running test would then lose output to a
  // slow reader. Starting a process undoes that, so the stream is made before.
  void process.stderr;
  const launching = hasPipes() ? launch(line.command, options) : undefined;
  if (!launching) return startOurselves(line, options);
  return whenStarted(launching.then((source) => source ?? startOurselves(line, options)));
}

function startOurselves(line: CommandLine, options: ProcessOptions): OpenSource {
  const { merge, onStderr } = options;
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

/** Node makes its own connection for a stream that has no channel. */
function spawnInto(line: CommandLine, options: ProcessOptions, out?: StreamEnds, error?: StreamEnds): OpenSource {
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
  const tree = child?.pid === undefined ? undefined : { pid: child.pid, mark };
  if (tree) guard(tree, exited);
  return supervise({
    tree,
    exited,
    tap: [outStream, merge ? errorStream : undefined].filter((stream) => !!stream),
    stderr: errorStream && onStderr && !merge ? { stream: errorStream, onData: onStderr } : undefined,
  });
}
