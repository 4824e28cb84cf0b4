import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { Spool } from '../../src/execute/attempt/spool.js';
import { findStreams } from '../../src/execute/wrap/output/plain-streams.js';
import { findProveCalls, readProveCalls } from '../../src/execute/wrap/output/prove-output.js';
import { asOutput, summaryOf } from '../../src/execute/wrap/recorded-test.js';
import { runs } from '../support/arbitraries.js';
import { run } from '../support/processes.js';
import { FAILING, PASSING, printing, project } from '../support/project.js';

const CHATTER = ['', 'cc -c x.c', 'make[1]: Leaving directory', 'checking for sh ... yes', 'okay', '# a comment'];
const spool = new Spool();
afterAll(() => spool.close());

const textOf = (output) => Buffer.concat([...output()]).toString();
const passes = (output) => {
  const { counts, faults, bailOutReason } = summaryOf(textOf(output));
  return counts.failed === 0 && faults.length === 0 && bailOutReason === undefined;
};

function read(stdout, stderr = '') {
  const output = { stdout: asOutput(stdout), stderr: asOutput(stderr) };
  const calls = findProveCalls(output, spool, () => {}, new Set());
  const { tests, problems } = readProveCalls(calls, output.stderr, { root: '/', cwd: '/', place: () => undefined });
  const failed = tests.filter(({ stdout, ending }) => ending.verdict || !passes(stdout));
  return { tests, failed, hasFailure: problems.length + failed.length > 0 };
}

test('streams amid chatter are found one by one, each with its own verdict', () => {
  const stream = fc.record({
    points: fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }),
    isPlanFirst: fc.boolean(),
    hasVersion: fc.boolean(),
    chatter: fc.array(fc.constantFrom(...CHATTER), { maxLength: 3 }),
  });
  const linesOf = ({ points, isPlanFirst, hasVersion, chatter }) => {
    const lines = points.flatMap((ok, index) => [`${ok ? 'ok' : 'not ok'} ${index + 1}`, ...chatter.slice(index, 1)]);
    const plan = `1..${points.length}`;
    return [
      ...chatter,
      ...(hasVersion ? ['TAP version 13'] : []),
      ...(isPlanFirst ? [plan, ...lines] : [...lines, plan]),
    ];
  };
  const property = fc.property(fc.array(stream, { maxLength: 5 }), (streams) => {
    const found = findStreams(asOutput(streams.flatMap(linesOf).join('\n')), spool);
    expect(found.map(({ lines }) => passes(lines.replay))).toEqual(streams.map(({ points }) => points.every(Boolean)));
  });
  fc.assert(property, runs(200));
});

test.each([
  ['a failing point', printing('1..2\nok\nnot ok')],
  ['an exit status', printing('1..1\nok', 2)],
  ['no plan', printing('ok')],
  ['a bail-out', printing('1..1\nok\nBail out!')],
])("prove's output for %s never passes, whatever is cut from it or put into it", async (_, failing) => {
  const cwd = project({ 't/a.t': PASSING, 't/b.t': failing, 't/c.t': PASSING });
  const outputs = await Promise.all([['-v'], []].map((flags) => run('prove', [...flags, 't'], { cwd })));
  const damage = fc.record({
    at: fc.nat(40),
    cut: fc.nat(40),
    insert: fc.array(fc.constantFrom('ok', ...CHATTER), { maxLength: 2 }),
  });
  const property = fc.property(fc.constantFrom(...outputs), damage, ({ stdout, stderr }, { at, cut, insert }) => {
    const text = stdout
      .split('\n')
      .toSpliced(at, cut, ...insert)
      .join('\n');
    const { tests, hasFailure } = read(text, stderr);
    expect(hasFailure || tests.length === 0).toBe(true);
  });
  fc.assert(property, runs(200));
});

test('harnesses that run side by side keep their files and their verdicts', async () => {
  const cwd = project({ 't/a.t': PASSING, 't/b.t': PASSING, 'xt/a.t': PASSING, 'xt/b.t': FAILING });
  const commands = [
    'prove t',
    'prove -v t',
    'prove xt/a.t',
    'cd xt; prove -v .',
    'mkdir u; cp -r xt u/t; cd u; prove t',
  ];
  const outputs = await Promise.all(commands.map((command) => run('sh', ['-c', command], { cwd })));
  const mixed = (pieceStart) =>
    fc.tuple(fc.subarray(outputs, { minLength: 2 }), fc.infiniteStream(fc.nat())).map(([calls, turns]) => {
      const queues = calls.map(({ stdout }) => stdout.split(pieceStart));
      let text = '';
      for (let left = queues; left.length > 0; left = left.filter(({ length }) => length > 0))
        text += left[turns.next().value % left.length].shift();
      return { text, failures: calls.filter(({ status }) => status !== 0).length };
    });
  // Into a pipe, prove prints each file in one piece.
  const byFile = fc.property(mixed(/^(?=\S+ \.\. |All tests|Test Summary)/m), ({ text, failures }) => {
    const { tests, failed, hasFailure } = read(text);
    expect([tests.length, failed.length, hasFailure]).toEqual([text.match(/ \.\. /g).length, failures, failures > 0]);
  });
  fc.assert(byFile, runs(200));
  const byLine = fc.property(mixed(/^/m), ({ text, failures }) => failures === 0 || read(text).hasFailure);
  fc.assert(byLine, runs(200));
});
