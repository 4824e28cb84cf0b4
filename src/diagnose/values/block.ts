import { type Field, type Fields, fieldOf } from '../evidence/yaml-fields.js';
import { readLegendDiff, readUnifiedDiff } from './diffs.js';
import { inspected, type Value, type Values } from './values.js';

const EXPECTED = ['expected', 'wanted', 'expect', 'want'];
const ACTUAL = ['actual', 'found', 'got', 'have', 'received'];
/** The entries that hold further ones, each under a heading. */
export const DETAILS = ['details', 'values'];
/** With these operators, `expected` is what should not have come. */
const NEGATED = /^(?:not(?!ok)|doesNot|isNot|unlike|!)/i;
const LONGEST_EXPRESSION = 1000;

/** The values in a YAML block, and the entries that they came from. */
export function readBlockValues(block: Fields): { values?: Values; shown: Field[]; remarks?: string[] } {
  const operator = block.get('operator')?.text;
  const expected = fieldOf(block, EXPECTED);
  const actual = fieldOf(block, ACTUAL);
  const diff = block.get('diff');
  // Some producers give each value under two names, for the sake of different readers.
  const synonyms = [...EXPECTED, ...ACTUAL].flatMap((key) => block.get(key) ?? []);
  const isShown = ({ printed }: Field): boolean => printed === expected?.printed || printed === actual?.printed;
  const shown = [...synonyms.filter(isShown), ...(diff ? [diff] : [])];
  if (NEGATED.test(operator ?? '')) {
    return { shown, remarks: actual?.printed ? [`did not expect: ${actual.printed}`] : [] };
  }

  if (operator === 'throws' && expected?.text === actual?.text) return { shown };

  // node:test prints arrays as mappings and leaves out much else, such as a CR, so the diff in its message is truer.
  const isStructure =
    !expected?.printed ||
    !actual?.printed ||
    expected.children ||
    actual.children ||
    block.get('error')?.text.includes('\\r');
  const inMessage = isStructure ? readLegendDiff(block.get('error')?.text.split('\n') ?? []) : undefined;
  if (inMessage) return { values: inMessage.values, shown };
  if (expected?.printed && actual?.printed) {
    const readValue = operator === undefined ? plainValue : inspectedValue;
    return { values: { expected: readValue(expected), actual: readValue(actual) }, shown };
  }
  const unified = diff && readUnifiedDiff(diff.text);
  if (unified) {
    // node-tap quotes the strings in a diff, unless it says how it compared them.
    const read = (value: Value): Value =>
      block.has('compare') || value.text.includes('\n') ? value : inspected(value.text);
    return { values: { ...unified, expected: read(unified.expected), actual: read(unified.actual) }, shown };
  }
  for (const [legend, field] of fieldOf(block, DETAILS)?.children ?? []) {
    const inDetails = readLegendDiff([legend, ...field.text.split('\n')]);
    if (inDetails) return { values: inDetails.values, shown: [field] };
  }
  return { shown: [] };
}

/** Values without the expressions that they came from, as in `13 (width(4))`. Only the code can tell that those are. */
export function withoutExpressions(values: Values, code: () => string): Values {
  const [expected, actual] = [values.expected, values.actual].map(({ printed }) => {
    const opening = printed.endsWith(')') && printed.length < LONGEST_EXPRESSION ? printed.matchAll(/ \(/g) : [];
    const isCode = (text: string): boolean => code().replace(/\s/g, '').includes(text.replace(/\s/g, ''));
    const end = [...opening].find(
      ({ index }) => index < printed.length - 3 && isCode(printed.slice(index + 2, -1)),
    )?.index;
    return end === undefined || isCode(printed) ? undefined : inspected(printed.slice(0, end).replace(/^== /, ''));
  });
  return expected && actual ? { expected, actual } : values;
}

function plainValue({ text, printed }: Field): Value {
  return { text: printed === '~' ? 'null' : text, printed };
}

/** Producers that name an `operator` quote strings as JavaScript does, tape even inside a block scalar. */
function inspectedValue(field: Field): Value {
  const isYamlQuoting = field.printed !== field.text && /^'.*''/.test(field.printed);
  return field.printed.includes('\n') || isYamlQuoting || field.printed === '~'
    ? plainValue(field)
    : inspected(field.printed);
}
