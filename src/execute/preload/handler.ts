import { isDeepStrictEqual } from 'node:util';
import { type OpenSource, whenStarted } from '../process/supervise.js';
import { PerlHandler } from '../source/perl.js';
import type { Source } from '../source/source.js';
import { allowsForking, headerOf } from './header.js';
import type { PreloadServer, PreloadSurroundings } from './server.js';

/** Which tests are forked from what. */
export interface Forking {
  servers: readonly PreloadServer[];
  /** Asked at each start of a file. */
  serverFor(file: string): PreloadServer | undefined;
  /** Whether a fork's failure is to be checked by a fresh start. */
  isTrial: boolean;
}

/** Runs Perl tests as forks of a server where that changes nothing for them, and else the ordinary way. */
export class PreloadHandler extends PerlHandler {
  readonly #onTrial = new Set<string>();

  constructor(
    private readonly forking: Forking,
    private readonly surroundings: PreloadSurroundings,
  ) {
    super();
  }

  override open(source: Source): OpenSource {
    const { name = '', argument = '' } = source.file ?? {};
    const server = this.forking.serverFor(name);
    this.#onTrial.delete(name);
    if (!server?.isServing || !this.#canFork(source)) return super.open(source);
    const fork = { modules: server.modules, isTrial: this.forking.isTrial };
    const start = async (): Promise<OpenSource> => {
      const forked = await server.start([argument, ...source.options.testArgs], source.options);
      if (!forked?.ended) return super.open(source);
      if (fork.isTrial) this.#onTrial.add(name);
      return { ...forked, ended: forked.ended.then((ending) => ({ ...ending, fork })) };
    };
    return whenStarted(start());
  }

  /** Whether this file's latest start was a fork whose failure would not count. */
  isOnTrial(file: string): boolean {
    return this.#onTrial.has(file);
  }

  /** Resolves when the servers have ended. */
  async close(): Promise<void> {
    await Promise.all(this.forking.servers.map((server) => server.close()));
  }

  #canFork({ file, options }: Source): boolean {
    const { cwd, env, stdin, switches, testArgs } = options;
    if (!file || file.isPipe || testArgs.some((text) => text.includes('\0'))) return false;
    const isAlike = isDeepStrictEqual({ cwd, env, stdin, switches }, this.surroundings);
    return isAlike && allowsForking(file.name, headerOf(file.name, cwd));
  }
}
