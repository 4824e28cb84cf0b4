import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Log } from '../../report/workflow-log/log.js';
import { storageEnvironment } from './environment.js';
import { type Call, type Reply, type Services, STORAGE_FLAG } from './protocol.js';

type Operation<Service extends keyof Services, Name extends keyof Services[Service]> = Extract<
  Services[Service][Name],
  (...args: never[]) => Promise<unknown>
>;

/**
 * Artifacts and the cache, through a process of their own. Their clients are five megabytes of code, which would stall
 * the harness while they load and slow each spawn afterwards; they write to the log unasked; and they cannot be
 * aborted.
 */
export class Storage {
  /** The process's working folder, where the cache's files are. */
  readonly folder: string;
  /** All of the runner's variables, its tokens included. */
  readonly env: NodeJS.ProcessEnv;
  readonly #log: Log;
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  #child: ChildProcess | undefined;
  #lastId = 0;

  constructor(folder: string, env: NodeJS.ProcessEnv, log: Log) {
    this.env = env;
    this.folder = folder;
    this.#log = log;
  }

  /** Starts to load a client that will be needed. */
  prepare(service: keyof Services): void {
    this.#send({ service }).catch(() => {});
  }

  /** Calls a function of `artifacts.ts` or `cache.ts`. */
  call<Service extends keyof Services, Name extends keyof Services[Service] & string>(
    service: Service,
    operation: Name,
    ...args: Parameters<Operation<Service, Name>>
  ): Promise<Awaited<ReturnType<Operation<Service, Name>>>> {
    return this.#send({ service, operation, args }) as Promise<Awaited<ReturnType<Operation<Service, Name>>>>;
  }

  /** Ends the process, whatever it is doing. A later call starts another. */
  async stop(): Promise<void> {
    const child = this.#child;
    // Otherwise a tar that it has started would hold this open.
    child?.stderr?.destroy();
    if (child?.kill('SIGKILL')) await once(child, 'close');
  }

  #send(call: Omit<Call, 'id'>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject });
      this.#child ??= this.#start();
      this.#child.send({ id, ...call });
    });
  }

  #start(): ChildProcess {
    const child = fork(process.argv[1] ?? '', [STORAGE_FLAG], {
      cwd: this.folder,
      env: storageEnvironment(this.env, this.folder),
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let crash = '';
    child.stderr?.on('data', (text: Buffer) => {
      crash = /^(?:\w*Error\b|FATAL ERROR).*/m.exec(text.toString())?.[0] ?? crash;
    });
    const end = (why: string): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      for (const { reject } of this.#waiting.values())
        reject(new Error(`the client's process ${why}${crash && ` (${crash})`}`));
      this.#waiting.clear();
    };
    return child
      .on('message', (reply: Reply) => this.#receive(reply))
      .on('error', (error) => end(`failed: ${error.message}`))
      .on('close', (status, signal) => end(`ended with ${signal ?? `status ${status}`}`));
  }

  #receive(reply: Reply): void {
    if ('line' in reply) {
      const [, signature] = /^::add-mask::(.*)/.exec(reply.line) ?? [];
      if (signature) this.#log.mask(decodeURIComponent(signature));
      else this.#log.debug(reply.line.replace(/^::debug::/, ''));
      return;
    }
    const call = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if ('error' in reply) call?.reject(new Error(reply.error));
    else call?.resolve(reply.value);
  }
}
