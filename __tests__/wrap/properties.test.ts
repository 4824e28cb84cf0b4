import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { Spool } from '../../src/execute/attempt/spool.js';
import { findStreams } from '../../src/execute/wrap/output/plain-streams.js';
import { findProveCalls, readProveCalls } from '../../src/execute/wrap/output/prove-output.js';
import { asOutput, summaryOf } from '../../src/execute/wrap/recorded-test.js';
import { runs } from '../support/arbitraries.js';
import { run } from '../support/processes.js';
import { PASSING, printing, project } from '../support/project.js';

const CHATTER = ['', 'cc -c x.c', 'make[1]: Leaving directory', 'checking for sh ... yes', 'okay', '# a comment'];
const spool = new Spool();
afterAll(() => spool.close());

const textOf = (output) => Buffer.concat([...output()]).toString();
const passes = (output) => {
  const { counts, faults, bailOutReason } = summaryOf(textOf(output));
  return counts.failed === 0 && faults.length === 0 && bailOutReason === undefined;
};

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
    const output = { stdout: asOutput(text), stderr: asOutput(stderr) };
    const calls = findProveCalls(output, spool, () => {}, new Set());
    const { tests, problems } = readProveCalls(calls, output.stderr, { root: cwd, cwd, place: () => undefined });
    const hasFailure = problems.length > 0 || tests.some(({ stdout, ending }) => ending.verdict || !passes(stdout));
    expect(hasFailure || tests.length === 0).toBe(true);
  });
  fc.assert(property, runs(200));
});
