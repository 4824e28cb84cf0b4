import { Spool } from '../../src/execute/attempt/spool.js';
import { executeSuite } from '../../src/execute/execute-suite.js';
import { run } from '../../src/run/run.js';
import { readSettings } from '../../src/spec/read-settings.js';
import { freezeSpec } from '../../src/spec/run-spec.js';
import { toTest } from '../../src/spec/test.js';

/**
 * Runs tests in a folder through the whole pipeline, with these options for `executeSuite`. `settings` go to the spec,
 * and `host` to the run. It gives the results, all that ran, the events and the notices.
 */
export async function runSuite(
  cwd,
  tests,
  { settings = {}, host = {}, onEvent = (_event) => {}, failOnEmpty = false, ...options } = {},
) {
  const place = { cwd, env: {}, isUnattended: true, failOnEmpty };
  const events = [];
  const { results, suite } = await run(freezeSpec({ ...readSettings(['--norc'], place), ...settings }, place), {
    reporters: [{ onEvent: (event) => events.push(event) }, { onEvent }],
    spool: new Spool(),
    findTests: async () => ({ tests: tests.map(toTest), fruitless: [] }),
    executor: (chosen, given, listen) => executeSuite(chosen, { ...given, env: process.env, ...options }, listen),
    ...host,
  });
  const notices = events.filter(({ type }) => type === 'notice').map(({ message }) => message);
  const attemptOf = (name) => suite.files.find(({ test }) => test.description === name).standing;
  const printed = (name, stream = 'stdout') => Buffer.concat([...attemptOf(name).recording[stream]()]).toString();
  return { ...results, results, suite, events, notices, attemptOf, printed };
}

export const kindsOf = (file) => file.problems.map(({ kind }) => kind);
