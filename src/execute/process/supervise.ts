import type { Socket } from 'node:net';
import { ChunkQueue } from './chunk-queue.js';
import type { ProcessTree } from './control.js';
import { control, watchOver } from './trees.js';

/** How long a test's pipes may stay open after it has exited. */
const PIPE_GRACE_MS = 2000;
/** The same, and the wait for its exit, once its tree has been ended by force. */
const STOPPED_GRACE_MS = 200;

/** How a source ended. */
export interface Ending {
  exitCode: number | null;
  signal: string | null;
  /** Why it could not be started or read. */
  failure?: string;
  /** Whether something that it started still holds its output open. */
  leftPipeOpen?: boolean;
  /** For a recording: how long the test took. */
  durationMs?: number;
  /** For a recording: why the tool that ran the test failed it. */
  verdict?: { kind: 'exit' | 'timeout' | 'cancelled'; message: string };
  /** Set if it was forked from preloaded modules. After a trial that fails, the test is started afresh. */
  fork?: { modules: readonly string[]; isTrial: boolean };
}

/** A source of TAP that has been opened. */
export interface OpenSource {
  output: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;
  /** Awaited after the output. Without it, the source counts as having exited with 0. */
  ended?: Promise<Ending>;
  /** Makes `output` and `ended` end soon. Without it, a source that is stopped is simply no longer read. */
  stop?(): void;
  /** Whether the process has exited, though its output may not have ended. */
  hasExited?(): boolean;
}

/** A process that has been started, by us or for us. */
export interface StartedProcess {
  /** Absent if it did not start. */
  tree: ProcessTree | undefined;
  exited: Promise<Ending>;
  /** The streams that carry TAP. */
  tap: Socket[];
  stderr?: { stream: Socket; onData: (chunk: Uint8Array) => void } | undefined;
}

/** Follows a process to its true end: both its exit and the end of its output, but never waiting for ever on either. */
export function supervise({ tree, exited, tap, stderr }: StartedProcess): OpenSource {
  const streams = stderr ? [...tap, stderr.stream] : tap;
  const closed = Promise.all(streams.map(closingOf));
  const output = new ChunkQueue(tap);
  stderr?.stream.on('data', stderr.onData);
  const release = tree && watchOver(tree);

  let stopping: Promise<void> | undefined;
  let giveUp: (ending: Ending) => void;
  const abandoned = new Promise<Ending>((resolve) => {
    giveUp = resolve;
  });
  const stop = (): void => {
    stopping ??= Promise.resolve(tree && control.stop(tree)).then(async () => {
      // A process can be beyond our reach: another user's, or stuck in the kernel.
      if (!(await settlesWithin(exited, STOPPED_GRACE_MS))) giveUp({ exitCode: null, signal: null });
    });
  };

  let hasExited = false;
  const ended = Promise.race([exited, abandoned]).then(async (ending) => {
    hasExited = true;
    output.drain();
    await stopping;
    const hasClosed = await settlesWithin(closed, stopping ? STOPPED_GRACE_MS : PIPE_GRACE_MS);
    await stopping;
    output.end();
    if (stderr) stderr.stream.off('data', stderr.onData).resume();
    for (const stream of streams) if (!stream.destroyed) stream.unref();
    release?.();
    return { ...ending, leftPipeOpen: !hasClosed };
  });
  return { output, ended, stop, hasExited: () => hasExited };
}

/** A source that is open at once, for a process that takes a moment to start. */
export function whenStarted(starting: Promise<OpenSource>): OpenSource {
  let started: OpenSource | undefined;
  async function* read(): AsyncIterable<Uint8Array | string> {
    yield* (await starting).output;
  }
  return {
    output: read(),
    ended: starting.then((source) => {
      started = source;
      return source.ended ?? { exitCode: 0, signal: null };
    }),
    stop: () => starting.then((source) => source.stop?.()),
    hasExited: () => started?.hasExited?.() ?? false,
  };
}

function closingOf(stream: Socket): Promise<void> {
  return new Promise((resolve) => stream.once('end', resolve).on('error', () => resolve()));
}

function settlesWithin(promise: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    // If we were busy ourselves, the timer is due before the pipes have been read: let that happen first.
    const timer = setTimeout(() => setImmediate(resolve, false), milliseconds);
    promise.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
