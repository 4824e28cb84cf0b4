import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { codeOf } from '../base/errors.js';
import type { Output } from '../reporters/terminal/output.js';

const FULL_PIPE_WAIT_MS = 2;

/** An `Output` that takes bytes too. */
export interface ByteOutput extends Output {
  write(data: string | Uint8Array): unknown;
}

/**
 * Our standard output or error. Where Node's own stream would queue without bound for a slow reader, this one waits.
 * After an error, which goes to `onError`, it drops all text.
 */
export function standardOutput(descriptor: 1 | 2, onError: (error: unknown) => void): ByteOutput {
  if (isatty(descriptor)) return (descriptor === 1 ? process.stdout : process.stderr).on('error', onError);
  let isBroken = false;
  return {
    write(data: string | Uint8Array): void {
      try {
        if (!isBroken) writeAll(descriptor, typeof data === 'string' ? Buffer.from(data) : data);
      } catch (error) {
        isBroken = true;
        onError(error);
      }
    },
  };
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      // Any process that shares the pipe can have made it non-blocking.
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
}
