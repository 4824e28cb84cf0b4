import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import type { Socket } from 'node:net';
import { constants, devNull } from 'node:os';
import { fileURLToPath } from 'node:url';
import { countChildrenOf } from '../../base/clock.js';
import { LIMITS } from '../../tap/limits.js';
import { LineDecoder } from '../../tap/lines.js';
import type { ProcessTree } from '../process/control.js';
import { describeStartError, failedEnding, type ProcessOptions } from '../process/start.js';
import type { Ending, StartedProcess } from '../process/supervise.js';
import { control, newMark, watchOver } from '../process/trees.js';

// `-M` takes any code after its module, and runs it before the script is read. server.pl has the protocol.
const BOOT_SWITCH = '-Mstrict ();BEGIN{require(shift);TapHarness::Preload::serve()}';
const SCRIPT = '/dev/fd/4';
/** When the server dies, what it said last may still be in the pipes. */
const LAST_WORDS_MS = 50;

/** A test to fork. */
export interface ForkRequest {
  file: string;
  args: readonly string[];
  /** The paths to open as its streams. Without `stderr`, it writes to ours. */
  stdout: string;
  stderr: string | undefined;
}

interface Child {
  mark: string;
  tree?: ProcessTree;
  start(tree: ProcessTree | undefined): void;
  end(ending: Ending): void;
}

/** A Perl process that has modules loaded, and forks for each test. */
export class ForkServer {
  /** Resolves when the modules are loaded, or else to why they could not be. */
  readonly failureToLoad: Promise<string | undefined>;
  /** The end of what the server itself has printed. */
  output = '';
  #isServing = false;
  #wasServing = false;
  readonly #process: ChildProcess;
  readonly #channel: Socket | undefined;
  readonly #tree: ProcessTree | undefined;
  /** By the id of the request. */
  readonly #children = new Map<string, Child>();
  #requests = 0;

  constructor(
    perl: readonly string[],
    modules: readonly string[],
    { cwd, env, stdin }: Pick<ProcessOptions, 'cwd' | 'env' | 'stdin'>,
  ) {
    const [program = '', ...switches] = perl;
    const source = fileURLToPath(new URL('./server.pl', import.meta.url));
    const { variable, mark } = newMark();
    const emptyScript = openSync(devNull, 'r');
    this.#process = spawn(program, [...switches, BOOT_SWITCH, SCRIPT, source, ...modules], {
      cwd,
      env: { ...env, ...variable },
      stdio: [stdin, 'pipe', 'pipe', 'pipe', emptyScript, 2],
      detached: true,
    });
    closeSync(emptyScript);
    const { pid, stdout, stderr, stdio } = this.#process;
    this.#channel = stdio?.[3] as Socket | undefined;
    this.#tree = pid === undefined ? undefined : { pid, mark };
    const release = this.#tree && watchOver(this.#tree);
    if (this.#tree) this.#process.once('exit', countChildrenOf(this.#tree.pid));
    for (const stream of [stdout, stderr]) {
      stream?.on('data', (chunk: Buffer) => {
        this.output = (this.output + chunk.toString()).slice(-LIMITS.stderrBytes);
      });
    }

    this.failureToLoad = new Promise((settle) => {
      const lines = new LineDecoder((line) => (line === 'ready' ? this.#ready(settle) : this.#hear(line)));
      this.#channel?.on('data', (chunk: Buffer) => lines.write(chunk)).on('error', () => {});
      this.#process.on('error', (error) => settle(describeStartError(error, program, cwd)));
      this.#process.on('exit', (code, signal) => {
        release?.();
        this.#isServing = false;
        const how = signal ? `was killed by ${signal}` : `exited with status ${code}`;
        if (this.#wasServing && this.#children.size === 0) return;
        setTimeout(() => {
          settle(this.output.trim() || `Perl ${how}`);
          this.#loseChildren(`the preload server ${how} while it ran this file`);
        }, LAST_WORDS_MS);
      });
    });
  }

  get isServing(): boolean {
    return this.#isServing;
  }

  fork({ file, args, stdout, stderr = '' }: ForkRequest): Pick<StartedProcess, 'tree' | 'exited'> {
    const id = String(++this.#requests);
    const { variable, mark } = newMark();
    const child: Child = { mark, start() {}, end() {} };
    const tree = new Promise<ProcessTree | undefined>((resolve) => {
      child.start = resolve;
    });
    const exited = new Promise<Ending>((resolve) => {
      child.end = resolve;
    });
    this.#children.set(id, child);
    const fields = [id, stdout, stderr, ...Object.entries(variable).flat(), file, ...args];
    this.#channel?.write(`${fields.map((field) => Buffer.from(field).toString('hex')).join(' ')}\n`);
    return { tree, exited };
  }

  /** Ends the server. While it loads, it does not listen, and takes force. */
  close(): void {
    if (!this.#isServing && this.#tree && this.#process.exitCode === null && this.#process.signalCode === null) {
      control.interrupt([this.#tree], 'SIGKILL');
    }
    this.#isServing = false;
    for (const stream of this.#process.stdio ?? []) stream?.destroy();
  }

  #ready(settle: (failure: undefined) => void): void {
    this.#isServing = true;
    this.#wasServing = true;
    settle(undefined);
  }

  #hear(line: string): void {
    const [word, subject = '', detail = ''] = line.split(' ');
    const isSubject = ([id, { tree }]: [string, Child]): boolean =>
      (word === 'ended' ? String(tree?.pid) : id) === subject;
    const [id = '', child] = [...this.#children].find(isSubject) ?? [];
    if (!child) return;
    if (word === 'started') {
      child.tree = { pid: Number(detail), mark: child.mark };
      child.start(child.tree);
      return;
    }
    this.#children.delete(id);
    child.start(undefined);
    const reason = Buffer.from(detail, 'hex').toString().trim();
    child.end(
      word === 'ended' ? endingOf(Number(detail)) : failedEnding(`the preload server cannot start it: ${reason}`),
    );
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

function endingOf(waitStatus: number): Ending {
  const number = waitStatus & 0x7f;
  if (number === 0) return { exitCode: waitStatus >> 8, signal: null };
  const name = Object.entries(constants.signals).find(([, each]) => each === number)?.[0];
  return { exitCode: null, signal: name ?? `signal ${number}` };
}
