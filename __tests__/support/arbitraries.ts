import fc from 'fast-check';

/** Fixed, so that CI is repeatable. `FUZZ_SEED` and `FUZZ_SCALE` turn the same tests into a longer search. */
export const runs = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20261221),
  numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
});

const AWKWARD = [
  ...['#', '\\', ' # TODO', '# SKIP', ' ', '\t', '{', '}', '...', '---', '- ', '1', 'Subtest: ', '# time=2ms'],
  ...['<a>', '&', '"', "'", ']]>', '\0', '\x1b', '\x1b[31m', '\x7f', '\ud800', '\ufffe', '\u2028', '\u0085', 'é', '😀'],
];
const BREAKS = ['\n', '\r', '\r\n', '\nBail out!', '\nnot ok 9\n', '\n1..0\n'];
const textFrom = (pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 4 })), { maxLength: 5 })
    .map((parts) => parts.join(''));

/** Text that means something to one format or another, on one line. */
export const awkwardLine = textFrom(AWKWARD);
/** The same, with line breaks. */
export const awkwardText = textFrom([...AWKWARD, ...BREAKS]);

const point = fc
  .tuple(
    fc.constantFrom('ok', 'ok', 'ok', 'not ok'),
    fc.constantFrom('', '', '', ' 1', ' 2'),
    awkwardLine,
    fc.constantFrom('', '', '', ' # TODO later', ' # SKIP', ' {'),
  )
  .map(([verdict, number, name, note]) => `${verdict}${number} - ${name}${note}`);
const OTHER_LINES = [
  '1..1',
  '1..2',
  '1..0 # SKIP',
  '# Subtest: inner',
  '# note',
  '# (in test file a.bats, line 2)',
  '# test: group {',
  '  operator: equal',
  'KTAP version 1',
  '  ---',
  '  at: a.js:1',
  '  ...',
  '{',
  '}',
  '',
];
const line = fc.oneof(
  { arbitrary: point, weight: 12 },
  { arbitrary: fc.constantFrom(...OTHER_LINES), weight: 12 },
  { arbitrary: awkwardLine, weight: 2 },
  { arbitrary: fc.constantFrom('Bail out! no', 'pragma +strict', 'TAP version 13'), weight: 1 },
);
const indented = fc
  .tuple(fc.constantFrom(0, 0, 0, 0, 2, 4, 4, 8), line)
  .map(([indent, text]) => ' '.repeat(indent) + text);

/** Something like TAP, right or wrong. Half of the streams end with a plan that fits. */
export const tapStream = fc
  .tuple(
    fc.constantFrom('', 'TAP version 13\n', 'TAP version 14\n'),
    fc.array(indented, { maxLength: 14 }),
    fc.boolean(),
  )
  .map(([version, all, isPlanned]) => {
    const lines = isPlanned ? all.filter((text) => !text.startsWith('1..')) : all;
    const plan = isPlanned ? [`1..${lines.filter((text) => /^(not )?ok/.test(text)).length}`] : [];
    return `${version}${[...lines, ...plan].join('\n')}\n`;
  });
