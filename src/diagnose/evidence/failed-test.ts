import { CUT_MARK, indentOf, stripColour } from '../../tap/text.js';
import { matchShort } from '../conventions/trace.js';
import { isComment, uncomment } from '../lines.js';
import { BoundedLines } from './bounded-lines.js';

/** The comments that Test::More, Test2 and their ports print for a failing point, from `Failed test` on. */
export interface FailedTest {
  /** Equal to the `keyOf` its point's name. */
  key: string;
  /** Whether it has the old form, `Failed test (FILE at line N)`, which never gives the name. */
  omitsName: boolean;
  /** The place as printed. */
  file?: string;
  line?: string;
  /** All of it, as printed. */
  printed: BoundedLines;
  /** What it says besides name and place, without `#`. */
  remarks: BoundedLines;
}

const HEADING = /# {1,5}Failed test(?=$| '| \d+(?:$|: ")| at | in | \()/;
const NAMED = /^ (?:\d+: ")|^ '/;
/** Test::Spec follows this with the error, which ends with its place. */
const BY_DYING = /' by dying:$/;
const PLACE = /^\s*(?:at (.+) line (\d+)(?:, <.*)?\.?|in (.+) at line (\d+)\.?|\((.+?)(?::\w+\(\))? at line (\d+)\))$/;
const VERDICT = /^# (?:Looks like |Tests were run but|No tests run|Did not follow plan|Seeded srand|Subtest:)/;
const SUBTEST_FAULT = /^ +# (?:Looks like you planned|No tests run)/;
const LONGEST_KEY = 500;

/** What a name comes to on both streams, which escape it differently and cut it at a line break. */
export function keyOf(name: string): string {
  return name.replace(/[\s\\#'"{]+/g, '').slice(0, LONGEST_KEY);
}

/** Whether a line says why a subtest fails without a failing test. It stands before that subtest's report. */
export function isSubtestFault(line: string): boolean {
  return SUBTEST_FAULT.test(line);
}

/** Finds the reports in some lines. Warnings between their comments are passed over. */
export function* failedTestsIn(lines: Iterable<string>): Generator<FailedTest, undefined> {
  let open: OpenReport | undefined;
  let subtestFault: string | undefined;
  for (const printed of lines) {
    const line = stripColour(printed);
    const heading = line.includes('Failed test') ? headingIn(line) : null;
    if (!heading && open?.take(line)) continue;
    if (open) yield open.report;
    open = heading ? new OpenReport(line, heading, subtestFault) : undefined;
    if (heading || isComment(line)) subtestFault = isSubtestFault(line) ? line : undefined;
  }
  if (open) yield open.report;
}

/** A heading may follow output that did not end its line, but one inside a comment is only quoted. */
function headingIn(line: string): RegExpExecArray | null {
  const heading = HEADING.exec(line);
  return heading && (!isComment(line) || heading.index === indentOf(line)) ? heading : null;
}

class OpenReport {
  readonly report: FailedTest;
  readonly #indent: number;
  /** Whether the lines of a name are still coming. */
  #isInName: boolean;
  #awaitsPlace = true;

  constructor(line: string, heading: RegExpExecArray, subtestFault: string | undefined) {
    const rest = line.slice(heading.index + heading[0].length).replace(BY_DYING, "'");
    const opening = NAMED.exec(rest)?.[0];
    const key = opening ? keyOf(rest.slice(opening.length)) : '';
    this.report = { key, omitsName: rest.startsWith(' ('), printed: new BoundedLines(), remarks: new BoundedLines() };
    this.#indent = heading.index - line.slice(0, heading.index).trimEnd().length;
    this.#isInName = opening !== undefined && !closesName(rest.slice(opening.length));
    this.report.printed.add(line.slice(heading.index - this.#indent));
    if (subtestFault) this.report.remarks.add(uncomment(subtestFault));
    if (!opening) this.#takePlace(rest);
  }

  /** False if the report ended before this line. */
  take(line: string): boolean {
    const text = uncomment(line);
    if (this.#isInName) {
      this.#isInName = !closesName(text);
    } else if (!isComment(line)) {
      return true;
    } else if (indentOf(line) > this.#indent || VERDICT.test(line.trimStart()) || text.includes('Failed (TODO)')) {
      return false;
    } else if (this.#awaitsPlace && this.#takePlace(text)) {
      // What looked like remarks was the rest of a name that has a quote at the end of a line.
      if (closesName(this.report.remarks.lines.at(-1) ?? '')) this.report.remarks = new BoundedLines();
    } else {
      if (/^\s*(?:got|have|died)\b/.test(text)) this.#awaitsPlace = false;
      this.report.remarks.add(text);
    }
    this.report.printed.add(line);
    return true;
  }

  #takePlace(text: string): boolean {
    const place = matchShort(PLACE, text);
    if (!place) return false;
    [this.report.file, this.report.line] = place.slice(1).filter(Boolean);
    this.#awaitsPlace = false;
    return true;
  }
}

function closesName(text: string): boolean {
  return text.endsWith("'") || text.endsWith('"') || text.endsWith(CUT_MARK);
}
