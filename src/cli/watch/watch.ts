import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { messageOf } from '../../base/errors.js';
import type { CommandContext } from '../../compat/command/context.js';
import { prepareRun } from '../../compat/command/prepare-run.js';
import { durationMsOf, wasCancelled } from '../../execute/attempt/attempt.js';
import { runBuild } from '../../execute/build.js';
import type { Extent } from '../../report/findings/excerpt.js';
import { tailOf, visible } from '../../report/findings/excerpt.js';
import { EXIT, exitStatusOf } from '../../report/judge.js';
import { targetsInFolder } from '../../report/save.js';
import type { RunEvent } from '../../run/events.js';
import { run } from '../../run/run.js';
import { readSettings } from '../../spec/read-settings.js';
import type { Settings } from '../../spec/settings.js';
import type { Test } from '../../spec/test.js';
import { Authorship } from './authorship.js';
import type { FileChange } from './file-watcher.js';
import { watchFolder } from './file-watcher.js';
import type { KeyRequest } from './keys.js';
import { KEY_HELP, readKeys } from './keys.js';

const BUILD_OUTPUT: Extent = { lines: 40, bytes: 6000 };
const INTERRUPTED = 130;

/** Runs the tests whenever files change, until the user quits. Gives the exit status of the last whole run. */
export function watchTests(argv: readonly string[], settings: Settings, context: CommandContext): Promise<number> {
  return new Watch(argv, context).keep(settings);
}

