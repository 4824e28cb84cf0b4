import type { Point } from '../../tap/point.js';
import { linesUntil } from '../lines.js';
import type { TestOutput } from '../scope.js';
import { walkGaps } from './between-points.js';
import { BoundedLines } from './bounded-lines.js';
import type { FailedTest } from './failed-test.js';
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
  /** Its report on standard error. */
  report: FailedTest | undefined;
}

const STRUCTURE = /^ *(?:1\.\.\d+(?: #|$)|# Subtest(?::|$)|Bail out!|TAP version \d)/;

/** Whether a line is a plan, a version, a bail-out or the start of a subtest. */
export function isStructure(line: string): boolean {
  return STRUCTURE.test(line);
}

/** Gathers the evidence of each failing leaf, in the order printed. */
export function gatherEvidence(output: TestOutput, visit: (evidence: Evidence) => void): void {
  let ordinal = 0;
  let pairing: Pairing | undefined;
  let waiting: Omit<Evidence, 'after'> | undefined;
  try {
    walkGaps(output.stdout, ({ previous, lines, next, path }) => {
      if (waiting && previous) visit({ ...waiting, after: linesAfter(previous, lines) });
      waiting = undefined;
      if (!next || !isReported(next)) return;
      pairing ??= new Pairing(output);
      const report = pairing.reportOf(next);
      if (next.outcome === 'failed')
        waiting = { ordinal: ordinal++, name: next.name, path: [...path], before: lines, report };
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
