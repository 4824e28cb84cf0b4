import { detach } from '../../../base/text.js';

const FILE = /^(\S.{0,400}?) *\(Wstat: (\d+|\(none\))(?: \(.{0,80}\))? Tests: (\d+) Failed: (\d+)\)$/;
const FACT = /^ {2}(Failed tests?|TODO passed|Parse errors|Non-zero \w+ status): +(.*)/;
const MORE_OF_A_FACT = /^ {16}(\S.*)/;
const TOTALS = /^Files=(\d+), Tests=(\d+), /;
const RESULT = /^Result: (PASS|FAIL|NOTESTS)$/;

/** What the summary says of a file that failed, or whose TODO tests passed. */
export interface SummedFile {
  wait: number;
  tests: number;
  failures: number;
  failed: [first: number, last: number][];
  todoPassed: [first: number, last: number][];
  parseErrors: string[];
}

/** The lines with which prove ends. */
export class ProveSummary {
  readonly files = new Map<string, SummedFile>();
  totals: { files: number; tests: number; line: string } | undefined;
  result: string | undefined;
  #file: SummedFile | undefined;
  #fact = '';

  static startsAt(line: string): boolean {
    return line === 'Test Summary Report' || line === 'All tests successful.' || TOTALS.test(line);
  }

  /** What several add up to. */
  static sum(parts: readonly ProveSummary[]): ProveSummary {
    const sum = new ProveSummary();
    sum.totals = { files: 0, tests: 0, line: '' };
    for (const { files, totals, result } of parts) {
      for (const [name, file] of files) sum.files.set(name, file);
      sum.totals.files += totals?.files ?? 0;
      sum.totals.tests += totals?.tests ?? 0;
      if (sum.result !== 'FAIL') sum.result = result;
    }
    return sum;
  }

  /** Whether the line was the summary's. Standard error may stand between its lines. */
  take(line: string): boolean {
    if (this.result) return false;
    if (this.totals) {
      this.result = RESULT.exec(line)?.[1];
      return this.result !== undefined;
    }
    const totals = TOTALS.exec(line);
    if (totals) this.totals = { files: Number(totals[1]), tests: Number(totals[2]), line: detach(line) };
    return totals !== null || ProveSummary.startsAt(line) || this.#takeFile(line) || this.#takeFact(line);
  }

  #takeFile(line: string): boolean {
    const [, name, wait, tests, failures] = (line.includes('(Wstat: ') && FILE.exec(line)) || [];
    if (name === undefined) return false;
    const counts = { wait: Number(wait) || 0, tests: Number(tests), failures: Number(failures) };
    this.#file = { ...counts, failed: [], todoPassed: [], parseErrors: [] };
    this.files.set(detach(name), this.#file);
    return true;
  }

  #takeFact(line: string): boolean {
    const [, fact = this.#fact, text = MORE_OF_A_FACT.exec(line)?.[1]] = FACT.exec(line) ?? [];
    if (!this.#file || text === undefined) return false;
    this.#fact = fact;
    if (fact === 'Parse errors') this.#file.parseErrors.push(detach(text));
    else if (fact === 'TODO passed') this.#file.todoPassed.push(...rangesIn(text));
    else if (fact.startsWith('Failed')) this.#file.failed.push(...rangesIn(text));
    return true;
  }
}

function rangesIn(text: string): SummedFile['failed'] {
  return Array.from(text.matchAll(/(\d+)(?:-(\d+))?/g), ([, first, last = first]) => [Number(first), Number(last)]);
}
