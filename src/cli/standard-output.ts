import { constants, fstatSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Output } from '../reporters/terminal/output.js';
import { PatientWriter } from './patient-writer.js';

/** An `Output` that takes bytes too. */
export interface ByteOutput extends Output {
  write(data: string | Uint8Array): unknown;
}

/** By what they write to, as both our streams may be one pipe and must then keep their order. */
const writers = new Map<string, PatientWriter>();

/**
 * Our standard output or error. What a slow reader cannot take yet waits on disk, where Node's own stream would block
 * or fill the memory. After an error, which goes to `onError`, it drops all text.
 */
export function standardOutput(descriptor: 1 | 2, onError: (error: unknown) => void): ByteOutput {
  if (isatty(descriptor)) return (descriptor === 1 ? process.stdout : process.stderr).on('error', onError);
  const target = pipeBehind(descriptor) ?? String(descriptor);
  const writer = writers.get(target) ?? new PatientWriter(withoutBlocking(descriptor));
  writers.set(target, writer);
  writer.errorListeners.push(onError);
  return { write: (data) => writer.write(typeof data === 'string' ? Buffer.from(data) : data) };
}

/** Resolves when the readers have taken all that was written, or have gone. */
export async function outputTaken(): Promise<void> {
  for (const writer of writers.values()) await writer.caughtUp;
}

/** For when we must end now: otherwise `process.exit` waits for the readers. */
export function abandonOutput(): void {
  for (const writer of writers.values()) writer.abandon();
}

function pipeBehind(descriptor: number): string | undefined {
  if (process.platform === 'win32') return undefined;
  const stats = fstatSync(descriptor);
  return stats.isFIFO() || stats.isSocket() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Not blocking is a state of all who share a descriptor, and would make a test lose what it writes to a full pipe. */
function withoutBlocking(descriptor: 1 | 2): number {
  const pipe = pipeBehind(descriptor);
  if (!pipe) return descriptor;
  try {
    // On Linux, a pipe that is opened anew has a state of its own.
    return openSync(`/proc/self/fd/${descriptor}`, constants.O_WRONLY | constants.O_NONBLOCK);
  } catch {
    // Node stops it from blocking as it makes its stream.
    return pipe === pipeBehind(2) ? descriptor : process.stdout.fd;
  }
}
