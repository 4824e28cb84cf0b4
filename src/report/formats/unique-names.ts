const MOST_SLOTS = 2 ** 21;
const SLOTS_PER_NAME = 1.5;
const MOST_COUNTED = 100_000;

/**
 * Numbers the names that come again: `row`, `row (2)`, `row (3)`. To keep memory flat, it knows a name only by a
 * digest, and once that table is full, after a million names, it gives every further one its position.
 */
export class UniqueNames {
  readonly #digests: Int32Array;
  /** The last number given to each name that came again, by its slot. */
  readonly #repeats = new Map<number, number>();
  #room: number;
  #position = 0;

  constructor(count: number) {
    this.#digests = new Int32Array(Math.min(2 ** Math.ceil(Math.log2((count + 2) * SLOTS_PER_NAME)), MOST_SLOTS));
    this.#room = this.#digests.length / SLOTS_PER_NAME;
  }

  /** The name, or else one that was not given before. */
  claim(name: string): string {
    this.#position++;
    if (this.#room < 1) return `${name} [#${this.#position}]`;
    const slot = this.#add(name);
    if (slot < 0) return name;
    const isCounted = this.#repeats.has(slot) || this.#repeats.size < MOST_COUNTED;
    let repeat = isCounted ? (this.#repeats.get(slot) ?? 1) + 1 : this.#position;
    while (this.#add(`${name} (${repeat})`) >= 0) repeat++;
    if (isCounted) this.#repeats.set(slot, repeat);
    return `${name} (${repeat})`;
  }

  /** The slot of a name that is known; -1 for one that is new. */
  #add(name: string): number {
    // Two hashes, one for the place and one to keep, so that different names are all but never taken for one.
    let place = 0x811c9dc5 | 0;
    let digest = name.length;
    let code = 0;
    for (let at = 0; at < name.length; at++) {
      place = Math.imul(place ^ code, 0x01000193);
      code = name.charCodeAt(at);
      digest = Math.imul((digest ^ (digest >>> 15)) + code, 0x5bd1e995);
    }
    digest ||= 1;
    const mask = this.#digests.length - 1;
    // The last character is only added, so the names of a loop lie side by side, where memory is quickest.
    let slot = ((place ^ (place >>> 16)) + code) & mask;
    for (const stride = (place >>> 11) | 1; this.#digests[slot] !== 0; slot = (slot + stride) & mask) {
      if (this.#digests[slot] === digest) return slot;
    }
    this.#digests[slot] = digest;
    this.#room--;
    return -1;
  }
}
