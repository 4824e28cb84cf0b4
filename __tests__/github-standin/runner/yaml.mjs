// A reader for the YAML that action.yml files use. Anchors, tags, complex keys and the like are errors.

const DOUBLE = /"((?:[^"\\]|\\[\s\S])*)"/y;
const SINGLE = /'((?:[^']|'')*)'/y;
const KEY = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'|[\w$./][^\n:#]*?)[ \t]*:(?=\s|$)/y;
const DASH = /-(?=\s|$)/y;
const RESERVED = /[&*!%@`|>,\]}#"']|[-?:](?=\s|$)/y;
// One line of a plain scalar: up to ": " or " #", and inside brackets also up to their punctuation.
const PLAIN = /(?:[^ \t\n:]|:(?=[^ \t\n])|[ \t]+(?=[^ \t\n#:]|:[^ \t\n]))+/y;
const PLAIN_IN_FLOW = /(?:[^\s:,[\]{}]|:(?=[^\s,[\]{}])|[ \t]+(?=[^\s#:,[\]{}]))+/y;
const ESCAPES = { 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' };

/** A run of line breaks, folded: one is a space, and of more the first is lost. */
const folded = (gap) => '\n'.repeat(gap.split('\n').length - 2) || ' ';

function typed(plain) {
  if (/^(~|null|Null|NULL)$/.test(plain)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(plain)) return plain.toLowerCase() === 'true';
  return /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/.test(plain) ? Number(plain) : plain;
}

class Reader {
  at = 0;

  constructor(text) {
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  fail(why) {
    throw new Error(`line ${this.text.slice(0, this.at).split('\n').length}: ${why}`);
  }

  peek(pattern) {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern) {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  /** Moves past blanks and comments, and gives the column reached: -1 at the end. */
  skip() {
    this.take(/(?:[ \t\n]|(?<=^|\s)#[^\n]*)*/y);
    if (this.at === this.text.length) return -1;
    const before = this.text.slice(this.text.lastIndexOf('\n', this.at) + 1, this.at);
    if (/^ *\t\s*$/.test(before)) this.fail('a tab in the indentation');
    return before.length;
  }

  document() {
    this.skip();
    this.take(/---(?=\s)/y);
    const root = this.value(-1, false);
    if (this.skip() >= 0) this.fail('unexpected text');
    return root;
  }

  value(parent, afterKey) {
    const from = this.at;
    const column = this.skip();
    if (column < 0) return null;
    if (!afterKey || this.text.slice(from, this.at).includes('\n')) {
      if (this.peek(DASH) && column >= parent + (afterKey ? 0 : 1)) return this.sequence(column);
      if (column <= parent) return null;
      if (this.peek(KEY)) return this.mapping(column);
    }
    if (this.peek(/[|>]/y)) return this.blockScalar(parent);
    const result = this.inline(parent, false);
    if (!this.peek(/[ \t]*(?:\n|$)|[ \t]+#/y)) this.fail('unexpected text after a value; does it need quotes?');
    return result;
  }

  set(map, key, value) {
    if ([...map.keys()].some((other) => other.toLowerCase() === key.toLowerCase())) this.fail(`'${key}' is repeated`);
    map.set(key, value);
  }

  mapping(column) {
    const map = new Map();
    while (this.skip() === column) {
      const [, written] = this.take(KEY) ?? this.fail('expected a key');
      const key = /^["']/.test(written) ? new Reader(written).quoted(-1) : written;
      this.set(map, key, this.value(column, true));
    }
    if (this.skip() > column) this.fail('bad indentation');
    return Object.fromEntries(map);
  }

  sequence(column) {
    const items = [];
    while (this.skip() === column && this.take(DASH)) items.push(this.value(column, false));
    return items;
  }

  inline(parent, inFlow) {
    if (this.peek(/[[{]/y)) return this.flow(parent);
    if (this.peek(/["']/y)) return this.quoted(parent);
    if (this.peek(RESERVED)) this.fail(`'${this.text[this.at]}' starts YAML that is invalid or not supported`);
    const line = () => (this.take(inFlow ? PLAIN_IN_FLOW : PLAIN) ?? this.fail('expected a value'))[0];
    const more = new RegExp(`[ \\t]*\\n(?:[ \\t]*\\n)* {${parent + 1},}(?=[^\\s#${inFlow ? ',\\]}' : ''}])`, 'y');
    let plain = line();
    for (let gap = this.take(more); gap; gap = this.take(more)) plain += folded(gap[0]) + line();
    return typed(plain);
  }

  flow(parent) {
    const isMap = this.take(/[[{]/y)[0] === '{';
    const close = isMap ? /\}/y : /\]/y;
    const next = (pattern) => {
      if (this.skip() < 0) this.fail('a bracket is never closed');
      return this.take(pattern);
    };
    const map = new Map();
    const items = [];
    while (!next(close)) {
      const first = this.inline(parent, true);
      if (!isMap) items.push(first);
      else if (!next(/:/y)) this.fail("expected ':'; does a value with a comma need quotes?");
      else this.set(map, String(first), next(/(?=[,}])/y) ? null : this.inline(parent, true));
      if (!next(/,/y) && !this.peek(close)) this.fail("expected ',' or a closing bracket");
    }
    return isMap ? Object.fromEntries(map) : items;
  }

  quoted(parent) {
    const [whole, inner] = this.take(DOUBLE) ?? this.take(SINGLE) ?? this.fail('a quote is never closed');
    if (parent >= 0 && new RegExp(`\\n {0,${parent}}\\S`).test(whole)) this.fail('a quoted line is not indented');
    if (whole[0] === "'") return inner.replace(/[ \t]*\n[ \t\n]*/g, folded).replaceAll("''", "'");
    return inner.replace(/\\(x\w{2}|u\w{4}|U\w{8}|\n[ \t]*|[\s\S])|[ \t]*\n[ \t\n]*/g, (match, sequence) => {
      if (sequence === undefined) return folded(match);
      if (sequence[0] === '\n') return '';
      if (sequence.length > 1) return String.fromCodePoint(Number(`0x${sequence.slice(1)}`));
      return ESCAPES[sequence] ?? (' "/\\'.includes(sequence) ? sequence : this.fail(`unknown escape \\${sequence}`));
    });
  }

  blockScalar(parent) {
    const header = this.take(/([|>])([-+]?[1-9]?|[1-9][-+])(?:[ \t]+#[^\n]*|[ \t]*)(?:\n|$)/y);
    const [, style, flags] = header ?? this.fail('unexpected text after | or >');
    const stated = Number(/\d/.exec(flags)?.[0]);
    const leading = this.peek(/[ \n]*/y)[0].split('\n');
    const indent = stated ? parent + stated : Math.max(parent + 1, ...leading.map((line) => line.length));
    const [block] = this.take(new RegExp(`(?: {${indent}}[^\\n]*(?:\\n|$)| *\\n)*`, 'y'));
    const lines = block.split('\n').map((line) => line.slice(indent));
    const whole = lines.join('\n') + (lines.at(-1) ? '\n' : '');
    let body = whole.replace(/\n+$/, '');
    const ending = flags.includes('+') ? whole.slice(body.length) : flags.includes('-') || !body ? '' : '\n';
    // Folding leaves alone the breaks around lines that are indented further.
    if (style === '>') body = body.replace(/(?<=(?:^|\n)[^ \t\n][^\n]*)\n+(?=[^ \t\n])/g, folded);
    return body + ending;
  }
}

/**
 * @param {string} text
 * @returns {any}
 * @throws {Error} naming the line of anything outside the subset
 */
export const parseYaml = (text) => new Reader(text).document();
