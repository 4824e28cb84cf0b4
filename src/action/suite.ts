import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { Command } from '../compat/command/command.js';
import type { Harness, HarnessOptions } from '../compat/harness/harness.js';
import type { FoundTests } from '../select/find.js';
import { reportNameOf } from '../select/names.js';
import type { Test } from '../spec/test.js';
import { isWithin } from './folders.js';
import type { StoredHistory } from './history.js';
import { describeEmptySearch, describeMissing } from './inputs/search-advice.js';
import { logFiles } from './log/file-log.js';
import type { Transcript } from './log/transcript.js';

const DEFAULT_FOLDER = 't';

/** The command as the action runs it: with tidy names, the slowest files first, and the log's groups. */
export class ActionCommand extends Command {
  /** What the search for tests calls for a warning about. */
  readonly warnings: string[] = [];
  /** Where it looked, if it found no test at all. */
  emptySearch: string | undefined;
  /** Orders the files when there are several jobs. */
  history: StoredHistory | undefined;

  constructor(
    context: ConstructorParameters<typeof Command>[0],
    readonly transcript: Transcript,
  ) {
    super(context);
  }

  override async findTests(): Promise<FoundTests> {
    const { settings, context } = this;
    const exists = (name: string): boolean => existsSync(resolve(context.cwd, name));
    const namesNothing = settings.files.every((name) => name.startsWith('!') && !exists(name));
    const usesDefault = namesNothing && settings.commands.length === 0 && !this.state?.hasSelection;
    if (usesDefault) settings.files.push(DEFAULT_FOLDER);
    // Nobody named it, so its absence is a run without tests and not a missing file.
    const found = usesDefault && !exists(DEFAULT_FOLDER) ? { tests: [], fruitless: [] } : await super.findTests();
    const tidied = found.tests.map((test) => tidy(test, context.cwd));
    const tests = [...new Map(tidied.map((test) => [test.name, test])).values()];
    this.#remarkOn(tests, found.fruitless);
    return { ...found, tests };
  }

  override async makeHarness(options: HarnessOptions): Promise<Harness> {
    const { cwd, root = cwd } = this.context;
    const { shuffle, reverse } = this.settings;
    const isOrderFree = (options.jobs ?? 1) > 1 && !shuffle && !reverse && !this.state?.hasSelection;
    const durations = isOrderFree ? await this.history?.durations() : undefined;
    const durationOf = (test: Test): number | undefined =>
      options.durationOf?.(test) ?? durations?.get(reportNameOf(test, { root, cwd }));
    const harness = await super.makeHarness(durations ? { ...options, durationOf } : options);
    logFiles(harness, this.transcript);
    return harness;
  }

  #remarkOn(tests: readonly Test[], fruitless: readonly string[]): void {
    const { cwd } = this.context;
    if (tests.length === 0) {
      this.emptySearch = describeEmptySearch(this.settings, cwd);
      return;
    }
    const missing = tests.filter(({ isMissing }) => isMissing).map(({ name }) => name);
    this.warnings.push(
      ...fruitless.map((pattern) => `${pattern} matches no test in ${cwd}. Correct or remove it in the input files.`),
    );
    if (missing.length > 0) this.warnings.push(describeMissing(missing, cwd));
    for (const warning of this.warnings) this.transcript.log.caution(warning);
  }
}

/** `./t//a.t` as `t/a.t`, so that a file has one name, which rules match. */
function tidy(test: Test, cwd: string): Test {
  const path = resolve(cwd, test.name);
  // After a link, `..` does not lead back to where it came from.
  if (test.isCommand || test.name.split(/[\\/]/).includes('..') || !isWithin(cwd, path)) return test;
  const name = relative(cwd, path).split(sep).join('/');
  return { ...test, name, description: name };
}
