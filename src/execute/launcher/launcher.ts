import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync, realpathSync } from 'node:fs';
import type { Socket } from 'node:net';
import { devNull } from 'node:os';
import { getSystemErrorName } from 'node:util';
import { countChildrenOf } from '../../base/clock.js';
import { LIMITS } from '../../tap/limits.js';
import { LineDecoder } from '../../tap/lines.js';
import type { ProcessTree } from '../process/control.js';
import { sendSignal } from '../process/posix.js';
import type { ProcessOptions } from '../process/start.js';
import { describeStartError, failedEnding } from '../process/start-failure.js';
import { type Ending, type OpenSource, supervise } from '../process/supervise.js';
import { control, newMark, watchOver } from '../process/trees.js';
import { endingOfWait } from '../process/wait-status.js';
import { type Outlet, openOutlet } from './outlet.js';

/** The launcher's program, which also describes the protocol. */
export const LAUNCHER_SOURCE = realpathSync(new URL('./launcher.pl', import.meta.url));
/** When it dies, what it said last may still be in the pipes. */
const LAST_WORDS_MS = 50;
/** How long it gets to end by itself. */
const LEAVING_MS = 2000;
/** One that takes longer to fork has been stopped, or is stuck in what a module does on a signal. */
const FORKING_MS = 10_000;

/** Whether a launcher got ready. After an `obstacle`, unlike a `failure`, the tests can still run without it. */
export type Readiness = 'ready' | { obstacle: string } | { failure: string };

interface Child {
  mark: string;
  tree?: ProcessTree;
  /** Why its program could not be run. */
  error?: Error;
  start(tree: ProcessTree | undefined): void;
  end(ending: Ending | Error): void;
}

/** A Perl process that forks for each test, and kills the tests if we vanish. */
export class Launcher {
  readonly readiness: Promise<Readiness>;
  /** The end of what the launcher itself has printed. */
  output = '';
  #isServing = false;
  #isClosed = false;
  readonly #process: ChildProcess;
  readonly #channel: Socket | undefined;
  readonly #exited: Promise<void>;
  readonly #tree: ProcessTree | undefined;
  /** By the id of the request. */
  readonly #children = new Map<string, Child>();
  #requests = 0;

