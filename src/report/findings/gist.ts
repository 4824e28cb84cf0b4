const LONGEST_ERROR = 1000;
/** An error's place, the input that Perl last read, and addresses. */
const INCIDENTAL = / at \S+ line \d+|, <[^>]*> (?:line|chunk) \d+|^\S+?:(?: line )?\d+(?::\d+)?: |0x[\da-f]{6,}/g;

/** A message without what differs between two reports of one error. */
export function withoutIncidentals(message: string): string {
  return message.slice(0, LONGEST_ERROR).replace(INCIDENTAL, '');
}

/** What an error says, wherever and whenever it was reported. Later lines tell how it spread, and do not count. */
export function gistOf(message: string): string {
  const lines = message.slice(0, LONGEST_ERROR).split('\n').filter(Boolean);
  return withoutIncidentals(lines.slice(0, lines[0]?.endsWith(':') ? 3 : 1).join('\n'));
}
