import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../base/errors.js';
import { closeWriters, openPipe } from '../process/pipes.js';
import { type OpenSource, supervise } from '../process/supervise.js';
import { PerlHandler, perlCall } from '../source/perl.js';
import type { Source, SourceOptions } from '../source/source.js';
import { ForkServer } from './server.js';

const MODULE_NAME = /^[A-Za-z_]\w*(?:::\w+)*$/;

/** What all forked tests share with their server. */
export type PreloadSurroundings = Pick<SourceOptions, 'cwd' | 'env' | 'stdin' | 'switches'>;

/** Runs Perl tests as forks of a server where that changes nothing for them, and else the ordinary way. */
export class PreloadHandler extends PerlHandler {
  readonly #server: ForkServer;
  readonly #surroundings: PreloadSurroundings;

  /** Starts the server. `close` must be called. */
  constructor(modules: readonly string[], surroundings: PreloadSurroundings) {
    super();
    const misnamed = modules.find((name) => !MODULE_NAME.test(name));
    if (misnamed !== undefined) {
      throw new UsageError(`Cannot preload "${misnamed}": that is not the name of a Perl module, such as Test::More.`);
    }
    const { command, variables } = perlCall(surroundings);
    this.#surroundings = surroundings;
    this.#server = new ForkServer(command, modules, { ...surroundings, env: { ...surroundings.env, ...variables } });
  }

  /** Waits for the modules, and gives what they printed. Throws if one does not load, or not in time. */
  async loaded(timeoutMs: number | undefined, signal: AbortSignal | undefined): Promise<string> {
    let isLate = false;
    const close = (): void => this.close();
    const giveUp = (): void => {
      isLate = true;
      close();
    };
    const timer = timeoutMs ? setTimeout(giveUp, timeoutMs) : undefined;
    signal?.addEventListener('abort', close);
    const failure = await this.#server.failureToLoad;
    signal?.removeEventListener('abort', close);
    clearTimeout(timer);
    if (failure === undefined || signal?.aborted) return this.#server.output.trim();
    const cause = isLate ? 'loading took longer than the timeout' : failure.replace(/ at \(eval \d+\) line \d+\.$/, '');
    throw new UsageError(
      `Cannot preload ${cause}\nInstall the module, add its folder with -l or -I, or leave it out of preload.`,
    );
  }

  override open(source: Source): OpenSource {
    const { merge, onStderr, testArgs } = source.options;
    const stdout = this.#canFork(source) ? openPipe() : undefined;
    const stderr = stdout && onStderr && !merge ? openPipe() : undefined;
    if (!stdout || (onStderr && !merge && !stderr)) {
      closeWriters(stdout);
      stdout?.reader.resume();
      return super.open(source);
    }
    const file = source.file?.argument ?? '';
    const child = this.#server.fork({
      file,
      args: testArgs,
      stdout: stdout.path,
      stderr: (merge ? stdout : stderr)?.path,
    });
    child.tree.then(() => closeWriters(stdout, stderr));
    return supervise({
      ...child,
      tap: [stdout.reader],
      stderr: stderr && onStderr && { stream: stderr.reader, onData: onStderr },
    });
  }

  close(): void {
    this.#server.close();
  }

  #canFork({ file, options }: Source): boolean {
    const { cwd, env, stdin, switches } = options;
    // Perl cannot be told a file name with a quote or a line break in it.
    const isPlain = file !== undefined && !/["\r\n]/.test(file.name) && !hasOwnSwitches(file.shebang);
    return isPlain && this.#server.isServing && isDeepStrictEqual({ cwd, env, stdin, switches }, this.#surroundings);
  }
}

/** `-w` does not count: Perl can still take it up once it runs. */
function hasOwnSwitches(shebang = ''): boolean {
  return shebang.split(/\s+/).some((word) => word.startsWith('-') && word !== '-w');
}

/** Why no test can be forked, if that is so. */
export function whyNoPreload(surroundings: PreloadSurroundings): string | undefined {
  if (process.platform !== 'linux') return 'it needs Linux';
  const isTainted = perlCall(surroundings).command.some((word) => word === '-T' || word === '-t');
  return isTainted ? 'it does not work with taint checks' : undefined;
}
