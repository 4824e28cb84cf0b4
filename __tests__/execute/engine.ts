import { Engine } from '../../src/compat/harness/engine.js';
import { Spool } from '../../src/execute/attempt/spool.js';
import { collectResults } from '../../src/report/assemble/collect.js';

const SILENT = { prepare() {}, openTest: () => ({}), summary() {} };

/** Runs tests in a folder, and gives the results, the aggregator and the notices. */
export async function runSuite(cwd, tests, { collect = {}, ...options } = {}) {
  const spool = new Spool();
  const notices = [];
  const callbacks = { notice: (message) => notices.push(message), ...options.callbacks };
  const engine = new Engine({ cwd, stdin: 'ignore', stderr: 'ignore', recordTo: spool, ...options, callbacks }, SILENT);
  const aggregator = await engine.runTests(tests);
  const results = collectResults(aggregator, { tests, spool, cwd, ...collect });
  const printed = (name, stream = 'stdout') =>
    Buffer.concat([...aggregator.parsers(name)[0].recording[stream]()]).toString();
  return { ...results, results, aggregator, notices, printed };
}

export const kindsOf = (file) => file.problems.map(({ kind }) => kind);
