import { join } from 'node:path';
import { Checkout } from '../diagnose/checkout.js';
import { wasCancelled } from '../execute/attempt/attempt.js';
import type { Spool } from '../execute/attempt/spool.js';
import type { ExecutionListener } from '../execute/events.js';
import { executeSuite } from '../execute/execute-suite.js';
import type { FileRun } from '../execute/file-run.js';
import type { SuiteOptions } from '../execute/suite-options.js';
import type { WrapOptions } from '../execute/wrap/wrap-options.js';
import type { ScratchCopy } from '../git/scratch/scratch-copy.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Test } from '../spec/test.js';

/** What an experiment's reruns have of their own. */
export interface Conditions {
  timeoutMs: number;
  signal: AbortSignal;
  recordTo: Spool;
}

/** A hook has these set, and Git would follow them back to the checkout. */
const GIT_PLACES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR', 'GIT_OBJECT_DIRECTORY'];
/** What a test writes to these would reach the job once for every experiment. */
const JOB_FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STATE', 'GITHUB_STEP_SUMMARY'];

/** MakeMaker's Makefile fails with these words when it has made itself anew from a changed Makefile.PL. */
export const MAKE_AGAIN = /Please rerun the \w+ command/;

/** Runs tests in the scratch copy as they ran in the checkout. */
export class Rerunner {
  constructor(
    private readonly copy: ScratchCopy,
    private readonly spec: RunSpec,
  ) {}

  /** Variables for the copy. */
  moveEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
    const moved = Object.entries(env).flatMap(([name, value]) => {
      if (value === undefined || GIT_PLACES.includes(name)) return [];
      return [[name, JOB_FILES.includes(name) ? join(this.copy.folder, name) : this.copy.move(value)]];
    });
    // Python takes its cache for fresh if the source has the same size and the same second.
    return { ...Object.fromEntries(moved), PYTHONDONTWRITEBYTECODE: '1' };
  }

  /** Gives the new run of each file that was not cut short for another's sake. */
  async run(files: readonly FileRun[], conditions: Conditions): Promise<Map<FileRun, FileRun>> {
    const reruns = new Map<FileRun, FileRun>();
    const wrapped = files.filter(({ test }) => test.isWrapped || test.isRecorded);
    if (wrapped.length > 0) await this.#runWrapped(wrapped, conditions, reruns);
    // One file's bail-out stops the others of its group, which then get another turn.
    for (let left = files.filter((file) => !wrapped.includes(file)); left[0] && !conditions.signal.aborted; ) {
      const { options } = left[0];
      const group = left.filter((file) => file.options === options);
      const byTest = new Map(group.map((file) => [{ ...file.test, name: this.copy.move(file.test.name) }, file]));
      const before = reruns.size;
      await executeSuite([...byTest.keys()], this.#moveOptions(options, conditions), (event) => {
        const file = event.type === 'file-ended' && !wasCancelled(event.file.standing) && byTest.get(event.file.test);
        if (file) reruns.set(file, event.file);
      });
      left = left.filter((file) => !reruns.has(file) && (reruns.size > before || !group.includes(file)));
    }
    return reruns;
  }

  /** The project's own command builds as it always does, but its harness gets to run only these files. */
  async #runWrapped(files: readonly FileRun[], conditions: Conditions, reruns: Map<FileRun, FileRun>): Promise<void> {
    const { wrap = '', shell, env, hasJobs, jobs, rules, exclusive } = this.spec;
    const { executeWrapped } = await import('../execute/wrap/wrap.js');
    const keyOf = ({ description, folder = '' }: Test): string => this.copy.move(`${folder} ${description}`);
    const wanted = new Map(files.map((file) => [keyOf(file.test), file]));
    const folders = { root: this.copy.move(this.spec.root), cwd: this.copy.move(this.spec.cwd) };
    const checkout = new Checkout({ root: folders.root, workingDirectory: folders.cwd });
    const options: WrapOptions = {
      ...folders,
      place: (printed) => checkout.fileOf(printed),
      script: this.copy.move(wrap),
      shell,
      env: this.moveEnvironment(env),
      suite: { ...conditions, jobs: hasJobs ? jobs : undefined, rules, exclusive, isExperiment: true, stdin: 'ignore' },
      orderFor: async () => ({}),
      choose: (tests) => tests.filter((test) => wanted.has(keyOf(test))),
    };
    let asksForMore = false;
    const listen: ExecutionListener = (event) => {
      if (event.type === 'output') asksForMore ||= MAKE_AGAIN.test(Buffer.from(event.chunk).toString());
      const file =
        event.type === 'file-ended' && !wasCancelled(event.file.standing) && wanted.get(keyOf(event.file.test));
      // Where a command runs a file twice, it has passed only if it did both times.
      if (file && !reruns.get(file)?.standing.hasFailed) reruns.set(file, event.file);
    };
    await executeWrapped(options, listen);
    if (asksForMore && reruns.size === 0) await executeWrapped(options, listen);
  }

  #moveOptions(options: SuiteOptions, conditions: Conditions): SuiteOptions {
    const { cwd = process.cwd(), env = process.env, exec, lib = [], switches = [], testArgs } = options;
    const moveAll = (texts: string | readonly string[]): string | string[] =>
      typeof texts === 'string' ? this.copy.move(texts) : texts.map(this.copy.move);
    return {
      ...options,
      ...conditions,
      ...{
        isExperiment: true,
        retries: 0,
        failFast: false,
        haltAtMissingFile: false,
        stdin: 'ignore',
        stderr: 'ignore',
      },
      cwd: this.copy.move(cwd),
      env: this.moveEnvironment(env),
      exec: exec === undefined || typeof exec === 'function' ? exec : moveAll(exec),
      lib: moveAll(lib),
      switches: moveAll(switches),
      testArgs: Array.isArray(testArgs) ? testArgs.map(this.copy.move) : testArgs,
      // An experiment may be just what keeps a module from loading, and that must fail the test and not the search.
      preload: [],
    };
  }
}
