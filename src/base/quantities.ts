import { availableParallelism } from 'node:os';
import { UsageError } from './errors.js';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// Node fires a timer at once if it is set for longer.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Which part of a suite to run: `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** The error for a bad value. `setting` is the flag or input as the user knows it. */
export function badValue(setting: string, value: string, expected: string): UsageError {
  return new UsageError(`${setting} is ${JSON.stringify(value)}, but must be ${expected}.`);
}

/** A whole number of at least `least`. */
export function parseCount(setting: string, value: string, least = 0): number {
  if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
  throw badValue(setting, value, `a whole number of ${least} or more`);
}

/** A number of jobs, or `auto` for one on each usable core. */
export function parseJobs(setting: string, value: string): number {
  if (value.toLowerCase() === 'auto') return availableParallelism();
  if (/^\d{1,9}$/.test(value) && Number(value) >= 1) return Number(value);
  throw badValue(setting, value, 'a whole number of 1 or more, or "auto"');
}

/** `90`, `90s` or `5m`, in milliseconds. */
export function parseDuration(setting: string, value: string): number {
  const [, amount, unit = 's'] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(value.toLowerCase()) ?? [];
  const milliseconds = Math.round(Number(amount) * (UNIT_MS[unit] ?? 0));
  if (milliseconds > 0) return Math.min(milliseconds, LONGEST_TIMER_MS);
  throw badValue(setting, value, 'a time above zero, such as 90, 90s or 5m');
}

/** `2/4` */
export function parseShard(setting: string, value: string): Shard {
  const [, index, count] = (/^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(value) ?? []).map(Number);
  if (index && count && index <= count) return { index, count };
  throw badValue(setting, value, 'a shard and the number of shards, such as 2/4, counting from 1');
}
