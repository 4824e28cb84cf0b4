const MOST_LINES = 10_000;
const MOST_CHARACTERS = 1024 * 1024;

/** Hears each line after one in doubt, without colour or indentation, until it can answer. */
export type Question = (text: string, indent: number) => boolean | undefined;

/** A line as the decoder gave it. */
export type HeldLine = readonly [raw: string, wasCut: boolean];

/** Holds a line whose meaning only later lines settle, and those lines, within a bound. */
export class Lookahead {
  readonly following: HeldLine[] = [];
  #characters = 0;

  constructor(
    readonly inDoubt: HeldLine,
    readonly question: Question,
  ) {}

  /** The answer, once there is one. Past the bound it is no. */
  hold(line: HeldLine, text: string, indent: number): boolean | undefined {
    this.following.push(line);
    this.#characters += line[0].length;
    const isFull = this.following.length >= MOST_LINES || this.#characters >= MOST_CHARACTERS;
    return this.question(text, indent) ?? (isFull ? false : undefined);
  }
}
