import { stripColour } from '../../base/text.js';
import { LineDecoder, type Replayable } from '../../tap/lines.js';
import type { Recording } from '../attempt/attempt.js';
import type { ExecutionListener } from '../events.js';
import { shellCommand } from '../process/shell/shell.js';
import { startProcess } from '../process/start.js';
import type { Ending } from '../process/supervise.js';
import { type KeptLines, keptLines } from './recorded-test.js';
import type { WrapOptions } from './wrap-options.js';

type Stream = keyof Recording;

/** One run of the wrapped script. Its output is passed on as it comes, and kept. */
export class ScriptRun {
  readonly output: Recording;
  readonly #streams: Record<Stream, { write(chunk: Uint8Array): void; end(): void; replay: Replayable }>;
  #latest!: Record<'both' | 'stderr', KeptLines>;

  /** @param onLine gets each line of either stream, without colour */
  constructor(
    private readonly options: WrapOptions,
    private readonly listen: ExecutionListener,
    private readonly onLine: (line: string) => void,
  ) {
    this.#streams = { stdout: this.#open('stdout'), stderr: this.#open('stderr') };
    this.output = { stdout: this.#streams.stdout.replay, stderr: this.#streams.stderr.replay };
    this.forget();
  }

  /** The lines since the last `forget`, in the order that they came. */
  get latest(): Record<'both' | 'stderr', Replayable> {
    return { both: this.#latest.both.replay, stderr: this.#latest.stderr.replay };
  }

  forget(): void {
    const { recordTo } = this.options.suite;
    this.#latest = { both: keptLines(recordTo), stderr: keptLines(recordTo) };
  }

  async run(env: NodeJS.ProcessEnv): Promise<Ending> {
    const { script, shell, cwd, suite } = this.options;
    const { stdout, stderr } = this.#streams;
    const surroundings = { cwd, env, stdin: suite.stdin ?? 'inherit', merge: false, onStderr: stderr.write };
    const source = startProcess(shellCommand(script, 'script', shell, { cwd, env }), surroundings);
    const stop = (): void => source.stop?.();
    if (suite.signal?.aborted) stop();
    suite.signal?.addEventListener('abort', stop);
    try {
      for await (const chunk of source.output) stdout.write(Buffer.from(chunk));
      return (await source.ended) ?? { exitCode: 0, signal: null };
    } catch (error) {
      stop();
      throw error;
    } finally {
      suite.signal?.removeEventListener('abort', stop);
      stdout.end();
      stderr.end();
    }
  }

  #open(stream: Stream): { write(chunk: Uint8Array): void; end(): void; replay: Replayable } {
    const track = this.options.suite.recordTo.newTrack();
    const lines = new LineDecoder((line) => {
      this.#latest.both.add(line);
      if (stream === 'stderr') this.#latest.stderr.add(line);
      this.onLine(stripColour(line));
    });
    const write = (chunk: Uint8Array): void => {
      track.write(chunk);
      lines.write(chunk);
      this.listen({ type: 'output', stream, chunk });
    };
    return { write, end: () => lines.end(), replay: track.replay };
  }
}
