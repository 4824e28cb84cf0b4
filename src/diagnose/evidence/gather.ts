import type { Point } from '../../tap/point.js';
import { linesUntil } from '../lines.js';
import type { Scope, TestOutput } from '../scope.js';
import { isFailingLeaf, walkGaps } from './between-points.js';
import { BoundedLines } from './bounded-lines.js';
import type { FailedTest } from './failed-test.js';
import { isStructure } from './lines-of-point.js';
import { isReported, Pairing } from './pair-reports.js';

/** All that was printed around one failing leaf, without colour. */
export interface Evidence {
  /** Its position among the failing leaves, from 0. */
  ordinal: number;
  name: string;
  path: string[];
  /** The lines since the point before. */
  before: readonly string[];
  /** Its YAML, and the lines up to the next point, plan or subtest. */
  after: readonly string[];
  /** Whether the point before it, or the one after, is a failing leaf, which could own the lines between them. */
  followsFailure: boolean;
  precedesFailure: boolean;
  /** Whether no point follows. */
  isLast: boolean;
  /** Its report on standard error. */
  report: FailedTest | undefined;
}

/** Gathers the evidence of each failing leaf, in the order printed. */
export function gatherEvidence(output: TestOutput, scope: Scope, visit: (evidence: Evidence) => void): void {
  let ordinal = 0;
  let pairing: Pairing | undefined;
  let waiting: Evidence | undefined;
  try {
    walkGaps(output.stdout, ({ previous, lines, next, path }) => {
      if (waiting && previous) {
        waiting.after = linesAfter(previous, lines);
        waiting.precedesFailure = isFailingLeaf(next);
        waiting.isLast = next === undefined;
        visit(waiting);
      }
      waiting = undefined;
      if (!next || !isReported(next)) return;
      pairing ??= new Pairing(output, scope);
      const report = pairing.reportOf(next);
      if (next.outcome !== 'failed') return;
      waiting = {
        ordinal: ordinal++,
        name: next.name,
        path: [...path],
        before: lines,
        after: [],
        followsFailure: isFailingLeaf(previous),
        precedesFailure: false,
        isLast: false,
        report,
      };
    });
  } finally {
    pairing?.close();
  }
}

/** A point's YAML, and what follows it in its gap. */
export function linesAfter(point: Point, gap: readonly string[]): readonly string[] {
  const own = linesUntil(gap, isStructure);
  if (point.blocks.length === 0) return own;
  const kept = new BoundedLines();
  for (const line of point.blocks.flatMap(({ raw }) => raw.split('\n')).concat(own)) kept.add(line);
  return kept.lines;
}
