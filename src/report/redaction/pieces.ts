const PIECE_CHARACTERS = 12;
const LONG_WORD = /[\w+/-]{20,}/g;
/** Words and paths inside a secret also stand in ordinary text. */
const LOOKS_RANDOM = /\d|[a-z][A-Z]|[A-Z]{2}/;
const MOST_PIECES = 500_000;
const TRIPLES = 2 ** 15;

/** A stretch of text, by its offsets. */
export type Span = [start: number, end: number];

/** Finds what is left of a token that was wrapped over lines or shortened, as by a table or by Base64. */
export class SecretPieces {
  readonly #pieces = new Set<string>();
  /** Which three characters follow each other in any piece. The search leaps past any others. */
  readonly #triples = new Uint8Array(TRIPLES);

  add(secret: string): void {
    for (const [word] of secret.matchAll(LONG_WORD)) {
      for (let end = 3; end <= word.length && this.#pieces.size < MOST_PIECES; end++) {
        this.#triples[tripleBefore(end, word)] = 1;
        const piece = end < PIECE_CHARACTERS ? '' : word.slice(end - PIECE_CHARACTERS, end);
        if (LOOKS_RANDOM.test(piece)) this.#pieces.add(piece);
      }
    }
  }

  spansIn(text: string): Span[] {
    const spans: Span[] = [];
    if (this.#pieces.size === 0) return spans;
    for (let end = PIECE_CHARACTERS; end <= text.length; end++) {
      const start = end - PIECE_CHARACTERS;
      if (!this.#triples[tripleBefore(end, text)]) end += PIECE_CHARACTERS - 3;
      else if (this.#pieces.has(text.slice(start, end))) spans.push([start, end]);
    }
    return spans;
  }
}

function tripleBefore(end: number, text: string): number {
  return ((text.charCodeAt(end - 3) << 10) ^ (text.charCodeAt(end - 2) << 5) ^ text.charCodeAt(end - 1)) % TRIPLES;
}
