import { messageOf } from '../../base/errors.js';
import { checkedOutCommit, type FileLine, followLines, type LineMap } from '../../git/follow-lines.js';
import { GitError } from '../../git/run-git.js';
import type { ChangedLines } from '../../investigate/findings.js';
import type { Annotation } from '../../report/findings/annotations.js';
import type { Cause, FileReport, Report } from '../../report/report.js';
import type { Step } from '../step.js';

const GIT_MS = 20_000;
const DEEPER_CLONE = 'The clone lacks one of the two commits. With fetch-depth: 2, actions/checkout fetches both.';
const stepsThatExplained = new WeakSet<Step>();

/** Fits an annotation to the commit that gets the check. */
export type Relocate = (annotation: Annotation) => Annotation;

const stay: Relocate = (annotation) => annotation;

/**
 * Tests run on a pull request's merge commit, but its check is on the head. If Git can follow all of the report's
 * places there, the new report has them moved, so that every format shows the same line. Otherwise it keeps them, and
 * `relocate` moves each annotation that can be moved, and has the others say whose line they give.
 */
export async function moveToHead(report: Report, step: Step): Promise<{ report: Report; relocate: Relocate }> {
  const { root, commit, context, cancellation } = step;
  const places = placesIn(report);
  if (places.length === 0 || commit === context.sha) return { report, relocate: stay };
  const options = { signal: cancellation.signal, timeoutMs: GIT_MS };
  const explain = (error: unknown): undefined => void explainOnce(error, step);
  const { isMerged, commit: known } = report.origin;
  const tested = known ?? (isMerged ? undefined : await checkedOutCommit(root, options).catch(explain));
  const labelled = tested ? { ...report, origin: { ...report.origin, commit: tested } } : report;
  if (tested === commit) return { report: labelled, relocate: stay };

  // On workflow_run the report is a stranger's, and nothing from it reaches a program.
  const isTrusted = !(isMerged && context.triggeringRun);
  const files = new Set(places.map(({ file }) => file));
  const map = tested && isTrusted ? await followLines(root, tested, commit, files, options).catch(explain) : undefined;
  if (map && places.every(map)) {
    return { report: { ...withPlaces(report, map), origin: { ...report.origin, commit } }, relocate: stay };
  }
  return { report: labelled, relocate: relocator(map, describeTested(tested, step), commit) };
}

function placesIn(report: Report): FileLine[] {
  const places: FileLine[] = [];
  withPlaces(report, (place) => void places.push(place));
  return places;
}

function withPlaces(report: Report, map: LineMap): Report {
  const move = <Placed extends Cause>(each: Placed): Placed =>
    each.file && each.line ? { ...each, ...map({ file: each.file, line: each.line }) } : each;
  const moveCause = <Holder extends Pick<FileReport, 'cause'>>(each: Holder): Holder =>
    each.cause ? { ...each, cause: move(each.cause) } : each;
  const files = report.files.map(moveCause).map((file) => {
    const first = file.firstAttempt;
    return first ? { ...file, firstAttempt: { ...moveCause(first), failures: first.failures.map(move) } } : file;
  });
  const moveRange = (range: ChangedLines): ChangedLines => {
    const [start, end] = [range.startLine, range.endLine].map((line) => map({ file: range.file, line }));
    return start && end ? { file: start.file, startLine: start.line, endLine: end.line } : range;
  };
  const culprits = report.culprits?.map((culprit) => ({ ...culprit, changes: culprit.changes.map(moveRange) }));
  return { ...report, files, failures: report.failures.map(move), ...(culprits && { culprits }) };
}

function explainOnce(error: unknown, step: Step): void {
  const trouble = error instanceof GitError ? error.trouble : 'other';
  if (trouble === 'aborted' || stepsThatExplained.has(step)) return;
  stepsThatExplained.add(step);
  const why = trouble === 'no-commit' ? DEEPER_CLONE : messageOf(error);
  const text = `Line numbers are those of the commit that was tested, and may differ in ${step.commit.slice(0, 7)}. ${why}`;
  // These two are what actions/checkout gives by default, and the annotations themselves say whose lines they have.
  if (trouble === 'no-commit' || trouble === 'no-repository') step.log.print(text);
  else step.log.say('warning', text);
}

function describeTested(known: string | undefined, { context }: Step): string {
  const tested = known ?? (context.triggeringRun ? undefined : context.sha);
  if (!tested) return 'the commit that the tests ran on, which for a pull request is its merge commit';
  const isMerge = tested === context.sha && context.event === 'pull_request';
  return `${isMerge ? 'the merge commit' : 'commit'} ${tested.slice(0, 7)}, which the tests ran on`;
}

function relocator(map: LineMap | undefined, tested: string, head: string): Relocate {
  return (annotation) => {
    const { path, line, lineIsKnown, message } = annotation;
    const moved = map?.({ file: path, line });
    if (!lineIsKnown || (moved?.file === path && moved.line === line)) return annotation;
    const doubt = map ? `${head.slice(0, 7)} does not have it` : `in ${head.slice(0, 7)} its number may differ`;
    const remark = `This is line ${line} of ${tested}${moved ? '' : `; ${doubt}`}.`;
    return { ...annotation, ...(moved && { path: moved.file, line: moved.line }), message: `${message}\n\n${remark}` };
  };
}
