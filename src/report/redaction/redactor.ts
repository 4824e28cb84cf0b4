import { linesOf, type Replayable } from '../../tap/lines.js';
import { CUT_MARK, stripColour } from '../../tap/text.js';

const MASK = '***';
const ADD_MASK = /(?:::add-mask(?: [^:]{0,200})?::|##\[add-mask\])(.*)/s;
const ADD_MASK_NEEDLES = [Buffer.from('add-mask'), Buffer.from('add-mask', 'utf16le').subarray(0, -1)];
/** Lines and cut-off starts of a secret count as secret from this length on. */
const SHORTEST_PART = 4;
// V8 refuses a pattern that is too large.
const FORMS_PER_PATTERN = 500;
const PATTERN_CHARACTERS = 32;

/** Takes secrets out of text, also where a test library has escaped them or a limit has cut them short. */
export class Redactor {
  readonly #forms = new Set<string>();
  readonly #searched = new WeakSet<Replayable>();
  /** Find the starts of all forms at once, as nearly all text has none. */
  #patterns: RegExp[] | undefined = [];

  constructor(secrets: Iterable<string> = []) {
    for (const secret of secrets) this.add(secret);
  }

  add(secret: string): void {
    const whole = secret.trim();
    if (whole === '' || this.#forms.has(whole)) return;
    const lines = whole.split(/[\r\n]+/).map((line) => line.trim());
    for (const part of new Set([whole, ...lines.filter((line) => line.length >= SHORTEST_PART)])) {
      for (const form of formsOf(part)) this.#forms.add(form);
    }
    this.#patterns = undefined;
  }

  /** Adds the values that some output passes to `::add-mask::`. */
  learnFrom(output: Replayable): void {
    if (this.#searched.has(output)) return;
    this.#searched.add(output);
    if (!mentionsAddMask(output)) return;
    for (const line of linesOf(output())) {
      const value = line.includes('add-mask') ? ADD_MASK.exec(stripColour(line))?.[1] : undefined;
      if (value === undefined) continue;
      this.add(value);
      this.add(value.replaceAll('%0D', '\r').replaceAll('%0A', '\n').replaceAll('%25', '%'));
    }
  }

  readonly redact = (text: string): string => {
    if (this.#forms.size === 0) return text;
    // Colour can stand inside a secret, as in a diff.
    const plain = stripColour(text);
    const masked = this.#mayHaveSecret(plain) ? mask(plain, this.#spansIn(plain)) : plain;
    return masked === plain ? text : masked;
  };

  #mayHaveSecret(text: string): boolean {
    if (!this.#patterns) {
      const starts = Array.from(this.#forms, (form) => form.slice(0, PATTERN_CHARACTERS).replace(/\W/g, '\\$&'));
      this.#patterns = [];
      while (starts.length > 0) this.#patterns.push(new RegExp(starts.splice(-FORMS_PER_PATTERN).join('|')));
    }
    return this.#patterns.some((pattern) => pattern.test(text)) || text.includes(CUT_MARK);
  }

  #spansIn(text: string): [start: number, end: number][] {
    const spans: [number, number][] = [];
    const cuts = Array.from(positionsOf(CUT_MARK, text));
    for (const form of this.#forms) {
      for (const start of positionsOf(form, text)) spans.push([start, start + form.length]);
      for (const cut of form.length > SHORTEST_PART ? cuts : []) {
        const before = text.slice(Math.max(0, cut - form.length), cut);
        for (const start of positionsOf(form.slice(0, SHORTEST_PART), before)) {
          if (form.startsWith(before.slice(start))) spans.push([cut - before.length + start, cut]);
        }
      }
    }
    return spans.sort(([one], [other]) => one - other);
  }
}

/** A secret as it is, and as TAP, JSON, YAML, Perl, shells, URLs and Base64 have it. */
function formsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const escaped = [/[\\#]/g, /#/g, /[\\']/g, /[\\"$@]/g].map((special) => secret.replace(special, '\\$&'));
  const quoted = [JSON.stringify(secret).slice(1, -1), secret.replaceAll("'", "''"), secret.replaceAll("'", "'\\''")];
  // Base64 depends on the secret's offset in what is encoded, and its first and last characters on the neighbours.
  const encoded = [0, 1, 2].map((skip) => bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3)));
  const inBase64 = [bytes.toString('base64'), ...encoded].filter((form) => form.length >= 2 * SHORTEST_PART);
  return [secret, ...escaped, ...quoted, encodeURIComponent(bytes.toString()), bytes.toString('latin1'), ...inBase64];
}

function* positionsOf(part: string, text: string): Generator<number> {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) yield at;
}

/** Spans that overlap or touch get one mask. */
function mask(text: string, spans: readonly [start: number, end: number][]): string {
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
