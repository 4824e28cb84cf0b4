/** What a key asks for. */
export type KeyRequest = 'all' | 'failed' | 'culprit' | 'quit' | 'interrupt';

const KEYS: Record<string, KeyRequest> = {
  a: 'all',
  '\r': 'all',
  f: 'failed',
  c: 'culprit',
  q: 'quit',
  '\x04': 'quit',
  '\x03': 'interrupt',
};

/** The line that names them. */
export const KEY_HELP = 'a: all tests · f: failed only · c: find the culprit · q: quit';

/** Reads single keys from standard input. Gives the function that ends that, and leaves the terminal as it was. */
export function readKeys(onRequest: (request: KeyRequest) => void): () => void {
  const { stdin } = process;
  const onData = (chunk: Buffer): void => {
    // Arrow keys and the like end in letters too.
    for (const key of chunk.toString().replace(/\x1b(?:[[O][\d;]*)?./g, '')) {
      const request = KEYS[key.toLowerCase()];
      if (request) onRequest(request);
    }
  };
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.on('data', onData).on('error', () => {});
  return () => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.off('data', onData).destroy();
  };
}
