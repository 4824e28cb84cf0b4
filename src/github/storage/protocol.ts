import type * as artifacts from './artifacts.js';
import type * as cache from './cache.js';

/** The argument that makes the action's entry point serve storage. */
export const STORAGE_FLAG = '--storage';

/** What the storage process does, by the module that does it. */
export interface Services {
  artifacts: typeof artifacts;
  cache: typeof cache;
}

/** A call to the storage process. Without `operation`, it only loads the service. */
export interface Call {
  id: number;
  service: keyof Services;
  operation?: string;
  args?: unknown[];
}

/** What comes back: a call's result or error, or a line that a client meant for the log. */
export type Reply = { id: number; value: unknown } | { id: number; error: string } | { line: string };
