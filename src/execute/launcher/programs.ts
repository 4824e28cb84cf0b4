import { resolve } from 'node:path';
import type { ProcessOptions } from '../process/start.js';
import { describeStartError } from '../process/start-failure.js';
import type { OpenSource } from '../process/supervise.js';
import { LAUNCHER_SOURCE, Launcher } from './launcher.js';

/** What is meant for the tests' Perl, or would make ours complain. */
const NOT_FOR_THE_LAUNCHER = /^(?:PERL|LC_|LANG)/;

/** A launcher with nothing loaded, whose children become any program. */
export class ProgramLauncher extends Launcher {
  #variables: string | undefined;

  constructor() {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_FOR_THE_LAUNCHER.test(name)));
    // Otherwise each child would look up anew the C functions that only children call.
    super('launcher', ['perl', LAUNCHER_SOURCE], { cwd: '/', env: { ...env, LD_BIND_NOW: '1' }, stdin: 'inherit' });
  }

  /** As `start`. What Node would refuse to run is left for it to refuse. */
  async run(command: readonly string[], options: ProcessOptions): Promise<OpenSource | undefined> {
    const { cwd, env, stdin } = options;
    const [program] = command;
    const variables: string[] = [];
    for (const [name, value] of Object.entries(env)) if (value !== undefined) variables.push(name, String(value));
    const details = [resolve(cwd), stdin, ...command];
    if (!program || [...details, ...variables].some((text) => text.includes('\0'))) return undefined;
    return this.start(details, options, {
      before: () => this.#setVariables(variables),
      describeError: (error) => describeStartError(error, program, cwd),
    });
  }

  #setVariables(variables: readonly string[]): void {
    const joined = variables.join('\0');
    if (joined !== this.#variables) this.tell('env', variables);
    this.#variables = joined;
  }
}
