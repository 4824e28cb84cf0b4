const PAGE_BITS = 8192;
const MOST_PAGES = 4096;

/** Which test numbers a level has had. It takes no memory while they come in order, and else a bit for each. */
export class NumbersSeen {
  /** The first number that came twice. */
  repeated: number | undefined;
  /** All from 1 up to this one came first, and in order. */
  #inOrder = 0;
  #pages: Map<number, Uint8Array> | undefined;

  add(number: number): void {
    if (number === this.#inOrder + 1 && !this.#pages) this.#inOrder++;
    else if (this.#has(number)) this.repeated ??= number;
    else this.#mark(number);
  }

  /** The lowest number from 1 that has not come. */
  get firstMissing(): number {
    let number = this.#inOrder + 1;
    while (this.#has(number)) number++;
    return number;
  }

  #has(number: number): boolean {
    if (number >= 1 && number <= this.#inOrder) return true;
    const bit = number % PAGE_BITS;
    return ((this.#pages?.get(Math.floor(number / PAGE_BITS))?.[bit >> 3] ?? 0) & (1 << (bit & 7))) !== 0;
  }

  #mark(number: number): void {
    const [index, bit] = [Math.floor(number / PAGE_BITS), number % PAGE_BITS];
    this.#pages ??= new Map();
    if (!this.#pages.has(index) && this.#pages.size < MOST_PAGES) this.#pages.set(index, new Uint8Array(PAGE_BITS / 8));
    const page = this.#pages.get(index);
    if (page) page[bit >> 3] = (page[bit >> 3] ?? 0) | (1 << (bit & 7));
  }
}
