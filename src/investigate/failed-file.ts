import { realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { isFile, isWithin } from '../base/paths.js';
import { durationMsOf } from '../execute/attempt/attempt.js';
import type { FileRun } from '../execute/file-run.js';
import type { Investigation } from './findings.js';
import { Baseline, hasDied, type Observation, type Scene } from './observation.js';

/** A failed file, and what the search has learnt of it. */
export class FailedFile {
  /** From the repository's root; `undefined` for a command, and for a file that is not there. */
  readonly path: string | undefined;
  readonly durationMs: number;
  /** The failures that nothing has explained yet. */
  open: readonly number[];
  /** The longest that it has taken to get to its end, if it ever has. */
  fullDurationMs: number | undefined;
  /** How it ran in the copy with nothing undone. */
  control: Observation | undefined;
  /** Whether it was seen to pass with the whole change undone, that to the tests included. */
  passesOnBase = false;
  hasCulprit = false;
  /** Its finding, unless it has a culprit. */
  conclusion: Investigation | undefined;
  runs = 0;
  readonly baseline: Baseline;

  constructor(
    readonly run: FileRun,
    root: string,
  ) {
    const { standing } = run;
    this.path = pathOfTest(run, root);
    this.baseline = new Baseline(standing, sceneOf(run, root));
    this.open = this.baseline.failures;
    this.durationMs = durationMsOf(standing);
    this.fullDurationMs = hasDied(standing) ? undefined : this.durationMs;
  }

  /** Takes in a run in the copy at `root`, if there was one. */
  note(rerun: FileRun | undefined, root: string): Observation | undefined {
    if (!rerun) return undefined;
    const { standing } = rerun;
    this.runs++;
    if (!hasDied(standing)) this.fullDurationMs = Math.max(this.fullDurationMs ?? 0, durationMsOf(standing));
    return this.baseline.compare(standing, sceneOf(rerun, root));
  }

  /** Ends the search in this file. */
  close(finding: Investigation['finding'], reason: string): void {
    this.conclusion ??= { finding, reason };
    this.open = [];
  }

  /** Whether all its open failures came again, in the same words. */
  failsAlikeIn(observation: Observation | undefined): boolean {
    return this.open.every((failure) => observation?.same.has(failure));
  }

  /** The failures that are as they were. Where their words change from run to run, any failing is. */
  unmovedIn({ failing, same }: Observation): Set<number> {
    return new Set([...failing].filter((failure) => same.has(failure) || !this.control?.same.has(failure)));
  }
}

/** What a test is, where it ran. */
export function sceneOf({ test, standing }: FileRun, root: string): Scene {
  const { name, isCommand, folder: cwd = standing.cwd } = test;
  return isCommand ? { root, cwd, file: undefined, command: name } : { root, cwd, file: resolve(cwd, name) };
}

/** A test's path from the repository's real root, if it is a file in there. */
export function pathOfTest({ test, standing }: FileRun, root: string): string | undefined {
  const place = resolve(test.folder ?? standing.cwd, test.name);
  if (test.isCommand || !isFile(place) || !isWithin(root, realpathSync(place))) return undefined;
  return relative(root, realpathSync(place)).split(sep).join('/');
}
