/** The one file of our cache entries. */
export const CACHED_FILE = 'history.json';

/** What the cache had. */
export type Restored =
  { kind: 'found'; text: string } | { kind: 'damaged'; why: string } | { kind: 'missing' | 'no-cache' | 'no-tar' };
