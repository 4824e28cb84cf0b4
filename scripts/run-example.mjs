import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runAction } from '../__tests__/github-standin/index.mjs';

/** The repository's root. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** The example project. */
export const PROJECT = join(ROOT, 'examples', 'project');
const BASE = join(ROOT, 'examples', 'base');
const INPUTS = { wrap: 'prove -l', files: 'web/*.test.mjs', 'find-culprit': 'true' };

/**
 * Runs the bundled action on the example project, as a pull request on the stand-in for GitHub.
 * Throws, with the job's log, unless a check run came of it.
 */
export async function runExample() {
  // A copy, so that the project is a checkout of its own and not a folder of this one.
  const workspace = mkdtempSync(join(tmpdir(), 'tap-harness-example-'));
  try {
    const commits = makePullRequest(workspace);
    const job = { action: ROOT, workspace, event: 'pull_request', commits, inputs: INPUTS };
    const { github, log, summary } = await runAction(job);
    const [check] = github.checkRuns;
    if (!check) throw new Error(`The action made no check run. Its log:\n${log}`);
    return { check, summary, artifacts: github.artifacts };
  } finally {
    rmSync(workspace, { recursive: true, force: true });
  }
}

/** Leaves a checkout of the pull request's merge commit, as `actions/checkout` does. */
function makePullRequest(cwd) {
  // The user's own settings could sign these commits, or run hooks on them.
  const env = { ...process.env, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_SYSTEM: devNull };
  const identity = ['-c', 'user.name=Example', '-c', 'user.email=example@example.com'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, env, encoding: 'utf8' }).trim();
  const commit = (folders, ...parents) => {
    for (const folder of folders) cpSync(folder, cwd, { recursive: true });
    git('add', '--all');
    return git('commit-tree', git('write-tree'), '-m', 'Example', ...parents.flatMap((parent) => ['-p', parent]));
  };
  git('init', '--quiet');
  const base = commit([PROJECT, BASE]);
  const head = commit([PROJECT], base);
  const merge = commit([], base, head);
  git('checkout', '--quiet', '--detach', merge);
  return { base, head, merge };
}

/** The lines of the example's source from `before` lines above an annotation's own, as `{ number, text }`. */
export function sourceOf({ path, start_line: line }, before) {
  return readFileSync(join(PROJECT, path), 'utf8')
    .split('\n')
    .map((text, index) => ({ number: index + 1, text }))
    .slice(Math.max(0, line - 1 - before), line);
}
