import { CUT_MARK, escapeRegExp, stripColour } from '../../base/text.js';
import { linesOf, type Replayable } from '../../tap/lines.js';
import { unescapeText } from '../../tap/results.js';
import { SecretPieces, type Span } from './pieces.js';
import { secretsWithin } from './secrets.js';

const MASK = '***';
const ADD_MASK = /(?:::add-mask(?: [^:]{0,200})?::|##\[add-mask\])(.*)/s;
const ADD_MASK_NEEDLES = [Buffer.from('add-mask'), Buffer.from('add-mask', 'utf16le').subarray(0, -1)];
/** Where text is missing, and the rest of a secret may have been: a cut, or the mask of a secret known earlier. */
const GAP = new RegExp(`${escapeRegExp(CUT_MARK)}|\\*{${MASK.length},}`, 'g');
/** Lines and cut-off pieces of a secret count as secret from this length on. */
const SHORTEST_PART = 4;
const MOST_ROUNDS = 40;
// V8 refuses a pattern that is too large.
const FORMS_PER_PATTERN = 500;
const PATTERN_CHARACTERS = 32;

/**
 * Takes secrets out of text, also where a test library has escaped or wrapped them, or a limit has cut them short. Text may be
 * redacted again, when more secrets are known.
 */
export class Redactor {
  readonly #secrets = new Set<string>();
  readonly #forms = new Set<string>();
  readonly #pieces = new SecretPieces();
  readonly #searched = new WeakSet<Replayable>();
  /** Find the starts of all forms at once, as nearly all text has none. */
  #patterns: RegExp[] | undefined = [];

  constructor(secrets: Iterable<string> = []) {
    for (const secret of secrets) this.add(secret);
  }

  add(secret: string): void {
    const whole = secret.trim();
    if (whole === '' || this.#secrets.has(whole)) return;
    this.#secrets.add(whole);
    const lines = whole.split(/[\r\n]+/).map((line) => line.trim());
    for (const part of new Set([whole, ...lines.filter((line) => line.length >= SHORTEST_PART)])) {
      for (const form of new Set(formsOf(part))) {
        this.#forms.add(form);
        this.#pieces.add(form);
      }
    }
    this.#patterns = undefined;
    for (const inner of secretsWithin(whole)) this.add(inner);
  }

  /** Adds the values that some output passes to `::add-mask::`. */
  learnFrom(output: Replayable): void {
    if (this.#searched.has(output)) return;
    this.#searched.add(output);
    if (!mentionsAddMask(output)) return;
    for (const line of linesOf(output())) for (const value of masksIn(line)) this.add(value);
  }

  readonly redact = (text: string): string => {
    if (this.#forms.size === 0) return text;
    // Colour can stand inside a secret, as in a diff.
    const plain = stripColour(text);
    let masked = plain;
    // A new mask can complete another secret, or lie beside a piece of one.
    for (let round = 0, before = ''; round < MOST_ROUNDS && masked !== before && this.#mayHaveSecret(masked); round++) {
      before = masked;
      masked = mask(before, this.#spansIn(before));
    }
    return masked === plain ? text : masked;
  };

  #mayHaveSecret(text: string): boolean {
    if (!this.#patterns) {
      const starts = Array.from(this.#forms, (form) => escapeRegExp(form.slice(0, PATTERN_CHARACTERS)));
      this.#patterns = [];
      while (starts.length > 0) this.#patterns.push(new RegExp(starts.splice(-FORMS_PER_PATTERN).join('|')));
    }
    const hasGap = text.includes(CUT_MARK) || text.includes(MASK);
    return hasGap || this.#patterns.some((pattern) => pattern.test(text)) || this.#pieces.spansIn(text).length > 0;
  }

  #spansIn(text: string): Span[] {
    const gaps = Array.from(text.matchAll(GAP), ({ 0: gap, index }): Span => [index, index + gap.length]);
    const spans = this.#pieces.spansIn(text);
    for (const form of this.#forms) {
      // So that a secret such as `cut` or `*` leaves the marks as they are.
      const fitsInGap = CUT_MARK.includes(form) || /^\*+$/.test(form);
      for (const start of positionsOf(form, fitsInGap ? withoutGaps(text) : text)) {
        spans.push([start, start + form.length]);
      }
      if (form.length > SHORTEST_PART) for (const span of piecesBeside(gaps, form, text)) spans.push(span);
    }
    return spans.sort(([one], [other]) => one - other);
  }
}

function withoutGaps(text: string): string {
  return text.replace(GAP, (gap) => '\0'.repeat(gap.length));
}

/** The start of `form` before a gap, its end after one, and its middle between two. */
function* piecesBeside(gaps: readonly Span[], form: string, text: string): Generator<Span> {
  for (const [index, [gapStart, gapEnd]] of gaps.entries()) {
    // The mark of a cut may have been given a line of its own.
    const isCut = text[gapStart] !== MASK[0];
    const end = isCut && text[gapStart - 1] === '\n' ? gapStart - 1 : gapStart;
    const start = isCut && text[gapEnd] === '\n' ? gapEnd + 1 : gapEnd;
    const before = text.slice(Math.max(gaps[index - 1]?.[1] ?? 0, end - form.length), end);
    for (const at of positionsOf(form.slice(0, SHORTEST_PART), before)) {
      if (form.startsWith(before.slice(at))) yield [end - before.length + at, end];
    }
    const next = gaps[index + 1]?.[0];
    const after = text.slice(start, Math.min(next ?? text.length, start + form.length));
    for (const at of positionsOf(form.slice(-SHORTEST_PART), after)) {
      if (form.endsWith(after.slice(0, at + SHORTEST_PART))) yield [start, start + at + SHORTEST_PART];
    }
    if (start + after.length === next && after.length >= SHORTEST_PART && form.includes(after)) yield [start, next];
  }
}

/** A secret as it is, and as TAP, JSON, YAML, Perl, shells, URLs and Base64 have it, and as it is misread. */
function formsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const escaped = [/[\\#]/g, /#/g, /[\\']/g, /[\\"$@]/g].map((special) => secret.replace(special, '\\$&'));
  const quoted = [JSON.stringify(secret).slice(1, -1), secret.replaceAll("'", "''"), secret.replaceAll("'", "'\\''")];
  // Base64 depends on the secret's offset in what is encoded, and its first and last characters on the neighbours.
  const encoded = [0, 1, 2].map((skip) => bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)));
  const inBase64 = [bytes.toString('base64'), ...encoded].filter((form) => form.length >= 2 * SHORTEST_PART);
  const misread = [unescapeText(secret), bytes.toString('latin1')];
  return [secret, ...escaped, ...quoted, ...inUrls(bytes.toString()), ...misread, ...inBase64];
}

/** Encoders differ in what they leave alone, in how they write a blank, and in the case of their digits. */
function inUrls(secret: string): string[] {
  const usual = encodeURIComponent(secret);
  const strict = usual.replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
  const inUpperCase = [usual, strict, strict.replaceAll('%20', '+'), encodeURI(secret)];
  return inUpperCase.flatMap((form) => [form, form.replace(/%\w\w/g, (code) => code.toLowerCase())]);
}

function* positionsOf(part: string, text: string): Generator<number> {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) yield at;
}

/** Spans that overlap or touch get one mask. */
function mask(text: string, spans: readonly Span[]): string {
  let masked = '';
  let done = -1;
  for (const [start, end] of spans) {
    if (start > done) masked += text.slice(Math.max(done, 0), start) + MASK;
    done = Math.max(done, end);
  }
  return done < 0 ? text : masked + text.slice(done);
}

/** A quick look at the bytes, which spares decoding nearly all output. */
function mentionsAddMask(output: Replayable): boolean {
  let seam: Uint8Array = Buffer.alloc(0);
  for (const chunk of output()) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    const across = Buffer.concat([seam, bytes.subarray(0, 16)]);
    if (ADD_MASK_NEEDLES.some((needle) => bytes.includes(needle) || across.includes(needle))) return true;
    seam = (bytes.length > 16 ? bytes : across).subarray(-16);
  }
  return false;
}

/** The value that a line passes to `::add-mask::`, as printed and as the runner reads it. */
export function masksIn(line: string): string[] {
  const value = line.includes('add-mask') ? ADD_MASK.exec(stripColour(line))?.[1] : undefined;
  if (value === undefined) return [];
  return [...new Set([value, value.replaceAll('%0D', '\r').replaceAll('%0A', '\n').replaceAll('%25', '%')])];
}
