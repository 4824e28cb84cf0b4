import { timesNow } from '../base/clock.js';
import type { Recording } from '../execute/attempt/attempt.js';
import { recordingOf } from '../execute/attempt/attempt.js';
import type { ExecutionEvent, SuiteRun } from '../execute/events.js';
import type { FileRun } from '../execute/file-run.js';
import type { Assembler } from '../report/assemble/assembler.js';
import { Redactor } from '../report/redaction/redactor.js';
import { secretsIn } from '../report/redaction/secrets.js';
import type { Origin, Results } from '../report/report.js';
import { rerunCommand } from '../spec/flags/rerun.js';
import type { RunSpec } from '../spec/run-spec.js';
import type { Result } from '../tap/results.js';
import type { Audience } from './audience.js';
import type { RunHost } from './host.js';
import type { Selection } from './select-tests.js';
import type { Wrapped } from './wrapping.js';

/** Follows a run's events, and makes its report of them. The code to make and write it loads while the first test runs. */
export class Reporting {
  readonly #redactor: Redactor;
  readonly #origin: Origin;
  readonly #startTime = timesNow().wall;
  readonly #backlog: ((assembler: Assembler) => void)[] = [];
  #assembler: Promise<Assembler> | undefined;
  #failure: { error: unknown } | undefined;

  constructor(
    private readonly spec: RunSpec,
    host: RunHost,
    private readonly selection: Selection,
    private readonly audience: Audience,
  ) {
    this.#origin = host.origin ?? originIn(spec.env);
    this.#redactor = host.redactor ?? new Redactor(secretsIn(spec.env));
    this.#backlog.push((assembler) => assembler.plan(selection.tests, spec.cwd));
  }

  hear(event: ExecutionEvent): void {
    if (event.type === 'planned') {
      this.#backlog.push((assembler) => assembler.plan(event.tests, event.options.cwd ?? this.spec.cwd));
    } else if (event.type === 'dropped') this.#backlog.push((assembler) => assembler.drop(event.tests));
    else if (event.type === 'started' && !this.#assembler) this.#catchUpSoon();
    else if (event.type === 'results' && event.test.isWrapped) this.#learnAtOnce(event.results);
    else if (event.type === 'attempt-ended') this.learnSecrets(recordingOf(event.attempt));
    else if (event.type === 'file-ended') {
      const { file: run } = event;
      for (const attempt of run.attempts) this.learnSecrets(recordingOf(attempt));
      this.#backlog.push((assembler) => this.audience.emit({ type: 'file-settled', run, ...assembler.settle(run) }));
      this.#catchUpSoon();
    }
  }

  async finish(suite: SuiteRun, problems: readonly string[], wrapped?: Wrapped): Promise<Results> {
    const assembler = await this.#catchUp();
    if (this.#failure) throw this.#failure.error;
    const { failOnFlaky } = this.spec;
    const all = [...problems, ...this.audience.errors];
    const { shard } = wrapped?.selection ?? this.selection;
    const origin = { ...this.#origin, ...(shard && { shard }) };
    return assembler.assemble(suite, { problems: all, warnings: wrapped?.warnings ?? [], origin, failOnFlaky });
  }

  learnSecrets({ stdout, stderr }: Recording): void {
    for (const output of [stdout, stderr]) this.#redactor.learnFrom(output);
  }

  /** A wrapped test's standard error reaches the log long before the rest of its output. */
  #learnAtOnce(results: readonly Result[]): void {
    for (const { type, raw } of results) {
      if (type === 'unknown' && raw.includes('add-mask')) this.#redactor.learnFrom(() => [Buffer.from(raw)]);
    }
  }

  /** After the next test has started, so that it runs meanwhile. */
  #catchUpSoon(): void {
    setImmediate(() =>
      this.#catchUp().catch((error: unknown) => {
        this.#failure ??= { error };
      }),
    );
  }

  async #catchUp(): Promise<Assembler> {
    const { spec, selection } = this;
    const rerun = ({ test }: FileRun): string => test.rerun?.() ?? rerunCommand(test, spec);
    const options = {
      root: spec.root,
      startTime: this.#startTime,
      redactor: this.#redactor,
      positions: selection.positions,
      rerun,
    };
    this.#assembler ??= Promise.all([import('../report/assemble/assembler.js'), import('./keep-reports.js')]).then(
      ([{ Assembler }]) => new Assembler(options),
    );
    const assembler = await this.#assembler;
    for (const work of this.#backlog.splice(0)) work(assembler);
    return assembler;
  }
}

/** What a workflow's variables say of a job. Its name is left out, as each shard may have a job of its own. */
function originIn({ GITHUB_RUN_ATTEMPT: attempt = '', RUNNER_OS: os }: NodeJS.ProcessEnv): Origin {
  return { ...(os && { leg: { os } }), ...(/^[1-9]\d{0,8}$/.test(attempt) && { attempt: Number(attempt) }) };
}
