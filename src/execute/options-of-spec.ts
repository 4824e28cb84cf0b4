import { resolve } from 'node:path';
import type { RunSpec } from '../spec/run-spec.js';
import type { SuiteOptions } from './suite-options.js';

/** What a spec says of how tests are run. */
export function suiteOptionsOf(spec: RunSpec): SuiteOptions {
  const { jobs, rules, exclusive, retries, exec, preload, testArgs, merge, ignoreExit, timeoutMs, version } = spec;
  return {
    ...{ jobs, rules, exclusive, retries, exec, preload, testArgs, merge, ignoreExit, timeoutMs, version },
    ...(spec.isUnattended ? { stdin: 'ignore', stderr: 'ignore' } : { haltAtMissingFile: true }),
    // Its keys are ours.
    ...(spec.watch && { stdin: 'ignore' }),
    ...(spec.failFast && { failFast: true }),
    cwd: spec.cwd,
    env: spec.env,
    shell: spec.shell,
    isVerbose: spec.verbosity > 0,
    lib: librariesOf(spec),
    switches: [spec.taint, spec.warnings, ...spec.switches].filter((each) => each !== undefined),
  };
}

function librariesOf({ usesLib, usesBlib, includes, lib, cwd }: RunSpec): readonly string[] {
  const named = [...(usesLib ? ['lib'] : []), ...(usesBlib ? ['blib/lib', 'blib/arch'] : []), ...includes];
  // As in prove, flags replace the folders of HARNESS_PERL_SWITCHES.
  return named.length > 0 ? named.map((folder) => absolute(folder, cwd)) : lib;
}

/** Keeps `..`, which after a link does not lead back to where it came from. */
function absolute(folder: string, cwd: string): string {
  const parts = folder.split('/');
  const up = parts.indexOf('..');
  if (up < 0) return resolve(cwd, folder);
  return [resolve(cwd, parts.slice(0, up).join('/')), ...parts.slice(up).filter((part) => !/^\.?$/.test(part))].join(
    '/',
  );
}
