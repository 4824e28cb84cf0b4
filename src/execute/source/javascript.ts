import { spawnSync } from 'node:child_process';
import type { OpenSource } from '../process/supervise.js';
import { type Source, SourceHandler } from './source.js';

const EXTENSIONS = ['.js', '.mjs', '.cjs'];
const PLAIN_NODE_SHEBANG = /^#!\s*\S*\/(?:env\s+)?node$/;
/** From this version on, `node:test` no longer prints TAP to a pipe by itself. */
const FIRST_NODE_WITHOUT_TAP = 23;

/** Runs JavaScript with the `node` on the PATH, which is the project's choice, or else with the one that runs us. */
export class JavaScriptHandler extends SourceHandler {
  readonly #nodeByPath = new Map<string | undefined, { program: string; major: number }>();

  canHandle({ file }: Source): number {
    if (!file) return 0;
    if (file.shebang) return PLAIN_NODE_SHEBANG.test(file.shebang) ? 0.85 : 0;
    return EXTENSIONS.includes(file.extension) ? 0.85 : 0;
  }

  open(source: Source): OpenSource {
    const { env } = source.options;
    const { program, major } = this.#findNode(env);
    const needsReporter = major >= FIRST_NODE_WITHOUT_TAP && !env.NODE_OPTIONS?.includes('--test-reporter');
    return source.run([program, ...(needsReporter ? ['--test-reporter=tap'] : []), source.file?.argument ?? '']);
  }

  #findNode(env: NodeJS.ProcessEnv): { program: string; major: number } {
    let node = this.#nodeByPath.get(env.PATH);
    if (!node) {
      const { stdout } = spawnSync('node', ['--version'], { env, encoding: 'utf8', timeout: 10_000 });
      const version = /^v(\d+)/.exec(stdout ?? '')?.[1];
      node = {
        program: version ? 'node' : process.execPath,
        major: Number.parseInt(version ?? process.versions.node, 10),
      };
      this.#nodeByPath.set(env.PATH, node);
    }
    return node;
  }
}
