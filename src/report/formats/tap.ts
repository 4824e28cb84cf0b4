import { cutText, stripColour } from '../../base/text.js';
import { LIMITS } from '../../tap/limits.js';
import { withoutByteOrderMark } from '../../tap/lines.js';
import type { Point } from '../../tap/point.js';
import type { Result } from '../../tap/results.js';
import { type TapVisitor, walkTap } from '../../tap/walk.js';
import { TapWriter } from '../../tap/writer.js';
import { type Cause, type Failure, type FileReport, indexFailures, labelOf, type Results } from '../report.js';
import { listProblems } from './failure-text.js';
import { publishable } from './leaves.js';

/**
 * One TAP 14 stream with a subtest for each file. The tests' output is written anew, not copied: numbered, with true
 * plans, and with bail-outs and junk as comments, so that no file can end the stream or speak for another.
 */
export function writeTap(results: Results, write: (text: string) => void): void {
  const { files, problems } = results.report;
  const failuresOf = indexFailures(results.report);
  const tap = new TapWriter(write);
  tap.version(14);
  for (const file of files) {
    const name = labelOf(file);
    if (file.status === 'not-run') {
      tap.comment(`not run: ${JSON.stringify(name)}`);
      continue;
    }
    tap.openSubtest(name);
    walkTap(results.outputOf(file), copyingVisitor(results, failuresOf(file), tap));
    tap.closeSubtest(file.skipReason);
    const skip = file.status === 'skipped' && ({ directive: 'SKIP', reason: file.skipReason } as const);
    tap.point({ ok: file.status !== 'failed', name, ...skip });
    if (file.problems.length > 0) tap.yaml(describeProblems(file));
  }
  for (const problem of problems) tap.point({ ok: false, name: problem });
  tap.plan('no tests');
}

function copyingVisitor(results: Results, failures: readonly Failure[], tap: TapWriter): TapVisitor {
  const open: { name: string; failuresBefore: number }[] = [];
  let failuresSeen = 0;
  let failedInside = false;
  const diagnostic = (text: string): string => cutText(results.redact(text), LIMITS.diagnosticBytes);

  const copyPoint = (point: Point): void => {
    const { ok, directive } = point.result;
    const failure = point.outcome === 'failed' ? failures[failuresSeen++] : undefined;
    tap.point({
      ok: !failedInside && (ok || directive === 'SKIP'),
      name: publishable(results, point.name),
      directive: failedInside ? '' : directive,
      reason: directive && publishable(results, point.reason),
      timeMs: point.blocks.length === 0 ? point.durationMs : undefined,
    });
    failedInside = false;
    // TAP allows one block to a point.
    for (const [index, block] of point.blocks.entries()) {
      const text = results.redact(block.lines.join('\n'));
      if (index === 0) tap.yaml(text);
      else tap.comment(text);
    }
    if (failure && point.blocks.length === 0) tap.yaml(describeFailure(failure));
  };

  return {
    enter(name) {
      open.push({ name: publishable(results, name), failuresBefore: failuresSeen });
      tap.openSubtest(publishable(results, name));
    },
    leave(closing) {
      const { name = '', failuresBefore = 0 } = open.pop() ?? {};
      tap.closeSubtest();
      failedInside = closing !== undefined && failuresSeen > failuresBefore;
      if (!closing) tap.point({ ok: failuresSeen === failuresBefore, name });
    },
    point: copyPoint,
    text(result) {
      const text = commentFor(result);
      if (text !== undefined) tap.comment(diagnostic(text));
    },
  };
}

/** What is worth keeping of a line that is no point. */
function commentFor(result: Result): string | undefined {
  if (result.type === 'yaml') return result.lines.join('\n');
  const text = stripColour(withoutByteOrderMark(result.raw));
  if (result.type === 'comment')
    return result.subtestName === undefined ? text.trimStart().replace(/^# ?/, '') : undefined;
  const isJunk = result.type === 'unknown' && text.trim() !== '';
  return isJunk || result.type === 'bailout' ? text : undefined;
}

function describeFailure(failure: Failure): string {
  const { message, expected, actual } = failure;
  return yamlMapping({ message, expected, actual, at: placeIn(failure) });
}

function describeProblems({ problems, cause, stderr }: FileReport): string {
  return yamlMapping({ message: listProblems(problems), cause: cause?.message, at: cause && placeIn(cause), stderr });
}

function placeIn({ file, line }: Cause): object | undefined {
  return file === null ? undefined : { file, line };
}

/** JSON is YAML, keeps each value on one line, and is far quicker to write. */
function yamlMapping(values: Record<string, unknown>): string {
  const present = Object.entries(values).filter(([, value]) => value !== undefined && value !== null);
  return present.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join('\n');
}
