import { LineDecoder } from '../../tap/lines.js';
import type { Output } from './output.js';
/** An output that hands on whole lines only. `end` hands on the rest. */
export function lineByLine(
  onLines: (lines: string[]) => void,
): Output & { write(data: string | Uint8Array): void; end(): void } {
  const lines: string[] = [];
  const decoder = new LineDecoder((line) => lines.push(line));
  const pass = (): void => {
    if (lines.length > 0) onLines(lines.splice(0));
  };
  return {
    write(data: string | Uint8Array) {
      decoder.write(typeof data === 'string' ? Buffer.from(data) : data);
      pass();
    },
    end() {
      decoder.end();
      pass();
    },
  };
}
