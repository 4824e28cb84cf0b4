import { resolve } from 'node:path';
import { isFolder } from '../../base/paths.js';
import { isAdviceForNoTests } from '../../execute/wrap/advice.js';
import type { Report } from '../../report/report.js';
import type { Reporter, RunEvent } from '../../run/events.js';
import type { RunSpec } from '../../spec/run-spec.js';
import { describeFolder, visibleNames } from './folder-contents.js';

/** A list in another notation: with spaces or commas between its items, or with YAML's dashes or quotes. */
const LIST_NOTATION = /[\s,]|^["']/;
const ONE_A_LINE = ' The input files takes one name a line (after `files: |`), without commas, dashes or quotes.';

/** Warns of names and globs that gave no test, and knows why a run had none. */
export class SearchRemarks implements Reporter {
  /** Whether other shards have tests that this one has not. */
  isPartial = false;
  readonly #warnings: string[] = [];
  #emptySearch: string | undefined;

  constructor(
    private readonly spec: RunSpec,
    private readonly warn: (message: string) => void,
  ) {}

  onEvent(event: RunEvent): void {
    if (event.type !== 'selected') return;
    const { tests, fruitless, suiteSize } = event.selection;
    const { cwd } = this.spec;
    this.isPartial = tests.length < suiteSize;
    if (this.spec.wrap) this.isPartial ||= this.spec.shard !== undefined;
    else if (suiteSize === 0) {
      this.#emptySearch = describeEmptySearch(this.spec);
      return;
    }
    const missing = tests.filter(({ isMissing }) => isMissing).map(({ name }) => name);
    this.#warnings.push(
      ...fruitless.map((pattern) => `${pattern} matches no test in ${cwd}. Correct or remove it in the input files.`),
      ...(missing.length > 0 ? [describeMissing(missing, cwd)] : []),
    );
    for (const warning of this.#warnings) this.warn(warning);
  }

  whyEmpty({ files, totals, warnings }: Report): string | undefined {
    const advice = warnings.find(isAdviceForNoTests);
    if (advice) return describeEmptyFolder(this.spec.cwd) ?? advice;
    const commandsGaveNone = this.spec.commands.length > 0 && files.length > 0 && totals.tests === 0;
    return this.#emptySearch ?? (commandsGaveNone ? describeEmptyFolder(this.spec.cwd) : undefined);
  }

  warningsOn(report: Report): string[] {
    return [...this.#warnings, this.whyEmpty(report) ?? []].flat().filter((each) => !report.warnings.includes(each));
  }
}

/** Where a search that found no test looked, and what to try. */
function describeEmptySearch({ files: named, extensions, state, cwd }: RunSpec): string {
  const selectsByState = state.some((list) => list.split(',').some((item) => item !== 'save'));
  const files = selectsByState || named.some((name) => !name.startsWith('!')) ? named : [...named, 't'];
  if (files.length === 0) return `No tests were found: --state=${state.join(',')} selects none.`;
  const folder = files
    .map((name) => resolve(cwd, name))
    .find((path) => isFolder(path) && visibleNames(path).length > 0);
  const advice = `A folder gives its ${extensions.join(' and ') || '.t'} files; choose others with the input files, or --ext in args.`;
  return `No tests were found: looked for ${files.join(', ')} in ${cwd}. ${describeFolder(folder ?? cwd)} ${advice}${adviceOnLists(files)}`;
}

/** Why commands gave no test, if that is for want of a checkout. */
function describeEmptyFolder(cwd: string): string | undefined {
  return isFolder(cwd) && visibleNames(cwd).length === 0 ? describeFolder(cwd) : undefined;
}

/** Which named files are not there, and what is. */
function describeMissing(names: readonly string[], cwd: string): string {
  return `No file or folder is named ${names.join(', ')}. ${describeFolder(cwd)}${adviceOnLists(names)}`;
}

function adviceOnLists(names: readonly string[]): string {
  return names.some((name) => LIST_NOTATION.test(name.replace(/\{[^{}]*\}/g, ''))) ? ONE_A_LINE : '';
}
