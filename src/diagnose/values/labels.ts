import { dedent, isBlank, linesUntil } from '../lines.js';
import { inspected, quoted, type Value, type ValuesInText } from './values.js';

/** `got:`, `expected (2 lines):`, `got.key:` and `$got->{key} =`. */
const LABEL =
  /^ *(?:[`[]?(?:(got|have|actual|found|received|seen|passed in|but (?:got|was))|expected|expect|want|wanted)[`\]]?(?:[ _-]value| \(\d+ lines?\)|(\.[\w.]+))? *:|\$(?:(got)|expected)(->.*?)? =)(?: |$)/i;
const OTHER_LABEL = /^ +[a-z ]+: /;
const LUA_TYPE = /^\((?:number|string|boolean|nil|table: \w+)\) ?/;
/** What Test::More's `isnt` expects. */
const NEGATION = 'anything else';
const BATS_FOOTER = '--';
/** A quote that is no apostrophe. */
const QUOTE = /(?<!\w)'|'(?!\w)/g;
const LONGEST_ESCAPED = 10_000;
const DEEP_INDENT = /^ {4}/;

interface Label {
  index: number;
  isActual: boolean;
  /** Where in a structure the value is. */
  path: string | undefined;
  /** The column at which its value starts. */
  width: number;
  inline: string;
}

/** Values that follow labels such as `got:` and `expected:`, in either order and over any number of lines. */
export function readLabelled(lines: readonly string[]): ValuesInText | undefined {
  const labels = lines.flatMap((line, index): Label[] => {
    const match = LABEL.exec(line);
    if (!match) return [];
    const width = match[0].length;
    return [
      {
        index,
        isActual: Boolean(match[1] ?? match[3]),
        path: match[2] ?? match[4],
        width,
        inline: line.slice(width),
      },
    ];
  });
  const [first] = labels;
  const opposite = labels.filter(({ isActual }) => isActual !== first?.isActual);
  // Labels are mostly aligned, which tells the real one from one inside a value.
  const second = opposite.find(({ width }) => width === first?.width) ?? opposite[0];
  if (!first || !second || second.inline === NEGATION) return undefined;

  const inner = lines.slice(first.index + 1, second.index);
  const asides = inner.every((line) => isAside(line, first)) ? inner : [];
  const between = inner.slice(asides.length);
  const below = continuationOf(second.inline, lines.slice(second.index + 1), !between.every(isBlank));
  // Where each label has a paragraph, an empty one has lost its value.
  const isSpaced = between.length > 0 && between.every(isBlank) && first.inline !== '' && !first.inline.startsWith("'");
  if (isSpaced && second.inline.trim() === '' && below.length === 0) return undefined;
  const [one, other] = [readValue(first, isSpaced ? [] : between), readValue(second, below)];
  const above = lines.slice(0, first.index);
  if (first.path) above.push(`${above.pop() ?? ''} ${first.path.replace('->', '')}`);
  return {
    values: first.isActual ? { actual: one, expected: other } : { expected: one, actual: other },
    remarks: [
      ...above,
      ...asides,
      ...lines.slice(second.index + 1 + below.length).filter((line) => line !== BATS_FOOTER),
    ],
  };
}

/** Whether a line below a value has a label of its own, such as `length:`, in line with that of the value. */
function isAside(line: string, { inline, width }: Label): boolean {
  const isOpen = inline === '' || (/^['"]/.test(inline) && quoted(inline).text === inline);
  return !isOpen && OTHER_LABEL.exec(line)?.[0].length === width;
}

/** The further lines of the second value, which no label ends. */
function continuationOf(inline: string, lines: readonly string[], firstHadMore: boolean): readonly string[] {
  if (inline.startsWith("'")) {
    // Quotes inside a value are not escaped. The last line that closes one which it did not open ends the value.
    const closes = (line: string): boolean => line.endsWith("'");
    const isUnopened = (line: string): boolean => closes(line) && (line.match(QUOTE)?.length ?? 0) % 2 === 1;
    const earliest = closes(inline.slice(1)) ? 0 : lines.findIndex(closes) + 1;
    return lines.slice(0, Math.max(earliest, lines.findLastIndex(isUnopened) + 1));
  }
  const goesOn = inline === '' || (firstHadMore && !/^(?:undef|Does not exist|".*")$/.test(inline));
  return goesOn ? linesUntil(lines, (line) => line === BATS_FOOTER || isBlank(line)) : [];
}

function readValue({ inline, path }: Label, more: readonly string[]): Value {
  // is_deeply indents its whole message, the lines of values too.
  const rest = path === undefined ? more : more.map((line) => line.replace(DEEP_INDENT, ''));
  const printed = (inline === '' ? dedent(more) : [inline.trimStart(), ...rest]).join('\n');
  const untyped = printed === '(nil)' ? 'nil' : printed.replace(inline === '' ? LUA_TYPE : '', '');
  const isEscaped = /^"(?:[^"\\\n]|\\[nrt"\\$@#])*"$/.test(untyped.slice(0, LONGEST_ESCAPED));
  return { text: (isEscaped ? inspected : quoted)(untyped).text, printed };
}
