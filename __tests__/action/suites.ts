import { printing } from '../support/project.js';

/** Inputs that spare a job the artifact and cache clients, where a test is about neither. */
export const LEAN = { history: false, 'upload-artifact': false };

/** A Test::More file whose lines 2 and on each fail, with a message of their own. */
export const failingLines = (count) =>
  `use Test::More;\n${Array.from({ length: count }, (_, index) => `is(${index + 1}, 0, 'case ${index + 1}');\n`).join('')}done_testing;\n`;

/** A script that fails one test, and blames this line of this file. */
export const blaming = (file, line) =>
  printing(`TAP version 13\n1..1\nnot ok 1 - at ${line}\n  ---\n  at:\n    file: ${file}\n    line: ${line}\n  ...`, 1);

/** A script that fails every second time that it runs, starting with the first. */
export const FLAKY = `#!/bin/sh
echo 1..1
if [ -e tried ]; then rm tried; echo 'ok 1 - settles'; else touch tried; echo 'not ok 1 - settles'; fi
`;

/** All that a job has sent anywhere, as one text. */
export function everythingPublished({ log, summary, annotations, outputs, github }) {
  const artifacts = github.artifacts.map(({ name, files }) => ({ name, files }));
  return JSON.stringify([log, summary, annotations, outputs, github.checkRuns, github.comments, artifacts]);
}
