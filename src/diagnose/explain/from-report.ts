import { mentionIn } from '../conventions/mention.js';
import { fileNamedIn } from '../conventions/point-name.js';
import type { Trace } from '../conventions/trace.js';
import { readPerlError } from '../death/perl-death.js';
import { type FailedTest, failedTestsIn, isSubtestFault, keyOf } from '../evidence/failed-test.js';
import type { Evidence } from '../evidence/gather.js';
import { diagnosticsAfter, diagnosticsBefore, isStructure, isSummary, textOf } from '../evidence/lines-of-point.js';
import { isComment } from '../lines.js';
import type { Frame, Scope } from '../scope.js';
import { type Explanation, uncertainText, withValues } from './explanation.js';
import type { WholeOutput } from './whole-output.js';

const CAUGHT = 'Caught exception in subtest: ';
const LOAD_ERROR = /^ {4}Error: {2}/;
const BARE_LINE = /\b(?:at|on) line (\d+)\b/;
const MOST_LINES = 20;

/** Under `--merge`, and from pgTAP and libtap, the report follows its point on standard output. */
export function reportAfter({ name, before, after }: Evidence): FailedTest | undefined {
  if (after.length === 0) return undefined;
  const isPlain = (line: string): boolean => !isComment(line) && !isStructure(line);
  const lead = before.filter((line) => isSubtestFault(line) || isPlain(line));
  const [report] = failedTestsIn([...lead, ...after].filter((line) => isComment(line) || !isSummary(line)));
  return report && (report.omitsName || report.key === keyOf(name)) ? report : undefined;
}

/** Reads a `Failed test` report. Its place is the assertion's, unless it tells of an error elsewhere. */
export function explainReport(report: FailedTest, evidence: Evidence, whole: WholeOutput): Explanation {
  const explanation = withValues({
    frames: whole.scope.frameAt(report.file, report.line),
    remarks: report.remarks.lines,
    printed: report.printed.lines,
    namesPlace: report.file !== undefined,
  });
  if (explanation.values) return explanation;
  const { name } = evidence;
  const error =
    (report.isOfSubtest ? readDeadSubtest(explanation, evidence, whole) : undefined) ??
    readLoadError(explanation, whole.scope) ??
    readErrorPlace(explanation, name, whole.scope);
  return {
    ...explanation,
    ...error,
    uncertain: explanation.remarks.length === 0 ? textNear(report, evidence, whole) : [],
  };
}

/** Warnings before a report, and notes beside its point. */
function textNear(report: FailedTest, evidence: Evidence, whole: WholeOutput): string[] {
  // A test that there were no warnings comes last, and they can be anywhere before it.
  const warnings = /\bwarnings\b/.test(evidence.name) ? whole.plainLines() : report.preceding;
  // Where the streams are merged, the report is itself what follows the point.
  const [before, after] = evidence.report ? [evidence.followsFailure ? [] : evidence.before, evidence.after] : [[], []];
  return [
    ...uncertainText('before it failed', [...warnings, ...textOf(diagnosticsBefore(before, true))]),
    ...uncertainText('after it failed', textOf(diagnosticsAfter(after))),
  ];
}

/** Test::More closes a subtest that dies as one that ran too few tests, and only then lets the error end the file. */
function readDeadSubtest({ frames, remarks }: Trace, { ordinal }: Evidence, whole: WholeOutput): Trace | undefined {
  const death = whole.habits().finalFailure === ordinal ? whole.death() : undefined;
  if (!death) return undefined;
  const [[thrown], [end]] = [death.frames, frames];
  const isInside = thrown && thrown.file === end?.file && thrown.line <= end.line;
  return { frames: isInside ? [thrown] : frames, remarks: [...death.remarks, '', ...remarks] };
}

/** `use_ok` and `require_ok` quote the error of the module. */
function readLoadError({ frames, remarks }: Trace, scope: Scope): Trace | undefined {
  const start = remarks.findIndex((line) => LOAD_ERROR.test(line));
  if (start < 0 || !remarks[start - 1]?.includes('Tried to ')) return undefined;
  const error = readPerlError(remarks.slice(start).with(0, remarks[start]?.replace(LOAD_ERROR, '') ?? ''), scope);
  return { frames: error.frames.length > 0 ? error.frames.slice(0, 1) : frames, remarks: error.remarks };
}

function readErrorPlace({ frames, remarks }: Trace, name: string, scope: Scope): Trace | undefined {
  // What is in quotes is a value that was matched.
  const said = remarks.slice(0, MOST_LINES).filter((line) => !/^\s*(?:'|doesn't match|matches)/.test(line));
  const placesIn = (lines: readonly string[]): Frame[] => lines.flatMap((line) => mentionIn(line, scope)?.frame ?? []);
  const [frame] = [
    // Test::Class reports a method that dies at the call of `runtests`, and Test2 a subtest at its closing brace.
    ...placesIn(name.includes(' died (') ? [name] : said.filter((line) => line.startsWith(CAUGHT))),
    ...checkedPlaces(name, said, scope),
    ...(frames.length === 0 ? placesIn(said) : []),
  ];
  return frame && { frames: [frame], remarks };
}

/** A checker such as Test::Pod or Test::Perl::Critic names a file in the point, and a line of it in the reason. */
function checkedPlaces(name: string, reason: readonly string[], scope: Scope): Frame[] {
  const subject = fileNamedIn(name, scope);
  if (subject === undefined) return [];
  return [...(name.includes(' on line ') ? [name] : []), ...reason].flatMap((line) => {
    const frame = mentionIn(line, scope)?.frame;
    if (frame) return frame.file === subject ? [frame] : [];
    const number = /^\s*(?:died|found|got)\b/.test(line) ? undefined : BARE_LINE.exec(line)?.[1];
    return scope.frameIn(subject, number);
  });
}
