import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { codeOf, reasonOf } from '../../base/errors.js';
import type { Ending } from './supervise.js';

const NO_WINDOWS_PROGRAM = 'it is no program for Windows, and its first line names no interpreter that is installed';

/** The ending of a source that could not be started or read. */
export function failedEnding(failure: string): Ending {
  return { exitCode: null, signal: null, failure };
}

/** Why a program did not start, and the cure. */
export function describeStartError(error: unknown, program: string, cwd: string): string {
  const start = `cannot start "${program}"`;
  if (codeOf(error) === 'EACCES') return `${start}: permission denied. Make it executable (chmod +x)`;
  if (codeOf(error) === 'EFTYPE' && process.platform === 'win32') return `${start}: ${NO_WINDOWS_PROGRAM}`;
  if (codeOf(error) !== 'ENOENT') return `${start}: ${reasonOf(error)}`;
  if (!existsSync(cwd)) return `${start}: the folder ${cwd} does not exist`;
  if (!/[\\/]/.test(program)) return `${start}: it is not on the PATH. Install it before the tests run`;
  if (!existsSync(resolve(cwd, program))) return `${start}: there is no such file. Install it, or correct its path`;
  if (process.platform !== 'win32') return `${start}: the interpreter that its first line names is missing`;
  return `${start}: ${NO_WINDOWS_PROGRAM}`;
}
