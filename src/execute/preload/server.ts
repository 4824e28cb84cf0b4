import { realpathSync } from 'node:fs';
import { LAUNCHER_SOURCE, Launcher, type Readiness } from '../launcher/launcher.js';
import { perlCall } from '../source/perl.js';
import type { SourceOptions } from '../source/source.js';
import { isModule } from './prologue.js';

// The bundler may put a path in the URL's place, and this takes either.
const PRELOAD_SOURCE = realpathSync(new URL('./preload.pl', import.meta.url));
// `-M` takes any code after its module, and runs it before the script is read.
const BOOT_SWITCH = '-Mstrict ();BEGIN{require(shift);require(shift);TapHarness::Preload::serve()}';
/** The empty file that every launcher finds open. */
const EMPTY_SCRIPT = '/dev/fd/4';

/** What all forked tests share with their server. */
export type PreloadSurroundings = Pick<SourceOptions, 'cwd' | 'env' | 'stdin' | 'switches'>;

/** A launcher that has modules loaded, and whose children become Perl tests. */
export class PreloadServer extends Launcher {
  readonly modules: readonly string[];

  /** A step is a module to load, or `lib=FOLDER`. */
  constructor(steps: readonly string[], surroundings: PreloadSurroundings) {
    const { command, variables } = perlCall(surroundings);
    const sources = [LAUNCHER_SOURCE, PRELOAD_SOURCE];
    const env = { ...surroundings.env, ...variables };
    super('preload server', [...command, BOOT_SWITCH, EMPTY_SCRIPT, ...sources, ...steps], { ...surroundings, env });
    this.modules = steps.filter(isModule);
  }

  /** Waits for the modules, but ends the server if the time runs out or the run is cancelled. */
  async loaded(timeoutMs: number | undefined, signal: AbortSignal | undefined): Promise<Readiness> {
    let isLate = false;
    const close = (): void => void this.close();
    const giveUp = (): void => {
      isLate = true;
      close();
    };
    const timer = timeoutMs ? setTimeout(giveUp, timeoutMs) : undefined;
    signal?.addEventListener('abort', close);
    const readiness = await this.readiness;
    signal?.removeEventListener('abort', close);
    clearTimeout(timer);
    return isLate ? { failure: `${this.modules.join(', ')}: loading took longer than the timeout` } : readiness;
  }
}
