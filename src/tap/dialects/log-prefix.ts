const CLOCK = String.raw`\d\d:\d\d:\d\d`;
// As the console, dmesg with its -r, -x, -T and --time-format=iso, and the journal have it.
const STAMPS = [
  String.raw`\[ *\d+\.\d+\](?:\[ *[TC]\d+\])?`,
  String.raw`\[\w{3} \w{3} [ \d]\d ${CLOCK} \d{4}\]`,
  String.raw`\d{4}-\d\d-\d\dT${CLOCK},\d+[+-][\d:]+`,
];
const LEVEL = String.raw`<\d+>|kern *:\w+ *: `;
const JOURNAL = String.raw`(?:\w{3} [ \d]\d ${CLOCK}|\d{4}-[\d-]+T[\d:.+-]+|\[ *\d+\.\d+\]) \S+ kernel:`;
const PREFIX = new RegExp(
  `^(?:${JOURNAL}(?: ${STAMPS[0]})?|(?:${LEVEL})?(?:${STAMPS.join('|')})|<\\d>(?! ))(?: |$|(?<=>))`,
);
const OPENING = /^ *(?:K?TAP version \d+|1\.\.\d+|# Subtest: .*)$/;

/** A line of the kernel's log without its level and time. */
export function withoutLogPrefix(line: string): string {
  return line.replace(PREFIX, '');
}

/** Whether a line of the kernel's log is the first of some TAP. */
export function opensLoggedTap(line: string): boolean {
  const prefix = PREFIX.exec(line);
  return prefix !== null && OPENING.test(line.slice(prefix[0].length));
}
