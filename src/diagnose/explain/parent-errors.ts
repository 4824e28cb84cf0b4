import { detach } from '../../base/text.js';
import type { Replayable } from '../../tap/lines.js';
import { walkTap } from '../../tap/walk.js';
import { readBlock } from '../conventions/yaml.js';
import { linesAfter } from '../evidence/gather.js';
import { type Fields, splitBlocks } from '../evidence/yaml-fields.js';
import { showFrames } from '../message/compose.js';
import type { Scope } from '../scope.js';

const CANCELLED = 'cancelledByParent';
const PARENT_ERROR = /failureType: '(?:hookFailed|testCodeFailure|testTimeoutFailure)'/;

/** Whether node:test says no more of a failure than that its parent cancelled it. */
export function isCancelled(block: Fields): boolean {
  return block.get('failureType')?.text === CANCELLED;
}

/**
 * Why each cancelled test was, by its ordinal among the failing leaves. The error, a failed hook's most often, is on
 * the point of its parent, which is no leaf and would otherwise be shown nowhere.
 */
export function findParentErrors(stdout: Replayable, scope: Scope): Map<number, string> {
  const errors = new Map<number, string>();
  const cancelled: { ordinal: number; depth: number }[] = [];
  let ordinal = 0;
  walkTap(stdout, {
    point(point) {
      const { depth } = point.result;
      const yaml = point.blocks[0]?.raw ?? '';
      if (point.outcome === 'failed') {
        if (yaml.includes(CANCELLED)) cancelled.push({ ordinal, depth });
        ordinal++;
      }
      if (point.outcome !== undefined || yaml.includes(CANCELLED)) return;
      const children = cancelled.splice(cancelled.findLastIndex((child) => child.depth <= depth) + 1);
      const [block] = PARENT_ERROR.test(yaml) ? splitBlocks(linesAfter(point, [])).blocks : [];
      if (!block) return;
      const { frames, remarks } = readBlock(block, scope);
      const error = detach([`"${point.name}" failed:`, ...remarks, ...showFrames(frames)].join('\n'));
      for (const child of children) errors.set(child.ordinal, error);
    },
  });
  return errors;
}
