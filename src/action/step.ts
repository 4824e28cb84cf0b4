import type { Context } from '../github/context.js';
import type { Storage } from '../github/storage/storage.js';
import type { Redactor } from '../report/redaction/redactor.js';
import type { Log } from '../report/workflow-log/log.js';
import type { Cancellation } from './cancellation.js';
import type { Identity } from './identity.js';
import type { Inputs } from './inputs/inputs.js';

/** What every part of one use of the action works with. */
export interface Step {
  inputs: Inputs;
  context: Context;
  identity: Identity;
  /** The repository's root, which the report's paths start at. */
  root: string;
  /** The commit that gets the check run. */
  commit: string;
  log: Log;
  redactor: Redactor;
  storage: Storage;
  cancellation: Cancellation;
}
