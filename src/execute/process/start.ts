import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { resolve } from 'node:path';
import { codeOf, reasonOf } from '../../base/errors.js';
import type { CommandLine } from './control.js';
import { closeWriters, openPipe } from './pipes.js';
import { type Ending, type OpenSource, supervise } from './supervise.js';
import { control, newMark } from './trees.js';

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

/** Starts a program, without a shell. Failing to start is an ending like any other, not an exception. */
export function startProcess({ command, isQuoted = false }: CommandLine, options: ProcessOptions): OpenSource {
  const [program = '', ...args] = command;
  const { cwd, merge, onStderr } = options;
  const { variable, mark } = newMark();
  const stdoutPipe = openPipe();
  const stderrPipe = onStderr && !merge ? openPipe() : undefined;
  const stdout = stdoutPipe?.writer ?? 'pipe';
  const stderr = merge ? stdout : onStderr ? (stderrPipe?.writer ?? 'pipe') : 'inherit';

  let child: ChildProcess | undefined;
  const exited = new Promise<Ending>((settle) => {
    const fail = (error: unknown): void => settle(failedEnding(describeStartError(error, program, cwd)));
    try {
      child = spawn(program, args, {
        cwd,
        env: { ...options.env, ...variable },
        stdio: [options.stdin, stdout, stderr],
        detached: control.leadsGroup,
        windowsHide: true,
        windowsVerbatimArguments: isQuoted,
      });
      child.on('error', fail).on('exit', (exitCode, signal) => settle({ exitCode, signal }));
    } catch (error) {
      fail(error);
    }
  });
  closeWriters(stdoutPipe, stderrPipe);

  const outStream = stdoutPipe?.reader ?? (child?.stdout as Socket | null | undefined);
  const errorStream = stderrPipe?.reader ?? (child?.stderr as Socket | null | undefined);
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
  if (existsSync(resolve(cwd, program))) return `${start}: the interpreter that its first line names is missing`;
  return `${start}: there is no such file. Install it, or correct its path`;
}