  /** `role` is its name in messages. */
  constructor(
    role: string,
    [program = '', ...args]: readonly string[],
    { cwd, env, stdin }: Pick<ProcessOptions, 'cwd' | 'env' | 'stdin'>,
  ) {
    const { variable, mark } = newMark();
    const emptyScript = openSync(devNull, 'r');
    try {
      const stdio = [stdin, 'pipe', 'pipe', 'pipe', emptyScript, 2] as const;
      this.#process = spawn(program, args, { cwd, env: { ...env, ...variable }, stdio: [...stdio], detached: true });
    } finally {
      closeSync(emptyScript);
    }
    const { pid, stdout, stderr, stdio } = this.#process;
    this.#channel = stdio?.[3] as Socket | undefined;
    this.#tree = pid === undefined ? undefined : { pid, mark };
    if (pid !== undefined) this.#process.once('exit', countChildrenOf(pid));
    this.#exited = new Promise((resolve) => this.#process.on('exit', () => resolve()).on('error', () => resolve()));
    for (const stream of [stdout, stderr] as (Socket | null)[]) {
      stream?.unref().on('data', (chunk: Buffer) => {
        this.output = (this.output + chunk.toString()).slice(-LIMITS.stderrBytes);
      });
    }

    this.readiness = new Promise((settle) => {
      const lines = new LineDecoder((line) => {
        if (line.startsWith('unfit ')) return settle({ obstacle: line.slice('unfit '.length) });
        if (line !== 'ready') return this.#hear(line);
        this.#isServing = !this.#isClosed;
        this.#holdLoop();
        // What it printed before may come just after.
        setImmediate(settle, line);
      });
      this.#channel
        ?.unref()
        .on('data', (chunk: Buffer) => lines.write(chunk))
        .on('error', () => {});
      this.#process.on('error', (error) => settle({ failure: describeStartError(error, program, cwd) }));
      this.#process.on('exit', (code, signal) => {
        const isExpected = this.#isClosed && this.#children.size === 0;
        const how = signal ? `was killed by ${signal}` : `exited with status ${code}`;
        const mourn = (): void => {
          settle({ failure: this.output.trim() || `Perl ${how}` });
          this.#loseChildren(`the ${role} ${how} while it ran this file`);
          for (const stream of stdio) stream?.destroy();
        };
        this.#isServing = false;
        if (isExpected) mourn();
        else setTimeout(() => setImmediate(mourn), LAST_WORDS_MS);
      });
    });
    // Once it listens, it notices our end by itself.
    if (this.#tree) this.readiness.then(watchOver(this.#tree));
  }

  get isServing(): boolean {
    return this.#isServing;
  }

  /** Sends a request. No field may have a NUL in it. */
  tell(verb: 'env' | 'start' | 'watch' | 'forget', fields: readonly string[]): void {
    const request = Buffer.from(`size${[verb, ...fields].join('\0')}`);
    request.writeUInt32BE(request.length - 'size'.length);
    this.#channel?.write(request);
  }

  /** Starts a test. If this gives nothing, none of it has run, and it must be started in another way. */
  async start(
    details: readonly string[],
    { merge, onStderr }: Pick<ProcessOptions, 'merge' | 'onStderr'>,
    { before, describeError }: { before?: () => void; describeError?: (error: Error) => string } = {},
  ): Promise<OpenSource | undefined> {
    const outlets: Outlet[] = [];
    try {
      for (let count = onStderr && !merge ? 2 : 1; count > 0; count--) outlets.push(await openOutlet());
      const [stdout = '', stderr = merge ? stdout : ''] = outlets.map(({ path }) => path);
      before?.();
      const { started, ended } = this.#fork([stdout, stderr, ...details]);
      const tree = await started;
      if (!tree) return undefined;
      const [tap, errors] = await Promise.all(outlets.map((outlet) => outlet.take()));
      return supervise({
        tree,
        exited: ended.then((end) => (end instanceof Error ? failedEnding(describeError?.(end) ?? end.message) : end)),
        tap: tap ? [tap] : [],
        stderr: errors && onStderr && { stream: errors, onData: onStderr },
      });
    } catch {
      return undefined;
    } finally {
      for (const outlet of outlets) outlet.close();
    }
  }

  /** Ends it, and resolves when it has ended. While it loads, it does not listen, and takes force. */
  close(): Promise<void> {
    const timer = setTimeout(() => this.#kill(), this.#isServing || this.#isClosed ? LEAVING_MS : 0);
    this.#isServing = false;
    this.#isClosed = true;
    this.#holdLoop();
    this.#channel?.destroy();
    return this.#exited.then(() => clearTimeout(timer));
  }

  #kill(): void {
    if (this.#tree) sendSignal(-this.#tree.pid, 'SIGKILL');
  }

  #fork(fields: readonly string[]): { started: Promise<ProcessTree | undefined>; ended: Promise<Ending | Error> } {
    const id = String(++this.#requests);
    const child: Child = { mark: newMark().mark, start() {}, end() {} };
    const started = new Promise<ProcessTree | undefined>((resolve) => {
      child.start = resolve;
    });
    const ended = new Promise<Ending | Error>((resolve) => {
      child.end = resolve;
    });
    if (!this.#isServing) return { started: Promise.resolve(undefined), ended };
    this.#children.set(id, child);
    this.#holdLoop();
    this.tell('start', [id, child.mark, ...fields]);
    // If we were busy ourselves, its answer is still to be read.
    const killIfSilent = (): unknown => setImmediate(() => !child.tree && this.#children.has(id) && this.#kill());
    const timer = setTimeout(killIfSilent, FORKING_MS);
    started.then(() => clearTimeout(timer));
    return { started, ended };
  }

  #hear(line: string): void {
    const [word, id = '', number] = line.split(' ');
    const child = this.#children.get(id);
    if (!child) return;
    if (word === 'started') {
      child.tree = { pid: Number(number), mark: child.mark };
      child.start(child.tree);
    } else if (word === 'failed') {
      const code = getSystemErrorName(-Number(number));
      child.error = Object.assign(new Error(code), { code, errno: -Number(number) });
    } else {
      this.#children.delete(id);
      this.#holdLoop();
      child.start(undefined);
      child.end(child.error ?? endingOfWait(Number(number)));
    }
  }

  /** An idle launcher must not keep alive a program that has nothing left to wait for. */
  #holdLoop(): void {
    if (this.#isServing && this.#children.size === 0) this.#process.unref();
    else this.#process.ref();
  }

  /** No one can learn their exit status any more. */
  #loseChildren(failure: string): void {
    for (const { tree, start, end } of this.#children.values()) {
      start(undefined);
      Promise.resolve(tree && control.stop(tree)).then(() => end(failedEnding(failure)));
    }
    this.#children.clear();
  }
}
