import { showUnprintable } from '../../base/text.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
};
const IS_PLAIN = /^[ !#-%'-;=?-~]*$/;

/** Text for an element. What XML cannot hold at all gets a visible stand-in. */
function xmlText(text: string): string {
  return showUnprintable(text).replace(/[&<>]/g, (character) => ENTITIES[character] ?? '');
}

/** Text for an attribute in double quotes, where a parser would turn tabs and line breaks into spaces. */
export function xmlValue(text: string): string {
  return IS_PLAIN.test(text) ? text : xmlText(text).replace(/["\t\n]/g, (character) => ENTITIES[character] ?? '');
}

/** Attributes, each after a space. Those without a value are left out. */
export function attributes(values: Record<string, string | number | null | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined || value === null ? '' : ` ${name}="${xmlValue(String(value))}"`))
    .join('');
}

/** An element that holds only text. */
export function element(name: string, values: Record<string, string | undefined>, text = ''): string {
  return `<${name}${attributes(values)}${text === '' ? '/>' : `>${xmlText(text)}</${name}>`}`;
}
