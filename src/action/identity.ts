import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, reasonOf, UsageError } from '../base/errors.js';
import type { Shard } from '../base/quantities.js';
import type { Context } from '../github/context.js';

const LONGEST_NAME = 200;

/** What sets this use of the action apart from the others of a workflow run. It is the same in every run. */
export interface Identity {
  checkName: string;
  artifactName: string;
  /** The start of its cache keys. */
  historyKey: string;
  /** Tells its results on a commit from all others but those of its own reruns: a push's from a pull request's. */
  source: string;
  /** For the report's `origin`. */
  leg: Record<string, string>;
  /** A new folder that is this use's alone. */
  folder: string;
}

/** What tells jobs apart besides their context. */
export interface Traits {
  matrix: Record<string, string>;
  shard: Shard | undefined;
  isMerge: boolean;
}

/** Works out the default names, and claims them for the rest of the job. */
export function claimIdentity(context: Context, traits: Traits, redact: (text: string) => string): Identity {
  const { workflow, workflowFile, job, event, ref, triggeringRun: run } = context;
  const { matrix, shard, isMerge } = traits;
  const { step, folder } = claimStep(context, traits);
  const leg = Object.entries(matrix).map(([key, value]) => redact(`${key} ${value}`));
  const whole = JSON.stringify([workflow, job, matrix, shard, step]);

  const place = `${[workflow, job].filter(Boolean).join(' / ')}${leg.length > 0 ? ` (${leg.join(', ')})` : ''}`;
  const check = [`TAP: ${place}`, shard && `shard ${shard.index}/${shard.count}`, step && `step ${step}`];
  const artifact = [
    isMerge ? 'tap-merged' : 'tap-results',
    job,
    ...leg,
    shard && `shard-${shard.index}-of-${shard.count}`,
    step,
  ];
  const artifactName = artifact
    .filter(Boolean)
    .join('-')
    .replace(/[^\w.-]+/g, '-');
  return {
    checkName: shorten(check.filter(Boolean).join(', ').replace(/\s+/g, ' '), whole),
    // Legs such as `c` and `c++` would otherwise come to the same name.
    artifactName: shorten(
      leg.length > 0 ? `${artifactName}-${digestOf(JSON.stringify(matrix), 6)}` : artifactName,
      whole,
    ),
    historyKey: `tap-harness-history-${digestOf(whole, 16)}-`,
    source: digestOf(JSON.stringify([whole, workflowFile, event, ref, run?.kind, run?.headBranch]), 16),
    leg: { job, step: step || '1', ...matrix },
    folder,
  };
}

/** The runner numbers repeated steps, but not those inside a composite action; a folder for each use counts those. */
function claimStep({ step: id, temp, runId, attempt, job }: Context, traits: Traits): { step: string; folder: string } {
  const given = id.startsWith('__') ? (/_(\d+)$/.exec(id)?.[1] ?? '') : id;
  for (let use = 1; ; use++) {
    const step = use === 1 ? given : `${given || 1}.${use}`;
    const folder = join(temp, `tap-harness-${digestOf(JSON.stringify([runId, attempt, job, traits, step]), 12)}`);
    try {
      mkdirSync(folder);
      return { step, folder };
    } catch (error) {
      if (codeOf(error) === 'EEXIST') continue;
      throw new UsageError(
        `Cannot make a folder in RUNNER_TEMP, ${temp}: ${reasonOf(error)}. It must be writable and have room.`,
      );
    }
  }
}

function shorten(name: string, whole: string): string {
  const characters = [...name];
  return characters.length <= LONGEST_NAME
    ? name
    : `${characters.slice(0, LONGEST_NAME).join('')}-${digestOf(whole, 8)}`;
}

function digestOf(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}
