import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runAction } from '../__tests__/github-standin/index.mjs';

/** The repository's root. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** The example project. */
export const PROJECT = join(ROOT, 'examples', 'project');

/**
 * Runs the bundled action on the example project, as a push to the stand-in for GitHub.
 * Throws, with the job's log, unless a check run came of it.
 */
export async function runExample() {
  // A copy, so that the project is a checkout of its own and not a folder of this one.
  const workspace = mkdtempSync(join(tmpdir(), 'tap-harness-example-'));
  try {
    cpSync(PROJECT, workspace, { recursive: true });
    const inputs = { files: 't\nweb/*.test.mjs', args: '-l' };
    const { github, log, summary } = await runAction({ action: ROOT, workspace, event: 'push', inputs });
    const [check] = github.checkRuns;
    if (!check) throw new Error(`The action made no check run. Its log:\n${log}`);
    return { check, summary, artifacts: github.artifacts };
  } finally {
    rmSync(workspace, { recursive: true, force: true });
  }
}

/** The lines of the example's source from `before` lines above an annotation's own, as `{ number, text }`. */
export function sourceOf({ path, start_line: line }, before) {
  return readFileSync(join(PROJECT, path), 'utf8')
    .split('\n')
    .map((text, index) => ({ number: index + 1, text }))
    .slice(Math.max(0, line - 1 - before), line);
}
