/** What the runner gives to actions but not to `run` steps. Other `ACTIONS_*` variables are plain settings. */
const FOR_ACTIONS_ONLY = /^INPUT_|^ACTIONS_(?:.*(?:TOKEN|URL)|CACHE_)/i;

/**
 * Gives all variables, and removes the inputs and the runner's tokens from `process.env`, so that no child inherits
 * them.
 */
export function takeRunnerEnvironment(): NodeJS.ProcessEnv {
  const all = { ...process.env };
  for (const name of Object.keys(all)) if (FOR_ACTIONS_ONLY.test(name)) delete process.env[name];
  return all;
}
