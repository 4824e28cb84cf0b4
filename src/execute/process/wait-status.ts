import { constants } from 'node:os';
import type { Ending } from './supervise.js';

/** The ending that a status of `wait` stands for, as Perl's `$?` has it. */
export function endingOfWait(status: number): Ending {
  const number = status & 0x7f;
  if (number === 0) return { exitCode: status >> 8, signal: null };
  const name = Object.entries(constants.signals).find(([, each]) => each === number)?.[0];
  return { exitCode: null, signal: name ?? `signal ${number}` };
}
