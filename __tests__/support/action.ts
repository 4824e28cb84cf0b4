import { afterAll, expect } from 'vitest';
import * as standIn from '../github-standin/index.mjs';
import { ROOT } from './processes.js';
import { project } from './project.js';

export { badGateway, COMMITS, secondaryRateLimit } from '../github-standin/index.mjs';

const servers = [];
afterAll(() => Promise.all(servers.map((github) => github.close())));

/** A stand-in for GitHub that several jobs can share. It is closed after the test file. */
export async function startGitHub(options = {}) {
  const github = await standIn.startGitHub(options);
  servers.push(github);
  return github;
}

/**
 * Runs the bundled action as one job, and demands that GitHub refused nothing. It takes the options of the stand-in's
 * `runAction`, and `files` for a new workspace, `server` for a new stand-in, and `violations` for the kinds that are
 * expected. The variable `ACTION_NODE` names another Node to run it on. The result also has `report` (report.json),
 * `check` (the check run that `check-url` names) and `workspace`.
 */
export async function runAction({ files = {}, server = {}, violations = [], ...options }) {
  const workspace = options.workspace ?? project(files);
  const github = options.github ?? (await startGitHub(server));
  const run = await standIn.runAction({ action: ROOT, node: process.env.ACTION_NODE, ...options, workspace, github });
  expect(github.violations.filter(({ kind }) => !violations.includes(kind))).toEqual([]);
  expect(run.droppedAnnotations).toEqual([]);
  const json = run.outputFiles['json-file'];
  const check = github.checkRuns.find(({ html_url }) => html_url === run.outputs['check-url']);
  return { ...run, workspace, check, report: json && JSON.parse(json) };
}

/** The messages of a job's log annotations of one level, without those on a file. */
export const messages = (run, level) =>
  run.annotations.filter((each) => each.level === level && !each.file).map(({ message }) => message);
