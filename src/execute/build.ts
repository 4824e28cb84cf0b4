import { LIMITS } from '../tap/limits.js';
import { shellCommand } from './process/shell/shell.js';
import { startProcess } from './process/start.js';

/** Where and how the user's `build` runs. */
export interface BuildOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  shell?: string | undefined;
  /** Stops it, with all that it has started. */
  signal?: AbortSignal | undefined;
}

/** How a build went. */
export interface BuildOutcome {
  /** Why it failed, as in `exited with status 2`; `undefined` if it did not. */
  failure: string | undefined;
  /** The end of both its streams, not redacted. */
  output: string;
}

/** Runs the script that rebuilds a project. */
export async function runBuild(script: string, { cwd, env, shell, signal }: BuildOptions): Promise<BuildOutcome> {
  const source = startProcess(shellCommand(script, 'script', shell, { cwd, env }), {
    cwd,
    env,
    stdin: 'ignore',
    merge: true,
  });
  const stop = (): void => source.stop?.();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  let output = Buffer.alloc(0);
  for await (const chunk of source.output) {
    output = Buffer.concat([output, Buffer.from(chunk)]).subarray(-LIMITS.diagnosticBytes);
  }
  const ending = await source.ended;
  signal?.removeEventListener('abort', stop);
  const failure = signal?.aborted
    ? 'was stopped'
    : (ending?.failure ??
      (ending?.signal ? `was killed by ${ending.signal}` : `exited with status ${ending?.exitCode}`));
  return { failure: ending?.exitCode === 0 && !signal?.aborted ? undefined : failure, output: output.toString() };
}
