import { EventEmitter } from 'node:events';

/** Each line that the toolkit's clients print in the storage process. */
export const clientOutput = new EventEmitter<{ line: [string] }>();

/** Sends all that is written to standard output to `clientOutput` instead. */
export function divertClientOutput(): void {
  process.stdout.write = (text: string | Uint8Array): boolean => {
    for (const line of text.toString().split(/\r?\n/)) if (line !== '') clientOutput.emit('line', line);
    return true;
  };
}
