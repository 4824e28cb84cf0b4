import { badValue } from '../../base/quantities.js';
import { type Flag, OWN_FLAGS, PROVE_FLAGS, YIELDING_FLAGS } from './flags.js';

/** A flag as it was used. */
export interface FlagUse {
  flag: Flag;
  /** The spelling in full. */
  name: string;
  value: string;
}

/** A command line, taken apart. */
export interface ParsedFlags {
  uses: FlagUse[];
  /** The other words, in order. */
  rest: string[];
  /** Those of them that look like flags, each with what is wrong; empty for one that is simply unknown. */
  bad: Map<string, string>;
}

type Spellings = ReadonlyMap<string, Flag>;

function spellingsOf(flags: readonly Flag[]): Spellings {
  return new Map(flags.flatMap((flag) => flag.names.split(' ').map((name) => [name, flag] as const)));
}

/** In the order in which they claim an abbreviation, so that none changes its meaning. */
const TIERS = [Object.values(PROVE_FLAGS).flat(), OWN_FLAGS, YIELDING_FLAGS].map(spellingsOf);

/** Every flag by each of its spellings. */
export const SPELLINGS: Spellings = new Map(TIERS.flatMap((tier) => [...tier]));

/** Reads flags as prove has Getopt::Long read them: bundled, abbreviated, anywhere, and passing on what is none. */
export function parseFlags(words: readonly string[]): ParsedFlags {
  const parsed: ParsedFlags = { uses: [], rest: [], bad: new Map() };
  // Reversed, as a suite may be thousands of words and `shift` is slow.
  const unread = words.toReversed();
  for (let word = unread.pop(); word !== undefined; word = unread.pop()) {
    if (word === '--') parsed.rest = parsed.rest.concat(unread.splice(0).reverse());
    else if (word === '-' || !word.startsWith('-')) parsed.rest.push(word);
    else {
      const use = word.startsWith('--') ? readLong(word, unread) : readShort(word, unread);
      if (typeof use !== 'string') parsed.uses.push(use);
      else {
        parsed.rest.push(word);
        parsed.bad.set(word, use);
      }
    }
  }
  return parsed;
}

/** Gives the flag, or what is wrong with it. */
function readLong(word: string, unread: string[]): FlagUse | string {
  const [typed = '', attached] = word.split(/=(.*)/s);
  const names = completionsOf(typed);
  const flags = new Set(names.map((each) => SPELLINGS.get(each)));
  const [name = ''] = names;
  const [flag] = flags;
  if (!flag) return '';
  if (flags.size > 1) return `${typed} is short for more than one flag: ${names.join(', ')}. Spell it out.`;
  if (!flag.value) return attached === undefined ? { flag, name, value: '' } : `${name} takes no value.`;
  if (attached === '') return `${word} has no value. For an empty one, write ${name} ''.`;
  return attached === undefined ? takeValue(flag, name, unread) : checked({ flag, name, value: attached });
}

function completionsOf(typed: string): string[] {
  const exact = [typed, typed.slice(1)].find((name) => SPELLINGS.has(name));
  if (exact) return [exact];
  const among = (spellings: Spellings): string[] => [...spellings.keys()].filter((name) => name.startsWith(typed));
  return TIERS.map(among).find((names) => names.length > 0) ?? [];
}

/** Reads the first flag of a bundle, and puts the others back. */
function readShort(word: string, unread: string[]): FlagUse | string {
  const [name, tail] = [word.slice(0, 2), word.slice(2)];
  const flag = SPELLINGS.get(name);
  if (!flag) return '';
  if (flag.value && tail === '') return takeValue(flag, name, unread);
  const value = flag.value ? (flag.pattern?.start.exec(tail)?.[0] ?? tail) : '';
  if (value.length < tail.length) unread.push(`-${tail.slice(value.length)}`);
  return checked({ flag, name, value });
}

function takeValue(flag: Flag, name: string, unread: string[]): FlagUse | string {
  const value = unread.at(-1);
  if (value === undefined) return `${name} needs a value: ${name} ${flag.value}.`;
  const use = checked({ flag, name, value });
  if (typeof use !== 'string') unread.pop();
  return use;
}

function checked(use: FlagUse): FlagUse | string {
  const { flag, name, value } = use;
  if (!flag.pattern || flag.pattern.start.exec(value)?.[0] === value) return use;
  return badValue(name, value, flag.pattern.expected).message;
}
