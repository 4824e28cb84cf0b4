import type { TestResult } from '../../tap/results.js';

const OK = 1;
const TODO = 2;
const SKIP = 4;
const UNPLANNED = 8;
const KINDS = 16;
const LONGEST_RUN = 255;

const passes = (kind: number): boolean => !(kind & UNPLANNED) && (kind & (OK | TODO | SKIP)) !== 0;

const BELONGS = {
  passed: passes,
  failed: (kind: number) => !passes(kind),
  actualPassed: (kind: number) => (kind & OK) !== 0,
  actualFailed: (kind: number) => (kind & OK) === 0,
  todo: (kind: number) => (kind & TODO) !== 0,
  todoPassed: (kind: number) => (kind & (OK | TODO)) === (OK | TODO),
  skipped: (kind: number) => (kind & SKIP) !== 0,
};

/** The lists of test numbers that a `Parser` offers. */
export type ListName = keyof typeof BELONGS;

/** The numbers of top-level points by outcome, packed as runs: a million passing points take 8 KB. */
export class NumberLists {
  /** Pairs of kind and length. */
  #runs = new Uint8Array(16);
  #used = 0;
  readonly #countByKind = new Array<number>(KINDS).fill(0);
  /** By position, the numbers that do not follow the one before. */
  #jumps: Map<number, number> | undefined;
  #lastNumber = 0;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add({ ok, directive, isUnplanned, number }: TestResult): void {
    const marked = directive === '' ? 0 : directive === 'TODO' ? TODO : SKIP;
    const kind = (ok ? OK : 0) | marked | (isUnplanned ? UNPLANNED : 0);
    if (number !== this.#lastNumber + 1) {
      this.#jumps ??= new Map();
      this.#jumps.set(this.#size, number);
    }
    this.#lastNumber = number;
    this.#size++;
    this.#countByKind[kind] = (this.#countByKind[kind] ?? 0) + 1;

    const length = this.#used > 0 && this.#runs[this.#used - 2] === kind ? (this.#runs[this.#used - 1] ?? 0) : 0;
    if (length > 0 && length < LONGEST_RUN) this.#runs[this.#used - 1] = length + 1;
    else this.#startRun(kind);
  }

  count(name: ListName): number {
    return this.#countByKind.reduce((sum, count, kind) => (BELONGS[name](kind) ? sum + count : sum), 0);
  }

  list(name: ListName): number[] {
    const numbers: number[] = [];
    if (this.count(name) === 0) return numbers;
    let position = 0;
    let number = 0;
    for (let run = 0; run < this.#used; run += 2) {
      const belongs = BELONGS[name](this.#runs[run] ?? 0);
      for (const end = position + (this.#runs[run + 1] ?? 0); position < end; position++) {
        number = this.#jumps?.get(position) ?? number + 1;
        if (belongs) numbers.push(number);
      }
    }
    return numbers;
  }

  #startRun(kind: number): void {
    if (this.#used === this.#runs.length) {
      const grown = new Uint8Array(this.#used * 2);
      grown.set(this.#runs);
      this.#runs = grown;
    }
    this.#runs[this.#used++] = kind;
    this.#runs[this.#used++] = 1;
  }
}
