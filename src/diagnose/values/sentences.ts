import { bare, inspected, quoted, type Value, type ValuesInText } from './values.js';

const SCALAR = String.raw`-?\d[\w.+-]*?|true|false|null|undefined|nil|NaN|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const WORD = `${SCALAR}|\`[^\`]*\`|\\S+?`;
/** What stands between a label and its value. Ruby may put an object's identity there. */
const IS = String.raw`(?:(?: status| exit)?(?: code| length| size| value)?:? | ?= ?| #<\w+:\d+> => )`;
const EQUAL = '(?:be|equal|eql|(?:deeply|strictly) equal|equal specified value:)';
const END = String.raw`(?:\.| //.*)?$`;

/** The ways of giving both values in one sentence, each with how its values are quoted. */
const SENTENCES: readonly [RegExp, (printed: string) => Value][] = [
  [/\bexpected:? ?\[(?<expected>.*)\],? but was:? ?\[(?<actual>.*)\]$/i, quoted],
  [/\bexpected:? ?<(?<expected>.*)>,? but was:? ?<(?<actual>.*)>\.?$/i, quoted],
  [
    new RegExp(
      String.raw`\bexpected${IS}(?<expected>${WORD})[,;]? (?:but )?(?:got|was|actual|received|found)${IS}(?<actual>${WORD})${END}`,
      'i',
    ),
    quoted,
  ],
  [
    new RegExp(
      String.raw`\b(?:got|actual)${IS}(?<actual>${WORD})[,;]? (?:but )?(?:expected|want|wanted)${IS}(?<expected>${WORD})${END}`,
      'i',
    ),
    quoted,
  ],
  [new RegExp(String.raw`\bexpected (?<actual>${SCALAR}) to ${EQUAL} (?<expected>${SCALAR})${END}`, 'i'), inspected],
  [new RegExp(String.raw`\bexpected (?<actual>'.*') to ${EQUAL} (?<expected>'.*')${END}`, 'i'), quoted],
];
const NODE_HEADING = /Expected values to be strictly (?:deep-)?equal:$/;
const NODE_COMPARISON = new RegExp(`^(?<actual>${SCALAR}) !== (?<expected>${SCALAR})$`);
/** Matchers cut long strings short. */
const SHORTENED = /(?:…|\.\.\.)['"]$/;
const SECOND_HALF = /^ +got /;
const LONGEST_SENTENCE = 500;
const MOST_LINES = 100;

/** Values in a sentence that says which is which, such as `expected 1 but got 2` or `Expected 2 to be 1.` */
export function readSentence(lines: readonly string[]): ValuesInText | undefined {
  for (const [index, line] of lines.slice(0, MOST_LINES).entries()) {
    // sharness echoes the test's code after a tab.
    if (line.length > LONGEST_SENTENCE || line.startsWith('\t')) continue;
    const followsNode = NODE_HEADING.test(lines[index - 2] ?? '');
    const next = lines[index + 1] ?? '';
    const parts = next.length <= LONGEST_SENTENCE && SECOND_HALF.test(next) ? [line, next] : [line];
    const sentence = parts.map((part) => part.trim()).join(' ');
    for (const [pattern, read] of followsNode ? [[NODE_COMPARISON, inspected] as const] : SENTENCES) {
      const match = pattern.exec(sentence);
      const { expected, actual } = match?.groups ?? {};
      if (expected === undefined || actual === undefined) continue;
      const isPartial = SHORTENED.test(expected) || SHORTENED.test(actual);
      const saysNoMore = match?.index === 0 && !followsNode;
      const values = { expected: read(expected), actual: read(actual), isPartial };
      return { values, remarks: saysNoMore ? lines.toSpliced(index, parts.length) : lines };
    }
  }
  return readBrackets(lines);
}

/** Values in brackets, which can run over several lines. */
function readBrackets(lines: readonly string[]): ValuesInText | undefined {
  const head = lines.slice(0, MOST_LINES);
  const start = head.findIndex((line) => /^\s*expected \[/i.test(line));
  const end = head.findLastIndex((line) => line.endsWith(']')) + 1;
  const [expected, actual, ...more] = start < 0 ? [] : head.slice(start, end).join('\n').split('] but was [');
  if (expected === undefined || actual === undefined || more.length > 0) return undefined;
  const values = { expected: bare(expected.slice(expected.indexOf('[') + 1)), actual: bare(actual.slice(0, -1)) };
  return { values, remarks: lines.toSpliced(start, end - start) };
}
