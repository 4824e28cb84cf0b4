import { TapReader } from '../../src/tap/reader.js';
import { walkTap } from '../../src/tap/walk.js';

/** A stream's leaves, as `failed: totals › adds tax`, and its faults. */
export function read(...lines) {
  const bytes = Buffer.from(`${lines.join('\n')}\n`);
  const reader = new TapReader();
  reader.write(bytes);
  const [leaves, times] = [[], []];
  walkTap(() => [bytes], {
    point({ outcome, name, durationMs }, path) {
      if (!outcome) return;
      leaves.push(`${outcome}: ${[...path, name].join(' › ')}`);
      times.push(durationMs);
    },
  });
  return { leaves, times, faults: reader.end().faults.map(({ message }) => message) };
}

export const indented = (margin, lines) => lines.map((line) => ' '.repeat(margin) + line);
