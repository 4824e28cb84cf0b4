import type { Settings } from './settings.js';

type ReadonlyList<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** Settings that can no longer change. */
export type FixedSettings = { readonly [Key in keyof Settings]: ReadonlyList<Settings[Key]> };

/** What decides a run besides its settings. */
export interface Circumstances {
  /** Where the tests run, and what paths in the settings are relative to. */
  readonly cwd: string;
  /** What the reports' paths are relative to. */
  readonly root: string;
  /** All the tests' variables. */
  readonly env: NodeJS.ProcessEnv;
  /** Whether nobody watches: tests then get no standard input, and a missing file fails alone. */
  readonly isUnattended: boolean;
  /**
   * Whether the files are named by a workflow, and not as to prove: `./t//a.t` is then `t/a.t`, and a project without
   * the folder `t` has no tests.
   */
  readonly isWorkflow: boolean;
  readonly failOnEmpty: boolean;
  /** Whether it reports others' results, and runs nothing. */
  readonly isMerge: boolean;
}

/** Everything that decides a run. */
export interface RunSpec extends FixedSettings, Circumstances {}

/** A spec that no later change to the settings can reach. */
export function freezeSpec(
  settings: Settings,
  given: Pick<Circumstances, 'cwd' | 'env'> & { [Key in keyof Circumstances]?: Circumstances[Key] | undefined },
): RunSpec {
  const { cwd, root = cwd, isUnattended = false, isWorkflow = false, failOnEmpty = false } = given;
  const lists = Object.entries(settings).filter(([, value]) => Array.isArray(value));
  return Object.freeze({
    ...settings,
    ...Object.fromEntries(lists.map(([key, list]) => [key, Object.freeze([...list])])),
    ...{ cwd, root, isUnattended, isWorkflow, failOnEmpty },
    env: Object.freeze({ ...given.env, ...settings.variables }),
    isMerge: given.isMerge || settings.mergeReports.length > 0,
  });
}
