import { CUT_MARK } from '../../base/text.js';

/** One side of a comparison. */
export interface Value {
  text: string;
  /** With the quotes or the type that it was printed with. */
  printed: string;
}

/** Both sides of a comparison. */
export interface Values {
  expected: Value;
  actual: Value;
  /** Whether they are only the parts around the difference, which can be shown but are not the values. */
  isPartial?: boolean;
}

/** The values in some lines, and what else those say. */
export interface ValuesInText {
  values: Values;
  remarks: readonly string[];
}

const SHORTENED = /\.\.\. \d+ more (?:character|item)s?$/m;
/** What a value was compared with, and not what it should have been. */
const BOUND = /^(?:[<>]=?|!=) \S/;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/gi;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

/** Whether two values are all there. Lines that print alike have lost their ends on the way. */
export function areWhole({ expected, actual, isPartial }: Values): boolean {
  if (isPartial || SHORTENED.test(expected.text) || SHORTENED.test(actual.text)) return false;
  if (BOUND.test(expected.printed)) return false;
  return expected.printed !== actual.printed || !expected.text.includes('\n');
}

/** A value that was printed as it is. */
export function bare(text: string): Value {
  return { text, printed: text };
}

/** A value that may be in quotes, inside which nothing is escaped. */
export function quoted(printed: string): Value {
  const quote = printed.charAt(0);
  if (printed.length < 2 || !'\'"`'.includes(quote)) return bare(printed);
  if (printed.endsWith(CUT_MARK)) return { text: printed.slice(1), printed };
  return printed.endsWith(quote) ? { text: printed.slice(1, -1), printed } : bare(printed);
}

/** A value as JavaScript's inspectors print it. */
export function inspected(printed: string): Value {
  // Node joins the lines of a long string with `+`, and AVA marks their ends.
  const { text } = quoted(printed.replace(/\\n['"`] \+\n *['"`]/g, '\\n').replaceAll('␊\n', '\n'));
  if (text === printed) return bare(printed);
  const unescaped = text.replace(ESCAPE, (_, byte?: string, unit?: string, character: string = '') => {
    const code = byte ?? unit;
    return code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPED[character] ?? character);
  });
  return { text: unescaped, printed };
}
