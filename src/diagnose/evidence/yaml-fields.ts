import { indentOf, stripColour } from '../../base/text.js';
import { readYaml } from '../../tap/yaml/yaml.js';
import { dedent, isBlank, linesUntil, uncomment } from '../lines.js';
import { bare } from '../values/values.js';

/** One entry of a YAML block. */
export interface Field {
  /** A scalar's value, or a structure as it was printed. */
  text: string;
  /** The text with the quotes that it was printed in. */
  printed: string;
  /** The entries of a mapping. */
  children?: Fields;
  /** The entries of a list of mappings. */
  items?: Fields[];
  /** What the block goes on to say under the same key. */
  repeats?: Field[];
}

/** The entries of a YAML block, by key. */
export type Fields = ReadonlyMap<string, Field>;

/** Diagnostics, split into their YAML blocks and the lines around those. */
export interface Blocks {
  leading: readonly string[];
  blocks: Fields[];
  trailing: readonly string[];
}

/** The key of whatever a block says outside its entries, in comments or as plain text. */
export const LOOSE_TEXT = '';

/** A list's item whose key is its place. */
const PLACED_ITEM = /^(\S{1,500}:\d+):(?: |$)/;
const KEY = /^(?:([\w@][\w ./-]{0,80})|'([^']{1,200})'|"([^"]{1,200})"):(?: |$)/;
/** A sentence such as `'1' is not '2'`, whose first and last quotes are no pair. */
const TWO_QUOTATIONS = /^(['"])[^'"\n]*[^'"\s\\]\1 [^'"\n]* \1[^'"\n]*\1$/;
const BLOCK_SCALAR = /^([|>])(\d?)([+-]?)\d?$/;
/**
 * node:test prints an error that is a compared value without indenting it, so that its keys repeat the block's.
 * The failure's own come first, but for these.
 */
const OWN_COMES_LAST = ['operator', 'stack'];
const MOST_BLOCKS = 20;
const MOST_DEPTH = 2;
const MOST_ITEMS = 50;
const LONGEST_FLOW_MAPPING = 2000;

/**
 * Finds the blocks in the lines after a point. They are split at their keys and not parsed whole, because many are
 * not YAML: Vitest's strings run on at column 0, and tape and node:test quote as JavaScript does.
 */
export function splitBlocks(lines: readonly string[]): Blocks {
  // At the margin, dashes open a block only right below the point, and above an entry.
  const isAtMargin = lines[0] === '---' && KEY.test(lines[1] ?? '');
  const leading = isAtMargin ? [] : linesUntil(lines, (line) => line.startsWith(' ') && line.trim() === '---');
  const opening = lines[leading.length] ?? '';
  const closing = opening.replace('---', '...').trimEnd();
  const blocks: Fields[] = [];
  let rest = lines.slice(leading.length);
  while (rest[0] === opening && blocks.length < MOST_BLOCKS) {
    let body = linesUntil(rest.slice(1), (line) => line === opening || line.trimEnd() === closing);
    if (body.length === rest.length - 1) {
      // Without an end, dashes further down are only part of some message.
      if (leading.length > 0) return { leading: lines, blocks, trailing: [] };
      body = linesUntil(body, (line) => indentOf(line) < indentOf(opening) && !isBlank(line));
    }
    blocks.push(jsonFields(body) ?? readFields(body, 0, body[0]?.trim() === 'error:'));
    rest = rest.slice(body.length + 1);
    if (rest[0]?.trimEnd() === closing || (isAtMargin && rest[0] === opening)) rest = rest.slice(1);
  }
  return { leading, blocks, trailing: rest };
}

/** The first of some keys that a block has. */
export function fieldOf(fields: Fields, keys: readonly string[]): Field | undefined {
  const key = keys.find((candidate) => fields.has(candidate));
  return key === undefined ? undefined : fields.get(key);
}

/** @param isVerbatim whether double quotes escape nothing but themselves, as in Vitest's blocks */
function readFields(lines: readonly string[], depth: number, isVerbatim: boolean): Fields {
  const margin = indentOf(lines.find((line) => !isBlank(line)) ?? '');
  const entries: { key: string; head: string; body: string[] }[] = [];
  const loose: string[] = [];
  for (const line of lines) {
    const text = indentOf(line) === margin ? line.slice(margin) : '';
    const match = KEY.exec(text);
    const key = match?.[1]?.trimEnd() ?? match?.[2] ?? match?.[3];
    const entry = entries.at(-1);
    if (match && key) entries.push({ key, head: text.slice(match[0].length).trimStart(), body: [] });
    else if (entry && (isVerbatim || !text.startsWith('# '))) entry.body.push(line);
    else loose.push(uncomment(line.slice(Math.min(margin, indentOf(line)))));
  }
  const fields = new Map<string, Field>();
  for (const { key, head, body } of entries) {
    const field = readField(head, body, { margin, depth, isVerbatim });
    const first = fields.get(key);
    if (!first || (fields.has('failureType') && OWN_COMES_LAST.includes(key))) fields.set(key, field);
    else if (!fields.has('failureType') && first.printed !== field.printed) addRepeat(first, field);
  }
  if (depth === 0 && !loose.every(isBlank)) fields.set(LOOSE_TEXT, bare(loose.join('\n')));
  return fields;
}

function addRepeat(first: Field, repeat: Field): void {
  first.repeats ??= [];
  first.repeats.push(repeat);
}

/** A list of mappings, from lines of which each item's first starts with `- `. */
function readItems(lines: readonly string[], depth: number): Fields[] {
  const items: string[][] = [];
  for (const line of lines) {
    if (line.startsWith('- ') && items.push([]) > MOST_ITEMS) break;
    items.at(-1)?.push(line.slice(2));
  }
  return items.slice(0, MOST_ITEMS).map(([first = '', ...rest]) => {
    const [prefix, place] = PLACED_ITEM.exec(first) ?? [];
    const entries = prefix ? [`at: ${place}`, `message: ${first.slice(prefix.length)}`] : [first];
    return readFields([...entries, ...rest], depth, false);
  });
}

/** A block that is one JSON object, or one mapping in YAML's looser form of that. */
function jsonFields(body: readonly string[]): Fields | undefined {
  if (!body[0]?.trimStart().startsWith('{')) return undefined;
  const text = dedent(body).join('\n');
  try {
    return fieldOfData(JSON.parse(text), 0).children;
  } catch {
    const reading = readYaml(text);
    return 'data' in reading ? fieldOfData(reading.data, 0).children : undefined;
  }
}

function fieldOfData(data: unknown, depth: number): Field {
  if (typeof data === 'string') return { text: stripColour(data), printed: JSON.stringify(data) };
  const field = bare(JSON.stringify(data) ?? '');
  if (typeof data !== 'object' || data === null || depth > MOST_DEPTH) return field;
  const entries = Object.entries(data).map(([key, value]) => [key, fieldOfData(value, depth + 1)] as const);
  if (!Array.isArray(data)) return { ...field, children: new Map(entries) };
  const items = entries.slice(0, MOST_ITEMS).flatMap(([, { children }]) => children ?? []);
  return items.length > 0 ? { ...field, items } : field;
}

function readField(head: string, body: string[], at: { margin: number; depth: number; isVerbatim: boolean }): Field {
  const scalar = BLOCK_SCALAR.exec(head.trimEnd());
  if (scalar) {
    const [, style, indent, chomping] = scalar;
    const inset = indent ? at.margin + Number(indent) : indentOf(body.find((line) => !isBlank(line)) ?? '');
    const lines = body.map((line) => line.slice(Math.min(inset, indentOf(line))));
    const folded = style === '>' ? unfold(lines) : lines.join('\n');
    const text = chomping === '-' ? folded : `${folded}\n`;
    return { text, printed: text };
  }
  if (head === '') {
    const text = dedent(body).join('\n').trimEnd();
    if (text.startsWith('- ') && at.depth === 0) return { text, printed: text, items: readItems(text.split('\n'), 1) };
    const children = at.depth < MOST_DEPTH ? readFields(body, at.depth + 1, at.isVerbatim) : undefined;
    return { text, printed: text, children: children?.size ? children : undefined };
  }
  if (at.isVerbatim && head.startsWith('"')) {
    const printed = [head, ...body].join('\n').trimEnd();
    return { text: printed.replace(/^"|"$/g, '').replaceAll('\\"', '"'), printed };
  }
  const printed = [head, ...body.map((line) => line.slice(Math.min(at.margin, indentOf(line))))].join('\n').trimEnd();
  return { text: unquoted(printed), printed, children: flowMapping(printed) };
}

function unfold(lines: readonly string[]): string {
  if (lines.every((line) => /^\S/.test(line))) return lines.join(' ');
  return scalarOf(['text: >2-', ...lines.map((line) => `  ${line}`)].join('\n')) ?? lines.join('\n');
}

/** The value of `text` in some YAML, for the scalars that take a parser. */
function scalarOf(yaml: string): string | undefined {
  const reading = readYaml(yaml, 'failsafe');
  const [value] = 'data' in reading ? Object.values(reading.data ?? {}) : [];
  return typeof value === 'string' ? value : undefined;
}

function unquoted(printed: string): string {
  const quote = printed.charAt(0);
  if ((quote !== '"' && quote !== "'") || printed.length < 2 || !printed.endsWith(quote)) return printed;
  const inner = printed.slice(1, -1);
  if (TWO_QUOTATIONS.test(printed)) return printed;
  if (!(quote === '"' ? /[\\\n]/ : /''|\n/).test(inner)) return inner;
  return scalarOf(`text: ${printed}`) ?? inner;
}

/** The scalars of `{ file: t/a.t, line: 3 }`. Only a place is worth the parser's time. */
function flowMapping(printed: string): Fields | undefined {
  if (!printed.startsWith('{') || printed.length > LONGEST_FLOW_MAPPING || !printed.includes('line')) return undefined;
  const reading = readYaml(printed, 'failsafe');
  if (!('data' in reading)) return undefined;
  const entries = Object.entries(reading.data ?? {});
  return new Map(entries.flatMap(([key, text]) => (typeof text === 'string' ? [[key, { text, printed: text }]] : [])));
}
