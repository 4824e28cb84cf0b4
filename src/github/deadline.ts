/** Thrown when GitHub has had its time. */
export class OutOfTimeError extends Error {
  override readonly name = 'OutOfTimeError';

  constructor() {
    super('there was no answer in time');
  }
}

/** A time after which nobody waits any longer. The work itself goes on, as not every client can be aborted. */
export class Deadline {
  readonly #passed: Promise<never>;
  #pass = (): void => {};
  #time = Number.POSITIVE_INFINITY;
  #timer: NodeJS.Timeout | undefined;

  /** It comes after `milliseconds`, or with `outer` if that is sooner. */
  constructor(
    milliseconds: number,
    readonly outer?: Deadline,
  ) {
    this.#passed = new Promise((_, reject) => {
      this.#pass = () => reject(new OutOfTimeError());
    });
    this.#passed.catch(() => {});
    this.bringForward(milliseconds);
  }

  get remainingMs(): number {
    return Math.min(this.#time - performance.now(), this.outer?.remainingMs ?? Number.POSITIVE_INFINITY);
  }

  /** Lets it come no later than `milliseconds` from now. */
  bringForward(milliseconds: number): void {
    if (performance.now() + milliseconds < this.#time) this.#set(performance.now() + milliseconds);
  }

  /** Lets it come later, unless it has come. */
  postpone(milliseconds: number): void {
    if (this.remainingMs > 0) this.#set(this.#time + milliseconds);
  }

  /** The result of `work`, or an `OutOfTimeError`. Work that is done already always counts. */
  race<Value>(work: Promise<Value>): Promise<Value> {
    const own = Promise.race([work, this.#passed]);
    return this.outer ? this.outer.race(own) : own;
  }

  #set(time: number): void {
    this.#time = time;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#pass, Math.max(0, time - performance.now()));
  }
}
