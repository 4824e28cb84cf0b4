import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, sep } from 'node:path';

const FOLDER_PREFIX = 'tap-harness-wrap-';
const OWN_FOLDER = new RegExp(`${FOLDER_PREFIX}\\w{6}$`);

/** A folder from which Perl loads hand-over.pl in place of its harness. */
export class Shim {
  readonly #folder = mkdtempSync(join(tmpdir(), FOLDER_PREFIX)).replaceAll(sep, '/');

  constructor() {
    const file = join(this.#folder, 'TAP/Harness.pm');
    mkdirSync(join(this.#folder, 'TAP'));
    writeFileSync(file, readFileSync(new URL('./hand-over.pl', import.meta.url)));
    // Perl dies at a folder that it may not search, and the command may go on as another user.
    for (const path of [this.#folder, join(this.#folder, 'TAP'), file]) chmodSync(path, 0o755);
    process.on('exit', this.remove);
  }

  /** Either of Perl's two variables is enough, and many a script sets one of them anew. */
  addTo(given: NodeJS.ProcessEnv, address: string): NodeJS.ProcessEnv {
    const env = withoutShim(given);
    const PERL5LIB = [this.#folder, env.PERL5LIB].filter(Boolean).join(delimiter);
    const PERL5OPT = [env.PERL5OPT, !/\s/.test(this.#folder) && `-I${this.#folder}`].filter(Boolean).join(' ');
    return { ...env, PERL5LIB, ...(PERL5OPT && { PERL5OPT }), TAP_HARNESS_WRAP: address };
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    rmSync(this.#folder, { recursive: true, force: true });
  };
}

/** Whether a folder, or a switch `-I`, is a shim's. */
export function isShim(word: string): boolean {
  return OWN_FOLDER.test(word);
}

/** Variables as they would be had there been no shim. */
export function withoutShim({ TAP_HARNESS_WRAP: _, ...env }: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  for (const [name, separator] of Object.entries({ PERL5LIB: delimiter, PERL5OPT: ' ' })) {
    const parts = env[name]?.split(separator) ?? [];
    if (!parts.some(isShim)) continue;
    env[name] = parts.filter((part) => !isShim(part)).join(separator);
    if (env[name] === '') delete env[name];
  }
  return env;
}
