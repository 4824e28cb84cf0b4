import { detach } from '../base/text.js';
import type { Replayable } from './lines.js';
import { Namer } from './names/namer.js';
import type { Point } from './point.js';
import { TapReader } from './reader.js';
import type { Result } from './results.js';
import type { Subtest, TreeListener } from './tree.js';

/** Visits a finished stream in order. `path` names the enclosing subtests or headings; it is reused, so copy it to keep it. */
export interface TapVisitor {
  /** Just before the first point of a subtest, or under a heading. One without points is never entered. */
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
  const namer = new Namer(output);
  let groups: readonly string[] = [];

  // Groups stand where subtests would, so no subtest is open while any is.
  const regroup = (next: readonly string[]): void => {
    const differsAt = groups.findIndex((name, index) => name !== next[index]);
    const shared = differsAt < 0 ? groups.length : differsAt;
    for (let left = groups.length; left > shared; left--) {
      path.pop();
      visitor.leave?.(undefined);
    }
    for (const name of next.slice(shared)) {
      path.push(name);
      visitor.enter?.(name);
    }
    groups = next;
  };

  readTree(output, {
    open(subtest) {
      if (groups.length > 0) regroup([]);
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
      namer.complete(point);
      if (point.groups !== groups && open.length === 0) regroup(point.groups);
      while (path.length < open.length) {
        const name = open[path.length]?.name ?? '';
        path.push(name);
        visitor.enter?.(name);
      }
      if (excuses > 0 && point.outcome === 'failed') point.outcome = 'todo';
      visitor.point?.(point, path);
    },
    text(result) {
      namer.hear(result);
      visitor.text?.(result);
    },
  });
  regroup([]);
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
