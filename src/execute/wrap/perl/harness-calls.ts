import { realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../../base/errors.js';
import { isWithin } from '../../../base/paths.js';
import { checkRules } from '../../../spec/rules/rules.js';
import type { Test } from '../../../spec/test.js';
import { durationMsOf, type Recording, recordingOf, statusesOf } from '../../attempt/attempt.js';
import type { ExecutionListener, Halt } from '../../events.js';
import { executeSuite } from '../../execute-suite.js';
import type { FileRun } from '../../file-run.js';
import type { SuiteOptions } from '../../suite-options.js';
import { changeTo, pathFrom } from '../placing.js';
import type { WrapOptions } from '../wrap-options.js';
import { type Caller, homeOf, isForeign, whyOutOfReach } from './caller.js';
import { Channel, type Connection } from './channel.js';
import { type HandedCall, type HandedTest, sharesStdin, startingOptions, startOf } from './handed-tests.js';
import { rerunOf } from './rerun.js';
import { Shim } from './shim.js';

/** How long a harness that outlives the script gets to sum up. It may be stuck for good, on a full pipe. */
const SUMMING_UP_MS = 2000;
const NOT_FORKABLE = 'Nothing is preloaded, as the harness starts its tests with --exec or with taint checks.';

/** What a harness's own summary says. Perl sends every value as text. */
export interface OwnSummary {
  files: string;
  tests: string;
  failed: string[];
}

/** A call whose lines in the command's output must not be read as further tests. */
export interface KnownCall {
  names: ReadonlySet<string>;
  /** Whether its tests are not the project's, and were left alone. */
  isForeign: boolean;
  hasFailed: boolean;
  /** Absent if the harness has died first. */
  summary?: OwnSummary | undefined;
  recordings: Recording[];
}

/** Takes the calls of Perl's harness while a command runs, and runs their tests. */
export class HarnessCalls {
  /** In the order that they ended. */
  readonly known: KnownCall[] = [];
  readonly problems: string[] = [];
  readonly warnings = new Set<string>();
  /** Set once fail-fast has stopped a call, and with it all later ones. */
  halt: Halt | undefined;
  readonly #channel = new Channel((connection) => void this.#answer(connection));
  readonly #running = new Set<Promise<void>>();
  readonly #summing: Promise<void>[] = [];
  #shim: Shim | undefined;
  #isOver = false;

  /** @param onEnd hears of each call of the project's own as it ends */
  constructor(
    private readonly options: WrapOptions,
    private readonly listen: ExecutionListener,
    private readonly onEnd: () => void,
  ) {}

  /** Gives the variables under which a harness calls. Without a folder or a port, it is merely out of reach. */
  async open(): Promise<NodeJS.ProcessEnv> {
    try {
      this.#shim = new Shim();
      return this.#shim.addTo(this.options.env, await this.#channel.open());
    } catch (error) {
      this.warnings.add(`Perl's harness cannot hand its tests over: ${messageOf(error)}.`);
      return this.options.env;
    }
  }

  /** Waits for what the command has left running in the background. */
  async close(): Promise<void> {
    this.#isOver = true;
    await Promise.all(this.#running);
    const waiting = new AbortController();
    await Promise.race([Promise.all(this.#summing), sleep(SUMMING_UP_MS, undefined, waiting)]);
    waiting.abort();
    this.#channel.close();
    this.#shim?.remove();
  }

  async #answer(connection: Connection): Promise<void> {
    const told = await connection.receive<Caller>();
    if (told?.token !== this.#channel.token || this.#isOver) return connection.close();
    const caller = { ...told, cwd: asWeNameIt(told.cwd, this.options.root) };
    const foreign = isForeign(caller, this.options.env, this.options);
    const known: KnownCall = { names: new Set(caller.names), isForeign: foreign, hasFailed: false, recordings: [] };
    const obstacle = foreign ? undefined : whyOutOfReach(caller);
    if (obstacle) this.warnings.add(`Perl's harness ran ${obstacle}, so only its output was read.`);
    if (foreign) this.#remember(known, connection);
    if (foreign || obstacle) return connection.send('leave');
    // Our own limits hold for the whole command, also under `make -j`.
    const { jobs, exclusive = [] } = this.options.suite;
    const ahead = jobs !== undefined || exclusive.length > 0 ? [...this.#running] : [];
    const running = Promise.all(ahead).then(() => this.#take(connection, caller, known));
    this.#running.add(running);
    await running;
    this.#running.delete(running);
  }

  #remember(known: KnownCall, connection: Connection): void {
    this.known.push(known);
    this.#summing.push(connection.receive<OwnSummary>().then((summary) => void Object.assign(known, { summary })));
  }

  async #take(connection: Connection, caller: Caller, known: KnownCall): Promise<void> {
    const { signal } = this.options.suite;
    const hangUp = (): void => connection.close();
    if (signal?.aborted) hangUp();
    signal?.addEventListener('abort', hangUp);
    try {
      connection.send('take');
      const call = await connection.receive<HandedCall>();
      if (!call) throw new Error('the harness ended before it had handed them over');
      const halt = await this.#run(connection, caller, call, (file) => {
        known.hasFailed ||= file.standing.hasFailed;
        known.recordings.push(...file.attempts.map(recordingOf));
      });
      if (call.trouble && !halt) {
        known.hasFailed = true;
        const name = caller.names[call.tests.length];
        this.problems.push(`The harness could not start ${name}: ${call.trouble.split('\n')[0]}`);
      }
      connection.send('done', halt && halt.kind !== 'bail-out' ? `Stopped early: ${halt.kind}.` : '');
    } catch (error) {
      known.hasFailed = true;
      if (!signal?.aborted) this.problems.push(`Tests could not be run: ${messageOf(error)}`);
      connection.send('done', messageOf(error));
    }
    this.#remember(known, connection);
    this.onEnd();
    signal?.removeEventListener('abort', hangUp);
  }

  async #run(
    connection: Connection,
    caller: Caller,
    call: HandedCall,
    onFile: (file: FileRun) => void,
  ): Promise<Halt | undefined> {
    const { suite, choose, orderFor } = this.options;
    const tests = this.#testsOf(caller, call);
    const rules = suite.rules ?? (call.rules ? checkRules("The harness's option rules", call.rules) : undefined);
    const jobs = suite.jobs ?? Math.max(Math.trunc(Number(call.jobs)) || 1, 1);
    const options: SuiteOptions = {
      ...suite,
      ...(await orderFor(jobs)),
      ...startingOptions(tests, call, suite.preload),
      ...(!sharesStdin(call) && { stdin: 'ignore' }),
      cwd: caller.cwd,
      jobs,
      rules,
      exclusive: withinFolder(suite.exclusive ?? [], pathFrom(this.options.cwd, homeOf(caller, this.options))),
      stderr: (chunk) => connection.send('stderr', chunk),
      signal: connection.gone,
    };
    const isNamed = suite.preload?.some((name) => name !== 'auto');
    if (isNamed && tests.size > 0 && options.preload?.length === 0) this.warnings.add(NOT_FORKABLE);
    const indexes = new Map(Array.from(tests.keys(), (test, index) => [test, index]));
    const listen: ExecutionListener = (event) => {
      this.listen(event);
      if (event.type !== 'file-ended') return;
      onFile(event.file);
      sendResult(connection, indexes.get(event.file.test) ?? 0, event.file);
    };
    // After a bail-out, it is for the command to say whether more is run.
    const halt = await executeSuite(choose([...tests.keys()], rules), options, listen, { halt: this.halt });
    if (halt?.kind === 'fail-fast') this.halt = halt;
    return halt;
  }

  #testsOf(caller: Caller, call: HandedCall): Map<Test, HandedTest> {
    const { script, cwd } = this.options;
    const home = homeOf(caller, this.options);
    const site = { folders: this.options, script, cwd: caller.cwd, home };
    return new Map(
      call.tests.map((handed): [Test, HandedTest] => {
        const { name, description } = handed;
        const rerun = (): string => {
          const start = startOf(handed, call);
          return (start && rerunOf(name, start, site)) ?? changeTo(this.options, cwd) + script;
        };
        const place = { folder: home, ...(home !== caller.cwd && { copy: caller.cwd }) };
        return [{ name, description, ...place, rerun, isWrapped: true, isRecorded: !handed.command }, handed];
      }),
    );
  }
}

/** Globs for a harness in a subfolder: they may start there, or at the working directory. */
function withinFolder(globs: readonly string[], folder: string): string[] {
  return globs.flatMap((glob) => (glob.startsWith(`${folder}/`) ? [glob, glob.slice(folder.length + 1)] : glob));
}

function sendResult(connection: Connection, index: number, { standing }: FileRun): void {
  const { wait } = statusesOf(standing.ending);
  const failure = standing.hasFailed ? (standing.problems[0]?.message ?? 'it has failing tests') : '';
  connection.sendEach('tap', recordingOf(standing).stdout());
  connection.send(`end ${index} ${wait} ${(durationMsOf(standing) / 1000).toFixed(3)}`, failure);
}

/** Perl gives its folder without symbolic links, which our own name for the root may have. */
function asWeNameIt(folder: string, root: string): string {
  const realRoot = realpathSync.native(root);
  return isWithin(realRoot, folder) ? join(root, relative(realRoot, folder)) : resolve(folder);
}
