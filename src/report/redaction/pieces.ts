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
  /** Which three characters follow each other in any piece. That rules out nearly all text without a look-up. */
  readonly #triples = new Uint8Array(TRIPLES);

  add(secret: string): void {
    for (const [word] of secret.matchAll(LONG_WORD)) {
      for (let end = 1, triple = 0; end <= word.length && this.#pieces.size < MOST_PIECES; end++) {
        triple = nextTriple(triple, word.charCodeAt(end - 1));
        this.#triples[triple] = 1;
        const piece = end < PIECE_CHARACTERS ? '' : word.slice(end - PIECE_CHARACTERS, end);
        if (LOOKS_RANDOM.test(piece)) this.#pieces.add(piece);
      }
    }
  }

  spansIn(text: string): Span[] {
    const spans: Span[] = [];
    if (this.#pieces.size === 0) return spans;
    for (let end = 1, triple = 0, known = 0; end <= text.length; end++) {
      triple = nextTriple(triple, text.charCodeAt(end - 1));
      known = this.#triples[triple] ? known + 1 : 0;
      const start = end - PIECE_CHARACTERS;
      if (known >= PIECE_CHARACTERS - 2 && this.#pieces.has(text.slice(start, end))) spans.push([start, end]);
    }
    return spans;
  }
}

function nextTriple(triple: number, code: number): number {
  return ((triple << 5) ^ code) & (TRIPLES - 1);
}
