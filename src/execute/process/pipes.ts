import { spawnSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, rmdirSync, unlinkSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Node connects children by sockets. On Linux a test cannot open a socket as /dev/stderr or /dev/stdout, and nowhere can
// two streams share one, as --merge needs. So tests get real pipes: FIFOs, each used again once its writers are gone.
// That is for Linux alone, since macOS does not report the end of a FIFO reliably.

const PIPES_AT_A_TIME = 4;
const LINUX_O_PATH = 0o10000000;

/** A pipe from a child to us. */
export interface Pipe {
  reader: Socket;
  /** The descriptor to hand to the child, and then to close. */
  writer: number;
  /** A name under which another process can open the writing end. */
  path: string;
}

const idle: string[] = [];
let isSupported = process.platform === 'linux';

/** Whether FIFOs can be had, as far as we know. */
export function hasPipes(): boolean {
  return isSupported;
}

/** A fresh pipe, or `undefined` where FIFOs cannot be had. */
export function openPipe(): Pipe | undefined {
  if (!isSupported) return undefined;
  try {
    const path = idle.pop() ?? makeFifos();
    const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const writer = openSync(path, constants.O_WRONLY);
    const reader = new Socket({ fd, readable: true, writable: false });
    reader.once('end', () => idle.push(path));
    return { reader, writer, path };
  } catch {
    isSupported = false;
    return undefined;
  }
}

/** Makes several, as that takes a process, and gives one. */
function makeFifos(): string {
  const directory = mkdtempSync(join(tmpdir(), 'tap-harness-'));
  const paths = Array.from({ length: PIPES_AT_A_TIME }, (_, index) => join(directory, String(index)));
  try {
    spawnSync('mkfifo', paths, { stdio: 'ignore' });
    idle.push(...paths.map(pinInProc));
  } finally {
    rmdirSync(directory);
  }
  return idle.pop() ?? '';
}

/** A name that lasts as long as we do, so that nothing is left on disk however we end. */
function pinInProc(path: string): string {
  const descriptor = openSync(path, LINUX_O_PATH);
  unlinkSync(path);
  return `/proc/${process.pid}/fd/${descriptor}`;
}

/** Closes our copy of the writing ends, so that the readers end when the child's copies close. */
export function closeWriters(...pipes: (Pipe | undefined)[]): void {
  for (const pipe of pipes) if (pipe) closeSync(pipe.writer);
}
