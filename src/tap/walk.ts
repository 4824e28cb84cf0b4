import type { Replayable } from './lines.js';
import type { Point } from './point.js';
import { TapReader } from './reader.js';
import type { Result } from './results.js';
import { detach } from './text.js';
import type { Subtest, TreeListener } from './tree.js';

/** Visits a finished stream in order. `path` names the enclosing subtests; it is reused, so copy it to keep it. */
export interface TapVisitor {
  /** Just before the first point of a subtest. One without points is never entered. */
  enter?(name: string): void;
  /** After the last point of a subtest. Its closing point, if it has one, is visited next. */
  leave?(closing: Point | undefined): void;
  /** Every point. Leaves have an `outcome`, in which a TODO on an enclosing subtest is already allowed for. */
  point?(point: Point, path: readonly string[]): void;
  /** Every other line, and YAML blocks that do not follow their point directly. */
  text?(result: Result): void;
}

/** Reads finished output again, in flat memory, with each subtest's final name known from its start. */
export function walkTap(output: Replayable, visitor: TapVisitor): void {
  const path: string[] = [];
  const open: Subtest[] = [];
  let surprises: Map<number, Subtest> | undefined;
  let opened = 0;
  let excuses = 0;

  readTree(output, {
    open(subtest) {
      surprises ??= findSurprises(output);
      const final = surprises.get(opened++) ?? { name: subtest.name, isExcused: false };
      open.push(final);
      if (final.isExcused) excuses++;
    },
    close(_subtest, closing) {
      if (open.pop()?.isExcused) excuses--;
      if (path.length <= open.length) return;
      path.pop();
      visitor.leave?.(closing);
    },
    point(point) {
      while (path.length < open.length) {
        const name = open[path.length]?.name ?? '';
        path.push(name);
        visitor.enter?.(name);
      }
      if (excuses > 0 && point.outcome === 'failed') point.outcome = 'todo';
      visitor.point?.(point, path);
    },
    text: (result) => visitor.text?.(result),
  });
}

/** The subtests, by order of opening, that their closing point renames or excuses. */
function findSurprises(output: Replayable): Map<number, Subtest> {
  const surprises = new Map<number, Subtest>();
  const open: { ordinal: number; name: string }[] = [];
  let opened = 0;
  readTree(output, {
    open: ({ name }) => open.push({ ordinal: opened++, name }),
    close({ name, isExcused }) {
      const start = open.pop();
      if (start && (isExcused || name !== start.name)) surprises.set(start.ordinal, { name: detach(name), isExcused });
    },
    point() {},
    text() {},
  });
  return surprises;
}

function readTree(output: Replayable, tree: TreeListener): void {
  const reader = new TapReader({ tree }, output.version);
  for (const chunk of output()) reader.write(chunk);
  reader.end();
}
