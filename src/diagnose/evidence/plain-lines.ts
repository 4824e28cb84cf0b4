import { stripColour } from '../../base/text.js';
import { linesOf } from '../../tap/lines.js';
import { walkTap } from '../../tap/walk.js';
import { isComment } from '../lines.js';
import type { TestOutput } from '../scope.js';
import { keepLast } from './bounded-lines.js';

/** The last lines that are neither TAP nor comments, as warnings are not: of standard error, unless it was merged. */
export function lastPlainLines({ stdout, stderr }: TestOutput): string[] {
  const lines: string[] = [];
  const add = (line: string): void => {
    if (!isComment(line)) keepLast(lines, line);
  };
  for (const line of linesOf(stderr())) add(stripColour(line));
  if (lines.length === 0) walkTap(stdout, { text: ({ type, raw }) => type === 'unknown' && add(stripColour(raw)) });
  return lines;
}
