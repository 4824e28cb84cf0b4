import { realpathSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** The files that places may name. It resolves and caches them for a whole run. */
export class Checkout {
  readonly #root: string;

  constructor({ root }: { root: string; workingDirectory: string }) {
    this.#root = root;
  }

  /** The `/`-separated path from the root of an existing file inside the checkout. */
  pathOf(absolutePath: string): string | undefined {
    try {
      const path = relative(realpathSync(this.#root), realpathSync(absolutePath));
      return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path.split(sep).join('/');
    } catch {
      return undefined;
    }
  }
}
