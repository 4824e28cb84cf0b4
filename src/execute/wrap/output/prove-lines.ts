import { detach, indentOf } from '../../../base/text.js';
import { readLine } from '../../../tap/grammar.js';
import { linesOf } from '../../../tap/lines.js';
import type { Result } from '../../../tap/results.js';
import type { Spool } from '../../attempt/spool.js';
import { type KeptLines, keptLines } from '../recorded-test.js';
import { Dependencies } from './dependencies.js';
import { ProveSummary } from './prove-summary.js';

const HEADING = /^(?:\[\d\d:\d\d:\d\d\] )?((\S.{0,400}?) \.{2,})(?: +(.*))?$/;
const PASSED = /^ok(?: +(\d+) ms.*| +<?\d+ s.*)?$/;
const SKIPPED = /^skipped: (.*)/;
const FAILED =
  /^(?:Dubious, test returned \d+ \(wstat (\d+)|(?:Failed -?\d+\/\d+ subtests|All \d+ subtests passed|No subtests run) ?$)/;
const PROGRESS = /^(?:\d+\/[\d?]+|===\(.*\)=*) *$/;
const BAIL_OUT = /^Bailout called\. {2}Further testing stopped: *(.*)/;
const MOST_HELD_LINES = 20_000;

/** What prove printed for one file. */
export interface PrintedFile {
  name: string;
  /** What stands between its name and its verdict: with `-v`, its TAP. */
  body: KeptLines;
  planned: number | undefined;
  /** Top-level points in the body. */
  points: number;
  failingNames: Set<string>;
  /** What came before its name. Where the two streams are one, that is its standard error. */
  before: string[];
  verdict?: { kind: 'passed' | 'skipped' | 'failed'; reason?: string; wait?: number; durationMs?: number } | undefined;
}

/** One run of Perl's harness, as it printed it. */
export interface PrintedCall {
  files: PrintedFile[];
  /** Absent if the output ends before it. */
  summary?: ProveSummary | undefined;
  /** The reason, if its last file bailed out. */
  bailOut?: string | undefined;
}

/** Finds the runs of Perl's harness among other output. It judges nothing. */
export class ProveLines {
  readonly #calls: PrintedCall[] = [];
  readonly #dependencies = new Dependencies();
  #files: PrintedFile[] = [];
  #open: { file: PrintedFile; width: number } | undefined;
  /** What belongs to no file so far. An open file's verdict leads it, since that may yet turn out to be TAP. */
  #held: string[] = [];
  #summary: ProveSummary | undefined;
  #bailOut: string | undefined;
  /** Into a pipe, prove announces a bail-out before the file's name. */
  #hasBailedFile = false;

  /** @param onOther gets the lines that are not prove's */
  constructor(
    private readonly spool: Spool,
    private readonly onOther: (line: string) => void,
  ) {}

  /** Takes a line without colour. */
  take(line: string): void {
    if (this.#dependencies.claims(line) || this.#summary?.take(line)) return;
    if (this.#summary?.totals) this.#endCall();
    const file = this.#open?.file;
    // A test may print what looks like prove's own lines.
    const isInTap = file !== undefined && isAmidTap(file);
    const bailOut = BAIL_OUT.exec(line)?.[1];
    if (bailOut !== undefined) this.#takeBailOut(bailOut);
    else if (ProveSummary.startsAt(line) && !(isInTap && this.#bailOut === undefined)) this.#startSummary(line);
    else if (!this.#takeHeading(line, isInTap || (file !== undefined && isOkTooEarly(file)))) this.#takeText(line);
  }

  end(): PrintedCall[] {
    this.#endCall();
    return this.#calls;
  }

  #takeBailOut(reason: string): void {
    if (this.#hasBailedFile && this.#open?.file.verdict) this.#endCall();
    this.#bailOut ??= detach(reason);
    this.#hasBailedFile = this.#open !== undefined && !this.#open.file.verdict;
  }

  #takeHeading(line: string, isInTap: boolean): boolean {
    const [, start = '', name, rest = ''] = (line.includes(' ..') && HEADING.exec(line.trimEnd())) || [];
    if (name === undefined || resultOf(name).type !== 'unknown') return false;
    const isKnownRest = rest === '' || PROGRESS.test(rest) || verdictOf(rest) !== undefined;
    if (!(isKnownRest || looksLikeTest(name)) || (isInTap && start.length !== this.#open?.width)) return false;
    // A terminal gets the name again with each count.
    if (name !== this.#open?.file.name || this.#open.file.verdict) {
      if (this.#hasBailedFile) this.#endCall();
      this.#hasBailedFile = this.#bailOut !== undefined;
      const before = this.#release();
      const body = keptLines(this.spool);
      const file = { name: detach(name), body, planned: undefined, points: 0, failingNames: new Set<string>(), before };
      this.#files.push(file);
      this.#open = { file, width: start.length };
    }
    if (rest !== '') this.#takeText(rest);
    if (this.#open?.file.verdict) this.#release();
    return true;
  }

  #takeText(line: string): void {
    const file = this.#open?.file;
    if (PROGRESS.test(line)) return;
    const verdict = file && verdictOf(line);
    const result = resultOf(line);
    const isTap = result.type === 'test' || result.type === 'plan';
    const followsOwnVerdict = verdict?.kind === 'failed' && file?.verdict?.kind === 'failed';
    if (!file || followsOwnVerdict || (file.verdict && !verdict && !isTap)) {
      if (this.#held.push(line) > 2 * MOST_HELD_LINES) this.#pass(this.#held.splice(1, MOST_HELD_LINES));
      return;
    }
    for (const held of this.#held.splice(0)) addToBody(file, held, resultOf(held));
    file.verdict = verdict;
    if (verdict) this.#held.push(line);
    else addToBody(file, line, result);
  }

  /** Closes the open file, and gives what has come since. */
  #release(): string[] {
    const lines = this.#held.splice(0).slice(this.#open?.file.verdict ? 1 : 0);
    this.#open?.file.body.flush();
    this.#open = undefined;
    this.#pass(lines);
    return lines.filter((line) => !FAILED.test(line) && !line.startsWith('\t(')).map(detach);
  }

  #pass(lines: readonly string[]): void {
    for (const line of lines) this.onOther(line);
  }

  #startSummary(line: string): void {
    this.#release();
    this.#summary = new ProveSummary();
    this.#summary.take(line);
  }

  #endCall(): void {
    this.#release();
    const summary = this.#summary?.totals && this.#summary;
    const files = this.#files.splice(Math.max(this.#files.length - (summary?.totals?.files ?? 0), 0));
    // Other programs, too, print a name, dots and ok.
    const [earlier, others] = [this.#files.filter(isTest), this.#files.filter((file) => !isTest(file))];
    for (const file of others) this.#pass([...linesOf(file.body.replay()), ...(isOkTooEarly(file) ? ['ok'] : [])]);
    if (earlier.length > 0) this.#calls.push({ files: earlier, bailOut: summary ? undefined : this.#bailOut });
    if (summary) this.#calls.push({ files, summary, bailOut: this.#bailOut });
    [this.#files, this.#summary, this.#bailOut, this.#hasBailedFile] = [[], undefined, undefined, false];
  }
}

function resultOf(line: string): Result {
  const indent = indentOf(line);
  return readLine(line, line.slice(indent), indent, 13);
}

function addToBody(file: PrintedFile, line: string, result: Result): void {
  file.body.add(line);
  if (result.type === 'plan' && result.depth === 0) file.planned ??= result.testsPlanned;
  if (result.type !== 'test') return;
  if (result.depth === 0) file.points++;
  if (!result.isOk) file.failingNames.add(detach(result.name));
}

function verdictOf(line: string): PrintedFile['verdict'] {
  const passed = PASSED.exec(line);
  if (passed) return { kind: 'passed', durationMs: Number(passed[1] ?? 0) };
  const reason = SKIPPED.exec(line)?.[1];
  if (reason !== undefined) return { kind: 'skipped', reason: detach(reason) };
  const failed = FAILED.exec(line);
  return failed ? { kind: 'failed', wait: Number(failed[1] ?? 0) } : undefined;
}

/** What is no test file's name may be any line that ends in dots, and then no verdict follows its TAP. */
function isAmidTap({ name, verdict, planned, points }: PrintedFile): boolean {
  return !verdict && (planned !== undefined || points > 0) && (looksLikeTest(name) || planned !== points);
}

/** Whether the `ok` that ends it so far is rather a point without a number. */
function isOkTooEarly({ name, verdict, planned, points }: PrintedFile): boolean {
  return verdict?.kind === 'passed' && planned !== points && (planned !== undefined || looksLikeTest(name));
}

function looksLikeTest(name: string): boolean {
  return /^\S+\.t$/.test(name);
}

function isTest({ name, planned, points, verdict }: PrintedFile): boolean {
  return looksLikeTest(name) || verdict?.kind === 'failed' || (planned === points && verdict !== undefined);
}
