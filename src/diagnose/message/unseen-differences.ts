import type { Values } from '../values/values.js';

/** Tabs, controls, format characters, and every kind of space but the plain one. */
const INVISIBLE = /(?![ \n])[\p{Cc}\p{Cf}\p{Z}]/gu;
const SYMBOLS: Readonly<Record<string, string>> = { '\r': '␍', '\t': '⇥' };
const PLAIN = /^[\n -~]*$/;
const SCRIPTS = [/[\0-\x7f]/, /\p{Script=Cyrillic}/u, /\p{Script=Greek}/u];
const ALIKE = 'The two print alike. They may differ in line ends, in type or in identity.';

/** Gives a function that spells out the invisible characters which two texts do not have alike. */
export function revealerOf(expected: string, actual: string): (text: string) => string {
  if (PLAIN.test(expected) && PLAIN.test(actual)) return (text) => text;
  const invisibleIn = (text: string): string => text.match(INVISIBLE)?.join('') ?? '';
  const isOnlyLayout = expected.replace(/\s/g, '') === actual.replace(/\s/g, '');
  const [one, other] = [expected, actual].map((text) => invisibleIn(text).replaceAll('\t', ''));
  // Tabs are common, and stay as they are while there is something else to see.
  const isShown = (character: string): boolean => isOnlyLayout || (character !== '\t' && one !== other);
  return (text) =>
    text.replace(INVISIBLE, (character) =>
      isShown(character) ? (SYMBOLS[character] ?? `<${codeOf(character)}>`) : character,
    );
}

/** A sentence on a difference that no spelling-out shows: between characters that look alike, or none at all. */
export function noteOnUnseen({ expected, actual }: Values): string | undefined {
  if (expected.text === actual.text) return expected.printed === actual.printed ? ALIKE : undefined;
  if (PLAIN.test(expected.text) && PLAIN.test(actual.text)) return undefined;
  const [one, other] = [[...expected.text], [...actual.text]];
  const at = one.findIndex((character, index) => character !== other[index]);
  const [wanted, found] = [one[at], other[at]];
  if (wanted === undefined || found === undefined || `${wanted}${found}`.search(INVISIBLE) >= 0) return undefined;
  const scriptOf = (character: string): number => SCRIPTS.findIndex((script) => script.test(character));
  const isSwap = one.length === other.length && scriptOf(wanted) !== scriptOf(found);
  if (!isSwap && expected.text.normalize('NFKC') !== actual.text.normalize('NFKC')) return undefined;
  return `Character ${at + 1} is ${found} (${codeOf(found)}), not ${wanted} (${codeOf(wanted)}).`;
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
