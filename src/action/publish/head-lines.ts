import { checkedOutCommit, mapPlaces, type Place, type PlaceMap } from '../../git/follow-lines.js';
import { Deadline } from '../../github/deadline.js';
import type { Annotation } from '../../report/findings/annotations.js';
import type { Cause, Failure, Report } from '../../report/report.js';
import type { Step } from '../step.js';

const GIT_MS = 10_000;

/** Fits an annotation to the commit that gets the check. */
export type Relocate = (annotation: Annotation) => Annotation;

/**
 * Tests run on a pull request's merge commit, but its check is on the head. If Git can follow all of the report's
 * places there, the report itself is changed, so that every format shows the same line. Otherwise it stays as it is,
 * and the function that is returned moves each annotation that can be moved, and has the others say whose line they
 * give.
 */
export async function moveToHead(report: Report, step: Step): Promise<Relocate> {
  const { root, commit, context, cancellation } = step;
  const places = placesIn(report);
  if (places.length === 0 || commit === context.sha) return (annotation) => annotation;
  const patience = new Deadline(GIT_MS, cancellation.start);
  const ask = <Value>(git: Promise<Value>): Promise<Value | undefined> => patience.race(git).catch(() => undefined);

  const tested = report.origin.isMerged ? report.origin.commit : await ask(checkedOutCommit(root));
  if (tested) report.origin.commit = tested;
  if (tested === commit) return (annotation) => annotation;
  // On workflow_run the report is a stranger's, and nothing from it reaches a program.
  const isTrusted = !(report.origin.isMerged && context.triggeringRun);
  const files = new Set(places.map(({ file }) => file));
  const map = tested && isTrusted ? await ask(mapPlaces(root, tested, commit, files)) : undefined;
  if (!map || !places.every(map)) return relocator(map, describeTested(tested, step), commit);

  for (const place of places) Object.assign(place, map(place));
  report.origin.commit = commit;
  return (annotation) => annotation;
}

function placesIn({ failures, files }: Report): Place[] {
  const ofFiles = files.flatMap(({ cause, firstAttempt }) => [
    cause,
    firstAttempt?.cause,
    ...(firstAttempt?.failures ?? []),
  ]);
  const hasPlace = (each: Cause | Failure | undefined): each is Cause & Place => Boolean(each?.file && each.line);
  return [...failures, ...ofFiles].filter(hasPlace);
}

function describeTested(known: string | undefined, { context }: Step): string {
  const tested = known ?? (context.triggeringRun ? undefined : context.sha);
  if (!tested) return 'the commit that the tests ran on, which for a pull request is its merge commit';
  const isMerge = tested === context.sha && context.event === 'pull_request';
  return `${isMerge ? 'the merge commit' : 'commit'} ${tested.slice(0, 7)}, which the tests ran on`;
}

function relocator(map: PlaceMap | undefined, tested: string, head: string): Relocate {
  return (annotation) => {
    const { path, line, lineIsKnown, message } = annotation;
    const moved = map?.({ file: path, line });
    if (!lineIsKnown || (moved?.file === path && moved.line === line)) return annotation;
    const doubt = map ? `${head.slice(0, 7)} does not have it` : `in ${head.slice(0, 7)} its number may differ`;
    const remark = `This is line ${line} of ${tested}${moved ? '' : `; ${doubt}`}.`;
    return { ...annotation, ...(moved && { path: moved.file, line: moved.line }), message: `${message}\n\n${remark}` };
  };
}
