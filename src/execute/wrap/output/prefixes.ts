import { escapeRegExp } from '../../../base/text.js';

/** Lines that only prove prints, with whatever stands before them. */
const TOTALS = /^(.{0,120}?)Files=\d+, Tests=\d+, +\d+ wallclock secs/;
const RESULT = /^(.{0,120}?)Result: (?:PASS|FAIL|NOTESTS)$/;
const BAIL_OUT = /^(.{0,120}?)Bailout called\. {2}Further testing stopped:/;
/** After one of these, it is a test that quotes prove. */
const QUOTING = /^\s*(?:$|#(?!\d)|(?:not )?ok\b)/;
const TIME = /\d+(?:(?:[-:T]|\\\.)\d+)+/g;

/**
 * What stands before each line of a harness in some output, such as the service that `docker compose up` names, or a
 * time. Each pattern is one writer's.
 */
export function prefixesOfProve(lines: Iterable<string>): RegExp[] {
  const [summed, found] = [new Set<string>(), new Set<string>()];
  for (const line of lines) {
    if (line.includes('Files=')) summed.add(patternOf(TOTALS, line));
    else if (line.includes('Bailout')) found.add(patternOf(BAIL_OUT, line));
    else if (line.includes('Result: ') && summed.has(patternOf(RESULT, line))) found.add(patternOf(RESULT, line));
  }
  found.delete('');
  return Array.from(found, (pattern) => new RegExp(pattern));
}

/** Whether prove has summed up or bailed out in these lines, with nothing before its words. */
export function hasBareProve(lines: Iterable<string>): boolean {
  for (const line of lines) if (/^(?:Files=\d+, Tests=\d+, |Bailout called\. )/.test(line)) return true;
  return false;
}

function patternOf(mark: RegExp, line: string): string {
  const prefix = mark.exec(line)?.[1] ?? '';
  if (!/\s$/.test(prefix) || QUOTING.test(prefix)) return '';
  const literal = escapeRegExp(prefix.trimEnd());
  const gap = prefix.length - prefix.trimEnd().length;
  return `^${literal.replace(TIME, '[\\d:.T-]+').replace(/ +/g, ' +')}(?:\\s{${gap}}|\\s*$)`;
}
