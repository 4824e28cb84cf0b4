/** Perl's own way to end a warning. Its matcher leaves comments alone. */
const PERL_MESSAGE = /^(?!\s*#).* line \d+\.$/;
/** The place in a message of a compiler, a linter or Python: what their matchers find a line by. */
const PLACE = new RegExp(
  [
    String.raw`^\s*[^\s#:]+\.\w+(?::\d+){0,2}:(?<=(?:\d|\.go):)(?= )`,
    String.raw`\d\)?:{0,2}(?=\s{1,20}(?:-\s|fatal\s)?(?:error|warning|info|notice)\b)(?<=[:,(]\d+\)?:{0,2})`,
    String.raw`\bline \d+,(?= (?:in|col) )`,
  ].join('|'),
  'gi',
);
const ZERO_WIDTH_SPACE = '\u200b';

/**
 * A line that looks the same, but that the usual problem matchers pass over. The runner gives every line of the log to
 * the matchers of earlier steps, and what they find takes the room of our annotations. Removing a matcher would take it
 * from the job's later steps too.
 */
export function hideFromMatchers(line: string): string {
  // The runner drops colours before it matches.
  const end = PERL_MESSAGE.test(line.replace(/\x1b\[[\d;]*m/g, '')) ? ' ' : '';
  return line.replace(PLACE, `$&${ZERO_WIDTH_SPACE}`) + end;
}