class Watch {
  readonly #authorship = new Authorship((path) =>
    this.#say(`${this.#nameOf(path)} changes in every run, so it starts none unless it is saved between runs.`),
  );
  /** Since the last run that was not dropped. */
  readonly #changed = new Set<string>();
  /** Each test as it last ended. */
  readonly #known = new Map<string, { test: Test; hasFailed: boolean; durationMs: number }>();
  #wanted: KeyRequest | undefined = 'all';
  /** Whether changes run only the failed tests, for as long as there are any. */
  #staysOnFailed = false;
  #running: AbortController | undefined;
  #wake = (): void => {};
  #status: number = EXIT.failed;

  constructor(
    private readonly argv: readonly string[],
    private readonly context: CommandContext,
  ) {}

  async keep(settings: Settings): Promise<number> {
    const { cwd, signal } = this.context;
    const { statefile, reportDirectory, archive, dumpFolder, reports } = settings;
    const outputs = [statefile, archive, dumpFolder, ...reports.map(({ file }) => file)];
    if (reportDirectory) outputs.push(...targetsInFolder(reportDirectory).map(({ file }) => file));
    const stopWatching = await watchFolder(
      cwd,
      outputs.flatMap((path) => (path ? resolve(cwd, path) : [])),
      {
        onChanges: (changes) => this.#noteChanges(changes),
        onTrouble: (message) => this.#say(message),
      },
    );
    const stopReading = readKeys((request) => this.#want(request, true));
    signal?.addEventListener('abort', () => this.#want('interrupt', true));
    try {
      for (;;) {
        const request = signal?.aborted ? 'interrupt' : this.#wanted;
        this.#wanted = undefined;
        if (request === 'quit') return this.#status;
        if (request === 'interrupt') return INTERRUPTED;
        if (request) await this.#runOnce(request);
        else {
          this.#say(`\nWatching for changes. ${KEY_HELP}`);
          await new Promise<void>((wake) => {
            this.#wake = wake;
          });
        }
      }
    } finally {
      stopReading();
      await stopWatching();
    }
  }

  #noteChanges(changes: readonly FileChange[]): void {
    for (const change of changes) {
      const urgency = this.#authorship.judge(change);
      if (urgency === 'never') continue;
      this.#changed.add(change.path);
      this.#want(this.#wanted ?? (this.#staysOnFailed ? 'failed' : 'all'), urgency === 'now');
    }
  }

  #want(request: KeyRequest, dropsRun: boolean): void {
    if (this.#wanted !== 'quit' && this.#wanted !== 'interrupt') this.#wanted = request;
    if (dropsRun) this.#running?.abort();
    this.#wake();
  }

  async #runOnce(request: KeyRequest): Promise<void> {
    const running = new AbortController();
    const changed = [...this.#changed];
    this.#changed.clear();
    const names = changed.slice(0, 3).map((path) => this.#nameOf(path));
    if (changed.length > 0) this.#say(`\nChanged: ${names.join(', ')}${changed.length > 3 ? ' and more' : ''}\n`);
    this.#running = running;
    this.#authorship.runStarts();
    let busyUntil = Date.now();
    try {
      await this.#buildAndTest(request, changed, running.signal, () => {
        busyUntil = Date.now();
      });
    } catch (error) {
      // A module that is half written, say, and so cannot be preloaded.
      this.#status = EXIT.misused;
      this.context.stderr.write(`tap-harness: ${visible(messageOf(error))}\n`);
    } finally {
      this.#running = undefined;
      this.#authorship.runEnded(busyUntil);
      if (running.signal.aborted) for (const path of changed) this.#changed.add(path);
    }
  }

  async #buildAndTest(
    request: KeyRequest,
    changedFiles: string[],
    signal: AbortSignal,
    onBusy: () => void,
  ): Promise<void> {
    const failed = [...this.#known.values()].filter(({ test, hasFailed }) => hasFailed && this.#stillExists(test));
    const isNarrow = request !== 'all' && failed.length > 0;
    if (request !== 'culprit') this.#staysOnFailed = isNarrow;
    if (request !== 'all' && !isNarrow) this.#say('No test has failed, so all of them run.');
    // Anew, as .proverc may be what has changed.
    const settings = readSettings(this.argv, this.context);
    settings.findCulprit ||= request === 'culprit';
    if (isNarrow) settings.shard = undefined;
    const { spec, host } = await prepareRun(settings, { ...this.context, signal }, this.argv);

    const build = spec.build === undefined ? undefined : await runBuild(spec.build, { ...spec, signal });
    onBusy();
    if (signal.aborted) return;
    if (build?.failure) {
      this.#status = EXIT.failed;
      this.#say(`${tailOf(build.output.trimEnd(), BUILD_OUTPUT)}\nThe build ${build.failure}, so no test was run.`);
      return;
    }
    const onEvent = (event: RunEvent): void => {
      if (event.type === 'attempt-ended' || event.type === 'output') onBusy();
      if (event.type !== 'file-ended' || wasCancelled(event.file.standing)) return;
      const { test, standing } = event.file;
      this.#known.set(test.description, { test, hasFailed: standing.hasFailed, durationMs: durationMsOf(standing) });
    };
    const { verdict, suite, errors } = await run(spec, {
      ...host,
      reporters: [{ onEvent }, ...host.reporters],
      ...(isNarrow &&
        !spec.wrap && { findTests: async () => ({ tests: failed.map(({ test }) => test), fruitless: [] }) }),
      recall: async () => ({
        changedFiles,
        durationOf: ({ description }) => this.#known.get(description)?.durationMs,
        failedLastTime: ({ description }) => this.#known.get(description)?.hasFailed,
      }),
    });
    for (const error of errors) this.context.stderr.write(`tap-harness: ${error}\n`);
    // What has not run to its end has not passed.
    this.#status = signal.aborted ? this.#status || EXIT.failed : exitStatusOf(verdict, suite);
    // The failures are mended, but their cure may have broken others.
    if (isNarrow && verdict.conclusion === 'success' && !spec.wrap) this.#wanted ??= 'all';
  }

  #stillExists({ name, isCommand }: Test): boolean {
    return Boolean(isCommand) || existsSync(resolve(this.context.cwd, name));
  }

  #nameOf(path: string): string {
    return relative(this.context.cwd, path);
  }

  #say(text: string): void {
    this.context.stdout.write(`${visible(text)}\n`);
  }
}
