import { EventEmitter } from 'node:events';

/** Each line that the toolkit's clients print in the storage process. */
export const clientOutput = new EventEmitter<{ line: [string] }>();

/**
 * The artifact client waits over a minute between its five attempts, and has no setting for it. It announces each wait
 * just before it sets the timer, so that one timer is shortened; but not where the server has asked for patience.
 */
export function shortenRetryWaits(): void {
  clientOutput.on('line', (line) => {
    if (!/Retrying request in \d+ ms/.test(line) || line.includes('(429)')) return;
    const original = globalThis.setTimeout;
    const sooner = (wake: () => void, milliseconds: number): NodeJS.Timeout => {
      globalThis.setTimeout = original;
      return original(wake, milliseconds / 8);
    };
    Object.assign(globalThis, { setTimeout: sooner });
  });
}

/** Sends all that is written to standard output to `clientOutput` instead. */
export function divertClientOutput(): void {
  process.stdout.write = (text: string | Uint8Array): boolean => {
    for (const line of text.toString().split(/\r?\n/)) if (line !== '') clientOutput.emit('line', line);
    return true;
  };
}
