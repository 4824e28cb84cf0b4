import type { ComparedLine } from '../../report/findings/differences.js';
import type { Paint } from './screen.js';

/** Values, their diff or a change, in colour and with what differs within a line marked. */
export function paintComparison(lines: readonly ComparedLine[], paint: Paint): string {
  const { green, red, dim, inverse } = paint;
  const colours = { expected: green, actual: red, removed: red, added: green, hunk: dim, plain: String };
  const painted = lines.map(({ role, lead, pieces }) =>
    colours[role](lead + pieces.map(({ text, isMarked }) => (isMarked ? inverse(text) : text)).join('')),
  );
  return painted.join('\n');
}
