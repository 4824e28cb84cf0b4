import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { findRoot } from '../git/root.js';
import { readContext } from '../github/context.js';
import { Storage } from '../github/storage/storage.js';
import { secretsIn } from '../report/redaction/secrets.js';
import type { Settings } from '../spec/settings.js';
import { Cancellation } from './cancellation.js';
import { StoredHistory } from './history.js';
import { claimIdentity } from './identity.js';
import { shareOidc, takeRunnerEnvironment } from './inputs/environment.js';
import { InputReader } from './inputs/input-reader.js';
import { readInputs } from './inputs/inputs.js';
import { settingsOf } from './inputs/settings.js';
import { Transcript } from './log/transcript.js';
import type { StepOutcome } from './outputs.js';
import { outputsOf } from './outputs.js';
import { runOrMerge } from './run.js';
import type { Step } from './step.js';

/**
 * Runs the action and ends the process. However it goes, the outputs are set, and only a run that passed exits with 0.
 */
export async function runAction(): Promise<never> {
  // Otherwise Node 20 optimises undici's HTTP parser after the first request, and will not exit until that is done.
  setFlagsFromString('--liftoff-only');
  const transcript = new Transcript();
  const action = new Action(transcript);
  const exit: (status: number) => never = process.exit.bind(process);
  // A plug-in is not to end the step before its verdict.
  process.exit = (status) => {
    throw new Error(`process.exit(${status ?? ''}) was called before the run had ended.`);
  };
  const crash = new Promise<never>((_, reject) => process.on('uncaughtException', reject));
  let failure = await Promise.race([action.perform(), crash]).catch(describeError);
  try {
    (await import('../github/job-files.js')).setOutputs(outputsOf(action.outcome));
  } catch (error) {
    failure ??= `The outputs could not be set: ${describeError(error)}`;
  }
  if (failure) transcript.log.say('error', failure);
  await action.storage?.stop();
  await transcript.close();
  // Without waiting for a client that hangs, or for anything that a plug-in left behind.
  exit(failure ? 1 : 0);
}

class Action {
  readonly outcome: StepOutcome = { conclusion: 'failure' };
  storage: Storage | undefined;
  readonly #env = takeRunnerEnvironment();
  readonly #cancellation = new Cancellation();

  constructor(private readonly transcript: Transcript) {}

  /** Gives the message that fails the step, if it is to fail. */
  async perform(): Promise<string | undefined> {
    const { step, settings } = await this.#prepare();
    const history = step.inputs.history ? new StoredHistory(step) : undefined;
    const run = await runOrMerge(step, settings, this.transcript, history);
    if (run) return (await import('./conclude.js')).conclude(step, run, history, this.outcome);
    this.outcome.conclusion = 'success';
    return undefined;
  }

  async #prepare(): Promise<{ step: Step; settings: Settings }> {
    const { log, redactor } = this.transcript;
    const cancellation = this.#cancellation;
    const read = new InputReader(this.#env);
    redactor.privately(() => {
      for (const secret of [...secretsIn(this.#env), read.raw('token')]) redactor.add(secret);
    });
    // Any line may be a secret, even one that looks like a comment.
    for (const secret of read.raw('mask').split('\n')) redactor.add(secret);
    const context = readContext(this.#env);
    const inputs = readInputs(read, context.workspace);
    if (inputs.shareOidc) shareOidc(this.#env);
    const cwd = inputs.workingDirectory;
    process.chdir(cwd);

    const settings = await settingsOf(inputs);
    settings.base ??= context.changeBases;
    const { shard, files, mergeReports } = settings;
    const isMerge = inputs.mergeArtifacts.length + mergeReports.length > 0;
    const identity = claimIdentity(context, { matrix: inputs.matrix, shard, isMerge }, redactor.redact);
    const root = findRoot(context.workspace, cwd, files);

    const storage = new Storage(identity.folder, this.#env, log);
    this.storage = storage;
    const commit = inputs.commit ?? context.headSha;
    return { settings, step: { inputs, context, identity, root, commit, log, redactor, storage, cancellation } };
  }
}

function describeError(error: unknown): string {
  // By name, as a plug-in may have its own copy of the class.
  return error instanceof Error && error.name === 'UsageError'
    ? error.message
    : `tap-harness-action failed: ${inspect(error)}`;
}
