import { CUT_MARK, indentOf, stripColour } from '../../base/text.js';
import { matchShort } from '../conventions/trace.js';
import { isComment, uncomment } from '../lines.js';
import { BoundedLines, keepLast } from './bounded-lines.js';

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
  /** The last lines since the report before that are no part of it, such as warnings. */
  preceding: readonly string[];
  /** Whether it is of a subtest that fails without a failing test. */
  isOfSubtest: boolean;
}

const HEADING = /# {1,5}Failed test(?=$|:? ['"]| \d+(?:$|: ")| at | in | \()/;
/** Perl's core module Test numbers its reports, and gives the place after the value. */
const NUMBERED =
  /^# (?:Test \d+ got: (.*) \(|Failed test \d+ in )(\S.{0,1000}?) at line (\d+)(?: fail #\d+)?\)?(?: \(.*\))?$/;
const NUMBERED_EXPECTED = /^ +Expected: ("(?:[^"\\]|\\.)*"|\S+)(?: \((.*)\))?$/;
const NAMED = /^ (?:\d+: ")|^:? ['"]/;
/** Test::Spec follows this with the error, which ends with its place. */
const BY_DYING = /' by dying:$/;
const PLACE = /^\s*(?:at (.+) line (\d+)(?:, <.*)?\.?|in (.+) at line (\d+)\.?|\((.+?)(?::\w+\(\))? at line (\d+)\))$/;
const VERDICT =
  /^# (?:Looks like |You (?:planned|failed) \d|Tests were run but|No tests run|Did not follow plan|Seeded srand|Subtest:)/;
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

/** Finds the reports in some lines. A CR that is left in them is part of a value, unless their headings end with one. */
export function* failedTestsIn(lines: Iterable<string>): Generator<FailedTest, undefined> {
  let open: OpenReport | undefined;
  let subtestFault: string | undefined;
  let loose: string[] = [];
  let endsWithCr = false;
  for (const printed of lines) {
    let line = stripColour(printed);
    const mayBeHeading = line.includes('Failed test') || line.startsWith('# Test ');
    if (mayBeHeading) endsWithCr = line.endsWith('\r');
    if ((endsWithCr || !open) && line.endsWith('\r')) line = line.slice(0, -1);
    const heading = mayBeHeading ? (NUMBERED.exec(line) ?? headingIn(line)) : null;
    const isLoose = !heading && (!isComment(line) || (!open && !VERDICT.test(line.trimStart())));
    if (isLoose) keepLast(loose, uncomment(line));
    if (!heading && open?.take(line)) continue;
    if (open) yield open.report;
    open = heading ? new OpenReport(line, heading, subtestFault, loose) : undefined;
    if (heading) loose = [];
    if (heading || isComment(line)) subtestFault = isSubtestFault(line) ? line : undefined;
  }
  if (open) yield open.report;
}

/** A heading may follow output that did not end its line, but one inside a comment is only quoted. */
function headingIn(line: string): RegExpExecArray | null {
  const heading = line.includes(' *TODO*') ? null : HEADING.exec(line);
  return heading && (!isComment(line) || heading.index === indentOf(line)) ? heading : null;
}

class OpenReport {
  readonly report: FailedTest;
  readonly #indent: number;
  /** Whether the lines of a name are still coming. */
  #isInName: boolean;
  #awaitsPlace = true;
  readonly #isNumbered: boolean;

  constructor(line: string, heading: RegExpExecArray, subtestFault: string | undefined, preceding: readonly string[]) {
    const rest = line.slice(heading.index + heading[0].length).replace(BY_DYING, "'");
    const opening = NAMED.exec(rest)?.[0];
    const key = opening ? keyOf(rest.slice(opening.length)) : '';
    this.report = {
      key,
      omitsName: rest.startsWith(' ('),
      printed: new BoundedLines(),
      remarks: new BoundedLines(),
      preceding,
      isOfSubtest: subtestFault !== undefined,
    };
    this.#indent = heading.index - line.slice(0, heading.index).trimEnd().length;
    this.#isInName = opening !== undefined && !closesName(rest.slice(opening.length));
    this.report.printed.add(line.slice(heading.index - this.#indent));
    if (subtestFault) this.report.remarks.add(uncomment(subtestFault));
    const [, got, file, number] = heading;
    this.#isNumbered = file !== undefined;
    if (this.#isNumbered) Object.assign(this.report, { file, line: number });
    else if (!opening) this.#takePlace(rest);
    if (got !== undefined) this.report.remarks.add(`got: ${got}`);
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
    } else if (this.#isNumbered) {
      if (line.includes(' *TODO*')) return false;
      const remarks = text.includes(` line ${this.report.line} is: `)
        ? ''
        : text.replace(NUMBERED_EXPECTED, 'expected: $1\n$2');
      for (const remark of remarks.split('\n').filter(Boolean)) this.report.remarks.add(remark);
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
