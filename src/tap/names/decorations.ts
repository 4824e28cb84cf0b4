// What producers add to a name differs from run to run, and would make each run's tests look new.

/** A name, and the time that was printed as part of it. */
export interface BareName {
  name: string;
  durationMs?: number;
}

/** Criterion's `name  (0.02s)` and pg_regress's `name      412 ms`. Nobody types the two blanks. */
const PADDED_TIME = / {2}(?:\((\d+\.\d+)s\)|(\d+) ms)$/;
/** Where Criterion has a description, that stands between the two. */
const DESCRIBED = /^(?:- )?\w+::\w+ \S/;
const BRACKETED_TIME = / \((\d+\.\d+)s\)$/;
/** Of `bats --timing`. A name may well end so, too: see `Habits`. */
const WORDED_TIME = / in (?:(\d+)sec|(\d+)ms)(?= # timeout after \d+s$|$)/;
const LONGEST_TIME = 50;
/** ShellSpec's. */
const VERDICT_MARK = / # (?:FAILED|WARNED)$/;

/** Whether a name ends as `bats --timing` ends each. */
export function hasWordedTime(name: string): boolean {
  const last = name.charCodeAt(name.length - 1);
  return (last === 0x73 || last === 0x63) && WORDED_TIME.test(name.slice(-LONGEST_TIME));
}

/** Takes the time, the verdict and the running number off a point's description. */
export function undecorate(printed: string, number: number, isTimedInWords: boolean): BareName {
  let name = printed;
  // Jest's marks for a pass and a failure, and lab's number.
  if (name.startsWith('— ') || name.startsWith('● ')) name = name.slice(2);
  else if (name.startsWith('(') && name.startsWith(`(${number}) `)) name = name.slice(name.indexOf(' ') + 1);
  if (name.endsWith('ED')) name = name.replace(VERDICT_MARK, '');

  const end = name.slice(-LONGEST_TIME);
  const time = (isTimedInWords ? WORDED_TIME : DESCRIBED.test(name) ? BRACKETED_TIME : PADDED_TIME).exec(end);
  if (!time) return { name };
  const [whole, seconds, milliseconds] = time;
  const start = name.length - end.length + time.index;
  return {
    // pg_regress has a plus for the dash where tests run in parallel.
    name: (name.slice(0, start).trimEnd() + name.slice(start + whole.length)).replace(/^\+ /, ''),
    durationMs: seconds === undefined ? Number(milliseconds) : Number(seconds) * 1000,
  };
}

/** False for nearly every name, and far quicker than `undecorate`. */
export function mayBeDecorated(name: string): boolean {
  const first = name.charCodeAt(0);
  const last = name.charCodeAt(name.length - 1);
  return first === 0x28 || first > 0x2000 || last === 0x29 || last === 0x44 || (last === 0x73 && name.endsWith(' ms'));
}
