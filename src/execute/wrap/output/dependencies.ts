const WORKING_ON = /^--> Working on (.*)/;
const STEP = /^(Configuring|Building and testing) (\S+) \.\.\./;
/** A project is given to cpanm as a folder or an archive. */
const MODULE = /^[\w:]+(?:[~@].*)?$/;
const END_OF_TESTS = /^(?:OK|FAIL|Result: \w+)$/;

/** Follows what `cpanm -v` prints, to tell the tests of the dependencies that it installs. */
export class Dependencies {
  readonly #releases = new Set<string>();
  #isOnModule = false;
  #isTesting = false;

  /** Takes each line in turn, and says whether it is of a dependency's tests. */
  claims(line: string): boolean {
    const [, subject] = WORKING_ON.exec(line) ?? [];
    if (subject !== undefined) this.#isOnModule = MODULE.test(subject);
    const [, step, release = ''] = STEP.exec(line) ?? [];
    if (step === 'Configuring' && this.#isOnModule) this.#releases.add(release);
    else if (step) this.#isTesting = this.#releases.has(release);
    const isClaimed = this.#isTesting;
    if (END_OF_TESTS.test(line)) this.#isTesting = false;
    return isClaimed;
  }
}
