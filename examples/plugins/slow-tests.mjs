// A plug-in that names the tests which took longer than some milliseconds: -P ./slow-tests.mjs=500

/** @param {import('tap-harness-action').PluginCall} call */
export function load({ command, args: [limit = '1000'] }) {
  const slow = [];
  command.callback('afterTest', (test, parser) => {
    if ((parser.endTime - parser.startTime) * 1000 >= Number(limit)) slow.push(test.description);
  });
  command.callback('afterRunTests', () => {
    command.context.stderr.write(`Slower than ${limit} ms: ${slow.join(', ') || 'none'}\n`);
  });
}
