import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What the runner gives to actions but not to `run` steps. */
const FOR_ACTIONS_ONLY = /^ACTIONS_(?:RUNTIME_(?:TOKEN|URL)|RESULTS_URL|CACHE_(?:URL|MODE|SERVICE_V2))$/;
/** With these a process can prove to a cloud that it is this job. */
const OIDC = ['ACTIONS_ID_TOKEN_REQUEST_URL', 'ACTIONS_ID_TOKEN_REQUEST_TOKEN'];

/**
 * Gives all variables, and removes this action's inputs and the runner's tokens from `process.env`, so that no child
 * inherits them. A workflow's own `INPUT_DIR` stays.
 */
export function takeRunnerEnvironment(): NodeJS.ProcessEnv {
  const all = { ...process.env };
  const inputs = declaredInputs()?.map((name) => `INPUT_${name.toUpperCase()}`);
  const isInput = (name: string): boolean => inputs?.includes(name) ?? name.startsWith('INPUT_');
  for (const name of Object.keys(all)) {
    if (isInput(name) || FOR_ACTIONS_ONLY.test(name) || OIDC.includes(name)) delete process.env[name];
  }
  return all;
}

/** Lets children ask for an OIDC token, as those of a `run` step can. */
export function shareOidc(all: NodeJS.ProcessEnv): void {
  for (const name of OIDC) if (all[name]) process.env[name] = all[name];
}

/** The names alone are not worth loading the YAML library for, before the first test. */
function declaredInputs(): string[] | undefined {
  try {
    const manifest = readFileSync(join(process.argv[1] ?? '', '..', '..', '..', 'action.yml'), 'utf8');
    const section = manifest.split(/^(?=\w+:)/m).find((each) => each.startsWith('inputs:'));
    return section?.match(/(?<=^ {2})[\w-]+(?=:)/gm) ?? undefined;
  } catch {
    // A copy of dist/ without its manifest: any `INPUT_` may be ours.
    return undefined;
  }
}
