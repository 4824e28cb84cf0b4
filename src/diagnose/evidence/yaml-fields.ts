import { indentOf } from '../../tap/text.js';
import { readYaml } from '../../tap/yaml.js';
import { dedent, isBlank, linesUntil } from '../lines.js';

/** One entry of a YAML block. */
export interface Field {
  /** A scalar's value, or a structure as it was printed. */
  text: string;
  /** The text with the quotes that it was printed in. */
  printed: string;
  /** The entries of a mapping. */
  children?: Fields;
}

/** The entries of a YAML block, by key. */
export type Fields = ReadonlyMap<string, Field>;

/** Diagnostics, split into their YAML blocks and the lines around those. */
export interface Blocks {
  leading: readonly string[];
  blocks: Fields[];
  trailing: readonly string[];
}

const KEY = /^(?:(\w[\w .-]{0,80})|'([^']{1,200})'|"([^"]{1,200})"):(?: |$)/;
const BLOCK_SCALAR = /^([|>])(\d?)([+-]?)\d?$/;
/**
 * node:test prints an error that is a compared value without indenting it, so that its keys repeat the block's.
 * The failure's own come first, but for these.
 */
const OWN_COMES_LAST = ['operator', 'stack'];
const MOST_BLOCKS = 20;
const MOST_DEPTH = 2;
const LONGEST_FLOW_MAPPING = 2000;

/**
 * Finds the blocks in the lines after a point. They are split at their keys and not parsed whole, because many are
 * not YAML: Vitest's strings run on at column 0, and tape and node:test quote as JavaScript does.
 */
export function splitBlocks(lines: readonly string[]): Blocks {
  const leading = linesUntil(lines, (line) => line.startsWith(' ') && line.trim() === '---');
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
    blocks.push(readFields(body, 0, body[0]?.trim() === 'error:'));
    rest = rest.slice(body.length + 1);
    if (rest[0]?.trimEnd() === closing) rest = rest.slice(1);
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
  for (const line of lines) {
    const match = indentOf(line) === margin ? KEY.exec(line.slice(margin)) : null;
    const key = match?.[1]?.trimEnd() ?? match?.[2] ?? match?.[3];
    if (match && key) entries.push({ key, head: line.slice(margin + match[0].length).trimStart(), body: [] });
    else entries.at(-1)?.body.push(line);
  }
  const fields = new Map<string, Field>();
  for (const { key, head, body } of entries) {
    const isOwn = !fields.has(key) || (fields.has('failureType') && OWN_COMES_LAST.includes(key));
    if (isOwn) fields.set(key, readField(head, body, { margin, depth, isVerbatim }));
  }
  return fields;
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
