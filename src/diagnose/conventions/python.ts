import { isBlank, linesUntil, marginOf } from '../lines.js';
import { matchShort, type Reader } from './trace.js';

const TRACEBACK_FRAME = /^[\s|]*File "([^"]+)", line (\d+)(?:,? in (.+))?$/;
const TRACEBACK_HEADING = /\(most recent call (?:last|first)\):$/;
const CHAINED = /^(?:During handling of the above exception|The above exception was the direct cause)/;
const PYTEST_FRAME = /^(\S.*\.py):(\d+)(?::(?: in \S+| [\w.]*)?)?$/;
const PYTEST_ERROR = /^E(?: {3}|$)/;
const CAPTURED = /^-+ Captured .* -+$/;

/** Whether a line is a frame of a Python traceback. */
export function isPythonFrame(line: string): boolean {
  return matchShort(TRACEBACK_FRAME, line) !== null;
}

/** Python's own traceback, in either order. */
export const readTraceback: Reader = (lines, scope) => {
  const { error, captured } = splitReport(lines);
  if (!error.some(isPythonFrame)) return undefined;
  const frames = error.flatMap((line) => {
    const [, file, number, name = ''] = matchShort(TRACEBACK_FRAME, line) ?? [];
    return scope.frameAt(file, number, name);
  });
  if (!error.some((line) => line.includes('most recent call first'))) frames.reverse();
  return { frames, remarks: [...withoutFrames(error), ...captured] };
};

/** pytest's report: source with `>` and `E` in the margin, and `FILE:LINE:` for each frame, outermost first. */
export const readPytest: Reader = (lines, scope) => {
  const { error, captured } = splitReport(lines);
  const explanation = error.filter((line) => PYTEST_ERROR.test(line));
  if (explanation.length === 0) return undefined;
  const places = error.map((line) => (PYTEST_ERROR.test(line) ? null : matchShort(PYTEST_FRAME, line)));
  if (!places.some(Boolean)) return undefined;
  const frames = places.flatMap((place) => scope.frameAt(place?.[1], place?.[2])).reverse();
  const margin = marginOf(explanation[0]?.slice(1) ?? '') + 1;
  return { frames, remarks: [...explanation.map((line) => line.slice(margin)), ...captured] };
};

/** The last of a chain of exceptions, and the sections of captured output that are not empty. */
function splitReport(lines: readonly string[]): { error: readonly string[]; captured: string[] } {
  const isHeading = (line: string): boolean => matchShort(CAPTURED, line) !== null;
  const chain = linesUntil(lines, isHeading);
  const sections = lines.slice(chain.length).filter((line) => !isBlank(line));
  return {
    error: chain.slice(chain.findLastIndex((line) => CHAINED.test(line)) + 1),
    captured: sections.filter((line, index) => !isHeading(line) || !isHeading(sections[index + 1] ?? line)),
  };
}

/** Drops each frame with the source that is indented below it. */
function withoutFrames(lines: readonly string[]): string[] {
  let frameMargin = Infinity;
  return lines.filter((line) => {
    if (isPythonFrame(line)) frameMargin = marginOf(line);
    else if (marginOf(line) <= frameMargin) frameMargin = Infinity;
    return frameMargin === Infinity && !TRACEBACK_HEADING.test(line);
  });
}
